namespace FrpCompliance.Mechanics.Sections;

public static class InteractionDiagram
{
    // A ray through a corner must meet one of the two edges there, whatever the rounding.
    private const double Overlap = 1e-9;

    /// <summary>
    /// The factor that takes a load, at constant eccentricity, to the nearest edge of a closed outline.
    /// Zero if it meets none, as where the outline is a sector from the origin and the load lies outside it.
    /// </summary>
    [Kernel("load_factor_to_outline")]
    public static double LoadFactor([Unit("N*mm")] double[] moments, [Unit("N")] double[] forces, [Unit("N*mm")] double moment, [Unit("N")] double force)
    {
        Expect.That(moments.Length > 2 && moments.Length == forces.Length, "an outline needs three corners, each with a moment and a force");
        Expect.That(double.IsFinite(moment) && double.IsFinite(force) && (moment != 0 || force != 0), "the load must be finite and not zero");
        var nearest = double.PositiveInfinity;
        for (int i = 0, before = moments.Length - 1; i < moments.Length; before = i++)
        {
            var (alongMoment, alongForce) = (moments[i] - moments[before], forces[i] - forces[before]);
            var crossing = (moment * alongForce) - (force * alongMoment);
            Expect.That(double.IsFinite(crossing), "the outline must be finite");
            var place = ((moments[before] * force) - (forces[before] * moment)) / crossing;
            var factor = ((moments[before] * forces[i]) - (forces[before] * moments[i])) / crossing;
            if (place is >= -Overlap and <= 1 + Overlap && factor > 0 && factor < nearest)
            {
                nearest = factor;
            }
        }

        return double.IsFinite(nearest) ? nearest : 0;
    }
}
