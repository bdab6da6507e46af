namespace FrpCompliance.Mechanics.Joints;

/// <summary>The panel of a beam-column joint with bonded FRP, after Antonopoulos and Triantafillou (2002).</summary>
public static class JointPanel
{
    /// <summary>
    /// Raises the strain along the beam (axis t; l is the column) from the moment of bonding to the first failure.
    /// <para>
    /// For a laminate, take Q from <c>laminate_stiffness</c> and give the same FRP ratio in both directions. For strips,
    /// give each direction its own ratio, Q11 = Q22 = Ef, zero for the rest of Q, and fibre angles of 0 and 90°.
    /// For a bare joint, give both FRP ratios as zero. The shear stretches fibres at +45°: where it reverses and the
    /// lay-up is not balanced, call again with every angle negated and take the lesser strength.
    /// </para>
    /// </summary>
    /// <param name="concreteStrength">fc, as a magnitude.</param>
    /// <param name="concreteModulus">Ec, the strut's constant secant modulus.</param>
    /// <param name="peakStrain">Strain at peak stress in uniaxial compression, as a magnitude.</param>
    /// <param name="crushing"><c>stress</c> crushes at −σ2 = λ fc; <c>strain</c> at −ε2 = λ × the peak strain.</param>
    /// <param name="confinement">In λ = confinement / (softeningBase + softeningSlope × ε1); the paper's 1 + ρsv fys / fc.</param>
    /// <param name="softeningBase">See <paramref name="confinement"/>.</param>
    /// <param name="softeningSlope">See <paramref name="confinement"/>; the paper's 0.34 / |ε0|.</param>
    /// <param name="compressionT">Nh / (b h), zero or more.</param>
    /// <param name="compressionL">Nv / (b d). Tension is negative, and must be less than the vertical steel holds.</param>
    /// <param name="steelModulus">Es. Above zero even where there is no steel.</param>
    /// <param name="steelRatioT">Effective ratio with its bond factor, ρs + βt ρb.</param>
    /// <param name="yieldStressT">Effective yield stress, (ρs fys + βt ρb fyb) / ρt. Unused if the ratio is zero.</param>
    /// <param name="steelRatioL">Effective ratio with its bond factor, ρc,in + βl ρc.</param>
    /// <param name="yieldStressL">Of the column's bars. Unused if the ratio is zero.</param>
    /// <param name="initialStrainT">
    /// ε0t. Above zero, the other initial strains follow from the bare joint under its axial stresses. Zero means that the
    /// FRP is bonded before any load, as in the paper's tests, so that all three are zero.
    /// </param>
    /// <param name="frpRatioT">ρft, counting every face covered.</param>
    /// <param name="frpRatioL">ρfl, counting every face covered.</param>
    /// <param name="q11">FRP stress along t per strain along t.</param>
    /// <param name="q12">FRP stress along t per strain along l, and the reverse.</param>
    /// <param name="q13">FRP stress along t per shear strain.</param>
    /// <param name="q22">FRP stress along l per strain along l.</param>
    /// <param name="q23">FRP stress along l per shear strain.</param>
    /// <param name="fibreAngles">Of every layer, from axis t.</param>
    /// <param name="ruptureStrain">The FRP fractures when any layer's fibres have stretched this much since bonding.</param>
    /// <param name="anchored">If true the FRP does not debond, and the two stresses that follow are unused.</param>
    /// <param name="debondingStressT">FRP stress along t at which it debonds. Unused if the FRP ratio there is zero.</param>
    /// <param name="debondingStressL">FRP stress along l at which it debonds. Unused if the FRP ratio there is zero.</param>
    [Kernel("joint_panel")]
    public static JointResponse Analyze(
        [Unit("MPa")] double concreteStrength, [Unit("MPa")] double concreteModulus, double peakStrain, string crushing,
        double confinement, double softeningBase, double softeningSlope,
        [Unit("MPa")] double compressionT, [Unit("MPa")] double compressionL,
        [Unit("MPa")] double steelModulus, double steelRatioT, [Unit("MPa")] double yieldStressT, double steelRatioL, [Unit("MPa")] double yieldStressL,
        double initialStrainT, double frpRatioT, double frpRatioL,
        [Unit("MPa")] double q11, [Unit("MPa")] double q12, [Unit("MPa")] double q13, [Unit("MPa")] double q22, [Unit("MPa")] double q23,
        [Unit("rad")] double[] fibreAngles, double ruptureStrain,
        bool anchored, [Unit("MPa")] double debondingStressT, [Unit("MPa")] double debondingStressL)
    {
        Expect.That(crushing is "stress" or "strain", $"crushing is tested by 'stress' or by 'strain', not by '{crushing}'");
        Expect.Positive("the concrete's strength, modulus and peak strain", concreteStrength, concreteModulus, peakStrain);
        Expect.Positive("each softening coefficient", confinement, softeningBase, softeningSlope);
        Expect.NotNegative("the beam's axial compression and the initial strain", compressionT, initialStrainT);
        var t = Checked(new(compressionT, steelRatioT, steelModulus, yieldStressT, frpRatioT, q11, q12, q13), q11);
        var l = Checked(new(compressionL, steelRatioL, steelModulus, yieldStressL, frpRatioL, q12, q22, q23), q22);

        double Softening(JointState state) => confinement / (softeningBase + (softeningSlope * state.MajorStrain));
        var crushingStrain = crushing == "stress" ? concreteStrength / concreteModulus : peakStrain;
        PanelLimit crushes = new("crushing", state => -state.MinorStrain >= Softening(state) * crushingStrain);

        var barePanel = new PanelEquilibrium(concreteModulus, t.Bare, l.Bare);
        var loaded = barePanel.BareAt(initialStrainT);
        Expect.That(!crushes.IsReached(loaded), "the joint's concrete is already crushed by its axial stresses and initial strain");
        var initial = initialStrainT > 0 ? loaded : JointState.Unloaded;
        var bare = LoadPath.Trace(barePanel, initial, [crushes]);

        // A direction with no stiffness, as across unidirectional fibres without a matrix, has no FRP.
        var panel = new PanelEquilibrium(concreteModulus, q11 > 0 ? t : t.Bare, q22 > 0 ? l : l.Bare, PanelStrain.Of(initial));
        var path = panel.T.FrpRatio + panel.L.FrpRatio == 0 ? bare : LoadPath.Trace(panel, initial,
            [crushes, Fracture(panel, fibreAngles, ruptureStrain), .. anchored ? [] : Debonding(panel, debondingStressT, debondingStressL)]);
        return new(
            path.Failure == crushes.Name ? path.Peak : Math.Max(path.Peak, bare.Peak), path.Peak, bare.Peak, path.Failure,
            Softening(path.Curve[^1]), initial, path.Curve[^1], path.Curve, path.Events);
    }

