using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Formulas;

/// <summary>Prints a compiled expression in symbols. <see cref="NumbersPrinter"/> prints it with the numbers put in.</summary>
/// <param name="symbols">The <c>symbol</c> of each name that has one.</param>
/// <param name="link">The anchor of the place where a reading was derived or entered.</param>
internal class FormulaPrinter(Notation notation, Display display, IReadOnlyDictionary<string, string> symbols, Func<Reading, string?> link)
{
    // How tightly each form binds; a part that binds less tightly than its place needs is bracketed.
    protected const int Loosest = 0;
    protected const int Additive = 5;
    protected const int Multiplicative = 6;
    protected const int Atom = 9;

    private static readonly Dictionary<string, (string Sign, int Binding)> Operators = new()
    {
        ["or"] = ("or", 1),
        ["and"] = ("and", 2),
        ["<"] = ("<", 4),
        ["<="] = ("≤", 4),
        [">"] = (">", 4),
        [">="] = ("≥", 4),
        ["=="] = ("=", 4),
        ["!="] = ("≠", 4),
        ["in"] = ("∈", 4),
        ["+"] = ("+", Additive),
        ["-"] = ("−", Additive),
        ["*"] = ("·", Multiplicative),
        ["/"] = ("/", Multiplicative),
    };

    private static readonly Dictionary<string, string> Opposites = new() { ["<"] = ">=", ["<="] = ">", [">"] = "<=", [">="] = "<", ["=="] = "!=", ["!="] = "==" };

    protected Notation Notation { get; } = notation;

    protected Display Display { get; } = display;

    protected virtual string Times => "·";

    public string Print(Formula formula, Trace? trace) => Notation.Finish(Within(Loosest, formula, trace));

    /// <summary>A definition's formula for the case that was taken, and apart from it the conditions of that case.</summary>
    public (Formula Formula, string? Since) Taken(Formula formula, Trace trace)
    {
        var conditions = new List<List<Piece>>();
        while (formula.Kind == FormulaKind.Cases && trace.At(formula.Site) is { Value.Number: var taken } && formula.Parts.Chunk(2).ElementAtOrDefault((int)taken) is { } row)
        {
            // The last case holds because none of the others does.
            var reasons = row.Length == 2 ? [row[0]] : formula.Parts.Chunk(2).SkipLast(1).Select(other => Denied(other[0]));
            conditions.AddRange(reasons.Select(reason => Within(2, reason, trace)));
            formula = row[^1];
        }

        return (formula, conditions.Count == 0 ? null : Notation.Finish(Joined(conditions, Display.Phrases["word_and"])));
    }

    /// <summary>The left side of a definition: its symbol, and a function's parameters.</summary>
    public string Head(Definition definition) => Notation.Heads.GetValue(definition, PrintHead);

    private string PrintHead(Definition definition)
    {
        List<Piece> name = [Notation.Symbol(definition.Name, definition.Symbol, null)];
        var parameters = definition.Kind == DefinitionKind.Function ? definition.Parameters : [];
        return Notation.Finish(parameters.Count == 0 ? name : [.. name, .. Bracketed(Joined(parameters.Select(p => new List<Piece> { Notation.Symbol(p.Name, null, null) }), ","))]);
    }

    protected List<Piece> Within(int binding, Formula formula, Trace? trace) =>
        Form(formula, trace) is var (pieces, binds) && binds < binding ? Bracketed(pieces) : pieces;

