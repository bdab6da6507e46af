using FrpCompliance.Generator.Binding;
using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Generator.Emit;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;

namespace FrpCompliance.Generator;

/// <param name="Source">Null if the pack has faults.</param>
/// <param name="Files">The names of the rule files behind it.</param>
internal sealed record CompiledPack(string Code, string? Source, IReadOnlyList<string> Files, IReadOnlyList<Problem> Problems);

/// <summary>The compiler's stages for one pack: parse, bind, order, emit.</summary>
internal static class PackCompiler
{
    public static CompiledPack Compile(PackSources sources)
    {
        var problems = new Problems(sources.Files);
        var source = Compile(sources, problems);
        return new(sources.Code, source, [.. sources.Files.Where(file => !file.IsSchema).Select(file => file.Name)], [.. problems.All]);
    }

    private static string? Compile(PackSources sources, Problems problems)
    {
        var faults = new List<Fault>();
        var schema = SubmissionSchema.Parse(sources.Files.Where(file => file.IsSchema).Select(file => (file.Name, file.Text)), faults);
        problems.Add(Faults.Declaration, faults);
        var files = new ClauseSources(sources.Files, problems);
        if (files.ManifestOf(sources.Code) is not { } manifestMap || faults.Count > 0)
        {
            return null;
        }

        var manifest = ManifestParser.Parse(sources.Code, manifestMap, problems);
        var parser = new ClauseParser(problems);
        var clauses = manifest.Arrange([.. files.ClausesOf(sources.Code).Select(parser.Parse).OfType<ClauseSyntax>()], problems);
        var pack = new PackBinder(schema, sources.Kernels, problems).Bind(manifest, clauses);
        if (!problems.Any)
        {
            ClauseGraph.Link(pack.Clauses, problems);
        }

        return problems.Any ? null : PackEmitter.Emit(pack);
    }
}
