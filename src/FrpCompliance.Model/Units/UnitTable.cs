namespace FrpCompliance.Model.Units;

/// <summary>The simple units. All factors are exact by definition.</summary>
internal static class UnitTable
{
    private const double Inch = 25.4;
    private const double Gravity = 9.80665;
    private const double Pound = 0.45359237 * Gravity;
    private const double Day = 86400;

    private static readonly Dimension Force = new(Force: 1);
    private static readonly Dimension Length = new(Length: 1);
    private static readonly Dimension Time = new(Time: 1);
    private static readonly Dimension Stress = Force / Length.Pow(2);
    private static readonly Dimension Acceleration = Length / Time.Pow(2);

    public static Dictionary<string, Unit> Usual { get; } = Index(
        ("mm", 1, Length), ("cm", 10, Length), ("m", 1e3, Length), ("km", 1e6, Length),
        ("in inch inches pulg \"", Inch, Length), ("ft foot feet '", 12 * Inch, Length),
        ("N", 1, Force), ("kN", 1e3, Force), ("MN", 1e6, Force),
        ("kgf", Gravity, Force), ("tf tonf tnf", 1e3 * Gravity, Force),
        ("lbf lb lbs", Pound, Force), ("kip kips", 1e3 * Pound, Force),
        ("Nmm", 1, Force * Length), ("Nm", 1e3, Force * Length), ("kNm", 1e6, Force * Length),
        ("Pa", 1e-6, Stress), ("kPa", 1e-3, Stress), ("MPa", 1, Stress), ("GPa", 1e3, Stress),
        ("psi", Pound / (Inch * Inch), Stress), ("ksi", 1e3 * Pound / (Inch * Inch), Stress),
        ("psf", Pound / (144 * Inch * Inch), Stress), ("ksf", 1e3 * Pound / (144 * Inch * Inch), Stress),
        ("s sec seg", 1, Time), ("min", 60, Time), ("h hr hour hours", 3600, Time),
        ("day days", Day, Time), ("year years yr", 365.25 * Day, Time),
        ("g", 1e3 * Gravity, Acceleration), ("gal", 10, Acceleration),
        ("rad", 1, new(Angle: 1)), ("deg °", Math.PI / 180, new(Angle: 1)),
        ("degC °C", 1, new(Temperature: 1)), ("degF °F", 5.0 / 9, new(Temperature: 1)),
        ("kg", 1, new(Mass: 1)), ("%", 0.01, default));

    /// <summary>What a symbol means where the usual reading has the wrong dimension, as in <c>210 kg/cm2</c>.</summary>
    public static Dictionary<string, Unit> Second { get; } = Index(
        ("kg", Gravity, Force), ("t tn", 1e3 * Gravity, Force), ("g", 1e-3, new(Mass: 1)));

    private static Dictionary<string, Unit> Index(params (string Symbols, double Factor, Dimension Dimension)[] rows) =>
        rows.SelectMany(row => row.Symbols.Split(' ').Select(symbol =>
                new Unit(symbol, row.Factor, row.Dimension, symbol is "degF" or "°F" ? -32 * row.Factor : 0)))
            .ToDictionary(unit => unit.Symbol, StringComparer.OrdinalIgnoreCase);
}
