using System.Text.RegularExpressions;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Input.Tables.Analysis;

/// <summary>The units that a submission states for tables that have no units row.</summary>
internal sealed record StatedUnits(string Force, string Length);

/// <summary>Finds the unit of a column. A table's own units row always outranks what is stated.</summary>
internal static partial class ColumnUnits
{
    private static readonly Dictionary<Measure, string> Patterns = new()
    {
        [Measure.Ratio] = "",
        [Measure.Time] = "s",
        [Measure.Length] = "{L}",
        [Measure.Force] = "{F}",
        [Measure.Moment] = "{F}-{L}",
        [Measure.Stiffness] = "{F}/{L}",
        [Measure.Stress] = "{F}/{L}2",
        [Measure.Mass] = "{F}-s2/{L}",
    };

    public static Unit Of(Field field, string symbol, StatedUnits? stated, Location header)
    {
        var expected = Unit.Of(Spell(field.Measure, new("N", "mm")));
        if (symbol.Length == 0 || ModelNames.Same(symbol, "Unitless"))
        {
            symbol = field.Measure is Measure.Ratio or Measure.Time ? expected.Symbol
                : Spell(field.Measure, stated ?? throw new TableFault(header,
                    $"The table gives no unit for {field.Name}. Add 'units: {{force: tonf, length: m}}', with the model's own units, where the submission names this file (for init, use --table-units)."));
        }

        // A kilogram is a newton over a metre per second squared. CSI's programs have no ton but the metric one.
        if (field.Measure == Measure.Mass && symbol.ToUpperInvariant() is "KG" or "T" or "TON" or "TONNE")
        {
            return expected with { Symbol = symbol, Factor = ModelNames.Same(symbol, "kg") ? 1e-3 : 1 };
        }

        var unit = UnitParser.Parse(Ton().Replace(symbol, "tonf"), expected.Dimension);
        return unit is not null && unit.Dimension == expected.Dimension ? unit : throw new TableFault(header,
            $"The unit '{symbol}' does not suit the column {field.Name}, which needs {(field.Measure == Measure.Mass ? "a mass" : expected.Dimension.Name)}. Correct the units row.");
    }

    private static string Spell(Measure measure, StatedUnits units) =>
        Patterns[measure].Replace("{F}", units.Force, StringComparison.Ordinal).Replace("{L}", units.Length, StringComparison.Ordinal);

    [GeneratedRegex(@"^ton\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Ton();
}
