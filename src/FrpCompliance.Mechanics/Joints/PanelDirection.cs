namespace FrpCompliance.Mechanics.Joints;

/// <summary>What holds the panel together along one axis. <c>ByT</c>, <c>ByL</c> and <c>ByShear</c> are that axis's row of Q.</summary>
internal sealed record PanelDirection(
    double Compression, double SteelRatio, double SteelModulus, double YieldStress,
    double FrpRatio, double ByT, double ByL, double ByShear)
{
    public PanelDirection Bare => this with { FrpRatio = 0 };

    public bool Restrains => FrpRatio > 0 || Compression + (SteelRatio * YieldStress) > 0;

    public double SteelStress(double strain) => SteelRatio > 0 ? Math.Clamp(SteelModulus * strain, -YieldStress, YieldStress) : 0;

    public bool HasYielded(double strain) => SteelRatio > 0 && Math.Abs(SteelModulus * strain) >= YieldStress;

    public double FrpStress(PanelStrain net) => FrpRatio > 0 ? (ByT * net.T) + (ByL * net.L) + (ByShear * net.Shear) : 0;

    /// <summary>The compression that steel, FRP and axial load together put on the concrete.</summary>
    public double Clamping(double strain, PanelStrain net) => (SteelRatio * SteelStress(strain)) + (FrpRatio * FrpStress(net)) + Compression;
}

internal readonly record struct PanelStrain(double T, double L, double Shear)
{
    public static PanelStrain Of(JointState state) => new(state.StrainT, state.StrainL, state.ShearStrain);

    public PanelStrain Since(PanelStrain earlier) => new(T - earlier.T, L - earlier.L, Shear - earlier.Shear);

    public double Along(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return (T * cos * cos) + (L * sin * sin) + (Shear * sin * cos);
    }
}
