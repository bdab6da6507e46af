using FrpCompliance.Mechanics.Joints;

namespace FrpCompliance.Tests.Mechanics;

/// <summary>Case 1A of Antonopoulos and Triantafillou (2002) without FRP or initial strain, to vary with <c>with</c>.</summary>
internal sealed record TestJoint(
    double Fc = 25, string Crushing = "strain", double Confinement = 1, double Nh = 0, double Nv = 2.5,
    double SteelT = 0.006, double YieldT = 310, double SteelL = 0.015, double YieldL = 400, double InitialStrain = 0,
    double FrpT = 0, double FrpL = 0, double RuptureStrain = 1, double? DebondingT = null, double? DebondingL = null)
{
    public LaminateStiffness Q { get; init; } = new(180000, 0, 0, 180000, 0, 0);

    public double[] Angles { get; init; } = [0, Math.PI / 2];

    public TestJoint WithLaminate(double ratio, double modulus, double[] angles, double[] plies) =>
        this with { FrpT = ratio, FrpL = ratio, Angles = angles, Q = Laminate.Stiffness(angles, plies, modulus, 10000, 5000, 0.25) };

    public JointResponse Analyze() => JointPanel.Analyze(
        Fc, 1000 * Fc, 0.002, Crushing, Confinement, 0.8, 170, Nh, Nv, 200000, SteelT, YieldT, SteelL, YieldL, InitialStrain,
        FrpT, FrpL, Q.Q11, Q.Q12, Q.Q13, Q.Q22, Q.Q23, Angles, RuptureStrain, DebondingT is null, DebondingT ?? 0, DebondingL ?? 0);
}
