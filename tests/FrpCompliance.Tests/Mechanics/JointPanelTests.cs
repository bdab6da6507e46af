using CsCheck;
using FrpCompliance.Mechanics;
using FrpCompliance.Mechanics.Joints;

namespace FrpCompliance.Tests.Mechanics;

// Initial strains and strengths by strain are printed in Antonopoulos and Triantafillou (2002); the rest was computed independently.
public class JointPanelTests
{
    private static readonly TestJoint Strips = new(FrpT: 0.002, FrpL: 0.002);
    private static readonly TestJoint NoSteel = new(Nv: 1.15, SteelT: 0, SteelL: 0);

    [Theory]
    [InlineData(2.5, -6.97e-5, 1.95e-4)]
    [InlineData(10, -3.52e-4, 1.86e-4)]
    public void Analyze_InitialStrain_GivesThePrintedCompanions(double nv, double strainL, double shearStrain)
    {
        var initial = (Strips with { Nv = nv, InitialStrain = 0.0002 }).Analyze().Initial;

        Near.Within(1e-3, strainL, initial.StrainL);
        Near.Within(1e-3, shearStrain, initial.ShearStrain);
    }

    [Theory]
    [InlineData(22.8, 2, 2, 0.0026, 230000, 0, 4.50, 3.15)]
    [InlineData(27.2, 4, 4, 0.0052, 230000, 0, 6.62, 4.55)]
    [InlineData(27.0, 4, 2, 0.0039, 230000, 0, 5.75, 4.02)]
    [InlineData(29.5, 2, 4, 0.0039, 230000, 0, 5.84, 4.04)]
    [InlineData(29.2, 4, 4, 0.0052, 230000, 0, 6.88, 4.74)]
    [InlineData(19.5, 5, 5, 0.0084, 70000, 0, 4.36, 3.04)]
    [InlineData(19.0, 4, 4, 0.0052, 230000, 0.0017, 5.68, 3.92)]
    [InlineData(26.0, 3, 3, 0.0038, 230000, 0, 5.66, 3.93)]
    [InlineData(22.0, 2, 2, 0.0026, 230000, 0, 4.42, 3.09)]
    public void Analyze_Table3Specimens_MatchThePredictions(
        double fc, int alongBeam, int alongColumn, double ratio, double modulus, double stirrups, double byStrain, double byStress)
    {
        var joint = (NoSteel with { Fc = fc, SteelT = stirrups, YieldT = 265, Confinement = 1 + (2 * stirrups * 265 / fc) })
            .WithLaminate(ratio, modulus, [0, Math.PI / 2], [alongBeam, alongColumn]);

        Near.Within(2e-3, byStrain, joint.Analyze().Strength);
        Assert.Equal(byStress, (joint with { Crushing = "stress" }).Analyze().Strength, 0.0051);
    }

    [Fact]
    public void Analyze_SpecimenF11_CrushesInTheWorkedState()
    {
        var response = (NoSteel with { Fc = 22.8 }).WithLaminate(0.0026, 230000, [0, Math.PI / 2], [2, 2]).Analyze();

        var state = response.AtFailure;
        Assert.Equal(("crushing", 0), (response.Failure, response.BareStrength));
        Assert.Equal(
            [0.01319, 0.01145, 0.9338, 0.1978, -9.02],
            [state.StrainT, state.StrainL, Math.Tan(state.Angle), response.Softening, state.StrutStress],
            (double a, double b) => Math.Abs((a / b) - 1) < 6e-4);
    }

    [Fact]
    public void Analyze_AnchoredStrips_YieldBothWaysThenCrush()
    {
        var response = Strips.Analyze();

        Assert.Equal(7.270, response.Strength, 5e-4);
        Assert.Equal(["yield-t", "yield-l", "crushing"], response.Events.Select(each => each.Name));
        Assert.Equal(310 / 200000.0, response.Curve.First(state => state.ShearStress == response.Events[0].ShearStress).StrainT, 1e-12);
    }

    [Fact]
    public void Analyze_StripsDebondEarly_KeepsTheBareStrength()
    {
        var response = (Strips with { DebondingT = 347.2, DebondingL = 381.1 }).Analyze();

        Assert.Equal("debonding-t", response.Failure);
        Assert.Equal(3.635, response.PeakStress, 5e-4);
        Assert.Equal(3.976, response.Strength, 5e-4);
    }

    [Fact]
    public void Analyze_WeakColumnSteel_YieldsAndDebondsAlongTheColumn()
    {
        var response = (Strips with { Nv = 0, SteelT = 0.015, SteelL = 0.002, DebondingT = 500, DebondingL = 500 }).Analyze();

        Assert.Equal(["yield-l", "debonding-l"], response.Events.Select(each => each.Name));
        Assert.Equal(500, response.AtFailure.FrpStressL, 1e-6);
    }

