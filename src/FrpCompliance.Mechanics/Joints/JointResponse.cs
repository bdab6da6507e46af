namespace FrpCompliance.Mechanics.Joints;

/// <param name="Strength">v_max: <paramref name="PeakStress"/>, but no less than the bare joint's if it is the FRP that fails.</param>
/// <param name="PeakStress">The largest shear stress of the strengthened joint up to its first failure.</param>
/// <param name="BareStrength">The strength with no FRP.</param>
/// <param name="Failure">
/// <c>crushing</c>, <c>fracture</c>, <c>debonding-t</c> or <c>debonding-l</c>; or <c>unrestrained</c>, with no strength,
/// if in one direction there is no steel, FRP or compression for the strut to push against.
/// </param>
/// <param name="Softening">The factor λ on the concrete's strength at failure. The model lets it exceed 1.</param>
/// <param name="Initial">The bare joint when the FRP is bonded: ε0t, ε0l and γ0.</param>
/// <param name="AtFailure">The state at the first failure.</param>
/// <param name="Curve">The states from bonding to failure, those of the events among them.</param>
/// <param name="Events">In order: <c>yield-t</c> and <c>yield-l</c> where they happen after bonding, then the failure.</param>
public sealed record JointResponse(
    [property: Unit("MPa")] double Strength,
    [property: Unit("MPa")] double PeakStress,
    [property: Unit("MPa")] double BareStrength,
    string Failure,
    double Softening,
    JointState Initial,
    JointState AtFailure,
    JointState[] Curve,
    JointEvent[] Events);

/// <summary>A yield or a failure, and where it lies on the curve.</summary>
public sealed record JointEvent(string Name, double ShearStrain, [property: Unit("MPa")] double ShearStress);

/// <summary>Averages over the panel. Axis t follows the beam and l the column. Tension is positive.</summary>
/// <param name="ShearStress">v, carried by the concrete strut. The laminate's own shear stress is left out.</param>
/// <param name="ShearStrain">γ.</param>
/// <param name="StrainT">εt.</param>
/// <param name="StrainL">εl.</param>
/// <param name="MajorStrain">ε1.</param>
/// <param name="MinorStrain">ε2, along the strut.</param>
/// <param name="Angle">θ, from axis t to the major strain.</param>
/// <param name="StrutStress">σ2, which is negative.</param>
/// <param name="SteelStressT">ft.</param>
/// <param name="SteelStressL">fl.</param>
/// <param name="FrpStressT">fft.</param>
/// <param name="FrpStressL">ffl.</param>
public sealed record JointState(
    [property: Unit("MPa")] double ShearStress,
    double ShearStrain,
    double StrainT,
    double StrainL,
    double MajorStrain,
    double MinorStrain,
    [property: Unit("rad")] double Angle,
    [property: Unit("MPa")] double StrutStress,
    [property: Unit("MPa")] double SteelStressT,
    [property: Unit("MPa")] double SteelStressL,
    [property: Unit("MPa")] double FrpStressT,
    [property: Unit("MPa")] double FrpStressL)
{
    internal static JointState Unloaded { get; } = new(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}
