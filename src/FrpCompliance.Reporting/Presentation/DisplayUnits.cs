using System.Collections.Concurrent;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Reporting.Presentation;

/// <summary>Chooses the unit in which a quantity is shown.</summary>
public sealed class DisplayUnits(UnitSystem system)
{
    private static readonly Dictionary<string, string[]> Usual = new()
    {
        ["MPa"] = ["MPa", "ksi", "kgf/cm2"],
        ["N*mm"] = ["kN*m", "kip*ft", "tf*m"],
        ["N/mm"] = ["N/mm", "kip/in", "kgf/cm"],
        ["mm/s"] = ["m/s", "ft/s", "m/s"],
        ["mm/s2"] = ["g", "g", "g"],
        ["rad"] = ["deg", "deg", "deg"],
        ["degC"] = ["degC", "degF", "degC"],
        ["kg/m3"] = ["kg/m3", "kg/m3", "kg/m3"],
        ["kg/m2"] = ["kg/m2", "kg/m2", "kg/m2"],
    };

    private readonly ConcurrentDictionary<string, Unit> chosen = new();

    public UnitSystem System { get; } = system;

    /// <summary>The system in which most of the materials and storeys are written.</summary>
    public static UnitSystem Of(Submission submission)
    {
        var materials = (submission.Root["materials"]?.Item as Dictionary<string, Record>)?.Values.AsEnumerable() ?? [];
        return materials.Concat(submission.Building.Children("storeys"))
            .SelectMany(record => record.Type.Fields.Select(field => record[field.Index]?.Unit))
            .Where(unit => unit?.Dimension.Force == 1).CountBy(unit => SystemOf(unit!.Symbol.ToUpperInvariant()))
            .OrderByDescending(count => count.Value).ThenBy(count => count.Key).FirstOrDefault().Key;
    }

    /// <param name="type">The base unit.</param>
    /// <param name="shownIn">The unit that the rule asks for. One of force, length or temperature still follows the system.</param>
    public Unit For(string type, string? shownIn = null) =>
        (shownIn is null ? type : $"{type} {shownIn}") is var key && chosen.TryGetValue(key, out var unit) ? unit : chosen[key] = Choose(type, shownIn);

    private Unit Choose(string type, string? shownIn)
    {
        var dimension = Unit.Of(type).Dimension;
        var asked = shownIn is not null && (System == UnitSystem.Si || dimension is { Force: 0, Length: 0, Temperature: 0 } or { Force: 0, Time: not 0 } or { Mass: not 0 }
            || (System == UnitSystem.Mks && dimension.Force == 0));
        var unit = Unit.Of(asked ? shownIn! : Usual.TryGetValue(type, out var symbols) ? symbols[(int)System] : System switch
        {
            UnitSystem.Us => dimension.Compose("kip", shownIn == "m" ? "ft" : "in"),
            UnitSystem.Mks => dimension.Compose("tf", "cm"),
            _ => dimension.Compose("kN", "mm"),
        });
        return unit with { Symbol = Pretty(unit.Symbol) };
    }

    public static string Pretty(string symbol) => symbol.Contains('.', StringComparison.Ordinal) ? symbol : symbol
        .Replace("degC", "°C", StringComparison.Ordinal).Replace("degF", "°F", StringComparison.Ordinal).Replace("deg", "°", StringComparison.Ordinal)
        .Replace('*', '·').Replace('-', '·').Replace('2', '²').Replace('3', '³').Replace('4', '⁴');

    private static UnitSystem SystemOf(string symbol) =>
        symbol.StartsWith("KG", StringComparison.Ordinal) || symbol[0] == 'T' ? UnitSystem.Mks
        : symbol.Contains("PA", StringComparison.Ordinal) || symbol.Split('/')[0].EndsWith('N') ? UnitSystem.Si
        : UnitSystem.Us;
}
