namespace FrpCompliance.Model.Units;

/// <summary>A unit, with its size in N, mm, s, °C, rad and kg.</summary>
public sealed record Unit(string Symbol, double Factor, Dimension Dimension, double Offset = 0)
{
    public static Unit One { get; } = new("", 1, default);

    public double ToBase(double number) => (number * Factor) + Offset;

    public double FromBase(double number) => (number - Offset) / Factor;

    /// <summary>The unit of a symbol that the program itself supplies.</summary>
    public static Unit Of(string symbol) =>
        UnitParser.Parse(symbol) ?? throw new ArgumentException($"'{symbol}' is not a unit.", nameof(symbol));
}
