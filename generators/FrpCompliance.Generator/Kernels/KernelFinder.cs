using FrpCompliance.Model.Units;
using Microsoft.CodeAnalysis;

namespace FrpCompliance.Generator.Kernels;

/// <summary>Reads the signatures of the methods marked <c>[Kernel]</c> in the mechanics assembly.</summary>
internal static class KernelFinder
{
    public static KernelSet Find(Compilation compilation)
    {
        var assembly = compilation.GetTypeByMetadataName("FrpCompliance.Mechanics.KernelAttribute")?.ContainingAssembly;
        var kernels =
            from type in assembly is null ? [] : TypesIn(assembly.GlobalNamespace)
            from method in type.GetMembers().OfType<IMethodSymbol>()
            let name = Argument(method.GetAttributes(), "KernelAttribute")
            where name is not null
            select new Kernel(
                name,
                $"{type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}.{method.Name}",
                [.. method.Parameters.Select(parameter => ShapeOf(parameter.Name, parameter.Type, parameter.GetAttributes()))],
                ShapeOf("", method.ReturnType, method.GetReturnTypeAttributes()));
        return new([.. kernels.OrderBy(kernel => kernel.Name, StringComparer.Ordinal)]);
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    private static string? Argument(IEnumerable<AttributeData> attributes, string attribute) =>
        attributes.FirstOrDefault(data => data.AttributeClass?.Name == attribute)?.ConstructorArguments[0].Value as string;

    private static Shape ShapeOf(string name, ITypeSymbol type, IEnumerable<AttributeData> attributes)
    {
        Shape Of(ShapeKind kind, params Shape[] parts) => new(name, kind, Unit.Of(Argument(attributes, "UnitAttribute") ?? ""), parts);
        return type switch
        {
            { SpecialType: SpecialType.System_Double } => Of(ShapeKind.Number),
            { SpecialType: SpecialType.System_Int32 } => Of(ShapeKind.Integer),
            { SpecialType: SpecialType.System_Boolean } => Of(ShapeKind.Flag),
            { SpecialType: SpecialType.System_String } => Of(ShapeKind.Text),
            IArrayTypeSymbol array => Of(ShapeKind.List, ShapeOf("", array.ElementType, attributes)),
            INamedTypeSymbol { TypeArguments: [var element] } generic =>
                Of(generic.IsValueType ? ShapeKind.Optional : ShapeKind.List, ShapeOf("", element, attributes)),
            _ => Of(ShapeKind.Record, [.. type.GetMembers().OfType<IPropertySymbol>()
                .Where(property => property is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, IsIndexer: false })
                .Select(property => ShapeOf(property.Name, property.Type, property.GetAttributes()))]),
        };
    }
}