    [Fact]
    public void Analyze_DiagonalPlies_FractureAlongTheirFibres()
    {
        var response = (NoSteel with { RuptureStrain = 0.004 }).WithLaminate(0.002, 70000, [Math.PI / 4, -Math.PI / 4], [1, 1]).Analyze();

        var state = response.AtFailure;
        Assert.Equal("fracture", response.Failure);
        Assert.Equal(0.004, (state.StrainT + state.StrainL + state.ShearStrain) / 2, 1e-9);
    }

    // With both steels yielding, v² is the product of the two clamping stresses.
    [Fact]
    public void Analyze_LightBareJoint_ReachesThePlasticStrength() =>
        Near.Within(1e-9, Math.Sqrt((0.31 + 0.2) * (0.4 + 0.5)), new TestJoint(Nh: 0.2, Nv: 0.5, SteelT: 0.001, SteelL: 0.001).Analyze().Strength);

    [Fact]
    public void Analyze_NothingAlongTheBeam_HasNoStrength()
    {
        var response = (NoSteel with { FrpL = 0.002 }).Analyze();

        Assert.Equal(("unrestrained", 0), (response.Failure, response.Strength));
    }

    [Fact]
    public void Analyze_NoAnswer_Throws() => Assert.All(
        [Strips with { Nv = 90 }, Strips with { Nv = -7 }, Strips with { Crushing = "both" }, Strips with { FrpT = double.NaN }, Strips with { Angles = [] }],
        joint => Assert.Throws<MechanicsException>(joint.Analyze));

    [Fact]
    public void Analyze_AnyBalancedJoint_IsInEquilibriumAllAlongItsCurve()
    {
        static Gen<double> Maybe(double from, double to) => Gen.OneOf(Gen.Const(0.0), Gen.Double[from, to]);
        var joints = Gen.Select(
            Gen.Double[15, 50], Maybe(0.01, 1), Gen.Double[-0.5, 8], Maybe(0.001, 0.01), Gen.Double[0.003, 0.03], Maybe(1e-5, 5e-4),
            (fc, nh, nv, t, l, initial) => new TestJoint(Fc: fc, Nh: nh, Nv: nv, SteelT: t, SteelL: l, InitialStrain: initial, RuptureStrain: 0.012));
        var strengthened = Gen.Select(joints, Gen.Double[0.0005, 0.008], Gen.Double[0, Math.PI / 2], Gen.Bool, (joint, ratio, angle, strips) =>
            strips ? joint with { FrpT = ratio, FrpL = 0.008 - ratio } : joint.WithLaminate(ratio, 230000, [angle, -angle, 0], [1, 1, 1]));

        // Sample seeds only its first case, so every case is drawn from one generator here.
        var random = new PCG(1, 2002);
        Assert.All(Enumerable.Range(0, 200).Select(_ => strengthened.Generate(random, null, out var _)), AssertEquilibrium);
    }

    [Theory]
    [InlineData(45)]
    [InlineData(-45)]
    [InlineData(20)]
    public void Analyze_OneInclinedPly_IsInEquilibrium(double degrees) =>
        AssertEquilibrium(new TestJoint(InitialStrain: 0.0002).WithLaminate(0.003, 230000, [double.DegreesToRadians(degrees)], [1]));

    // Equations 2, 3, 19 and 20 of the paper, and Mohr's circle.
    private static void AssertEquilibrium(TestJoint joint)
    {
        var (response, q) = (joint.Analyze(), joint.Q);
        Assert.True(response.Curve.Length > 1);
        foreach (JointState state in response.Curve.Skip(1))
        {
            var (t, l, g) = (state.StrainT - response.Initial.StrainT, state.StrainL - response.Initial.StrainL, state.ShearStrain - response.Initial.ShearStrain);
            var clampingT = (joint.SteelT * Math.Clamp(2e5 * state.StrainT, -310, 310)) + (joint.FrpT * ((q.Q11 * t) + (q.Q12 * l) + (q.Q13 * g))) + joint.Nh;
            var clampingL = (joint.SteelL * Math.Clamp(2e5 * state.StrainL, -400, 400)) + (joint.FrpL * ((q.Q12 * t) + (q.Q22 * l) + (q.Q23 * g))) + joint.Nv;
            var minor = (state.StrainT + state.StrainL - double.Hypot(state.StrainT - state.StrainL, state.ShearStrain)) / 2;
            Assert.Equal(clampingT, state.ShearStress * Math.Tan(state.Angle), 1e-6);
            Assert.Equal(clampingL, state.ShearStress / Math.Tan(state.Angle), 1e-6);
            Assert.Equal(-(clampingT + clampingL), 1000 * joint.Fc * minor, 1e-6);
            Assert.Equal(Math.Atan2(state.ShearStrain, state.StrainT - state.StrainL) / 2, state.Angle, 1e-9);
        }
    }
}
