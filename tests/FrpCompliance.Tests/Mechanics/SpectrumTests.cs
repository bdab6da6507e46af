using FrpCompliance.Mechanics;
using FrpCompliance.Mechanics.Dynamics;

namespace FrpCompliance.Tests.Mechanics;

public class SpectrumTests
{
    private static readonly double[] Step = [.. Enumerable.Repeat(1000.0, 501)];

    [Theory]
    [InlineData(0.013, 0.05)]
    [InlineData(0.3, 0)]
    [InlineData(2, 0.2)]
    public void PseudoAccelerations_SuddenConstantAcceleration_OvershootsAsInClosedForm(double period, double damping) => Near.Within(
        5e-4,
        1000 * (1 + Math.Exp(-damping * Math.PI / Math.Sqrt(1 - (damping * damping)))),
        ElasticSpectrum.PseudoAccelerations([.. Step, .. Step.Select((a, i) => a * (500 - i) / 500)], 0.02, [period], damping)[0]);

    [Fact]
    public void PseudoAccelerations_Resonance_AmplifiesByHalfTheInverseDamping()
    {
        double[] sine = [.. Enumerable.Range(0, 8001).Select(i => Math.Sin(Math.Tau * i / 200))];

        Near.Within(1e-3, 10, ElasticSpectrum.PseudoAccelerations(sine, 0.005, [1], 0.05)[0]);
    }

    [Fact]
    public void PseudoAccelerations_TriangularPulse_PeaksInFreeVibration()
    {
        var omega = Math.Tau / 2;

        Near.Within(5e-4, 4 * Math.Pow(Math.Sin(omega * 0.1 / 2), 2) / (omega * 0.1), ElasticSpectrum.PseudoAccelerations([0, 1, 0], 0.1, [2], 0)[0]);
    }

    [Fact]
    public void PseudoAccelerations_RigidOscillator_FollowsTheGround() =>
        Assert.All(ElasticSpectrum.PseudoAccelerations([0, 2, -3, 0], 0.02, [0, 1e-5], 0.05), sa => Near.Within(1e-3, 3, sa));

    // Work done equals energy stored and spent: p μ = fy (μ - 1/2).
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(6)]
    public void ForDuctility_SuddenConstantAcceleration_MatchesEnergyBalance(double ductility)
    {
        var points = YieldPointSpectrum.ForDuctility([.. Step, .. Step.Select((a, i) => a * (500 - i) / 500)], 0.02, [0.5], 0, ductility);

        var strength = 1000 * ductility / (ductility - 0.5);
        Near.Within(2e-3, strength, points.YieldAccelerations[0]);
        Near.Within(2e-3, strength / Math.Pow(Math.Tau / 0.5, 2), points.YieldDisplacements[0]);
    }

    // An impulse gives the equal-energy rule exactly.
    [Fact]
    public void ForDuctility_Impulse_ReducesStrengthByEqualEnergy() =>
        Near.Within(2e-3, Math.Tau / Math.Sqrt((2 * 8) - 1), YieldPointSpectrum.ForDuctility([0, 1000, 0], 0.001, [1], 0, 8).YieldAccelerations[0]);

    [Fact]
    public void DuctilityDemand_StrongDampedOscillator_StaysElastic() => Near.Within(
        1e-3, (1 + Math.Exp(-0.1 * Math.PI / Math.Sqrt(0.99))) / 4, YieldPointSpectrum.DuctilityDemand(Step, 0.02, 0.5, 0.1, 4000));

    [Fact]
    public void Spectra_NoAnswer_Throw()
    {
        Assert.Throws<MechanicsException>(() => ElasticSpectrum.PseudoAccelerations(Step, 0.02, [1], 5));
        Assert.Throws<MechanicsException>(() => ElasticSpectrum.PseudoAccelerations([0, double.NaN], 0.02, [1], 0.05));
        Assert.Throws<MechanicsException>(() => YieldPointSpectrum.ForDuctility([0, 0, 0], 0.02, [1], 0.05, 2));
        Assert.Throws<MechanicsException>(() => YieldPointSpectrum.ForDuctility(Step, 0.02, [1], 0.05, 0.5));
    }
}
