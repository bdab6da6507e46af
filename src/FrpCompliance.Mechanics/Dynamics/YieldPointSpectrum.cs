namespace FrpCompliance.Mechanics.Dynamics;

/// <summary>An elastic-perfectly-plastic oscillator with constant viscous damping, starting at rest.</summary>
public static class YieldPointSpectrum
{
    private const double StrengthStep = 0.98;
    private const double WeakestShare = 1e-4;
    private const int Halvings = 12;

    /// <summary>
    /// The yield point that a record drives to a given ductility, at each period. Several strengths can give the same
    /// ductility; this is the largest, found by lowering the elastic strength in steps of 2 % and then bisecting.
    /// </summary>
    /// <param name="accelerations">Ground acceleration at equal steps of time.</param>
    /// <param name="timeStep">Time between samples.</param>
    /// <param name="periods">Elastic periods, each above zero.</param>
    /// <param name="damping">Fraction of critical damping, such as 0.05.</param>
    /// <param name="ductility">Peak over yield displacement, at least 1. With 1 this is the elastic spectrum.</param>
    [Kernel("yield_point_spectrum")]
    public static YieldPoints ForDuctility(
        [Unit("mm/s2")] double[] accelerations, [Unit("s")] double timeStep, [Unit("s")] double[] periods, double damping, double ductility)
    {
        var shaking = new Shaking(accelerations, timeStep, damping);
        Expect.Positive("each period", periods);
        Expect.That(double.IsFinite(ductility) && ductility >= 1, "the ductility must be at least 1");
        double[] strengths = [.. periods.Select(period => Strength(shaking, period, ductility))];
        return new(strengths, [.. strengths.Zip(periods, (strength, period) => strength * Math.Pow(period / Math.Tau, 2))]);
    }

    /// <summary>Peak over yield displacement of one oscillator under a record. Less than 1 if it stays elastic.</summary>
    /// <param name="accelerations">Ground acceleration at equal steps of time.</param>
    /// <param name="timeStep">Time between samples.</param>
    /// <param name="period">Elastic period.</param>
    /// <param name="damping">Fraction of critical damping, such as 0.05.</param>
    /// <param name="yieldAcceleration">Yield force over mass.</param>
    [Kernel("ductility_demand")]
    public static double DuctilityDemand(
        [Unit("mm/s2")] double[] accelerations, [Unit("s")] double timeStep, [Unit("s")] double period, double damping,
        [Unit("mm/s2")] double yieldAcceleration)
    {
        Expect.Positive("the period and the yield acceleration", period, yieldAcceleration);
        return Demand(new Shaking(accelerations, timeStep, damping), period, yieldAcceleration);
    }

    private static double Strength(Shaking shaking, double period, double ductility)
    {
        var elastic = ElasticSpectrum.PseudoAcceleration(shaking, period);
        Expect.Positive("the record's elastic response", elastic);
        if (ductility == 1)
        {
            return elastic;
        }

        bool Reaches(double strength) => Demand(shaking, period, strength) >= ductility;
        for (var strength = elastic; strength > WeakestShare * elastic; strength *= StrengthStep)
        {
            if (Reaches(strength * StrengthStep))
            {
                return Threshold.Between(strength, strength * StrengthStep, Reaches, Halvings);
            }
        }

        throw new MechanicsException("the record drives no oscillator of this period to the ductility asked for");
    }

    private static double Demand(Shaking shaking, double period, double strength)
    {
        var (ground, substeps) = (shaking.Accelerations, shaking.Substeps(period));
        var oscillator = new Oscillator(Math.Tau / period, shaking.Damping, strength);
        for (var i = 1; i < ground.Length; i++)
        {
            oscillator.Advance(ground[i - 1], ground[i], shaking.TimeStep, substeps);
        }

        // Once the ground is still, the spring's force alone stops the mass within this time.
        var cycles = 1 + Math.Ceiling(Math.Abs(oscillator.Velocity) / strength / period);
        Expect.That(cycles < 1e5, "the oscillator is too weak to come to rest after the record");
        oscillator.Advance(0, 0, cycles * period, (int)cycles * Shaking.StepsPerPeriod);
        return oscillator.Ductility;
    }

    /// <summary>Newmark's average acceleration, per unit mass. A step is elastic or ends at yield, so none iterates.</summary>
    private sealed class Oscillator(double omega, double damping, double strength)
    {
        private double displacement, force, peak;

        public double Velocity { get; private set; }

        public double Ductility => peak * omega * omega / strength;

        public void Advance(double groundFrom, double groundTo, double duration, int steps)
        {
            var (rate, stiffness, rise) = (2 * steps / duration, omega * omega, (groundTo - groundFrom) / steps);
            var inertia = rate * (rate + (2 * damping * omega));
            for (var i = 0; i < steps; i++)
            {
                var load = (2 * rate * Velocity) - force - (2 * (groundFrom + ((i + 0.5) * rise)));
                force = Math.Clamp(force + (stiffness * (load - force) / (inertia + stiffness)), -strength, strength);
                var move = (load - force) / inertia;
                Velocity = (rate * move) - Velocity;
                displacement += move;
                peak = Math.Max(peak, Math.Abs(displacement));
            }
        }
    }
}

/// <summary>One entry for each period, in the periods' order.</summary>
/// <param name="YieldAccelerations">Yield force over mass.</param>
/// <param name="YieldDisplacements">Times the ductility, the peak displacement.</param>
public sealed record YieldPoints([property: Unit("mm/s2")] double[] YieldAccelerations, [property: Unit("mm")] double[] YieldDisplacements);
