using System.CommandLine;
using System.Text;
using FrpCompliance.Engine;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli.Commands;

internal static class SpectrumCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The submission." };
        var code = new Option<string>("--code") { Description = "One of the submission's codes. Needed if several have a spectrum.", HelpName = "CODE" };
        var direction = new Option<string>("--direction") { Description = "Needed if the two directions differ." }.AcceptOnlyFromAmong([.. Subjects.Directions]);
        var kind = new Option<string>("--kind") { Description = "The horizontal design spectrum, the vertical one, or the horizontal with R = 1.", DefaultValueFactory = _ => "design" }
            .AcceptOnlyFromAmong("design", "vertical", "elastic");
        var output = new Option<string>("--out") { Description = "The file to write, in place of standard output.", HelpName = "FILE" };
        var rules = new RulesOption();
        var command = new Command("spectrum", "Write the spectrum as the two columns that ETABS reads: period in s, acceleration in g.") { file, code, direction, kind, output, rules };
        command.SetAction(parsed =>
        {
            var (catalog, path) = (rules.Catalog(parsed), parsed.GetRequiredValue(file));
            var files = SubmissionFiles.OnDisk(path);
            var results = new Checker(catalog).Check(new SubmissionReader(catalog, files).Read());
            var chosen = Choose(results, parsed.GetValue(code), parsed.GetRequiredValue(kind));
            var text = Text(results, chosen, parsed.GetValue(direction), parsed.GetRequiredValue(kind));
            if (parsed.GetValue(output) is not { } target)
            {
                terminal.Write(text);
                return;
            }

            if (files.Read.Keys.Any(name => Path.GetFullPath(Path.Combine(Path.GetDirectoryName(path) ?? "", name)) == Path.GetFullPath(target)))
            {
                throw new UsageException($"'{target}' is part of the submission. Give --out another name.");
            }

            OutputFiles.Write(target, stream => stream.Write(Encoding.ASCII.GetBytes(text)));
        });
        return command;
    }

    private static string Choose(RunResults results, string? wanted, string kind)
    {
        var codes = results.Packs.Where(entry => SpectrumText.IsDefined(entry.Pack, kind)).Select(entry => entry.Code).ToList();
        return codes switch
        {
            [] => throw new UsageException($"None of the submission's codes has a {kind} spectrum. Add one that does, such as e030-2026, under 'codes'."),
            [var only] when wanted is null => only,
            _ when wanted is not null && codes.Contains(wanted) => wanted,
            _ => throw new UsageException($"Set --code to one of the submission's codes with a spectrum: {string.Join(", ", codes)}."),
        };
    }

    private static string Text(RunResults results, string code, string? direction, string kind)
    {
        var texts = results.Subjects
            .Where(subject => subject.Sheet.Pack.Code == code && subject.Node.Scope.Name == Subjects.Direction && (direction is null || subject.Node.Name == direction))
            .Select(subject => SpectrumText.Of(subject.Node, kind, out var causes) ?? throw new UsageException(
                $"{code} gives no spectrum for {subject.Node.Name}: {string.Join("; ", causes.Select(Describe).Distinct())}."))
            .Distinct().ToList();
        return texts is [var text] ? text : throw new UsageException("The spectra for X and Y differ. Choose one with --direction.");
    }

    private static string Describe(Engine.Values.Cause cause) =>
        cause.Path is { } absent ? $"give {absent}" : $"{cause.Describe("en").TrimEnd('.')} ({cause.Clause?.Id})";
}
