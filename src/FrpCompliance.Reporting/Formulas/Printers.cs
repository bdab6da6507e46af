using System.Runtime.CompilerServices;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Formulas;

/// <summary>The two ways to print the expressions of one kind of subject.</summary>
internal sealed class Printers
{
    private static readonly ConditionalWeakTable<Scope, Dictionary<string, string>> SymbolsBySubject = [];

    public Printers(Notation notation, Display display, Pack pack, Scope subject, Func<Reading, string?>? link = null)
    {
        var symbols = SymbolsBySubject.GetValue(subject, _ => pack.DefinitionsOf(subject).Where(d => d.Symbol is not null).ToDictionary(d => d.Name, d => d.Symbol!));
        Symbols = new(notation, display, symbols, link ?? (_ => null));
        Numbers = new(notation, display, symbols, link ?? (_ => null));
    }

    public FormulaPrinter Symbols { get; }

    public NumbersPrinter Numbers { get; }

    /// <summary>Whether putting the numbers in would say more than the result does.</summary>
    public static bool HasWorking(Formula formula, Trace? trace) => formula.Kind switch
    {
        FormulaKind.Number or FormulaKind.Text or FormulaKind.Symbol or FormulaKind.Call or FormulaKind.Integral or FormulaKind.Each or FormulaKind.List or FormulaKind.Cases => false,
        FormulaKind.Operator when formula.Text is "and" or "or" or "not" or "-" && formula.Parts.All(part => !HasWorking(part, trace)) => false,
        FormulaKind.Solve => trace?.At(formula.Site)?.Value.IsKnown == true,
        FormulaKind.Builtin => !NumbersPrinter.ShownByResult.Contains(formula.Text),
        _ => trace?.KnowsAny == true,
    };
}
