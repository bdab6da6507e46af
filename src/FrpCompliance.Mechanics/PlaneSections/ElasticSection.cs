namespace FrpCompliance.Mechanics.PlaneSections;

public static class ElasticSection
{
    /// <summary>The strains of an elastic section whose concrete takes no tension.</summary>
    /// <param name="widths">Of the bands of concrete, from the face that a positive moment compresses.</param>
    /// <param name="bottoms">The depth at which each band ends.</param>
    /// <param name="concreteModulus">The concrete's modulus.</param>
    /// <param name="areas">Of the layers of reinforcement.</param>
    /// <param name="depths">Of those layers.</param>
    /// <param name="moduli">Of those layers.</param>
    /// <param name="force">Axial force, positive in compression.</param>
    /// <param name="moment">About the centroid of the gross concrete, of either sign.</param>
    [Kernel("cracked_elastic_section")]
    public static ElasticStrains Strains(
        [Unit("mm")] double[] widths, [Unit("mm")] double[] bottoms, [Unit("MPa")] double concreteModulus,
        [Unit("mm2")] double[] areas, [Unit("mm")] double[] depths, [Unit("MPa")] double[] moduli,
        [Unit("N")] double force, [Unit("N*mm")] double moment)
    {
        Expect.That(areas.Length == depths.Length && areas.Length == moduli.Length, "each layer needs an area, a depth and a modulus");
        Expect.Positive("areas and moduli", [concreteModulus, .. areas, .. moduli]);
        Expect.Finite("depths and actions", [force, moment, .. depths]);
        var section = new BandedSection(widths, bottoms, strain => concreteModulus * strain, 0,
            [.. areas.Select((area, i) => new Reinforcement(area, depths[i], moduli[i], double.NegativeInfinity, double.PositiveInfinity))]);
        if (force == 0 && moment == 0)
        {
            return new(0, 0);
        }

        var curvature = BandedSection.Root(
            trial => section.Resultant(section.Carrying(force, trial)).Moment - moment, -section.LargestCurvature, section.LargestCurvature);
        return new(section.Carrying(force, curvature).Strain, curvature);
    }
}

/// <param name="Strain">At depth zero, positive in compression.</param>
/// <param name="Curvature">The tensile strain at a depth is curvature × depth − strain.</param>
public sealed record ElasticStrains(double Strain, [property: Unit("1/mm")] double Curvature);
