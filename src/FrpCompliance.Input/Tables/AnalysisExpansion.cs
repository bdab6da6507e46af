using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Files;
using FrpCompliance.Input.Reading;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Input.Tables.Forces;
using FrpCompliance.Input.Tables.Storeys;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Tables;

/// <summary>Replaces <c>tables</c> with the storeys, results, sections and forces that the tables hold.</summary>
internal sealed class AnalysisExpansion(Shorthands shorthands, SubmissionFiles files, List<Fault> faults)
{
    public DocMap Expand(DocMap document)
    {
        var building = document["building"] as DocMap;
        var before = faults.Count;
        var exports = document.Items("tables").Concat(building?.Items("tables") ?? []).Select(Read).OfType<Export>().ToList();
        var unread = faults.Count > before;
        document = (building?["tables"] is null ? document : document.With("building", building.Without("tables"))).Without("tables");
        if (exports.Count > 0 && document.Given("building") is null or DocMap)
        {
            var filled = new BuildingResults(exports, faults).Fill(document["building"] as DocMap ?? new(exports[0].Settings.Location, []));
            document = filled.Entries.Count == 0 ? document : document.With("building", filled);
        }

        // Where a file could not be read, every member would only repeat that.
        var forces = unread ? null : TableFault.Catch(faults, () => new MemberForces(exports));
        var sections = new ModelSections(exports, document["materials"] as DocMap);
        document = document.WithEach("members", member =>
        {
            var (link, plain) = shorthands.Split(member, "member", MemberLink.Keys);
            return forces is null || (exports.Count == 0 && link is null) ? plain : TableFault.Catch(faults, () => Fill(plain, new(plain, link), forces, sections)) ?? plain;
        });
        faults.AddRange(faults.Count > before ? [] : exports.Where(export => !export.Used).Select(Unused).ToList());
        return document;
    }

    private static DocMap Fill(DocMap member, MemberLink link, MemberForces forces, ModelSections sections) =>
        link.OptsOut ? member : forces.Fill(sections.Fill(member, link), link);

    private Export? Read(DocNode item) =>
        shorthands.Bind(item, "analysis_tables") is { } settings
        && TableFiles.Read(settings, files, faults, (grid, source, _) => Export.TablesOf(grid, source, Units(settings))) is { } tables
            ? new(settings, tables)
            : null;

    private static StatedUnits? Units(Record settings) => settings.Child("units") is { } units ? new(units.Text("force")!, units.Text("length")!) : null;

    private static Fault Unused(Export export) => new(export.Settings.Location,
        $"Nothing is taken from these tables ({string.Join(", ", export.Tables.Select(table => table.Layout.Titles[0]).Distinct())}). "
        + "Name the seismic 'cases' for the storeys or the 'combinations' for the members, or remove the item.");
}