    private static PanelDirection Checked(PanelDirection direction, double frpModulus)
    {
        Expect.NotNegative("each steel ratio, FRP ratio and FRP modulus", direction.SteelRatio, direction.FrpRatio, frpModulus);
        Expect.Finite("each axial stress, yield stress and FRP stiffness", direction.Compression, direction.YieldStress, direction.ByT, direction.ByL, direction.ByShear);
        Expect.Positive("the steel's modulus", direction.SteelModulus);
        Expect.That(direction.SteelRatio == 0 || direction.YieldStress > 0, "the steel's yield stress must be greater than zero");
        return direction;
    }

    private static PanelLimit Fracture(PanelEquilibrium panel, double[] angles, double ruptureStrain)
    {
        Expect.Positive("the FRP's rupture strain", ruptureStrain);
        Expect.Finite("each fibre angle", angles);

        // Strips may run one way only, and those that are not there cannot break.
        var present = angles.Where(angle =>
            (panel.T.FrpRatio > 0 && Math.Abs(Math.Cos(angle)) > 1e-9) || (panel.L.FrpRatio > 0 && Math.Abs(Math.Sin(angle)) > 1e-9)).ToArray();
        Expect.That(present.Length > 0, "the FRP needs the angle of its fibres");
        return new("fracture", state => present.Any(angle => PanelStrain.Of(state).Since(panel.AtBonding).Along(angle) >= ruptureStrain));
    }

    private static IEnumerable<PanelLimit> Debonding(PanelEquilibrium panel, double stressT, double stressL)
    {
        if (panel.T.FrpRatio > 0)
        {
            Expect.Positive("the debonding stress along the beam", stressT);
            yield return new("debonding-t", state => state.FrpStressT >= stressT);
        }

        if (panel.L.FrpRatio > 0)
        {
            Expect.Positive("the debonding stress along the column", stressL);
            yield return new("debonding-l", state => state.FrpStressL >= stressL);
        }
    }
}