    protected virtual (List<Piece> Pieces, int Binding) Form(Formula formula, Trace? trace) => formula.Kind switch
    {
        FormulaKind.Number => Literal(formula),
        FormulaKind.Text => ([Notation.Text($"“{formula.Text}”")], Atom),
        FormulaKind.Symbol => ([.. formula.Parts.SelectMany(from => Within(Atom, from, trace).Append(Notation.Tight("."))), Name(formula, trace)], Atom),
        FormulaKind.Operator => formula.Parts.Length == 1 ? Prefix(formula, trace) : Infix(formula, trace),
        FormulaKind.Call => ([Name(formula, trace), .. Arguments(formula.Parts, trace)], Atom),
        FormulaKind.Builtin => Builtin(formula, trace),
        FormulaKind.InUnit => ([.. Within(Atom, formula.Parts[0], trace), Notation.Tight($"[{DisplayUnits.Pretty(formula.Text)}]")], Atom),
        FormulaKind.Cases => Cases(formula, trace),
        FormulaKind.List => ([Notation.Tight("["), .. Joined(formula.Parts.Select(part => Within(Loosest, part, trace)), ","), Notation.Tight("]")], Atom),
        FormulaKind.Each => ([Notation.Tight("["), .. Each(formula, trace), Notation.Tight("]")], Atom),
        _ => Over(formula, trace),
    };

    protected string? LinkTo(Reading? reading) => reading is { } known ? link(known) : null;

    protected List<Piece> Bracketed(List<Piece> inner) => Notation.Fenced(inner) is { } fenced ? [fenced] : [Notation.Tight("("), .. inner, Notation.Tight(")")];

    protected List<Piece> Joined(IEnumerable<List<Piece>> parts, string sign) => [.. parts.SelectMany((part, i) => i == 0 ? part : part.Prepend(Notation.Between(sign)))];

    protected Piece Keyword(string word) => Notation.Between(Display.Phrases[$"word_{word}"]);

    private static Formula Denied(Formula condition) => condition switch
    {
        { Kind: FormulaKind.Operator, Text: "not" } => condition.Parts[0],
        { Kind: FormulaKind.Operator } when Opposites.TryGetValue(condition.Text, out var opposite) => condition with { Text = opposite },
        _ => new(FormulaKind.Operator, "not", 0, Formula.Flag, condition),
    };

    private Piece Name(Formula formula, Trace? trace)
    {
        var reading = trace?.At(formula.Site);
        var symbol = reading is { } known ? known.Definition?.Symbol : symbols.GetValueOrDefault(formula.Text.Split('.')[^1]);
        return Notation.Symbol(formula.Text, symbol, LinkTo(reading));
    }

    private (List<Piece>, int) Literal(Formula formula) => formula.Text.Split(' ', 2) switch
    {
        ["true" or "false"] => ([Notation.Text(Display.Phrases[formula.Text == "true" ? "yes" : "no"])], Atom),
        [var digits, var unit] => ([Notation.Number(digits, DisplayUnits.Pretty(unit.Trim()), null)], Multiplicative + 1),
        _ => ([Notation.Number(formula.Text, "", null)], Atom),
    };

    private (List<Piece>, int) Prefix(Formula formula, Trace? trace) => formula.Text switch
    {
        "-" => ([Notation.Tight("−"), .. Within(Multiplicative, formula.Parts[0], trace)], Multiplicative),
        "not" => ([Notation.Tight(Display.Phrases["word_not"] + " "), .. Within(Additive, formula.Parts[0], trace)], 3),
        _ => ([.. Within(Additive, formula.Parts[0], trace), Notation.Between("="), Notation.Text(Display.Phrases["none"])], 4),
    };

    private (List<Piece>, int) Infix(Formula formula, Trace? trace)
    {
        var ((left, leftBinds), (right, rightBinds)) = (Form(formula.Parts[0], trace), Form(formula.Parts[1], trace));
        if (formula.Text == "^")
        {
            left = leftBinds < Atom ? Bracketed(left) : left;
            return (Notation.Power(left, right) is { } power ? [power] : [.. left, Notation.Tight("^"), .. rightBinds < Atom ? Bracketed(right) : right], Atom - 1);
        }

        if (formula.Text == "/" && Notation.Fraction(left, right) is { } fraction)
        {
            return ([fraction], Atom - 1);
        }

        var (sign, binding) = Operators[formula.Text];
        var between = binding <= 2 ? Keyword(sign) : Notation.Between(formula.Text == "*" ? Times : sign);
        var groupsRight = formula.Text is "+" or "and" or "or" ? binding : binding + 1;
        return ([.. leftBinds < binding ? Bracketed(left) : left, between, .. rightBinds < groupsRight ? Bracketed(right) : right], binding);
    }

