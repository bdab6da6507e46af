using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;
using Microsoft.CodeAnalysis;

namespace FrpCompliance.Generator.Binding;

/// <summary>Binds the expression of one symbol, and checks its types and dimensions.</summary>
internal sealed partial class ExpressionBinder(DefinitionBinder definitions, Symbol owner)
{
    private readonly List<BoundVariable> variables = [.. owner.Parameters];
    private int sites;

    public static BoundNumber Literal(Quantity quantity, string text) =>
        new(new NumberType(quantity is { Number: 0, Unit.Symbol: "" } ? null : quantity.Unit.Dimension), quantity.Number, text);

    public Bound Bind(Expr expression, RuleType expected)
    {
        var bound = Bind(expression);
        CheckWords(expression.Span, expected, bound);
        return RuleType.Unify(expected, bound.Type) is null ? Mismatch(expression.Span, expected, bound.Type, $"Expected {expected.Name}, but this is {bound.Type.Name}.") : bound;
    }

    public Bound Bind(Expr expression) => expression switch
    {
        NumberExpr number => Literal(number.Quantity, number.Span.Text),
        TextExpr text => new BoundText(text.Text),
        NameExpr or MemberExpr => Path(expression),
        UnaryExpr unary => Unary(unary),
        BinaryExpr binary => Binary(binary),
        CallExpr call => Call(call),
        InUnitExpr inUnit => Bind(inUnit.Operand, new NumberType(inUnit.Unit.Dimension)) is var operand && operand is BoundFault ? operand : new BoundInUnit(operand, inUnit.Unit),
        CasesExpr cases => Cases(cases),
        ListExpr list => Together(list.Items) is var (type, items) ? new BoundList(new ListType(type), items) : new BoundFault(),
        EachExpr each => Each(each),
        OverExpr over => Fault(Faults.Syntax, over.Span, "'for … from … to …' belongs inside solve, solve_if_any or integral."),
        _ => new BoundFault(),
    };

    private BoundOperator Unary(UnaryExpr unary)
    {
        var operand = Bind(unary.Operand, unary.Operator switch { "-" => new NumberType(null), "not" => RuleType.Flag, _ => RuleType.Any });
        return new(unary.Operator == "-" ? operand.Type : RuleType.Flag, ++sites, unary.Operator, operand);
    }

    private Bound Binary(BinaryExpr binary)
    {
        var sign = binary.Operator.Text;
        var operands = sign switch { "and" or "or" => RuleType.Flag, "==" or "!=" or "in" => RuleType.Any, _ => new NumberType(null) };
        var (left, right) = (Bind(binary.Left, operands), Bind(binary.Right, sign == "in" ? new ListType(RuleType.Any) : operands));
        var type = left.Type is AnyType || right.Type is AnyType ? RuleType.Any : sign switch
        {
            "and" or "or" => RuleType.Flag,
            "*" or "/" => Product((NumberType)left.Type, sign, (NumberType)right.Type),
            "^" => Power(binary, (NumberType)left.Type, right),
            _ => Alike(binary, left, right),
        };
        return type is AnyType ? new BoundFault() : new BoundOperator(type, ++sites, sign, left, right);
    }

    private static NumberType Product(NumberType left, string sign, NumberType right) =>
        new(sign == "*" ? left.Dimension * right.Dimension : left.Dimension / right.Dimension);

    private RuleType Power(BinaryExpr binary, NumberType operand, Bound exponent)
    {
        if (RuleType.Unify(exponent.Type, RuleType.Plain) is null)
        {
            return Fault(Faults.Dimensions, binary.Right.Span, $"An exponent is a plain number, but this is {exponent.Type.Name}.").Type;
        }

        return operand.Dimension is not { IsNone: false } dimension ? operand
            : Constant(exponent) is { } power ? new NumberType(dimension.Pow(power))
            : Fault(Faults.Dimensions, binary.Operator, $"{Capital(operand.Name)} can be raised only to a fixed number. Strip its unit first, as in x[{dimension.BaseUnit}].").Type;
    }

