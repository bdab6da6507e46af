namespace FrpCompliance.Mechanics.PlaneSections;

public static class BondedSection
{
    private const int CurveSteps = 64;

    /// <summary>
    /// Bends a section under a constant axial force until its concrete crushes or a fully bonded sheet breaks. Concrete
    /// follows a parabola and then a plateau, and takes no tension; steel is elastic, then plastic; sheets take no compression.
    /// </summary>
    /// <param name="widths">Of the bands of concrete, from the compression face.</param>
    /// <param name="bottoms">The depth at which each band ends.</param>
    /// <param name="plateauStress">The concrete's largest stress.</param>
    /// <param name="plateauStrain">Where the parabola ends.</param>
    /// <param name="crushingStrain">Where the plateau ends.</param>
    /// <param name="barAreas">Of the layers of steel.</param>
    /// <param name="barDepths">Of those layers.</param>
    /// <param name="barModuli">Of those layers.</param>
    /// <param name="barStrengths">Their yield strengths.</param>
    /// <param name="sheetAreas">Of the sheets, if any.</param>
    /// <param name="sheetDepths">Of those sheets.</param>
    /// <param name="sheetModuli">Of those sheets.</param>
    /// <param name="sheetStrengths">Their tensile strengths.</param>
    /// <param name="bondingStrains">The tensile strain of the concrete under each sheet when it was bonded.</param>
    /// <param name="force">Axial force, positive in compression.</param>
    [Kernel("bonded_section_failure")]
    public static SectionFailure Failure(
        [Unit("mm")] double[] widths, [Unit("mm")] double[] bottoms, [Unit("MPa")] double plateauStress, double plateauStrain, double crushingStrain,
        [Unit("mm2")] double[] barAreas, [Unit("mm")] double[] barDepths, [Unit("MPa")] double[] barModuli, [Unit("MPa")] double[] barStrengths,
        [Unit("mm2")] double[] sheetAreas, [Unit("mm")] double[] sheetDepths, [Unit("MPa")] double[] sheetModuli, [Unit("MPa")] double[] sheetStrengths,
        double[] bondingStrains, [Unit("N")] double force)
    {
        Expect.That(new[] { barDepths, barModuli, barStrengths }.All(list => list.Length == barAreas.Length)
            && new[] { sheetDepths, sheetModuli, sheetStrengths, bondingStrains }.All(list => list.Length == sheetAreas.Length),
            "each layer needs all of its properties");
        Expect.Positive("areas, moduli, strengths and the concrete's strains",
            [plateauStress, plateauStrain, crushingStrain, .. barAreas, .. barModuli, .. barStrengths, .. sheetAreas, .. sheetModuli, .. sheetStrengths]);
        Expect.Finite("depths, bonding strains and the axial force", [force, .. barDepths, .. sheetDepths, .. bondingStrains]);

        Reinforcement[] bars = [.. barAreas.Select((area, i) => new Reinforcement(area, barDepths[i], barModuli[i], -barStrengths[i], barStrengths[i]))];
        Reinforcement[] sheets = [.. sheetAreas.Select((area, i) => new Reinforcement(area, sheetDepths[i], sheetModuli[i], double.NegativeInfinity, 0, bondingStrains[i]))];
        double Parabola(double strain) => strain >= plateauStrain ? plateauStress : plateauStress * strain / plateauStrain * (2 - (strain / plateauStrain));
        var section = new BandedSection(widths, bottoms, Parabola, plateauStrain, [.. bars, .. sheets]);

        StrainPlane At(double curvature) => section.Carrying(force, curvature);
        double Moment(StrainPlane plane) => section.Resultant(plane).Moment;
        double Crushed(StrainPlane plane) => Math.Max(plane.At(0), plane.At(section.Height)) / crushingStrain;
        double Broken(StrainPlane plane) => sheets.Select((sheet, i) => -sheet.Stress(plane) / sheetStrengths[i]).DefaultIfEmpty().Max();

        // A section with almost no steel may never crush; its moment has long stopped rising at the largest curvature.
        StrainPlane Limit(double farthest)
        {
            double Excess(double share) => At(share * farthest) is var plane ? Math.Max(Crushed(plane), Broken(plane)) - 1 : 0;
            return At(farthest * (Excess(1) < 0 ? 1 : BandedSection.Root(Excess, 0, 1)));
        }

        var (last, reversed) = (Limit(section.LargestCurvature), Limit(-section.LargestCurvature));
        StrainPlane[] path = sheets.Length == 0 ? [] : [.. Curvatures(At, Moment, reversed, last, bars).Select(At)];
        return new(
            Broken(last) > Crushed(last) ? "rupture" : "crushing", last.Strain, last.Curvature, section.Concrete(last).Moment, Moment(last), Moment(reversed),
            [.. path.Select(Moment)], [.. sheets.Select(sheet => new SheetPath([.. path.Select(plane => -sheet.Stress(plane))]))]);
    }

    // The path has a corner wherever a bar yields, so those points are on it.
    private static IEnumerable<double> Curvatures(
        Func<double, StrainPlane> at, Func<StrainPlane, double> moment, StrainPlane reversed, StrainPlane last, Reinforcement[] bars)
    {
        var (from, to) = (reversed.Curvature, last.Curvature);
        from = moment(reversed) < 0 && moment(last) > 0 ? BandedSection.Root(curvature => moment(at(curvature)), from, to) : from;
        var corners = bars.Select(bar => (Func<double, double>)(curvature => (-bar.Modulus * at(curvature).At(bar.Depth)) + bar.Least))
            .Where(excess => excess(from) < 0 && excess(to) > 0)
            .Select(excess => BandedSection.Root(excess, from, to));
        return Enumerable.Range(0, CurveSteps).Select(i => from + ((to - from) * i / CurveSteps)).Append(to).Concat(corners).Order();
    }
}

/// <param name="Mode"><c>rupture</c> of a sheet or <c>crushing</c> of the concrete.</param>
/// <param name="Strain">At the compression face, at failure.</param>
/// <param name="Curvature">At failure.</param>
/// <param name="ConcreteMoment">The concrete's share of the moment. All moments are about the centroid of the gross concrete.</param>
/// <param name="Moment">At failure.</param>
/// <param name="ReversedMoment">At failure when bent the other way. It is positive where the axial force alone cannot be carried.</param>
/// <param name="Moments">Rising from zero, where the section can carry that, to failure. Empty without sheets.</param>
/// <param name="Sheets">For each sheet, its stress at each of those moments.</param>
public sealed record SectionFailure(
    string Mode, double Strain, [property: Unit("1/mm")] double Curvature, [property: Unit("N*mm")] double ConcreteMoment,
    [property: Unit("N*mm")] double Moment, [property: Unit("N*mm")] double ReversedMoment, [property: Unit("N*mm")] double[] Moments, SheetPath[] Sheets);

/// <summary>The tensile stresses that a sheet passes through.</summary>
public sealed record SheetPath([property: Unit("MPa")] double[] Stresses);
