using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Units;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Formulas;

/// <summary>Prints an expression with the numbers of its trace put in: only the case that was taken, and each term of a sum.</summary>
internal sealed class NumbersPrinter(Notation notation, Display display, IReadOnlyDictionary<string, string> symbols, Func<Reading, string?> link)
    : FormulaPrinter(notation, display, symbols, link)
{
    private const int MostTerms = 12;

    // These choose or test. Their arguments say nothing as numbers, so their result stands for them.
    internal static readonly HashSet<string> ShownByResult =
        ["has", "applies", "default", "count", "first", "last", "at", "take", "reverse", "flatten", "join", "range", "steps", "lowest", "highest", "sorted", "any", "all"];

    protected override string Times => "×";

    protected override (List<Piece> Pieces, int Binding) Form(Formula formula, Trace? trace)
    {
        var reading = formula.Site == 0 ? null : trace?.At(formula.Site);
        switch (formula.Kind)
        {
            case FormulaKind.Symbol or FormulaKind.Call or FormulaKind.Integral when reading is { } known:
                return Shown(known, formula);
            case FormulaKind.InUnit when formula.Parts[0].Site != 0 && trace?.At(formula.Parts[0].Site) is { Value.Item: null } plain && formula.Parts[0].Kind != FormulaKind.Cases:
                return Number(Display.Number(Unit.Of(formula.Text).FromBase(plain.Value.Number)), "", LinkTo(plain));
            case FormulaKind.Cases when reading is { Value.Number: var taken } && formula.Parts.Chunk(2).ElementAtOrDefault((int)taken) is { } row:
                return Form(row[^1], trace);
            case FormulaKind.Solve when reading is { Value.IsKnown: true } root:
                return ([.. Shown(root, formula).Pieces, Keyword("since"), .. Within(Loosest, formula.Parts[0], trace!.Passes(formula.Site).First())], Loosest);
            case FormulaKind.Each when Terms(formula, trace, Loosest) is { } terms:
                return ([Notation.Tight("["), .. Joined(terms, ","), Notation.Tight("]")], Atom);
            case FormulaKind.Builtin when reading is { } result:
                return Builtin(formula, trace!, result);
            default:
                return base.Form(formula, trace);
        }
    }

    private (List<Piece>, int) Builtin(Formula formula, Trace trace, Reading result)
    {
        if (ShownByResult.Contains(formula.Text))
        {
            return Shown(result, formula);
        }

        if (formula.Parts is not [{ Kind: FormulaKind.Each } each])
        {
            return base.Form(formula, trace);
        }

        return Terms(each, trace, formula.Text == "sum" ? Additive : Loosest) switch
        {
            null or [] => Shown(result, formula),
            [_] => Form(each.Parts[0], trace.Passes(each.Site).First(pass => !pass.FilteredOut)),
            var terms => formula.Text == "sum" ? (Joined(terms, "+"), Additive) : ([Notation.Tight(formula.Text), .. Bracketed(Joined(terms, ","))], Atom),
        };
    }

    private List<List<Piece>>? Terms(Formula each, Trace? trace, int binding) =>
        trace?.Passes(each.Site).Where(pass => !pass.FilteredOut).Take(MostTerms + 1).ToList() is { Count: <= MostTerms } passes
            ? passes.ConvertAll(pass => Within(binding, each.Parts[0], pass))
            : null;

    private (List<Piece> Pieces, int Binding) Shown(Reading reading, Formula formula)
    {
        if (reading.Value.Item is null && Formula.IsNumeric(formula.Type))
        {
            var (digits, unit) = Display.Parts(reading.Value.Number, formula.Type, reading.Definition?.ShownIn ?? formula.ShownIn);
            return Number(digits, unit, LinkTo(reading));
        }

        var text = reading.Value.Item switch { Gap => "?", string word => $"“{word}”", _ => Display.Of(reading.Value, formula.Type, reading.Definition?.ShownIn) };
        return ([Notation.Text(text, LinkTo(reading))], Atom);
    }

    private (List<Piece>, int) Number(string digits, string unit, string? link) =>
        ([Notation.Number(digits, unit, link)], digits[0] == '−' ? Additive - 1 : unit.Length > 0 || digits.Contains('×', StringComparison.Ordinal) ? Multiplicative + 1 : Atom);
}
