using System.Reflection;
using System.Reflection.Metadata;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Mechanics;
using Microsoft.CodeAnalysis;

namespace FrpCompliance.LocalRules;

/// <summary>What generated code is compiled against. It is read from memory: there may be no SDK, and no assembly files either.</summary>
internal static class RunningAssemblies
{
    private static readonly Type[] Named = [typeof(object), typeof(Pack), typeof(KernelAttribute), typeof(NRules.Fluent.Dsl.Rule)];

    public static IReadOnlyList<MetadataReference> References { get; } =
    [
        .. Named.Select(type => type.Assembly)
            .SelectMany(assembly => assembly.GetReferencedAssemblies().Select(Assembly.Load).Prepend(assembly))
            .Distinct()
            .Select(ReferenceTo),
    ];

    private static unsafe MetadataReference ReferenceTo(Assembly assembly) => assembly.TryGetRawMetadata(out var blob, out var length)
        ? AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)blob, length)).GetReference()
        : MetadataReference.CreateFromFile(assembly.Location);
}
