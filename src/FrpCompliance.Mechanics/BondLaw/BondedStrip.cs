namespace FrpCompliance.Mechanics.BondLaw;

/// <summary>
/// An elastic strip across a crack in rigid concrete, anchored at both far ends. Bond stress grows in proportion to slip,
/// and is lost for good at the peeling slip.
/// </summary>
public sealed class BondedStrip
{
    private readonly double longer, shorter, peelingSlip, rootK;

    internal BondedStrip(double above, double below, double stiffness, double bondStrength, double peelingSlip)
    {
        Expect.Positive("the bonded length on each side of the crack", above, below);
        Expect.Positive("the sheet's stiffness, the bond strength and the peeling slip", stiffness, bondStrength, peelingSlip);
        (longer, shorter, this.peelingSlip) = (Math.Max(above, below), Math.Min(above, below), peelingSlip);
        rootK = Math.Sqrt(bondStrength / (stiffness * peelingSlip));
    }

    /// <summary>The strain of a strip at a crack of a given opening, and how far it has peeled. Rupture is not tested.</summary>
    /// <param name="opening">The crack's opening along the strip.</param>
    /// <param name="above">Bonded length on one side of the crack.</param>
    /// <param name="below">Bonded length on the other side.</param>
    /// <param name="modulus">The sheet's modulus.</param>
    /// <param name="thickness">Of all plies on one face.</param>
    /// <param name="bondStrength">Bond stress at peeling, τu.</param>
    /// <param name="peelingSlip">Slip at peeling, δu.</param>
    [Kernel("bond_law_strip")]
    public static StripState AtOpening(
        [Unit("mm")] double opening, [Unit("mm")] double above, [Unit("mm")] double below, [Unit("MPa")] double modulus,
        [Unit("mm")] double thickness, [Unit("MPa")] double bondStrength, [Unit("mm")] double peelingSlip)
    {
        Expect.NotNegative("the crack's opening", opening);
        Expect.Positive("the sheet's modulus and thickness", modulus, thickness);
        var strip = new BondedStrip(above, below, modulus * thickness, bondStrength, peelingSlip);
        var (first, second) = strip.PeelingOpenings();
        return new(strip.Strain(opening), opening <= first ? 1 : opening <= second ? 2 : 3, first, second);
    }

    internal double Opening(double strain) => Slip(longer, strain) + Slip(shorter, strain);

    internal double Strain(double opening)
    {
        // Peeling only softens the strip, so the strain without it is an upper bound.
        var unpeeled = opening * rootK / (Math.Tanh(longer * rootK) + Math.Tanh(shorter * rootK));
        return Threshold.Between(0, unpeeled, strain => Opening(strain) >= opening);
    }

    private (double First, double Second) PeelingOpenings() => (
        peelingSlip * (1 + (Math.Tanh(shorter * rootK) / Math.Tanh(longer * rootK))),
        peelingSlip * (2 + ((longer - shorter) * rootK / Math.Tanh(shorter * rootK))));

    // Slip obeys u'' = k u where bonded. Peeling holds it at the peeling slip, and the peeled length stretches freely.
    private double Slip(double length, double strain)
    {
        var unpeeled = strain * Math.Tanh(length * rootK) / rootK;
        if (unpeeled <= peelingSlip)
        {
            return unpeeled;
        }

        var bonded = Math.Min(length, Math.Atanh(Math.Min(1, peelingSlip * rootK / strain)) / rootK);
        return peelingSlip + (strain * (length - bonded));
    }
}

/// <param name="Strain">At the crack. The force on one face is modulus × thickness × width × strain.</param>
/// <param name="Stage">1 before peeling, 2 while only the longer side peels, 3 when both do.</param>
/// <param name="FirstPeelingOpening">Where stage 2 begins, w1.</param>
/// <param name="SecondPeelingOpening">Where stage 3 begins, w2.</param>
public sealed record StripState(
    double Strain, int Stage, [property: Unit("mm")] double FirstPeelingOpening, [property: Unit("mm")] double SecondPeelingOpening);
