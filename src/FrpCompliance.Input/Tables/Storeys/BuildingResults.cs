using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Tables.Storeys;

/// <summary>Fills <c>building</c> from the tables: its storeys, their results, the modes and the base shear.</summary>
internal sealed class BuildingResults(List<Export> exports, List<Fault> faults)
{
    private readonly Agreement agreement = new(faults);

    public DocMap Fill(DocMap building)
    {
        if (building.Given("storeys") is null && exports.Find(export => export.Has(TableKind.Storeys)) is { } definitions)
        {
            building = Try(building, () => building.With("storeys", new DocList(definitions.Settings.Location,
                [.. BottomFirst(definitions.Rows(TableKind.Storeys)).Where(row => !Ignored(row.Text(Fields.StoryName)))
                    .Select(row => DocumentEdits.MapOf(row.Location, ("id", row.Word(Fields.StoryName))))])));
        }

        var results = new StoreyResults(agreement);
        building = exports.Aggregate(building, (filled, export) => EachStorey(filled, (storey, id) => results.WithHeightAndWeight(storey, id, export)));
        foreach (var export in exports)
        {
            building = Try(building, () => WithModes(building, export));
            var seismic = Subjects.Directions.Select(direction => TableFault.Catch(faults, () => new SeismicRows(export, direction))).OfType<SeismicRows>().ToList();
            foreach (var rows in seismic)
            {
                building = EachStorey(building, (storey, id) => results.WithResults(storey, id, rows));
                building = Try(building, () => WithBaseShear(building, rows));
            }

            building = Try(building, () => Covering(building, export, seismic));
        }

        return building;
    }

    /// <summary>The rows of a table of storeys, without the base. ETABS lists them top first.</summary>
    public static List<TableRow> BottomFirst(IEnumerable<TableRow> rows)
    {
        var storeys = rows.Where(row => row[Fields.Height].Number != 0).Reverse().ToList();
        return storeys.TrueForAll(row => row.Has(Fields.Elevation)) ? [.. storeys.OrderBy(row => row[Fields.Elevation].Base)] : storeys;
    }

    private DocMap Try(DocMap unchanged, Func<DocMap> change) => TableFault.Catch(faults, change) ?? unchanged;

    private DocMap EachStorey(DocMap building, Func<DocMap, DocScalar, DocMap> change) =>
        building.WithEach("storeys", storey => storey.Given("id") is DocScalar id ? Try(storey, () => change(storey, id)) : storey);

    private bool Ignored(string storey) => exports.Exists(export => export.Settings.Texts("ignore_storeys").Contains(storey, ModelNames.Comparer));

    // A storey of the model that the submission forgot would never be checked, and storeys upside down would be checked wrongly.
    private DocMap Covering(DocMap building, Export export, List<SeismicRows> seismic)
    {
        var listed = building.Items("storeys").OfType<DocMap>().Select(storey => storey.Text("id")?.Trim() ?? "").ToList();
        var defined = listed.Count == 0 ? [] : BottomFirst(export.Rows(TableKind.Storeys)).ConvertAll(row => row.Word(Fields.StoryName));
        var weighed = listed.Count == 0 || !export.Fills("weight") ? [] : export.Rows(TableKind.Masses).SkipLast(1).Select(row => row.Word(Fields.Story));
        var analysed = seismic.SelectMany(rows => rows.All).Select(row => row.Word(Fields.Story)).Where(name => name.Text.Length > 0).DistinctBy(name => name.Text, ModelNames.Comparer).ToList();
        var forgotten = defined.Concat(analysed).Concat(weighed).Where(name => !listed.Contains(name.Text, ModelNames.Comparer) && !Ignored(name.Text) && !ModelNames.Same(name.Text, "Base"))
            .DistinctBy(name => name.Text, ModelNames.Comparer).ToList();
        if (forgotten.Count > 0)
        {
            throw new TableFault(forgotten[0].Location, $"The model has storeys that the submission lacks: {string.Join(", ", forgotten.Select(name => name.Text))}. "
                + "List them under building.storeys, bottom first, or under 'ignore_storeys' where the submission names this file.");
        }

        var upwards = defined.Select(name => name.Text).Where(name => listed.Contains(name, ModelNames.Comparer)).ToList();
        return upwards.Count == listed.Count && !upwards.SequenceEqual(listed, ModelNames.Comparer)
            ? throw new TableFault(building["storeys"]!.Location, $"The storeys are not in the model's order. List them bottom first: {string.Join(", ", upwards)}.")
            : building;
    }

