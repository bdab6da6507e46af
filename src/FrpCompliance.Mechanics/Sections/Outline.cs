namespace FrpCompliance.Mechanics.Sections;

/// <summary>A rectangle, or a circle whose diameter is its height.</summary>
internal readonly record struct Outline(bool Round, double Width, double Height)
{
    // Below this share of the height, a band's force is less than the rounding error of its integrals.
    private const double Thinnest = 1e-9;

    /// <summary>
    /// The force, and its moment about mid-depth, of a stress that varies linearly between two depths.
    /// What lies outside the section is left out.
    /// </summary>
    public (double Force, double Moment) Band(double from, double to, double stressFrom, double stressTo)
    {
        var middle = Height / 2;
        var (upper, lower) = (middle - Math.Max(from, 0), middle - Math.Min(to, Height));
        if (!(upper - lower > Thinnest * Height))
        {
            return (0, 0);
        }

        var slope = (stressFrom - stressTo) / (to - from);
        var atMiddle = stressFrom - (slope * (middle - from));
        var (above, below) = (Integrals(upper), Integrals(lower));
        var (area, first, second) = (above.Area - below.Area, above.First - below.First, above.Second - below.Second);
        return ((atMiddle * area) + (slope * first), (atMiddle * first) + (slope * second));
    }

    // Antiderivatives of the width times 1, z and z², with z upwards from mid-depth.
    private (double Area, double First, double Second) Integrals(double z)
    {
        if (!Round)
        {
            return (Width * z, Width * z * z / 2, Width * z * z * z / 3);
        }

        var squared = Height * Height / 4;
        var half = Math.Sqrt(Math.Max(0, squared - (z * z)));
        var arc = Math.Atan2(z, half);
        return ((z * half) + (squared * arc), -2 * half * half * half / 3, ((z * ((2 * z * z) - squared) * half) + (squared * squared * arc)) / 4);
    }
}
