using System.Text.RegularExpressions;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Grids;

/// <summary>A column's heading, parted into its name and the unit after it: <c>b (cm)</c>, <c>M3 [tonf-m]</c>.</summary>
internal readonly partial record struct Header(string Name, string Unit)
{
    /// <summary>The name without case, spaces or punctuation, so that <c>Output Case</c> is <c>OutputCase</c>.</summary>
    public string Key => Fold(Name);

    public static Header Of(Cell cell) => WithUnit().Match(cell.Text) is { Success: true } match
        ? new(match.Groups["name"].Value.Trim(), match.Groups["unit"].Value.Trim())
        : new(cell.Text, "");

    /// <summary>The unit of a column that also has a cell in a units row. The two must not disagree.</summary>
    public static string UnitOf(string inHeading, Row units, int column)
    {
        var below = units[column].IsBlank ? "" : units[column].Text.Trim('(', ')', '[', ']');
        return inHeading.Length == 0 || below.Length == 0 || Fold(inHeading) == Fold(below) ? (below.Length == 0 ? inHeading : below)
            : throw new TableFault(units.At(column), $"The heading gives the unit '{inHeading}' and this row gives '{below}'. Keep the right one.");
    }

    public static string Fold(string name) => string.Concat(WideText.Narrow(name).Where(char.IsLetterOrDigit)).ToUpperInvariant();

    [GeneratedRegex(@"^(?<name>[^(\[（]{1,200})[(\[（](?<unit>[^)\]）]{0,60})[)\]）]\z")]
    private static partial Regex WithUnit();
}
