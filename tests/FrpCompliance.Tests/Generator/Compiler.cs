using FrpCompliance.Generator;
using FrpCompliance.Mechanics;
using FrpCompliance.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace FrpCompliance.Tests.Generator;

/// <summary>Drives the generator as the build does.</summary>
internal static class Compiler
{
    public const string Manifest = """
        {name: Test, title: Test, edition: "1", kind: code, sections: {"1": {title: One, is: automated}}}
        """;

    public static Compilation Empty { get; } = CSharpCompilation.Create("Test", references:
        [.. new[] { typeof(object).Assembly, typeof(KernelAttribute).Assembly, System.Reflection.Assembly.Load("System.Runtime") }.Select(assembly => MetadataReference.CreateFromFile(assembly.Location))]);

    public static AdditionalText File(string path, string text) => new Text(path, text);

    public static GeneratorDriver Driver(IEnumerable<AdditionalText> files) => CSharpGeneratorDriver.Create(
        [new RuleGenerator().AsSourceGenerator()], files, driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    public static IEnumerable<AdditionalText> Schema() => CompiledRules.Catalog.SchemaFiles.Select(file => File(file.Path, file.Text));

    public static GeneratorRunResult Run(IEnumerable<AdditionalText> files) => Driver(files).RunGenerators(Empty).GetRunResult().Results.Single();

    public static GeneratorRunResult Run(string rules, string manifest = Manifest) => Run([.. Schema(), File("rules/test/pack.yaml", manifest), File("rules/test/a.yaml", rules)]);

    public static string Line(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan() is var span
        ? $"{span.Path}({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1}): {diagnostic.Id}: {diagnostic.GetMessage(null)}"
        : "";

    private sealed class Text(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
