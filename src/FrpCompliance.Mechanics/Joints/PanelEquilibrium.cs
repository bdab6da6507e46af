namespace FrpCompliance.Mechanics.Joints;

/// <summary>
/// Equilibrium and compatibility of a cracked panel whose concrete is one elastic strut. With the strut's strain and
/// tan θ as the unknowns, one solution serves all four states of the steel and nothing is singular at 45°.
/// </summary>
internal sealed record PanelEquilibrium(double ConcreteModulus, PanelDirection T, PanelDirection L, PanelStrain AtBonding = default)
{
    private const double SlopeStep = 1.2;
    private const int SlopeSteps = 100;
    private const double Tolerance = 1e-8;
    private const string NoEquilibrium = "the joint panel has no state of equilibrium with its concrete in compression; check the lay-up, ratios and axial stresses";

    public bool HasStrut => T.Restrains && L.Restrains;

    public JointState At(double strainT) => Sheared(strainT) ?? throw new MechanicsException(NoEquilibrium);

    /// <summary>The state at a strain along the beam, or null if the column's load alone spreads the laminate further than that.</summary>
    public JointState? Sheared(double strainT)
    {
        bool IsSteepEnough(double slope) => Unbalanced(strainT, slope) >= 0;

        // Searching outwards from 45° meets the root that loading leads to before those of a nearly flat or upright strut.
        var startsSteep = IsSteepEnough(1);
        var near = 1.0;
        for (var i = 0; i < SlopeSteps; i++)
        {
            var far = startsSteep ? near / SlopeStep : near * SlopeStep;
            if (IsSteepEnough(far) != startsSteep)
            {
                var slope = Threshold.Between(Math.Min(near, far), Math.Max(near, far), IsSteepEnough);
                var minor = MinorStrain(strainT, slope);
                var residual = Math.Abs(Unbalanced(strainT, slope));
                Expect.That(minor < 0 && minor < strainT && residual <= Tolerance * (1 - (ConcreteModulus * minor)), NoEquilibrium);
                return Describe(Strains(strainT, slope, minor), minor, slope);
            }

            near = far;
        }

        return startsSteep ? null : throw new MechanicsException(NoEquilibrium);
    }

    /// <summary>The state of a panel without FRP. Where nothing clamps the strut, it carries the column's load and no shear.</summary>
    public JointState BareAt(double strainT)
    {
        if (HasStrut && T.Clamping(strainT, default) > 0)
        {
            return At(strainT);
        }

        Expect.That(L.Compression == 0 || L.Restrains, "the column's tension yields the joint's vertical steel before any shear acts");
        Expect.That(L.Restrains || T.SteelStress(strainT) == 0, "a bare joint with no vertical steel or column load cannot hold an initial strain");
        var concrete = L.Compression >= 0 ? ConcreteModulus : 0;
        var strainL = -L.Compression / (concrete + (L.SteelRatio * L.SteelModulus));
        if (L.HasYielded(strainL))
        {
            strainL = ((L.SteelRatio * L.YieldStress) - L.Compression) / concrete;
        }

        return Describe(new(strainT, strainL, 0), Math.Min(0, strainL), 0);
    }

    private static PanelStrain Strains(double strainT, double slope, double minor) =>
        new(strainT, minor + ((strainT - minor) * slope * slope), 2 * (strainT - minor) * slope);

    // Equilibrium along the beam is linear in the strut's strain, because the steel's strain there is given.
    private double MinorStrain(double strainT, double slope)
    {
        var square = slope * slope;
        var stiffness = (ConcreteModulus * square / (1 + square)) + (T.FrpRatio * ((T.ByL * (1 - square)) - (2 * T.ByShear * slope)));
        return -T.Clamping(strainT, Strains(strainT, slope, 0).Since(AtBonding)) / stiffness;
    }

    // What is left of equilibrium along the column once that along the beam holds.
    private double Unbalanced(double strainT, double slope)
    {
        var minor = MinorStrain(strainT, slope);
        var strain = Strains(strainT, slope, minor);
        return (ConcreteModulus * minor / (1 + (slope * slope))) + L.Clamping(strain.L, strain.Since(AtBonding));
    }

    private JointState Describe(PanelStrain strain, double minor, double slope)
    {
        var (strut, net) = (ConcreteModulus * minor, strain.Since(AtBonding));
        return new(
            Math.Abs(strut) * slope / (1 + (slope * slope)), strain.Shear, strain.T, strain.L, strain.T + strain.L - minor, minor,
            Math.Atan(slope), strut, T.SteelStress(strain.T), L.SteelStress(strain.L), T.FrpStress(net), L.FrpStress(net));
    }
}