    private (List<Piece>, int) Builtin(Formula formula, Trace? trace)
    {
        switch (formula.Text, formula.Parts)
        {
            case ("sqrt" or "cbrt", [var operand]):
                var inner = Within(Loosest, operand, trace);
                return (Notation.Root(inner, formula.Text == "cbrt") is { } root ? [root] : [Notation.Tight(formula.Text == "sqrt" ? "√" : "∛"), .. Bracketed(inner)], Atom - 1);
            case ("abs", [var operand]):
                return ([Notation.Tight("|"), .. Within(Loosest, operand, trace), Notation.Tight("|")], Atom);
            default:
                var name = Notation.Tight(formula.Text == "sum" ? "Σ" : Display.Phrases.All.GetValueOrDefault($"word_{formula.Text}", formula.Text));
                return ([name, .. formula.Parts is [{ Kind: FormulaKind.Each } each] ? Bracketed(Each(each, trace)) : Arguments(formula.Parts, trace)], Atom);
        }
    }

    private List<Piece> Arguments(Formula[] parts, Trace? trace) => Bracketed(Joined(parts.Select(part => Within(Loosest, part, trace)), ","));

    // The symbols of a term link to the first item; with the numbers put in, each item has its own.
    private List<Piece> Each(Formula each, Trace? trace)
    {
        var passes = trace?.Passes(each.Site);
        var pass = passes?.Find(one => !one.FilteredOut) ?? passes?.FirstOrDefault();
        return
        [
            .. Within(Loosest, each.Parts[0], pass), Keyword("for"), Notation.Symbol(each.Text, null, null), Notation.Between("∈"), .. Within(Additive, each.Parts[1], trace),
            .. each.Parts.Skip(2).SelectMany(filter => Within(Loosest, filter, pass).Prepend(Keyword("if"))),
        ];
    }

    // A working shows the case that was taken; the clause shows them all.
    private (List<Piece>, int) Cases(Formula formula, Trace? trace)
    {
        if (trace?.At(formula.Site) is { Value.Number: var taken } && formula.Parts.Chunk(2).ElementAtOrDefault((int)taken) is { } only)
        {
            return only.Length == 1 ? Form(only[0], trace) : ([.. Within(1, only[1], trace), Keyword("since"), .. Within(1, only[0], trace)], Loosest);
        }

        var rows = formula.Parts.Chunk(2).Select(row => (
            Result: Within(1, row[^1], trace),
            Condition: row.Length == 1 ? [Keyword("otherwise")] : (List<Piece>)[Keyword("if"), .. Within(1, row[0], trace)])).ToList();
        return Notation.Cases(rows) is { } table
            ? ([table], Loosest)
            : ([.. rows.SelectMany((row, i) => (List<Piece>)[.. i == 0 ? [] : new[] { Notation.Tight("; ") with { Breaks = true } }, .. row.Result, .. row.Condition])], Loosest);
    }

    private (List<Piece>, int) Over(Formula formula, Trace? trace)
    {
        var (term, variable) = (Within(Loosest, formula.Parts[0], trace?.Passes(formula.Site).FirstOrDefault()), Within(Atom, formula.Parts[3], null));
        List<Piece> range = [.. Within(Additive, formula.Parts[1], trace), Notation.Between("≤"), .. variable, Notation.Between("≤"), .. Within(Additive, formula.Parts[2], trace)];
        return formula.Kind == FormulaKind.Solve
            ? ([.. variable, Keyword("such_that"), .. term, Notation.Between(","), .. range], Loosest)
            : ([Notation.Tight("∫"), .. Bracketed(term), Notation.Tight(" d"), .. variable, Notation.Between(","), .. range], Loosest);
    }
}
