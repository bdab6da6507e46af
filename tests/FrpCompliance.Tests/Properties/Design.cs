using System.Globalization;
using FrpCompliance.Engine.Results;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Properties;

/// <summary>A member and its materials as numbers by their paths, in N and mm, so that a test can rewrite, scale or drop them.</summary>
internal sealed class Design : Dictionary<string, object>
{
    public const string Id = "X";

    // Each unit's size comes from its definition, not from the product's table.
    private const double Inch = 25.4, Kip = 4448.2216152605, Kgf = 9.80665;

    private static readonly Dictionary<string, (string Unit, double Size)[]> Units = new()
    {
        ["mm"] = [("mm", 1), ("in", Inch), ("cm", 10)],
        ["mm2"] = [("mm2", 1), ("in2", Inch * Inch), ("cm2", 100)],
        ["MPa"] = [("MPa", 1), ("ksi", Kip / (Inch * Inch)), ("kgf/cm2", Kgf / 100)],
        ["N"] = [("kN", 1000), ("kip", Kip), ("tf", 1000 * Kgf)],
        ["N*mm"] = [("kN-m", 1e6), ("kip-ft", Kip * 12 * Inch), ("tf-m", 1e6 * Kgf)],
    };

    public enum UnitSystem
    {
        Si,
        Us,
        Mks,
    }

    public double Number(string path) => ((Amount)this[path]).Value;

    public void Set(string path, double value, string unit) => this[path] = new Amount(value, unit);

    public Design Without(string path) => Changed(entry => entry.Key == path || entry.Key.StartsWith(path + ".", StringComparison.Ordinal) ? null : entry.Value);

    public Design Scaled(Func<string, bool> which, double factor) =>
        Changed(entry => entry.Value is Amount amount && which(entry.Key) ? amount with { Value = amount.Value * factor } : entry.Value);

    public RunResults Check(UnitSystem system = UnitSystem.Si) => Run.Check(Yaml(system));

    public override string ToString() => Yaml(UnitSystem.Si);

    private string Yaml(UnitSystem system) =>
        $"format: 1\ncodes: [aci440.2r-08]\nmaterials: {Write(Under(this, "materials"), system)}\nmembers: [{Write(Without("materials"), system)}]\n";

    private static IEnumerable<KeyValuePair<string, object>> Under(IEnumerable<KeyValuePair<string, object>> entries, string key) =>
        from entry in entries
        where entry.Key.Split('.')[0] == key
        select KeyValuePair.Create(entry.Key[Math.Min(key.Length + 1, entry.Key.Length)..], entry.Value);

    private static string Write(IEnumerable<KeyValuePair<string, object>> entries, UnitSystem system)
    {
        if (entries.ToList() is [{ Key: "", Value: var leaf }])
        {
            return leaf is Amount amount && Units[amount.Unit][(int)system] is var (unit, size)
                ? string.Create(CultureInfo.InvariantCulture, $"{amount.Value / size} {unit}")
                : Convert.ToString(leaf, CultureInfo.InvariantCulture);
        }

        var keys = entries.Select(entry => entry.Key.Split('.')[0]).Distinct().ToList();
        return keys.Count > 0 && char.IsDigit(keys[0][0])
            ? $"[{string.Join(", ", keys.Select(key => Write(Under(entries, key), system)))}]"
            : $"{{{string.Join(", ", keys.Select(key => $"{(key == "aci" ? "aci440.2r-08" : key)}: {Write(Under(entries, key), system)}"))}}}";
    }

    private Design Changed(Func<KeyValuePair<string, object>, object> change)
    {
        var changed = new Design();
        foreach (var entry in this.Where(entry => change(entry) is not null))
        {
            changed[entry.Key] = change(entry);
        }

        return changed;
    }

    private sealed record Amount(double Value, string Unit);
}