    private DocMap WithModes(DocMap building, Export export)
    {
        var named = export.Settings["modal_case"];
        var modes = export.Rows(TableKind.Modes).Where(row => named is null || ModelNames.Same(row.Text(Fields.Case), named.Written)).ToList();
        if (modes.Count == 0 || !(export.Fills("modes") || export.Fills("period")) || building.Given("analysis") is not (null or DocMap))
        {
            return named is null || modes.Count > 0 ? building : throw new TableFault(Export.NoSuchCase(named, export.Rows(TableKind.Modes), Layouts.Title(TableKind.Modes)));
        }

        RefuseRepeats(modes);
        modes.RemoveAll(row => row[Fields.Period].Number == 0);
        foreach (var (direction, share) in modes.Count == 0 ? [] : Subjects.Directions.Zip([Fields.ShareX, Fields.ShareY]))
        {
            var fundamental = modes.MaxBy(row => row[share].Base);
            building = fundamental[share].Base > 0 ? agreement.Put(building, export, "period", fundamental[Fields.Period], "analysis", "period", direction) : building;
        }

        var analysis = building["analysis"] as DocMap ?? new(export.Settings.Location, []);
        if (!export.Fills("modes") || analysis.Given("modes") is not null)
        {
            return export.Fills("modes") ? throw new TableFault(analysis["modes"]!.Location, "The modes are given twice. Remove these, or add 'ignore_keys: [modes]' to the tables.") : building;
        }

        export.Used = true;
        return building.With("analysis", analysis.With("modes", new DocList(export.Settings.Location, [.. modes.Select(row => DocumentEdits.MapOf(
            row.Location,
            ("period", row[Fields.Period].Scalar),
            ("rotation_ratio", row.Has(Fields.ShareRZ) ? row[Fields.ShareRZ].Scalar : null),
            ("mass_ratio", DocumentEdits.MapOf(row.Location, ("X", row[Fields.ShareX].Scalar), ("Y", row[Fields.ShareY].Scalar)))))])));
    }

    // Two sets of modes would add up to more mass than either moves.
    private static void RefuseRepeats(List<TableRow> modes)
    {
        var cases = modes.Select(row => row.Text(Fields.Case)).Distinct(ModelNames.Comparer).ToList();
        if (cases.Count > 1)
        {
            throw new TableFault(modes[0].Location, $"The table has several modal cases: {string.Join(", ", cases)}. Name one under 'modal_case'.");
        }

        if (modes.GroupBy(row => row.Has(Fields.Mode) ? row.Text(Fields.Mode) : $"{row[Fields.Period]} {row[Fields.ShareX]} {row[Fields.ShareY]}").FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw new TableFault(repeated.Last().Location, $"This mode is repeated; it was first given at {repeated.First().Location}. Keep one table of modes.");
        }
    }

    // The least of the cases is the one that the minimum base shear bears on.
    private DocMap WithBaseShear(DocMap building, SeismicRows seismic)
    {
        if (!seismic.Export.Fills("base_shear") || ModelNames.Same((building["analysis"] as DocMap)?.Text("method"), "static"))
        {
            return building;
        }

        var (rows, field) = seismic.Reactions.Any() ? (seismic.Reactions, seismic.Along(Fields.ReactionX, Fields.ReactionY))
            : (building.Items("storeys") is [DocMap lowest, ..] && lowest.Given("id") is DocScalar id && !exports.Exists(export => export.Rows(TableKind.BaseReactions).Any())
                ? seismic.Of(TableKind.StoreyForces, id) : [], seismic.Along(Fields.ShearX, Fields.ShearY));
        var shears = rows.GroupBy(row => row.Case, ModelNames.Comparer).Select(steps => steps.Select(row => row[field].Magnitude).MaxBy(shear => shear.Base)).ToList();
        return shears.Count == 0 ? building : agreement.Put(building, seismic.Export, "base_shear", shears.MinBy(shear => shear.Base), "analysis", "base_shear", seismic.Direction);
    }
}
