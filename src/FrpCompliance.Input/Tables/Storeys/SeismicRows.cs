using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Tables.Storeys;

/// <summary>The rows of the seismic cases that an item of <c>tables</c> names for one direction.</summary>
internal sealed class SeismicRows
{
    public static readonly TableKind[] Kinds =
        [TableKind.Drifts, TableKind.DiaphragmDrifts, TableKind.MeanDrifts, TableKind.StoreyForces, TableKind.Stiffness, TableKind.BaseReactions];

    private readonly IReadOnlyList<Entry> cases;
    private readonly ILookup<TableKind, TableRow> rows;

    /// <exception cref="TableFault">A case has no row.</exception>
    public SeismicRows(Export export, string direction)
    {
        (Export, Direction, cases) = (export, direction, export.Settings.Child("cases")?.List(direction) ?? []);
        var names = cases.Select(name => name.Written!).ToHashSet(ModelNames.Comparer);
        rows = export.Rows(Kinds).Where(row => names.Contains(row.Case)).ToLookup(row => row.Table.Layout.Kind);
        All.ToList().ForEach(Export.RefuseModes);
        foreach (var name in cases)
        {
            // A stiffness table lists no combinations, so a table may lack every case. The drifts may not, and no table may lack only some.
            var lacking = Kinds.Where(kind => (rows.Contains(kind) || (kind == TableKind.Drifts && export.Has(kind))) && !rows[kind].Any(row => ModelNames.Same(row.Case, name.Written))).ToList();
            if (lacking.Count > 0 || rows.Count == 0)
            {
                throw new TableFault(lacking is [var kind, ..]
                    ? Export.NoSuchCase(name, export.Rows(kind), Layouts.Title(kind))
                    : Export.NoSuchCase(name, export.Rows(Kinds), "any table of storey results"));
            }
        }
    }

    public Export Export { get; }

    public string Direction { get; }

    public IEnumerable<TableRow> All => rows.SelectMany(kind => kind);

    public IEnumerable<TableRow> Reactions => rows[TableKind.BaseReactions];

    public Field Along(Field x, Field y) => Direction == "X" ? x : y;

    /// <summary>A storey's rows for this direction, from every case; none if the table has none of the cases.</summary>
    public List<TableRow> Of(TableKind kind, DocScalar storey)
    {
        var found = rows[kind].Where(row => ModelNames.Same(row.Text(Fields.Story), storey.Text.Trim()) && Belongs(row, kind)).ToList();
        if (rows.Contains(kind) && cases.FirstOrDefault(name => !found.Exists(row => ModelNames.Same(row.Case, name.Written))) is { } lacking)
        {
            var storeys = rows[kind].Select(row => row.Text(Fields.Story)).ToList();
            throw new TableFault(storey.Location, $"{Layouts.Title(kind)} has no row for the storey '{storey.Text}', the case '{lacking.Written}' and the direction {Direction}."
                + (storeys.Contains(storey.Text.Trim(), ModelNames.Comparer) ? " Check that the case acts in this direction, and export every row." : $" Name the storey as the model does.{Spelling.Suggest(storey.Text, storeys)}"));
        }

        return found;
    }

    private bool Belongs(TableRow row, TableKind kind) => kind switch
    {
        TableKind.Drifts => EndsWithDirection(row.Text(Fields.DirectionOrItem)),
        TableKind.DiaphragmDrifts => EndsWithDirection(row.Text(Fields.Item)),
        TableKind.MeanDrifts => EndsWithDirection(row.Text(Fields.Direction)),
        TableKind.StoreyForces => ModelNames.Same(row.Text(Fields.Location), "Bottom"),
        _ => true,
    };

    private bool EndsWithDirection(string item) => ModelNames.Same(item[(item.LastIndexOf(' ') + 1)..], Direction);
}
