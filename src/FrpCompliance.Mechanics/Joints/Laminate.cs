namespace FrpCompliance.Mechanics.Joints;

public static class Laminate
{
    /// <summary>
    /// The in-plane stiffness of a stack of unidirectional layers of one material, by classical lamination theory:
    /// the mean of the rotated layer matrices, weighted by thickness.
    /// </summary>
    /// <param name="angles">Of each layer's fibres, from axis 1 (the beam) towards axis 2 (the column).</param>
    /// <param name="shares">Each layer's number of plies, or anything else in proportion to its thickness.</param>
    /// <param name="fibreModulus">Along the fibres.</param>
    /// <param name="transverseModulus">Across the fibres. May be zero.</param>
    /// <param name="shearModulus">In plane. May be zero.</param>
    /// <param name="poissonRatio">The major ratio, ν12.</param>
    [Kernel("laminate_stiffness")]
    public static LaminateStiffness Stiffness(
        [Unit("rad")] double[] angles, double[] shares, [Unit("MPa")] double fibreModulus,
        [Unit("MPa")] double transverseModulus, [Unit("MPa")] double shearModulus, double poissonRatio)
    {
        Expect.That(angles.Length == shares.Length, "every layer needs one angle and one share of the thickness");
        Expect.Finite("each layer's angle", angles);
        Expect.NotNegative("each layer's share of the thickness", shares);
        Expect.Positive("the laminate's thickness and its modulus along the fibres", shares.Sum(), fibreModulus);
        Expect.NotNegative("the transverse modulus, shear modulus and Poisson's ratio", transverseModulus, shearModulus, poissonRatio);
        var divisor = 1 - (poissonRatio * poissonRatio * transverseModulus / fibreModulus);
        Expect.That(divisor > 0, "Poisson's ratio is too large for the layer's moduli");

        var (along, across) = (fibreModulus / divisor, transverseModulus / divisor);
        var coupling = poissonRatio * across;
        var mixed = coupling + (2 * shearModulus);

        // SinPi and CosPi are exact at right angles, so that cross plies have no coupling at all.
        double Mean(int cosines) => angles.Zip(shares, (angle, share) =>
            share * Math.Pow(double.CosPi(angle / Math.PI), cosines) * Math.Pow(double.SinPi(angle / Math.PI), 4 - cosines)).Sum() / shares.Sum();
        var (c4, c3s, c2s2, cs3, s4) = (Mean(4), Mean(3), Mean(2), Mean(1), Mean(0));
        var shared = (along + across - (2 * mixed)) * c2s2;
        return new(
            Q11: (along * c4) + (2 * mixed * c2s2) + (across * s4),
            Q12: coupling + shared,
            Q13: ((along - mixed) * c3s) - ((across - mixed) * cs3),
            Q22: (along * s4) + (2 * mixed * c2s2) + (across * c4),
            Q23: ((along - mixed) * cs3) - ((across - mixed) * c3s),
            Q33: shearModulus + shared);
    }
}

/// <summary>A symmetric matrix from strains to stresses. Index 1 is along the beam, 2 along the column, 3 engineering shear.</summary>
public sealed record LaminateStiffness(
    [property: Unit("MPa")] double Q11, [property: Unit("MPa")] double Q12, [property: Unit("MPa")] double Q13,
    [property: Unit("MPa")] double Q22, [property: Unit("MPa")] double Q23, [property: Unit("MPa")] double Q33);
