using System.Text.RegularExpressions;

namespace FrpCompliance.Input.Tables.Grids;

/// <summary>A column's heading, parted into its name and the unit after it: <c>b (cm)</c>, <c>M3 [tonf-m]</c>.</summary>
internal readonly partial record struct Header(string Name, string Unit)
{
    /// <summary>The name without case, spaces or punctuation, so that <c>Output Case</c> is <c>OutputCase</c>.</summary>
    public string Key => Fold(Name);

    public static Header Of(Cell cell) => WithUnit().Match(cell.Text) is { Success: true } match
        ? new(match.Groups["name"].Value.Trim(), match.Groups["unit"].Value.Trim())
        : new(cell.Text, "");

    public static string Fold(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    [GeneratedRegex(@"^(?<name>[^(\[（]{1,200})[(\[（](?<unit>[^)\]）]{0,60})[)\]）]\z")]
    private static partial Regex WithUnit();
}
