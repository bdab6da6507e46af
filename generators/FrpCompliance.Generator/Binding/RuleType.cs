using FrpCompliance.Generator.Kernels;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Generator.Binding;

/// <summary>What kind of value an expression gives.</summary>
internal abstract record RuleType
{
    public static readonly RuleType Flag = new FlagType();
    public static readonly RuleType Plain = new NumberType(default(Dimension));

    /// <summary>Fits anything: the type of a faulty expression, and of the items of <c>[]</c>.</summary>
    public static readonly RuleType Any = new AnyType();

    public abstract string Name { get; }

    /// <summary>The base unit of a number or list of numbers, else a word for the kind of value.</summary>
    public string Tag => this switch
    {
        NumberType number => number.Dimension?.BaseUnit ?? "",
        ListType list => list.Element.Tag,
        FlagType => "flag",
        TextType => "text",
        _ => "item",
    };

    public static RuleType Of(Field field)
    {
        var type = field.Kind switch
        {
            FieldKind.Number or FieldKind.Integer => new NumberType(field.Unit.Dimension),
            FieldKind.Flag => Flag,
            FieldKind.Text => new TextType(null),
            FieldKind.Choice => new TextType(field.Choices),
            _ => new InputType(field.Type ?? new(field.Name)),
        };
        return field.IsList ? new ListType(type) : type;
    }

    public static RuleType Of(Shape shape) => shape.Kind switch
    {
        ShapeKind.Number or ShapeKind.Integer => new NumberType(shape.Unit.Dimension),
        ShapeKind.Flag => Flag,
        ShapeKind.Text => new TextType(null),
        ShapeKind.List => new ListType(Of(shape.Parts[0])),
        ShapeKind.Optional => Of(shape.Parts[0]),
        _ => new ResultType(shape),
    };

    /// <summary>The type that holds both, or null.</summary>
    public static RuleType? Unify(RuleType a, RuleType b) => (a, b) switch
    {
        (AnyType, _) => b,
        (_, AnyType) => a,
        (NumberType x, NumberType y) => x.Dimension is null ? y : y.Dimension is null || x == y ? x : null,
        (TextType x, TextType y) => new TextType(x.Words is null || y.Words is null ? null : [.. x.Words.Union(y.Words)]),
        (ListType x, ListType y) => Unify(x.Element, y.Element) is { } element ? new ListType(element) : null,
        (ResultType x, ResultType y) => x.Shape.Parts.Select(part => part.ToString()).SequenceEqual(y.Shape.Parts.Select(part => part.ToString())) ? x : null,
        _ => a == b ? a : null,
    };

    private sealed record FlagType : RuleType
    {
        public override string Name => "a condition";
    }
}

internal sealed record AnyType : RuleType
{
    public override string Name => "nothing";
}

/// <param name="Dimension">Null for the literal 0, which has every dimension.</param>
internal sealed record NumberType(Dimension? Dimension) : RuleType
{
    public override string Name => (Dimension ?? default).Name;
}

/// <param name="Words">What it can be, where that is known.</param>
internal sealed record TextType(IReadOnlyList<string>? Words) : RuleType
{
    public override string Name => "text";
}

internal sealed record ListType(RuleType Element) : RuleType
{
    public override string Name => $"a list, each {Element.Name}";
}

/// <summary>A mapping of the submission.</summary>
internal sealed record InputType(RecordType Record) : RuleType
{
    public override string Name => $"a {Record.Name} of the submission";
}

/// <summary>A subject or list item, which has derived values too.</summary>
internal sealed record ItemType(ScopeSymbol Scope) : RuleType
{
    public override string Name => $"a {Scope.Name}";
}

internal sealed record ResultType(Shape Shape) : RuleType
{
    public override string Name => "a kernel's result";
}
