using FrpCompliance.Model.Units;

namespace FrpCompliance.Generator.Binding;

/// <summary>A function of the language: what it takes, what it gives, and the engine's method that does it.</summary>
/// <param name="TypeOf">The result's type, or null if the arguments do not fit.</param>
internal sealed record Builtin(string Name, string Method, string Takes, Func<IReadOnlyList<Bound>, RuleType?> TypeOf)
{
    private const string Alike = "numbers of one dimension";
    private static readonly RuleType Angle = new NumberType(new Dimension(Angle: 1));

    private static readonly Builtin[] All =
    [
        .. Each("Maths", "a plain number; strip a unit with x[unit]", a => Maps(a, RuleType.Plain, RuleType.Plain), "exp", "ln", "log10", "erf", "tanh", "ceil", "floor"),
        .. Each("Maths", "an angle", a => Maps(a, Angle, RuleType.Plain), "sin", "cos", "tan"),
        .. Each("Maths", "a plain number", a => Maps(a, RuleType.Plain, Angle), "asin", "acos", "atan"),
        .. Each("Maths", "a number", a => Root(a, 1), "abs"),
        .. Each("Maths", "a number", a => Root(a, 2), "sqrt"),
        .. Each("Maths", "a number", a => Root(a, 3), "cbrt"),
        .. Each("Maths", Alike + ", or lists of them", a => a.Count > 0 ? Numbers(a.Select(x => (x.Type as ListType)?.Element ?? x.Type)) : null, "min", "max"),
        .. Each("Maths", "three " + Alike, a => a.Count == 3 ? Numbers(a.Select(x => x.Type)) : null, "clamp"),
        .. Each("e", "three " + Alike, a => a.Count == 3 ? Numbers(a.Select(x => x.Type)) : null, "within"),
        .. Each("e", "an input and a value of its kind", a => a is [BoundInput input, var other] ? RuleType.Unify(input.Type, other.Type) : null, "default"),
        .. Each("Maths", "x, a list of rising x and a list of y", Interpolated, "interpolate"),
        .. Each("Logic", "one value", a => a.Count == 1 ? RuleType.Flag : null, "has", "applies"),
        .. Each("Lists", "a list of numbers", a => Element(a, 1) as NumberType, "sum", "mean"),
        .. Each("Lists", "a list of conditions", a => Element(a, 1) == RuleType.Flag ? RuleType.Flag : null, "any", "all"),
        .. Each("Lists", "a list", a => Element(a, 1) is null ? null : RuleType.Plain, "count"),
        .. Each("Lists", "a list", a => Element(a, 1), "first", "last"),
        .. Each("Lists", "a list", a => Element(a, 1) is null ? null : a[0].Type, "reverse"),
        .. Each("Lists", "a list of lists", a => Element(a, 1) as ListType, "flatten"),
        .. Each("Lists", "a list and a place from 1", a => a.Count == 2 && IsPlain(a[1]) ? Element(a, 2) : null, "at"),
        .. Each("Lists", "a list and a count", a => Element(a, 2) is not null && IsPlain(a[1]) ? a[0].Type : null, "take"),
        .. Each("Lists", "two lists of one kind", a => Element(a, 2) is null ? null : RuleType.Unify(a[0].Type, a[1].Type), "join"),
        .. Each("Lists", "two whole numbers", a => a.Count == 2 && a.All(IsPlain) ? new ListType(RuleType.Plain) : null, "range"),
        .. Each("Lists", "two ends and a number of steps", a => a.Count == 3 && IsPlain(a[2]) && Numbers([a[0].Type, a[1].Type]) is { } ends ? new ListType(ends) : null, "steps"),
        .. Each("Lists", "NUMBER for x in LIST", Chosen, "lowest", "highest"),
        .. Each("Lists", "NUMBER for x in LIST", a => Chosen(a) is { } item ? new ListType(item) : null, "sorted"),
    ];

    public static IEnumerable<string> Names => All.Select(builtin => builtin.Name);

    /// <summary>Whether it gives the list's own items, by a key.</summary>
    public bool ChoosesItems => Name is "lowest" or "highest" or "sorted";

    public static Builtin? Find(string name) => Array.Find(All, builtin => builtin.Name == name);

    private static IEnumerable<Builtin> Each(string holder, string takes, Func<IReadOnlyList<Bound>, RuleType?> typeOf, params string[] names) =>
        names.Select(name => new Builtin(name, $"{holder}.{char.ToUpperInvariant(name[0])}{name.Substring(1)}", takes, typeOf));

    private static bool IsPlain(Bound argument) => RuleType.Unify(argument.Type, RuleType.Plain) is not null;

    private static RuleType? Maps(IReadOnlyList<Bound> arguments, RuleType takes, RuleType gives) =>
        arguments is [var one] && RuleType.Unify(one.Type, takes) is not null ? gives : null;

    private static NumberType? Root(IReadOnlyList<Bound> arguments, double degree) =>
        arguments is [{ Type: NumberType number }] ? new(number.Dimension?.Pow(1 / degree)) : null;

    private static RuleType? Numbers(IEnumerable<RuleType> types) =>
        types.Aggregate((RuleType?)new NumberType(null), (all, type) => all is null ? null : RuleType.Unify(all, type));

    private static RuleType? Element(IReadOnlyList<Bound> arguments, int count) => arguments.Count == count ? (arguments[0].Type as ListType)?.Element : null;

    private static RuleType? Chosen(IReadOnlyList<Bound> arguments) => arguments is [BoundEach { Term.Type: NumberType } each] ? each.Variable.Type : null;

    private static NumberType? Interpolated(IReadOnlyList<Bound> arguments) =>
        arguments is [var x, { Type: ListType xs }, { Type: ListType { Element: NumberType y } }] && Numbers([x.Type, xs.Element]) is not null ? y : null;
}
