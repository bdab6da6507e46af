using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Tables.Analysis;

/// <summary>The tables of one item of <c>tables</c>, with what the item says about them.</summary>
internal sealed class Export(Record settings, List<Table> tables)
{
    public static readonly TableKind[] MemberKinds = [TableKind.BeamForces, TableKind.ColumnForces, TableKind.FrameForces];

    public Record Settings { get; } = settings;

    public IReadOnlyList<Table> Tables { get; } = tables;

    /// <summary>Whether anything has been taken from it.</summary>
    public bool Used { get; set; }

    public static List<Table> TablesOf(Grid grid, Source source, StatedUnits? stated) => TableFinder.Find(grid, stated) is { Count: > 0 } found
        ? found
        : throw new TableFault(new(source), "No known table with rows was found here. Keep the header row as ETABS or SAP2000 wrote it; docs/tables.md lists the tables that are read.");

    public bool Has(params TableKind[] kinds) => Tables.Any(table => kinds.Contains(table.Layout.Kind));

    public IEnumerable<TableRow> Rows(params TableKind[] kinds) => Tables.Where(table => kinds.Contains(table.Layout.Kind)).SelectMany(table => table.Rows);

    public bool Fills(string key) => !Settings.Texts("ignore_keys").Contains(key);

    /// <summary>The fault for a case that the submission names and the rows lack.</summary>
    public static Fault NoSuchCase(Entry name, IEnumerable<TableRow> rows, string where) =>
        new(name.Location, $"The case '{name.Written}' has no row in {where}. Export it, or correct the name.{Spelling.Suggest(name.Written!, rows.Select(row => row.Case))}");

    public static bool IsMode(TableRow row) => ModelNames.Same(row.Step, "Mode") || row.Text(Fields.CaseType).ToUpperInvariant() is "LINMODAL" or "LINMODEIGEN" or "LINMODRITZ";

    /// <summary>A mode shape has no size, so its rows would give forces and drifts near zero.</summary>
    public static void RefuseModes(TableRow row)
    {
        if (IsMode(row))
        {
            throw new TableFault(row.Location, $"'{row.Case}' is a modal case, whose results have no scale. Name a static, spectrum or combined case.");
        }
    }
}
