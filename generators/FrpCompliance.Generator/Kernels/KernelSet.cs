using FrpCompliance.Model.Units;

namespace FrpCompliance.Generator.Kernels;

internal enum ShapeKind
{
    Number,
    Integer,
    Flag,
    Text,
    List,
    Optional,
    Record,
}

/// <summary>The type of a kernel's parameter or result, or of one of its properties.</summary>
/// <param name="Parts">A list's or an optional value's element, or a record's properties.</param>
internal sealed record Shape(string Name, ShapeKind Kind, Unit Unit, IReadOnlyList<Shape> Parts)
{
    public override string ToString() => $"{Name}:{Kind}[{Unit.Symbol}]({string.Join(",", Parts)})";
}

internal sealed record Kernel(string Name, string Method, IReadOnlyList<Shape> Parameters, Shape Result)
{
    public override string ToString() => $"{Name}={Method}({string.Join(",", Parameters)}){Result}";
}

/// <summary>The kernels that rules may call. Equal while their signatures are, so that editing C# recompiles no rules.</summary>
internal sealed record KernelSet(IReadOnlyList<Kernel> All)
{
    private readonly string signatures = string.Join(";", All);

    public bool Equals(KernelSet? other) => signatures == other?.signatures;

    public override int GetHashCode() => signatures.GetHashCode();
}
