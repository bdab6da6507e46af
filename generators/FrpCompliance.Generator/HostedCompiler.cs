using FrpCompliance.Generator.Emit;
using FrpCompliance.Generator.Kernels;
using Microsoft.CodeAnalysis;

namespace FrpCompliance.Generator;

/// <summary>The steps of <see cref="RuleGenerator"/> for a program that compiles some packs while it runs.</summary>
public static class HostedCompiler
{
    /// <summary>The class whose <c>Catalog</c> property holds the compiled packs.</summary>
    public const string CatalogType = "FrpCompliance.Rules.CompiledRules";

    /// <param name="compilation">It must reference the engine and the kernels.</param>
    /// <param name="files">The schema, the packs to compile and those that they may build on.</param>
    /// <param name="codes">The packs to compile.</param>
    public static (IReadOnlyList<string> Sources, IReadOnlyList<Diagnostic> Faults) Generate(
        Compilation compilation, IEnumerable<(string Path, string Text)> files, IReadOnlyCollection<string> codes)
    {
        var all = files.Select(file => new RuleFile(file.Path, file.Text.Replace("\r\n", "\n"))).ToList();
        var packs = PackSources.Group(all, KernelFinder.Find(compilation)).Where(pack => codes.Contains(pack.Code)).Select(PackCompiler.Compile).ToList();
        return (
            [.. packs.Select(pack => pack.Source).OfType<string>(), CatalogEmitter.Emit(all, packs)],
            [.. packs.SelectMany(pack => pack.Problems).Distinct().Select(problem => problem.ToDiagnostic())]);
    }
}
