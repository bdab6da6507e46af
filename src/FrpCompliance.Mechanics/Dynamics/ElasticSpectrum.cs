namespace FrpCompliance.Mechanics.Dynamics;

public static class ElasticSpectrum
{
    /// <summary>
    /// The pseudo-acceleration ω²·max|u| of a linear oscillator at each period, in the periods' order. The oscillator
    /// starts at rest, and its free vibration after the record counts. The integration is exact for a record that is
    /// straight between samples. A period of zero gives the peak ground acceleration.
    /// </summary>
    /// <param name="accelerations">Ground acceleration at equal steps of time.</param>
    /// <param name="timeStep">Time between samples.</param>
    /// <param name="periods">Natural periods.</param>
    /// <param name="damping">Fraction of critical damping, such as 0.05.</param>
    [Kernel("response_spectrum")]
    [return: Unit("mm/s2")]
    public static double[] PseudoAccelerations(
        [Unit("mm/s2")] double[] accelerations, [Unit("s")] double timeStep, [Unit("s")] double[] periods, double damping)
    {
        var shaking = new Shaking(accelerations, timeStep, damping);
        Expect.NotNegative("each period", periods);
        double[] spectrum = [.. periods.Select(period => period == 0 ? accelerations.Max(Math.Abs) : PseudoAcceleration(shaking, period))];
        Expect.Finite("the response to the record", spectrum);
        return spectrum;
    }

    internal static double PseudoAcceleration(Shaking shaking, double period)
    {
        var (ground, omega, substeps) = (shaking.Accelerations, Math.Tau / period, shaking.Substeps(period));
        var step = new ExactStep(omega, shaking.Damping, shaking.TimeStep / substeps);
        var (u, v, peak) = (0.0, 0.0, 0.0);
        for (var i = 1; i < ground.Length; i++)
        {
            var rise = (ground[i] - ground[i - 1]) / substeps;
            for (var j = 0; j < substeps; j++)
            {
                (u, v) = step.Advance(u, v, ground[i - 1] + (j * rise), rise);
                peak = Math.Max(peak, Math.Abs(u));
            }
        }

        step = new ExactStep(omega, shaking.Damping, period / Shaking.StepsPerPeriod);
        for (var i = 0; i < Shaking.StepsPerPeriod; i++)
        {
            (u, v) = step.Advance(u, v, 0, 0);
            peak = Math.Max(peak, Math.Abs(u));
        }

        return omega * omega * peak;
    }

    /// <summary>The response to a ramp is a ramp, plus a damped free vibration about it.</summary>
    private readonly struct ExactStep
    {
        private readonly double uu, uv, vu, vv, flexibility, lag, rate;

        public ExactStep(double omega, double damping, double duration)
        {
            var damped = omega * Math.Sqrt(1 - (damping * damping));
            var decay = Math.Exp(-damping * omega * duration);
            var (sin, cos) = (decay * Math.Sin(damped * duration) / damped, decay * Math.Cos(damped * duration));
            (uu, uv, vu, vv) = (cos + (damping * omega * sin), sin, -omega * omega * sin, cos - (damping * omega * sin));
            (flexibility, lag, rate) = (1 / (omega * omega), 2 * damping / omega, 1 / duration);
        }

        public (double U, double V) Advance(double u, double v, double ground, double rise)
        {
            var rampVelocity = -rise * flexibility * rate;
            var rampStart = (-ground * flexibility) - (lag * rampVelocity);
            var (freeU, freeV) = (u - rampStart, v - rampVelocity);
            return ((uu * freeU) + (uv * freeV) + rampStart - (rise * flexibility), (vu * freeU) + (vv * freeV) + rampVelocity);
        }
    }
}
