using FrpCompliance.Generator.Binding;
using static FrpCompliance.Generator.Emit.CSharp;

namespace FrpCompliance.Generator.Emit;

/// <summary>Writes a bound expression as the tree from which reports print it.</summary>
internal static class TreeEmitter
{
    public static string Emit(Bound bound)
    {
        string Node(string kind, string text, int site, params IEnumerable<Bound?> parts) =>
            $"new Formula(FormulaKind.{kind}, {Literal(text)}, {site}, {Literal(bound.Type.Tag)}{string.Concat(parts.OfType<Bound>().Select(part => ", " + Emit(part)))})";

        return bound switch
        {
            BoundNumber number => Node("Number", number.Text, 0),
            BoundText text => Node("Text", text.Text, 0),
            BoundNode node => Node("Symbol", node.Scope.Name, 0),
            BoundCall call => Node("Call", call.Label, call.Site, call.Arguments),
            BoundKernel kernel => Node("Call", kernel.Label, kernel.Site, kernel.Arguments),
            BoundVariable { ShownIn: { } unit } parameter => $"{Node("Symbol", parameter.Label, parameter.Site)} {{ ShownIn = {Literal(unit)} }}",
            BoundName name => Node("Symbol", name.Label, name.Site, name.Label.StartsWith(".", StringComparison.Ordinal) ? Origin(name) : null),
            BoundBuiltin call => Node("Builtin", call.Function.Name, call.Site, call.Arguments),
            BoundOperator operation => Node("Operator", operation.Operator, 0, operation.Operands),
            BoundInUnit inUnit => Node("InUnit", inUnit.Unit.Symbol, 0, inUnit.Operand),
            BoundCases cases => Node("Cases", "", cases.Site, [.. cases.Cases.SelectMany(entry => new[] { entry.If, entry.Then }), cases.Else]),
            BoundList list => Node("List", "", 0, list.Items),
            BoundEach each => Node("Each", each.Variable.Name, each.Site, each.Term, each.List, each.Filter),
            BoundOver over => Node(over.Method == "integral" ? "Integral" : "Solve", over.Method, over.Site,
                over.Term, over.From, over.To, over.Variable with { Label = over.Variable.Name }),
            _ => throw new ArgumentOutOfRangeException(nameof(bound)),
        };
    }

    // What `first(bars).steel.fy` is read from.
    private static Bound? Origin(BoundName name) =>
        name.Target is BoundName { Label: ['.', ..] } inner and not (BoundCall or BoundKernel) ? Origin(inner) : name.Target;
}
