using FrpCompliance.Engine.Packs;
using FrpCompliance.Examples;
using FrpCompliance.LocalRules;
using FrpCompliance.Reporting;
using FrpCompliance.Rules;

namespace FrpCompliance.Cli.Commands;

/// <summary><c>frpc rules --test DIR</c>.</summary>
internal static class RuleTests
{
    /// <param name="others">Local packs that those under test build on.</param>
    public static int Run(string folder, string[] others, Terminal terminal)
    {
        var local = LocalPacks.Compile(CompiledRules.Catalog, [folder, .. others]);
        var paths = local.Folders.ToDictionary(pack => pack.Code, pack => pack.Path);
        var runner = new ExampleRunner(local.Catalog, (_, example) => [Path.Combine(paths[PackOf(example.Location)], "examples")]);
        var allHold = true;
        foreach (var code in PackFolder.In(folder, []).Select(pack => pack.Code))
        {
            var pack = local.Catalog.Find(code)!.Pack;

            // An inherited example has the numbers of the unamended code, so it says nothing about this pack.
            var examples = ExampleRunner.ExamplesOf(pack).Where(one => PackOf(one.Example.Location) == code).ToList();
            var failures = examples.Select(one => runner.Run(pack, one.Clause, one.Example)).Where(differences => differences.Count > 0).ToList();
            var untested = pack.Clauses.Where(clause => PackOf(clause.Location) == code).ExceptBy(examples.Select(one => one.Clause.Id), clause => clause.Id);
            foreach (var line in failures.SelectMany(differences => differences)
                .Concat(untested.Select(clause => $"{clause.Location}: note: {clause.Id} has only inherited examples, which are not run.")))
            {
                terminal.Write(PlainText.OneLine(Path.Combine(paths[code], line[$"rules/{code}/".Length..])) + "\n");
            }

            terminal.Write($"{code}: {examples.Count - failures.Count} of {examples.Count} examples hold.\n");
            allHold &= failures.Count == 0;
        }

        return allHold ? 0 : 1;
    }

    private static string PackOf(Model.Documents.Location location) => PackEntry.CodeOf(location.Source.File);
}
