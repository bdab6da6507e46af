using System.Globalization;

namespace FrpCompliance.Model.Units;

/// <summary>Exponents of the base quantities. Force and mass are separate, so a weight is never taken for a mass.</summary>
public readonly record struct Dimension(
    double Force = 0, double Length = 0, double Time = 0, double Temperature = 0, double Angle = 0, double Mass = 0)
{
    private static readonly (Dimension Dimension, string Name, string Unit)[] Named =
    [
        (default, "a plain number", ""),
        (new(Length: 1), "a length", "mm"),
        (new(Length: 2), "an area", "mm2"),
        (new(Force: 1), "a force", "N"),
        (new(Force: 1, Length: 1), "a moment", "N*mm"),
        (new(Force: 1, Length: -1), "a force per length", "N/mm"),
        (new(Force: 1, Length: -2), "a stress", "MPa"),
        (new(Time: 1), "a time", "s"),
        (new(Length: 1, Time: -1), "a speed", "mm/s"),
        (new(Length: 1, Time: -2), "an acceleration", "mm/s2"),
        (new(Temperature: 1), "a temperature", "degC"),
        (new(Angle: 1), "an angle", "rad"),
        (new(Mass: 1, Length: -3), "a mass per volume", "kg/m3"),
        (new(Mass: 1, Length: -2), "a mass per area", "kg/m2"),
    ];

    private static readonly Dictionary<Dimension, string> NamedUnits = Named.ToDictionary(n => n.Dimension, n => n.Unit);

    public bool IsNone => this == default;

    /// <summary>Words for a message, such as "a stress".</summary>
    public string Name
    {
        get
        {
            var self = this;
            return Array.Find(Named, n => n.Dimension == self).Name ?? $"a quantity in {BaseUnit}";
        }
    }

    /// <summary>The unit in which results of this dimension are published.</summary>
    public string BaseUnit => NamedUnits.TryGetValue(this, out var unit) ? unit : Compose("N", "mm");

    public static Dimension operator *(Dimension a, Dimension b) => new(
        a.Force + b.Force, a.Length + b.Length, a.Time + b.Time, a.Temperature + b.Temperature, a.Angle + b.Angle, a.Mass + b.Mass);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Pow(-1);

    public Dimension Pow(double power)
    {
        // Adding zero turns -0 into 0, which would otherwise hash differently.
        double Times(double exponent) => Math.Round(exponent * power, 6) + 0.0;
        return new(Times(Force), Times(Length), Times(Time), Times(Temperature), Times(Angle), Times(Mass));
    }

    /// <summary>Spells the dimension with the given units of force and length.</summary>
    public string Compose(string force, string length)
    {
        (string Symbol, double Exponent)[] parts =
            [(force, Force), ("kg", Mass), (length, Length), ("s", Time), ("degC", Temperature), ("rad", Angle)];
        string Side(int sign) => string.Join("*", parts.Where(p => p.Exponent * sign > 0).Select(p =>
            p.Symbol + (p.Exponent * sign == 1 ? "" : (p.Exponent * sign).ToString(CultureInfo.InvariantCulture))));
        var (above, below) = (Side(1), Side(-1));
        return below.Length == 0 ? above : $"{(above.Length == 0 ? "1" : above)}/{below}";
    }
}
