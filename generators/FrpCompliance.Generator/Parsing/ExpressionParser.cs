using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Generator.Parsing;

/// <summary>Recursive descent, from the loosest operator to the tightest.</summary>
internal sealed class ExpressionParser
{
    public static readonly string[] Keywords = ["and", "or", "not", "if", "then", "else", "for", "in", "from", "to", "is", "none"];

    private const int DeepestNesting = 40;
    private const int MostTerms = 400;
    private static readonly string[] Comparisons = ["<=", ">=", "==", "!=", "<", ">"];

    private readonly Scanner scanner;
    private int depth;
    private int terms;

    private ExpressionParser(DocScalar scalar) => scanner = new(scalar);

    public static Expr Parse(DocScalar scalar, Problems problems)
    {
        var parser = new ExpressionParser(scalar);
        try
        {
            var expression = parser.Expression();
            return parser.scanner.AtEnd ? expression : throw parser.scanner.Unexpected("an operator");
        }
        catch (SyntaxFault fault)
        {
            problems.Add(fault.Fault, scalar, fault.Offset, fault.Message);
            return new FaultyExpr(Span.Whole(scalar));
        }
    }

    private Expr Expression()
    {
        var start = scanner.Start;
        if (++depth > DeepestNesting)
        {
            throw TooLarge();
        }

        var cases = new List<(Expr, Expr)>();
        while (scanner.Take("if"))
        {
            var condition = Or();
            scanner.Expect("then");
            cases.Add((condition, Expression()));
            scanner.Expect("else");
        }

        var last = Or();
        depth--;
        return cases.Count == 0 ? last : new CasesExpr(scanner.From(start), cases, last);
    }

    private Expr Or() => Chain(And, "or");

    private Expr And() => Chain(Not, "and");

    private Expr Not() => Prefixed("not", Not, Comparison);

    private Expr Sum() => Chain(Product, "+", "-");

    private Expr Product() => Chain(Signed, "*", "/");

    private Expr Signed() => Prefixed("-", Signed, Power);

    private Expr Prefixed(string sign, Func<Expr> operand, Func<Expr> otherwise)
    {
        var start = scanner.Start;
        if (!scanner.Take(sign))
        {
            return otherwise();
        }

        var inner = ++terms > MostTerms ? throw TooLarge() : operand();
        return new UnaryExpr(scanner.From(start), sign, inner);
    }

    private Expr Chain(Func<Expr> operand, params string[] operators)
    {
        var start = scanner.Start;
        var left = operand();
        while (Operator(operators) is { } sign)
        {
            var right = operand();
            left = new BinaryExpr(scanner.From(start), left, sign, right);
        }

        return left;
    }

    private Span? Operator(params string[] operators)
    {
        var start = scanner.Start;
        return operators.Any(scanner.Take) ? scanner.From(start) : null;
    }

    private Expr Comparison()
    {
        var start = scanner.Start;
        var left = Sum();
        if (scanner.Take("is"))
        {
            scanner.Expect("none");
            return new UnaryExpr(scanner.From(start), "is none", left);
        }

        var negated = scanner.Take("not");
        if ((negated ? Operator("in") ?? throw scanner.Unexpected("'in'") : Operator([.. Comparisons, "in"])) is not { } sign)
        {
            return left;
        }

        var right = Sum();
        Expr result = new BinaryExpr(scanner.From(start), left, sign, right);
        if (Operator(Comparisons) is { } second)
        {
            // a <= x <= b
            var last = Sum();
            var and = Span.Whole(new(sign.Scalar.Location, "and"));
            result = new BinaryExpr(scanner.From(start), result, and, new BinaryExpr(scanner.From(right.Span.Start), right, second, last));
        }

        return negated ? new UnaryExpr(result.Span, "not", result) : result;
    }

    private Expr Power()
    {
        var start = scanner.Start;
        var operand = Postfix();
        if (Operator("^") is not { } sign)
        {
            return operand;
        }

        var exponent = Signed();
        return new BinaryExpr(scanner.From(start), operand, sign, exponent);
    }

