namespace FrpCompliance.Mechanics.Sections;

/// <summary>
/// A rectangle or circle of concrete with layers of steel, bent about one axis with plane sections. Depths run from the
/// top face. Compression is positive, and so is a moment about mid-depth that compresses the top. Concrete takes no tension.
/// </summary>
public static class ColumnSection
{
    private const int Bisections = 48;

    /// <summary>The forces for each depth of the neutral axis, with the top face at the last strain of the concrete's curve.</summary>
    /// <param name="round">A circle of diameter <paramref name="height"/>.</param>
    /// <param name="width">Across the plane of bending.</param>
    /// <param name="height">In the plane of bending.</param>
    /// <param name="areas">Of each layer of steel.</param>
    /// <param name="depths">Of each layer of steel.</param>
    /// <param name="yields">Of each layer, which is elastic and then plastic.</param>
    /// <param name="moduli">Of each layer.</param>
    /// <param name="strains">Corners of the concrete's curve, never falling. Below the first it carries nothing.</param>
    /// <param name="stresses">The concrete's stress at each corner.</param>
    /// <param name="net">Whether to deduct the concrete that the steel displaces.</param>
    /// <param name="neutralAxes">Depths of the neutral axis, which may lie below the section.</param>
    [Kernel("section_forces")]
    public static SectionForces[] Forces(
        bool round, [Unit("mm")] double width, [Unit("mm")] double height,
        [Unit("mm2")] double[] areas, [Unit("mm")] double[] depths, [Unit("MPa")] double[] yields, [Unit("MPa")] double[] moduli,
        double[] strains, [Unit("MPa")] double[] stresses, bool net, [Unit("mm")] double[] neutralAxes)
    {
        var outline = Checked(round, width, height, areas, depths, moduli);
        Expect.That(yields.Length == areas.Length, "every layer of steel needs a yield strength");
        Expect.Positive("each yield strength", yields);
        Expect.Positive("each depth of the neutral axis", neutralAxes);
        Expect.NotNegative("the concrete's curve", [.. strains, .. stresses]);
        Expect.That(
            strains.Length > 1 && strains.Length == stresses.Length && strains[^1] > 0 && strains.Zip(strains.Skip(1)).All(step => step.First <= step.Second * (1 + 1e-12)),
            "the concrete's curve needs rising strains, each with a stress");

        return Array.ConvertAll(neutralAxes, c =>
        {
            var curvature = strains[^1] / c;
            double axial = 0, moment = 0;
            for (var i = 1; i < strains.Length; i++)
            {
                var (force, turning) = outline.Band(c - (strains[i] / curvature), c - (strains[i - 1] / curvature), stresses[i], stresses[i - 1]);
                (axial, moment) = (axial + force, moment + turning);
            }

            for (var i = 0; i < areas.Length; i++)
            {
                var strain = curvature * (c - depths[i]);
                var force = areas[i] * (Math.Clamp(moduli[i] * strain, -yields[i], yields[i]) - (net ? StressAt(strain, strains, stresses) : 0));
                (axial, moment) = (axial + force, moment + (force * ((height / 2) - depths[i])));
            }

            return new SectionForces(c, axial, moment);
        });
    }

    /// <summary>The strains at the two faces of an elastic section, cracked where it is stretched. Steel displaces concrete.</summary>
    [Kernel("elastic_section_strains")]
    public static FaceStrains Strains(
        bool round, [Unit("mm")] double width, [Unit("mm")] double height,
        [Unit("mm2")] double[] areas, [Unit("mm")] double[] depths, [Unit("MPa")] double[] moduli,
        [Unit("MPa")] double concreteModulus, [Unit("N")] double axial, [Unit("N*mm")] double moment)
    {
        var outline = Checked(round, width, height, areas, depths, moduli);
        Expect.Positive("the concrete's modulus", concreteModulus);
        Expect.Finite("the load", axial, moment);

        // The strain is cos θ at mid-depth, and sin θ more at the top. Its partner in work is the moment over half the height.
        (double Axial, double Couple) Response(double angle)
        {
            var (middle, tilt) = (Math.Cos(angle), Math.Sin(angle));
            double StrainAt(double depth) => middle + (tilt * (1 - (2 * depth / height)));
            var zero = Math.Clamp(height / 2 * (1 + (middle / tilt)), 0, height);
            var (from, to) = tilt >= 0 ? (0, zero) : (zero, height);
            var (force, turning) = outline.Band(from, to, concreteModulus * StrainAt(from), concreteModulus * StrainAt(to));
            for (var i = 0; i < areas.Length; i++)
            {
                var strain = StrainAt(depths[i]);
                var steel = areas[i] * strain * (moduli[i] - (strain > 0 ? concreteModulus : 0));
                (force, turning) = (force + steel, turning + (steel * ((height / 2) - depths[i])));
            }

            return (force, 2 * turning / height);
        }

        // The strain does positive work, so it points within a right angle of the load; and the response turns as it turns.
        var couple = 2 * moment / height;
        var direction = Math.Atan2(couple, axial);
        var (low, high) = (direction - (Math.PI / 2), direction + (Math.PI / 2));
        for (var i = 0; i < Bisections; i++)
        {
            var trial = (low + high) / 2;
            var response = Response(trial);
            (low, high) = axial * response.Couple < couple * response.Axial ? (trial, high) : (low, trial);
        }

        var found = Response(low);
        var load = double.Hypot(axial, couple);
        var scale = load == 0 ? 0 : load / double.Hypot(found.Axial, found.Couple);
        Expect.That(double.Hypot((scale * found.Axial) - axial, (scale * found.Couple) - couple) <= 1e-6 * load, "the cracked section cannot carry this load");
        return new(scale * (Math.Cos(low) + Math.Sin(low)), scale * (Math.Cos(low) - Math.Sin(low)));
    }

    private static Outline Checked(bool round, double width, double height, double[] areas, double[] depths, double[] moduli)
    {
        Expect.Positive("the section's size", width, height);
        Expect.That(areas.Length == depths.Length && areas.Length == moduli.Length, "every layer of steel needs an area, a depth and a modulus");
        Expect.Positive("each layer's area, depth and modulus", [.. areas, .. depths, .. moduli]);
        return new(round, width, height);
    }

    private static double StressAt(double strain, double[] strains, double[] stresses)
    {
        for (var i = 1; i < strains.Length; i++)
        {
            if (strains[i - 1] < strain && strain <= strains[i])
            {
                return double.Lerp(stresses[i - 1], stresses[i], (strain - strains[i - 1]) / (strains[i] - strains[i - 1]));
            }
        }

        return 0;
    }
}

/// <param name="Depth">Of the neutral axis.</param>
/// <param name="Axial">Positive in compression.</param>
/// <param name="Moment">About mid-depth.</param>
public sealed record SectionForces([property: Unit("mm")] double Depth, [property: Unit("N")] double Axial, [property: Unit("N*mm")] double Moment);

/// <summary>Positive in compression.</summary>
public sealed record FaceStrains(double Top, double Bottom);
