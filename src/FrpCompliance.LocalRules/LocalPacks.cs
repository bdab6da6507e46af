using System.Globalization;
using System.Runtime.Loader;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Generator;
using FrpCompliance.Input;
using FrpCompliance.Model.Documents;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FrpCompliance.LocalRules;

/// <summary>Packs compiled from a user's folders while the program runs, by the compiler that built the product's own.</summary>
/// <param name="Catalog">The built-in packs, then the local ones.</param>
public sealed record LocalPacks(Catalog Catalog, IReadOnlyList<PackFolder> Folders)
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    /// <param name="folders">Each is one pack or a folder of packs.</param>
    /// <exception cref="InputException">A folder or a rule file has faults.</exception>
    public static LocalPacks Compile(Catalog builtIn, IEnumerable<string> folders)
    {
        List<Fault> faults = [];
        List<PackFolder> packs = [.. folders.SelectMany(folder => PackFolder.In(folder, faults)).DistinctBy(pack => Path.TrimEndingDirectorySeparator(Path.GetFullPath(pack.Path)))];
        faults.AddRange(packs.Select(pack => NameFault(pack, packs, builtIn)).OfType<Fault>());
        var files = packs.SelectMany(pack => pack.Read(faults)).ToList();
        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }

        string[] codes = [.. packs.Select(pack => pack.Code)];
        var compiled = Load(Generate([.. builtIn.SchemaFiles, .. builtIn.Entries.SelectMany(entry => entry.Files).DistinctBy(file => file.Path), .. files], codes), packs[0]);
        return new(new(builtIn.SchemaFiles, [.. builtIn.Entries, .. compiled.Entries.Select(entry => entry.AsLocal(codes))]), packs);
    }

    internal static Compilation Generate(IEnumerable<(string Path, string Text)> files, string[] codes)
    {
        var compilation = CSharpCompilation.Create("FrpCompliance.Rules.Local", references: RunningAssemblies.References,
            options: new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, deterministic: true));
        var (sources, problems) = HostedCompiler.Generate(compilation, files, codes);
        return problems.Count > 0
            ? throw new InputException([.. problems.Select(AsFault)])
            : compilation.AddSyntaxTrees(sources.Append(ImplicitUsings).Select(source => CSharpSyntaxTree.ParseText(source)));
    }

    private static Catalog Load(Compilation compilation, PackFolder first)
    {
        using var image = new MemoryStream();
        if (compilation.Emit(image) is { Success: false } failed)
        {
            var cause = failed.Diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
            throw new InputException([new(new(new(first.Path)),
                $"The rules are well formed but could not be compiled ({cause.Id}: {cause.GetMessage(CultureInfo.InvariantCulture)}). Split any very long expression into steps.")]);
        }

        image.Position = 0;
        var assembly = new AssemblyLoadContext(compilation.AssemblyName).LoadFromStream(image);
        return (Catalog)assembly.GetType(HostedCompiler.CatalogType)!.GetProperty(nameof(Catalog))!.GetValue(null)!;
    }

    // A report that cites a built-in code must mean that code's own rules.
    private static Fault? NameFault(PackFolder pack, List<PackFolder> all, Catalog builtIn)
    {
        var twin = all.First(other => other.Code == pack.Code);
        var message = builtIn.Find(pack.Code) is not null
            ? $"'{pack.Code}' is a built-in code. Give the folder a name of your own, write 'amends: {pack.Code}' in its pack.yaml, and use that name under the submission's 'codes'."
            : pack.Code == "schema" || pack.Code.Contains('\\') ? $"The folder's name is the pack's code, and '{pack.Code}' cannot be one. Rename the folder."
            : twin != pack ? $"The code '{pack.Code}' is also that of '{twin.Path}'. Give only one of them."
            : null;
        return message is null ? null : new(new(new(pack.Path)), message);
    }

    private static Fault AsFault(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetLineSpan();
        var (line, column) = (span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
        return new(new(new(span.Path), line, column), FormattableString.Invariant($"{diagnostic.Id}, column {column}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}"));
    }
}