    private static double? Constant(Bound bound) => bound switch
    {
        BoundNumber number => number.Value,
        BoundOperator { Operator: "-", Operands: [var operand] } => -Constant(operand),
        BoundOperator { Operator: "/", Operands: [var above, var below] } when Constant(below) != 0 => Constant(above) / Constant(below),
        _ => null,
    };

    private RuleType Alike(BinaryExpr binary, Bound left, Bound right)
    {
        var sign = binary.Operator.Text;
        var other = sign == "in" ? ((ListType)right.Type).Element : right.Type;
        CheckWords(binary.Right.Span, left.Type, right);
        CheckWords(binary.Left.Span, other, left);
        if (RuleType.Unify(left.Type, other) is not { } both || both is ListType or ResultType)
        {
            var verb = sign switch { "+" => $"add {other.Name} to {left.Type.Name}", "-" => $"subtract {other.Name} from {left.Type.Name}", _ => $"compare {left.Type.Name} with {other.Name}" };
            return Mismatch(binary.Operator, left.Type, other, $"Cannot {verb}.").Type;
        }

        return sign is "+" or "-" ? both : RuleType.Flag;
    }

    // A mistyped word would make a condition false for ever, and its clause silently not applicable.
    private void CheckWords(Span at, RuleType expected, Bound given)
    {
        var literals = (given is BoundList list ? list.Items : [given]).OfType<BoundText>();
        foreach (var word in expected is TextType { Words: { Count: > 1 } words } ? literals.Where(literal => !words.Contains(literal.Text)) : [])
        {
            Fault(Faults.UnknownName, at, $"This can never be '{word.Text}'.{Spelling.Suggest(word.Text, ((TextType)expected).Words!)}");
        }
    }

    private Bound Cases(CasesExpr cases)
    {
        var conditions = cases.Cases.Select(entry => Bind(entry.If, RuleType.Flag)).ToList();
        return Together([.. cases.Cases.Select(entry => entry.Then), .. cases.Else is null ? [] : new[] { cases.Else }]) is var (type, results)
            ? new BoundCases(type, ++sites, [.. conditions.Zip(results, (condition, result) => (condition, result))], cases.Else is null ? null : results[results.Count - 1])
            : new BoundFault();
    }

    private (RuleType Type, List<Bound> Items)? Together(IReadOnlyList<Expr> expressions)
    {
        var (type, items) = (RuleType.Any, expressions.Select(Bind).ToList());
        for (var i = 0; i < items.Count; i++)
        {
            // A list of items may be made from the submission's records in one case and from names in another.
            var named = owner.Kind != SymbolKind.List ? null : (type, items[i].Type) switch
            {
                (ListType { Element: InputType }, ListType { Element: TextType }) => type,
                (ListType { Element: TextType }, ListType { Element: InputType }) => items[i].Type,
                _ => null,
            };
            if ((named ?? RuleType.Unify(type, items[i].Type)) is not { } both)
            {
                Mismatch(expressions[i].Span, type, items[i].Type, $"This is {items[i].Type.Name}, but what comes before it is {type.Name}.");
                return null;
            }

            type = both;
        }

        return (type, items);
    }

    private Bound Each(EachExpr each)
    {
        var list = Bind(each.List, new ListType(RuleType.Any));
        var variable = new BoundVariable((list.Type as ListType)?.Element ?? RuleType.Any, each.Variable) { Site = ++sites };
        variables.Add(variable);
        var (term, filter) = (Bind(each.Term), each.Filter is null ? null : Bind(each.Filter, RuleType.Flag));
        variables.Remove(variable);
        return list is BoundFault ? list : new BoundEach(++sites, variable, term, list, filter);
    }

    private BoundFault Mismatch(Span at, RuleType a, RuleType b, string message) =>
        Fault(IsNumeric(a) && IsNumeric(b) ? Faults.Dimensions : Faults.Types, at, message);

    private static bool IsNumeric(RuleType type) => type is NumberType or ListType { Element: NumberType };

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text.Substring(1);

    private BoundFault Fault(DiagnosticDescriptor fault, Span at, string message)
    {
        definitions.Problems.Add(fault, at.Scalar, at.Start, message);
        return new();
    }
}
