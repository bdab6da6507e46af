using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Tables.Forces;

/// <summary>Gives members their demands and loads. A member must have rows for every case: no row is never read as no force.</summary>
internal sealed class MemberForces
{
    private static readonly string[] LoadKeys = ["dead", "live", "installation"];

    private readonly List<Export> exports;
    private readonly ILookup<string, TableRow> byLabel;
    private readonly Dictionary<Table, Export> owners;
    private readonly List<(string Case, TableKind[] Kinds)> combinations;
    private readonly Dictionary<string, string[]> loads;
    private TableFault? noCombinations;

    /// <exception cref="TableFault">A case has no row.</exception>
    public MemberForces(List<Export> all)
    {
        exports = all.FindAll(export => export.Settings["combinations"] is not null || export.Settings["loads"] is not null);
        combinations = [.. exports.SelectMany(Combinations).GroupBy(found => found.Case, ModelNames.Comparer).Select(same => (same.Key, same.SelectMany(found => found.Kinds).ToArray()))];
        loads = LoadKeys.ToDictionary(key => key, key => exports.SelectMany(export => Existing(export, export.Settings.Child("loads")?.List(key) ?? [])).Distinct(ModelNames.Comparer).ToArray());
        if (combinations.Count == 0 && exports.Count > 0)
        {
            throw new TableFault(exports[0].Settings.Location, "'loads' are taken at one station, which is too few to check strength. Name the factored 'combinations' too.");
        }

        owners = exports.SelectMany(export => export.Tables.Select(table => (table, export))).ToDictionary();
        byLabel = exports.SelectMany(export => export.Rows(Export.MemberKinds)).ToLookup(LabelOf, ModelNames.Comparer);
    }

    public static string LabelOf(TableRow row) => row.Text(row.Table.Layout.Kind switch
    {
        TableKind.BeamForces => Fields.Beam,
        TableKind.ColumnForces => Fields.Column,
        _ => Fields.Frame,
    });

    public DocMap Fill(DocMap member, MemberLink link)
    {
        var rows = link.Among(byLabel, row => row.Text(Fields.Story));
        if (rows.Count == 0)
        {
            return link.IsStated || (exports.Count > 0 && member.Given("demands") is null) ? throw NoRows(link) : member;
        }

        var byCase = rows.ToLookup(row => row.Case, ModelNames.Comparer);
        var (stretch, kind) = (link.Stretch(rows), rows[0].Table.Layout.Kind);
        List<TableRow> Rows(string name) => byCase[name].Where(stretch).ToList() is { Count: > 0 } found ? found : throw new TableFault(link.Location, byCase.Contains(name)
            ? $"'{link.Id}' has no station in its stretch; the model's are at {string.Join(", ", byCase[name].Select(row => row[Fields.Station].ToString()).Distinct())}. Widen it."
            : $"'{link.Id}' has no row for the case '{name}', though the case is asked for. Export it for this member.");

        rows.ForEach(row => owners[row.Table].Used = true);
        var names = combinations.Where(combination => combination.Kinds.Contains(kind)).Select(combination => combination.Case).ToList();
        var cases = names.ConvertAll(Rows);
        RefuseIfCutShort(names.ConvertAll(name => byCase[name]));
        var carried = SideForces.Of([.. cases.SelectMany(found => found)], link);
        DocNode[] demands = [.. member.Items("demands"), .. cases.SelectMany(found => new CaseDemands(link, carried).Of(found))];
        member = member.With("demands", demands.Length > 0 ? new DocList(rows[0].Location, demands)
            : throw new TableFault(link.Location, $"'{link.Id}' has no row for any combination. Export the factored combinations for it."));

        // What a member says of its own loads, such as that it is propped while the FRP is bonded, outranks the model.
        var own = member["loads"] as DocMap;
        var wanted = LoadKeys.Where(key => loads[key].Length > 0 && own?.Given(key) is null).Select(key => (key, loads[key].Select(Rows).ToList())).ToList();
        return wanted.Count == 0 || (own is null && member.Given("loads") is not null) ? member
            : member.With("loads", (own ?? new(link.Location, [])).OnTopOf(ServiceLoads.Of(wanted, member, link)));
    }

    // A sheet that ran out of rows, or a filter that was left on, loses a member's end, where its forces are greatest.
    private static void RefuseIfCutShort(List<IEnumerable<TableRow>> cases)
    {
        var reaches = cases.ConvertAll(rows => (Row: rows.Last(), Length: rows.Max(row => row[Fields.Station].Base) - rows.Min(row => row[Fields.Station].Base)));
        if (reaches.Count > 0 && (reaches.MinBy(reach => reach.Length), reaches.MaxBy(reach => reach.Length)) is var (least, most) && least.Length < most.Length - MemberLink.Slack)
        {
            throw new TableFault(least.Row.Location, $"The case '{least.Row.Case}' covers less of this member than '{most.Row.Case}' does, so rows are missing. Export every station.");
        }
    }

    private static IEnumerable<(string Case, TableKind[] Kinds)> Combinations(Export export)
    {
        var named = export.Settings.List("combinations");
        if (named is not [{ Written: var word } all] || !ModelNames.Same(word, "all"))
        {
            return Existing(export, named).Select(name => (name, Export.MemberKinds));
        }

        var found = export.Rows(Export.MemberKinds).Where(row => ModelNames.Same(row.Text(Fields.CaseType), "Combination"))
            .GroupBy(row => row.Case, ModelNames.Comparer).Select(rows => (rows.Key, rows.Select(row => row.Table.Layout.Kind).Distinct().ToArray())).ToList();
        return found.Count > 0 && export.Tables.All(table => !Export.MemberKinds.Contains(table.Layout.Kind) || table.ColumnOf(Fields.CaseType) >= 0)
            ? found
            : throw new TableFault(all.Location, "'all' needs tables of member forces whose column Case Type marks the combinations. List the factored cases by name.");
    }

    private static List<string> Existing(Export export, IReadOnlyList<Entry> named)
    {
        var cases = named.Count == 0 ? [] : export.Rows(Export.MemberKinds).Select(row => row.Case).ToHashSet(ModelNames.Comparer);
        return [.. named.Select(name => cases.Contains(name.Written!) ? name.Written!
            : throw new TableFault(Export.NoSuchCase(name, export.Rows(Export.MemberKinds), "the tables of member forces")))];
    }

    private TableFault NoRows(MemberLink link)
    {
        if (exports.Count == 0)
        {
            // One fault serves every member.
            return noCombinations ??= new(link.Location, $"'{link.Id}' asks for forces, but no item of 'tables' names 'combinations'. Add them, or remove the members' labels and stations.");
        }

        var label = link.Labels[^1];
        var storeys = byLabel[label].Select(row => row.Text(Fields.Story)).Distinct().ToList();
        return new(link.Location, storeys.Count > 0 ? $"The forces have no row for '{label}' on the storey '{link.Storey}', only on {string.Join(", ", storeys)}. Correct the storey or the label."
            : $"The forces have no row for the label '{label}'. Give the member its 'label' in the model, or 'label: none' and its own demands.{Spelling.Suggest(label, byLabel.Select(rows => rows.Key))}");
    }
}
