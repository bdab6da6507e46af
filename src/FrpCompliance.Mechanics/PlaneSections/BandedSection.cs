using MathNet.Numerics.RootFinding;

namespace FrpCompliance.Mechanics.PlaneSections;

/// <summary>
/// Concrete in rectangular bands, with layers of reinforcement. Strain and force are positive in compression, depths run
/// from the face that a positive moment compresses, and moments are about the centroid of the gross concrete.
/// No stress falls as its strain grows, so force rises with strain and moment with curvature, and each root is unique.
/// </summary>
internal sealed class BandedSection
{
    // Far beyond the failure of any material, so it brackets every state that has a meaning.
    private const double LargestStrain = 1;
    private static readonly double GaussPoint = 1 / Math.Sqrt(3);

    private readonly double[] widths, bottoms;
    private readonly Func<double, double> concreteStress;
    private readonly double kinkStrain, centroid;
    private readonly Reinforcement[] layers;

    /// <summary>The concrete's stress is a polynomial of at most second degree on each side of the kink's strain.</summary>
    public BandedSection(double[] widths, double[] bottoms, Func<double, double> concreteStress, double kinkStrain, Reinforcement[] layers)
    {
        Expect.That(widths.Length > 0 && widths.Length == bottoms.Length, "each band of concrete needs a width and a bottom");
        (this.widths, this.bottoms, this.concreteStress, this.kinkStrain, this.layers) = (widths, bottoms, concreteStress, kinkStrain, layers);
        var bands = Enumerable.Range(0, widths.Length);
        Expect.Positive("each band's width and thickness", [.. widths, .. bands.Select(i => bottoms[i] - Top(i))]);
        double Area(int i) => widths[i] * (bottoms[i] - Top(i));
        centroid = bands.Sum(i => Area(i) * (Top(i) + bottoms[i]) / 2) / bands.Sum(Area);
    }

    public double Height => bottoms[^1];

    public double LargestCurvature => LargestStrain / Height;

    /// <summary>Where a rising function is zero. Brent's tolerance is absolute, so both axes are scaled.</summary>
    public static double Root(Func<double, double> function, double from, double to)
    {
        var (low, high) = (function(from), function(to));
        Expect.That(low <= 0 && high >= 0 && low < high, "the section cannot carry these actions");
        Brent.TryFindRoot(t => function(from + (t * (to - from))) / (high - low), 0, 1, 1e-14, 200, out var found);
        var root = from + (found * (to - from));
        Expect.That(Math.Abs(function(root)) <= 1e-9 * (high - low), "the section's equilibrium was not found");
        return root;
    }

    /// <summary>The plane of strain that has this curvature and carries this force.</summary>
    public StrainPlane Carrying(double force, double curvature) =>
        new(Root(strain => Resultant(new(strain, curvature)).Force - force, -2 * LargestStrain, 2 * LargestStrain), curvature);

    public (double Force, double Moment) Resultant(StrainPlane plane)
    {
        var (force, moment) = Concrete(plane);
        foreach (var layer in layers)
        {
            var push = layer.Area * layer.Stress(plane);
            (force, moment) = (force + push, moment + (push * (centroid - layer.Depth)));
        }

        return (force, moment);
    }

    public (double Force, double Moment) Concrete(StrainPlane plane)
    {
        var (zero, kink) = plane.Curvature == 0 ? (0, 0) : (plane.Strain / plane.Curvature, (plane.Strain - kinkStrain) / plane.Curvature);
        var (force, moment) = (0.0, 0.0);
        for (var i = 0; i < widths.Length; i++)
        {
            var (first, second) = (Math.Clamp(Math.Min(zero, kink), Top(i), bottoms[i]), Math.Clamp(Math.Max(zero, kink), Top(i), bottoms[i]));
            Add(widths[i], Top(i), first);
            Add(widths[i], first, second);
            Add(widths[i], second, bottoms[i]);
        }

        return (force, moment);

        // Two Gauss points are exact for a parabola times its lever arm.
        void Add(double width, double from, double to)
        {
            var half = (to - from) / 2;
            for (var side = -1; side <= 1 && half > 0; side += 2)
            {
                var depth = from + half + (side * half * GaussPoint);
                var push = width * half * concreteStress(Math.Max(0, plane.At(depth)));
                (force, moment) = (force + push, moment + (push * (centroid - depth)));
            }
        }
    }

    private double Top(int band) => band == 0 ? 0 : bottoms[band - 1];
}

/// <summary>The strain at depth zero, positive in compression, and how fast it falls with depth.</summary>
internal readonly record struct StrainPlane(double Strain, double Curvature)
{
    public double At(double depth) => Strain - (Curvature * depth);
}

/// <summary>A layer that is elastic between two stresses. It is free of stress where the concrete's tensile strain is <c>Slack</c>.</summary>
internal readonly record struct Reinforcement(double Area, double Depth, double Modulus, double Least, double Most, double Slack = 0)
{
    public double Stress(StrainPlane plane) => Math.Clamp(Modulus * (plane.At(Depth) + Slack), Least, Most);
}
