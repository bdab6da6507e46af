namespace FrpCompliance.Mechanics.Dynamics;

/// <summary>A record, straight between its samples, cut into steps that are short against an oscillator's period.</summary>
internal sealed class Shaking
{
    /// <summary>A sampled peak of a sine is then at most 0.05 % low.</summary>
    public const int StepsPerPeriod = 100;

    // Only periods under half the record's step meet this limit, and such an oscillator follows the ground.
    private const int MostSubsteps = 200;

    public Shaking(double[] accelerations, double timeStep, double damping)
    {
        Expect.That(accelerations.Length >= 2, "a record needs at least two samples");
        Expect.Finite("each acceleration of the record", accelerations);
        Expect.Positive("the record's time step", timeStep);
        Expect.That(damping is >= 0 and < 1, "the damping ratio must be at least 0 and less than 1");
        (Accelerations, TimeStep, Damping) = (accelerations, timeStep, damping);
    }

    public double[] Accelerations { get; }

    public double TimeStep { get; }

    public double Damping { get; }

    public int Substeps(double period) => (int)Math.Clamp(Math.Ceiling(StepsPerPeriod * TimeStep / period), 1, MostSubsteps);
}
