using FrpCompliance.Input.Tables;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Input.Tables.Forces;
using FrpCompliance.Input.Tables.Storeys;

namespace FrpCompliance.Input.Starters;

/// <summary>A frame of the model. <paramref name="Section"/> is its definition, if the export has it.</summary>
internal sealed record Frame(string Storey, string Label, string Type, TableRow? Section)
{
    public string Id => Storey.Length == 0 ? Label : $"{Label} {Storey}";

    public string? SectionName => Section?.Text(Fields.SectionName);
}

/// <summary>What an export tells of its model: storeys, frames and cases.</summary>
internal sealed class ModelOutline
{
    private readonly List<Table> tables;

    public ModelOutline(List<Table> tables)
    {
        this.tables = tables;
        var definitions = Rows(TableKind.Sections).ToLookup(row => row.Text(Fields.SectionName), ModelNames.Comparer);
        var assigned = Rows(TableKind.Assignments).ToLookup(row => (row.Text(Fields.Story), row.Text(Fields.Label)));
        var frames = Has(Export.MemberKinds)
            ? Rows(Export.MemberKinds).Select(row => (Storey: row.Text(Fields.Story), Label: MemberForces.LabelOf(row), IsColumn: row.Table.Layout.Kind == TableKind.ColumnForces)).Distinct()
            : assigned.Select(same => same.Key).Where(frame => frame.Item2 is ['B' or 'C', ..] || frame.Item1.Length == 0).Select(frame => (frame.Item1, frame.Item2, frame.Item2.StartsWith('C')));
        var all = frames.Select(frame => new Frame(frame.Item1, frame.Item2, frame.Item3 ? "column" : "beam",
            assigned[(frame.Item1, frame.Item2)].SelectMany(row => definitions[row.Text(Fields.Assigned)]).Select(row => (TableRow?)row).FirstOrDefault())).ToList();

        Storeys = Has(TableKind.Storeys) ? BuildingResults.BottomFirst(Rows(TableKind.Storeys)).ConvertAll(row => row.Text(Fields.StoryName)) : FromResults();
        Frames = [.. all.OrderBy(frame => Storeys.FindIndex(storey => ModelNames.Same(storey, frame.Storey)))];
    }

    /// <summary>Bottom first, without the base.</summary>
    public List<string> Storeys { get; }

    public List<Frame> Frames { get; }

    public bool Has(params TableKind[] kinds) => Rows(kinds).Any();

    public IEnumerable<TableRow> Rows(params TableKind[] kinds) => tables.Where(table => kinds.Contains(table.Layout.Kind)).SelectMany(table => table.Rows);

    /// <summary>The cases that have a scale, with their types where the tables give them.</summary>
    public List<(string Name, string Type)> Cases(params TableKind[] kinds) =>
        [.. Rows(kinds).Where(row => !Export.IsMode(row) && row.Case.Length > 0).Select(row => (row.Case, row.Text(Fields.CaseType))).DistinctBy(found => found.Case, ModelNames.Comparer)];

    // Each table runs top first but may skip storeys, so each name goes in just below the one that its table has above it.
    private List<string> FromResults()
    {
        var downwards = new List<string>();
        var orders = tables.Select(table => table.Rows.SkipLast(table.Layout.Kind == TableKind.Masses ? 1 : 0).Select(row => row.Text(Fields.Story))
            .Where(name => name.Length > 0 && !ModelNames.Same(name, "Base")).Distinct(ModelNames.Comparer).ToList());
        foreach (var order in orders.OrderByDescending(order => order.Count))
        {
            var above = -1;
            foreach (var name in order)
            {
                var known = downwards.FindIndex(other => ModelNames.Same(other, name));
                above = known >= 0 ? known : above + 1;
                downwards.InsertRange(above, known >= 0 ? [] : [name]);
            }
        }

        downwards.Reverse();
        return downwards;
    }
}
