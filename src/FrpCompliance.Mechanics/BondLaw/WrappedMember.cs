namespace FrpCompliance.Mechanics.BondLaw;

public static class WrappedMember
{
    private const int MostElements = 1000;
    private const int CurveSteps = 50;

    /// <summary>
    /// The shear that a continuous, fully anchored sheet on both faces carries across one straight crack. The crack runs
    /// from its tip to the far edge and opens by rotation about the tip. Its horizontal projection is cut into equal
    /// strips, each opened as at its centre; a ruptured strip carries nothing. No safety factor is applied.
    /// For strips with gaps, multiply the forces by width over spacing.
    /// </summary>
    /// <param name="height">The member's overall depth.</param>
    /// <param name="tipDepth">From the compression edge to the crack's tip, ye.</param>
    /// <param name="crackAngle">Between the crack and the member's axis.</param>
    /// <param name="elements">Number of strips, from 1 to 1000.</param>
    /// <param name="modulus">The sheet's modulus.</param>
    /// <param name="thickness">Of all plies on one face.</param>
    /// <param name="ruptureStrain">The sheet's strain at rupture.</param>
    /// <param name="bondStrength">Bond stress at peeling, τu.</param>
    /// <param name="peelingSlip">Slip at peeling, δu.</param>
    /// <param name="crushingRotation">The rotation at which the concrete crushes, as a plain number of radians.</param>
    [Kernel("bond_law_member")]
    public static SheetShear Shear(
        [Unit("mm")] double height, [Unit("mm")] double tipDepth, [Unit("rad")] double crackAngle, int elements,
        [Unit("MPa")] double modulus, [Unit("mm")] double thickness, double ruptureStrain,
        [Unit("MPa")] double bondStrength, [Unit("mm")] double peelingSlip, double crushingRotation)
    {
        Expect.That(tipDepth >= 0 && tipDepth < height, "the crack's tip must lie within the member's depth");
        Expect.That(crackAngle is > 0 and < Math.PI / 2, "the crack's angle must lie between 0 and 90 degrees");
        Expect.That(elements is >= 1 and <= MostElements, "the number of elements must be from 1 to 1000");
        Expect.Positive("the sheet's modulus, thickness and rupture strain", modulus, thickness, ruptureStrain);
        Expect.Positive("the crushing rotation", crushingRotation);

        var width = (height - tipDepth) / Math.Tan(crackAngle) / elements;
        var strips = Enumerable.Range(0, elements).Select(i =>
        {
            var arm = (i + 0.5) * width;
            var above = tipDepth + (arm * Math.Tan(crackAngle));
            var strip = new BondedStrip(above, height - above, modulus * thickness, bondStrength, peelingSlip);
            return (Strip: strip, Arm: arm, Rupture: strip.Opening(ruptureStrain) / arm);
        }).ToArray();

        SheetForce At(double rotation, bool afterRupture) => new(rotation, 2 * modulus * thickness * width * strips
            .Where(each => afterRupture ? each.Rupture > rotation : each.Rupture >= rotation)
            .Sum(each => each.Strip.Strain(rotation * each.Arm)));

        // The force only rises between ruptures, so its peak is just before one of them or at crushing.
        var ruptures = strips.Select(each => each.Rupture).Where(rotation => rotation <= crushingRotation).ToArray();
        SheetForce[] curve = [.. Enumerable.Range(0, CurveSteps + 1).Select(i => At(crushingRotation * ((double)i / CurveSteps), false))
            .Concat(ruptures.SelectMany(rotation => new[] { At(rotation, false), At(rotation, true) }))
            .OrderBy(point => point.Rotation)];
        var peak = curve.MaxBy(point => point.Force)!;
        return new(peak.Force, peak.Rotation, ruptures.Length > 0 ? "rupture" : "crushing", curve);
    }
}

/// <param name="Force">The largest force up to crushing, Vf.</param>
/// <param name="Rotation">At which that force is reached.</param>
/// <param name="Failure"><c>rupture</c> if any strip breaks before the concrete crushes, otherwise <c>crushing</c>.</param>
/// <param name="Curve">From no rotation to crushing. A rupture gives two points at one rotation.</param>
public sealed record SheetShear([property: Unit("N")] double Force, double Rotation, string Failure, SheetForce[] Curve);

/// <summary>The force in the sheet on both faces, at a rotation in radians.</summary>
public sealed record SheetForce(double Rotation, [property: Unit("N")] double Force);
