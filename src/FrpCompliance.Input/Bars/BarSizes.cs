namespace FrpCompliance.Input.Bars;

/// <summary>The nominal diameter and area of one bar, in the units of its own standard.</summary>
internal readonly record struct BarSize(double Diameter, double Area, string Unit = "mm")
{
    public double DiameterInMm => Unit == "in" ? Diameter * 25.4 : Diameter;

    public double AreaInMm2 => Unit == "in" ? Area * 25.4 * 25.4 : Area;

    public static BarSize Round(double diameter) => new(diameter, Math.PI * diameter * diameter / 4);
}

/// <summary>What the designations on drawings stand for.</summary>
internal static class BarSizes
{
    /// <summary>ASTM A615, by number. No. 2 is the plain quarter-inch bar of older drawings.</summary>
    public static Dictionary<int, BarSize> Numbered { get; } = Index("in",
        (2, 0.250, 0.05), (3, 0.375, 0.11), (4, 0.500, 0.20), (5, 0.625, 0.31), (6, 0.750, 0.44), (7, 0.875, 0.60), (8, 1.000, 0.79),
        (9, 1.128, 1.00), (10, 1.270, 1.27), (11, 1.410, 1.56), (14, 1.693, 2.25), (18, 2.257, 4.00));

    /// <summary>The ASTM A615M bars that Latin America names in inches, by eighths of an inch.</summary>
    public static Dictionary<int, BarSize> Eighths { get; } = Index("mm",
        (3, 9.5, 71), (4, 12.7, 129), (5, 15.9, 199), (6, 19.1, 284), (7, 22.2, 387), (8, 25.4, 510), (11, 35.8, 1006));

    /// <summary>JIS G 3112 deformed bars.</summary>
    public static Dictionary<int, BarSize> Deformed { get; } = Index("mm",
        (6, 6.35, 31.67), (10, 9.53, 71.33), (13, 12.7, 126.7), (16, 15.9, 198.6), (19, 19.1, 286.5), (22, 22.2, 387.1), (25, 25.4, 506.7),
        (29, 28.6, 642.4), (32, 31.8, 794.2), (35, 34.9, 956.6), (38, 38.1, 1140), (41, 41.3, 1340), (51, 50.8, 2027));

    /// <summary>CSA G30.18.</summary>
    public static Dictionary<int, BarSize> Canadian { get; } = Index("mm",
        (10, 11.3, 100), (15, 16.0, 200), (20, 19.5, 300), (25, 25.2, 500), (30, 29.9, 700), (35, 35.7, 1000), (45, 43.7, 1500), (55, 56.4, 2500));

    private static Dictionary<int, BarSize> Index(string unit, params (int Name, double Diameter, double Area)[] rows) =>
        rows.ToDictionary(row => row.Name, row => new BarSize(row.Diameter, row.Area, unit));
}
