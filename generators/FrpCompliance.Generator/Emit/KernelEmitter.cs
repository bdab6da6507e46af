using FrpCompliance.Generator.Kernels;
using static FrpCompliance.Generator.Emit.CSharp;

namespace FrpCompliance.Generator.Emit;

/// <summary>Writes the lambda that carries values to a kernel's own types and units, and its result back.</summary>
internal static class KernelEmitter
{
    public static string Emit(Kernel kernel)
    {
        var arguments = kernel.Parameters.Select((parameter, i) => ToKernel($"k[{i}]", parameter, 1));
        return $"static k => {{ var k0 = {kernel.Method}({string.Join(", ", arguments)}); return {FromKernel("k0", kernel.Result, 1)}; }}";
    }

    private static string ToKernel(string value, Shape shape, int depth) => shape.Kind switch
    {
        ShapeKind.Integer => $"checked((int)System.Math.Round({value}.Number))",
        ShapeKind.Flag => $"{value}.IsTrue",
        ShapeKind.Text => $"{value}.Text",
        ShapeKind.List => $"{value}.ToArray(static k{depth} => {ToKernel($"k{depth}", shape.Parts[0], depth + 1)})",
        _ => $"{value}.Number / {Literal(shape.Unit.Factor)}",
    };

    private static string FromKernel(string value, Shape shape, int depth) => shape.Kind switch
    {
        ShapeKind.Flag or ShapeKind.Text => $"Value.Of({value})",
        ShapeKind.List => $"Value.List({value}, static k{depth} => {FromKernel($"k{depth}", shape.Parts[0], depth + 1)})",
        ShapeKind.Optional => $"({value}.HasValue ? {FromKernel($"{value}.Value", shape.Parts[0], depth)} : Lists.First(Value.List()))",
        ShapeKind.Record => $"Value.List([{Join(shape.Parts, part => FromKernel($"{value}.{part.Name}", part, depth))}])",
        _ => $"new Value({value} * {Literal(shape.Unit.Factor)})",
    };
}