    private Expr Postfix()
    {
        var start = scanner.Start;
        var result = Primary();
        while (++terms <= MostTerms)
        {
            if (scanner.Take("."))
            {
                var member = Name();
                result = new MemberExpr(scanner.From(start), result, member);
            }
            else if (result is NameExpr or MemberExpr && scanner.Take("("))
            {
                var arguments = Items(")");
                result = new CallExpr(scanner.From(start), result, arguments);
            }
            else if (scanner.Take("["))
            {
                var unit = UnitAt(scanner.Start, scanner.Until(']').Trim());
                result = new InUnitExpr(scanner.From(start), result, unit);
            }
            else
            {
                return result;
            }
        }

        throw TooLarge();
    }

    private Expr Primary()
    {
        var (start, next) = (scanner.Start, scanner.Next);
        if (scanner.Take("("))
        {
            var inner = Expression();
            scanner.Expect(")");
            return inner;
        }

        if (scanner.Take("["))
        {
            var items = Items("]");
            return items is [EachExpr { Bracketed: false } each] ? each with { Bracketed = true } : new ListExpr(scanner.From(start), items);
        }

        if (scanner.Take("'") || scanner.Take("\""))
        {
            var text = scanner.Until(next);
            return new TextExpr(scanner.From(start), text);
        }

        return Scanner.IsDigit(next) ? Number() : Name();
    }

    private NumberExpr Number()
    {
        var start = scanner.Start;
        var digits = scanner.Number();
        var symbol = scanner.Sees("%") ? "%" : Scanner.IsLetter(scanner.Next) ? scanner.Peek(c => Scanner.IsNamePart(c) || c is '/' or '-') : "";
        var isWord = Keywords.Contains(symbol.Split('/', '-')[0]) && !(symbol.StartsWith("in", StringComparison.Ordinal) && scanner.After("in") != '[');
        var unit = isWord ? Unit.One : UnitAt(scanner.Start, symbol);
        if (unit.Symbol.Length > 0)
        {
            scanner.Skip(symbol.Length);
        }

        return Quantity.TryParse($"{digits} {unit.Symbol}", null, out var quantity) is { } problem
            ? throw new SyntaxFault(Faults.Syntax, start, problem)
            : new(scanner.From(start), quantity);
    }

    private NameExpr Name()
    {
        var (start, name) = (scanner.Start, scanner.Peek(Scanner.IsNamePart));
        return Scanner.IsName(name) && !Keywords.Contains(name) && scanner.Skip(name.Length)
            ? new(scanner.From(start), name)
            : throw scanner.Unexpected("a number or a name");
    }

    private List<Expr> Items(string closing)
    {
        var items = new List<Expr>();
        while (!scanner.Take(closing))
        {
            if (items.Count > 0 && !scanner.Take(","))
            {
                throw scanner.Unexpected($"',' or '{closing}'");
            }

            items.Add(Item());
        }

        return items;
    }

    private Expr Item()
    {
        var start = scanner.Start;
        var term = Expression();
        if (!scanner.Take("for"))
        {
            return term;
        }

        var variable = Name().Name;
        if (scanner.Take("from"))
        {
            var from = Sum();
            scanner.Expect("to");
            var to = Sum();
            return new OverExpr(scanner.From(start), term, variable, from, to);
        }

        scanner.Expect("in");
        var list = Sum();
        var filter = scanner.Take("if") ? Or() : null;
        return new EachExpr(scanner.From(start), term, variable, list, filter);
    }

    private static Unit UnitAt(int offset, string symbol) => UnitParser.Parse(symbol) ?? throw new SyntaxFault(
        Faults.UnknownUnit, offset, $"'{symbol}' is not a unit. Put spaces round an operator that follows a unit.{Spelling.Suggest(symbol, UnitParser.Symbols)}");

    private SyntaxFault TooLarge() => new(Faults.Syntax, scanner.Start, "This expression is too long or too deeply nested. Name its parts.");
}
