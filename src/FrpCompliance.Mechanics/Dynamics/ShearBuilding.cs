using MathNet.Numerics.LinearAlgebra;

namespace FrpCompliance.Mechanics.Dynamics;

/// <summary>Rigid floors on storey springs, fixed at the base. It sways in one direction and has no torsion.</summary>
public static class ShearBuilding
{
    // Eigenvalues are good to about 1e-16 of the largest, so this spread leaves the smallest some five digits.
    private const double WidestSpread = 1e11;
    private const double MotionlessTop = 1e-8;

    /// <summary>
    /// Every mode, longest period first. Responses are signed, and are those for a spectral acceleration equal to
    /// <paramref name="gravity"/>: multiply by Sa/g at the mode's period, then combine each response over the modes.
    /// </summary>
    /// <param name="stiffnesses">Lateral stiffness of each storey, bottom first.</param>
    /// <param name="weights">Weight of the floor on top of each storey, bottom first.</param>
    /// <param name="gravity">The acceleration that turns a weight into a mass.</param>
    [Kernel("shear_building_modes")]
    public static ModalAnalysis Modes([Unit("N/mm")] double[] stiffnesses, [Unit("N")] double[] weights, [Unit("mm/s2")] double gravity)
    {
        Expect.That(weights.Length > 0 && weights.Length == stiffnesses.Length, "every storey needs one stiffness and one weight");
        Expect.Positive("each storey's stiffness", stiffnesses);
        Expect.Positive("each storey's weight", weights);
        Expect.Positive("gravity", gravity);

        // Scaling by the roots of the masses makes the problem an ordinary symmetric one.
        var roots = weights.Select(weight => Math.Sqrt(weight / gravity)).ToArray();
        var scaled = Matrix<double>.Build.Dense(roots.Length, roots.Length, (i, j) => Stiffness(stiffnesses, i, j) / (roots[i] * roots[j]));
        Expect.Finite("each storey's stiffness over its mass", [.. scaled.Enumerate()]);
        var solution = scaled.Evd(Symmetricity.Symmetric);
        var squares = solution.EigenValues.Select(value => value.Real).ToArray();
        Expect.That(squares.Min() * WidestSpread > squares.Max(), "the storeys differ too much in stiffness or weight for reliable periods");

        return new([.. Enumerable.Range(0, roots.Length).OrderBy(i => squares[i]).Select((column, index) => Describe(
            index + 1, squares[column], Normalize([.. solution.EigenVectors.Column(column).Zip(roots, (x, root) => x / root)]), weights, gravity))]);
    }

    private static double Stiffness(double[] storeys, int row, int column) => Math.Abs(row - column) switch
    {
        0 => storeys[row] + storeys.ElementAtOrDefault(row + 1),
        1 => -storeys[Math.Max(row, column)],
        _ => 0,
    };

    private static double[] Normalize(double[] shape)
    {
        var largest = shape.MaxBy(Math.Abs);
        var reference = Math.Abs(shape[^1] / largest) > MotionlessTop ? shape[^1] : largest;
        return [.. shape.Select(x => x / reference)];
    }

    private static Mode Describe(int number, double omegaSquared, double[] shape, double[] weights, double gravity)
    {
        var excited = shape.Zip(weights, (x, weight) => weight * x).Sum();
        var participation = excited / shape.Zip(weights, (x, weight) => weight * x * x).Sum();
        double[] displacements = [.. shape.Select(x => participation * x * gravity / omegaSquared)];
        double[] forces = [.. shape.Zip(weights, (x, weight) => participation * x * weight)];
        var omega = Math.Sqrt(omegaSquared);
        return new(
            number, Math.Tau / omega, omega, participation, participation * excited / weights.Sum(), shape, displacements,
            [.. displacements.Select((x, i) => x - displacements.ElementAtOrDefault(i - 1))],
            forces,
            [.. forces.Select((_, i) => forces.Skip(i).Sum())]);
    }
}

/// <param name="Modes">As many as there are storeys, longest period first.</param>
public sealed record ModalAnalysis(Mode[] Modes);

/// <summary>One mode. Its lists have an entry for each storey, bottom first; responses are for Sa = 1 g.</summary>
/// <param name="Number">Counts from 1.</param>
/// <param name="Period">Natural period.</param>
/// <param name="CircularFrequency">2π over the period.</param>
/// <param name="Participation">Σwφ / Σwφ² for <paramref name="Shape"/>.</param>
/// <param name="MassRatio">Effective mass over total mass. The modes' ratios add up to 1.</param>
/// <param name="Shape">1 at the top; where the top hardly moves, 1 at the floor that moves most.</param>
/// <param name="Displacements">Of each floor, from the base.</param>
/// <param name="InterStoreyDisplacements">Of each floor, from the floor below.</param>
/// <param name="Forces">Inertia force on each floor.</param>
/// <param name="Shears">In each storey. The first is the base shear.</param>
public sealed record Mode(
    int Number,
    [property: Unit("s")] double Period,
    [property: Unit("1/s")] double CircularFrequency,
    double Participation,
    double MassRatio,
    double[] Shape,
    [property: Unit("mm")] double[] Displacements,
    [property: Unit("mm")] double[] InterStoreyDisplacements,
    [property: Unit("N")] double[] Forces,
    [property: Unit("N")] double[] Shears);
