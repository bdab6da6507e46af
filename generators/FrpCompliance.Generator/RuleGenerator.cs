using FrpCompliance.Generator.Emit;
using FrpCompliance.Generator.Kernels;
using Microsoft.CodeAnalysis;

namespace FrpCompliance.Generator;

/// <summary>Compiles the YAML files of <c>rules/</c> and <c>schema/</c>, given as additional files, into NRules rules.</summary>
[Generator]
public sealed class RuleGenerator : IIncrementalGenerator
{
    /// <summary>The name under which Roslyn tracks the compiling of one pack.</summary>
    public const string CompileStep = "CompilePack";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context.AdditionalTextsProvider
            .Where(static file => file.Path.EndsWith(".yaml", StringComparison.Ordinal))
            .Select(static (file, cancellation) => new RuleFile(file.Path, (file.GetText(cancellation)?.ToString() ?? "").Replace("\r\n", "\n")))
            .Collect();
        var kernels = context.CompilationProvider.Select(static (compilation, _) => KernelFinder.Find(compilation));
        var packs = files.Combine(kernels)
            .SelectMany(static (input, _) => PackSources.Group(input.Left, input.Right))
            .Select(static (sources, _) => PackCompiler.Compile(sources))
            .WithTrackingName(CompileStep);

        context.RegisterSourceOutput(packs, static (output, pack) =>
        {
            foreach (var problem in pack.Problems)
            {
                output.ReportDiagnostic(problem.ToDiagnostic());
            }

            if (pack.Source is not null)
            {
                output.AddSource($"{CSharp.Identifier(pack.Code)}.g.cs", pack.Source);
            }
        });
        context.RegisterSourceOutput(files.Combine(packs.Collect()), static (output, input) =>
            output.AddSource("CompiledRules.g.cs", CatalogEmitter.Emit(input.Left, input.Right)));
    }
}
