using System.Text;
using FrpCompliance.Input.Files;
using FrpCompliance.Input.Tables;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Input.Tables.Forces;
using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Input.Tables.Storeys;
using FrpCompliance.Model.Documents;
using static FrpCompliance.Input.Starters.Starter;

namespace FrpCompliance.Input.Starters;

/// <summary>An exported file: where it is, and the name by which the draft will find it.</summary>
public sealed record ExportFile(string Path, string Name);

/// <summary>Drafts a submission from exported tables. What the tables do not say is left as a comment, never made up.</summary>
public sealed class Draft
{
    private readonly StringBuilder text = new();
    private readonly ModelOutline model;
    private readonly List<TableRow> sections;

    private Draft(ModelOutline model) =>
        (this.model, sections) = (model, [.. model.Frames.Select(frame => frame.Section).OfType<TableRow>().Distinct()]);

    /// <param name="units">Force and length, for tables that have no units row.</param>
    /// <param name="schedule">The workbook that is to hold the members, as the submission names it.</param>
    /// <exception cref="InputException">An export cannot be read.</exception>
    public static Starter From(IReadOnlyList<ExportFile> exports, (string Force, string Length)? units, string? schedule)
    {
        var faults = new List<Fault>();
        var stated = units is var (force, length) ? new StatedUnits(force, length) : null;
        var tables = exports.SelectMany(export => SubmissionFiles.OnDisk("").Bytes(export.Path, new(new(export.Path)), faults) is { } bytes
            ? TableFault.Catch(faults, () => Export.TablesOf(Grid.Open(bytes, new(export.Path), new()), new(export.Path), stated)) ?? []
            : []).ToList();
        return (faults.Count > 0 ? null : TableFault.Catch(faults, () => new Draft(new(tables)).Write(exports, stated, schedule))) ?? throw new InputException(faults);
    }

    private Starter Write(IReadOnlyList<ExportFile> exports, StatedUnits? units, string? schedule)
    {
        var seismic = model.Has([.. SeismicRows.Kinds, TableKind.Modes, TableKind.Masses]);
        Lines(
            "# Drafted by frpc init. Complete the lines that are commented out, then run: frpc check FILE --out report",
            "# Until then the checks that need them report missing-data, and name what they lack.",
            "format: 1",
            $"project: {{name: {(exports is [var only] ? Name(Path.GetFileNameWithoutExtension(only.Name)) : "My project")}}}",
            $"codes: [{string.Join(", ", new[] { seismic || model.Frames.Count == 0 ? "e030-2026" : null, model.Frames.Count > 0 ? "aci440.2r-08" : null }.OfType<string>())}]  # `frpc rules` lists them all");
        Tables(exports, units);
        Building(seismic);
        if (model.Frames.Count > 0 || schedule is not null)
        {
            Materials();
            Sections();
            Members(schedule);
        }

        return new(text.ToString(), schedule is null ? null : new([.. model.Frames.Select(frame => Keys(frame).ToDictionary(key => key.Key, key => (object)key.Value))]));
    }

    private void Lines(params IEnumerable<string> lines) => text.AppendJoin("", lines.Select(line => line + "\n"));

    private void Listed(string what, IEnumerable<string> names) =>
        Lines(names.Select(Name).Chunk(6).Select((some, i) => $"    #   {(i == 0 ? what + ": " : "  ")}{string.Join(", ", some)}"));

    private void Tables(IReadOnlyList<ExportFile> exports, StatedUnits? units)
    {
        Lines("", "tables:");
        Lines(exports is [var only] ? [$"  - file: {Name(only.Name)}"] : ["  - file:", .. exports.Select(export => $"      - {Name(export.Name)}")]);
        Lines(units is null ? [] : [$"    units: {{force: {units.Force}, length: {units.Length}}}"]);
        if (model.Cases(SeismicRows.Kinds) is { Count: > 0 } seismic)
        {
            Lines("    # cases: {X: NAME, Y: NAME}  # the reduced seismic forces, before any factor on the drifts");
            Listed("the export has", seismic.Select(found => found.Name));
        }

        var cases = model.Cases(Export.MemberKinds);
        var combinations = cases.FindAll(found => ModelNames.Same(found.Type, "Combination"));
        if (combinations.Count > 0)
        {
            Lines(["    combinations:  # keep the factored ones", .. combinations.Select(found => $"      - {Name(found.Name)}")]);
        }
        else if (cases.Count > 0)
        {
            Lines("    # combinations: [NAME, NAME]  # the factored cases");
        }

        if (cases.Count > 0)
        {
            Lines("    # loads: {dead: [NAME], live: [NAME], installation: [NAME]}  # unfactored cases, which are added up");
            Listed("the export has", cases.Except(combinations).Select(found => found.Name));
        }
    }

    private void Building(bool seismic)
    {
        Lines(seismic || model.Storeys.Count > 0 ? ["", "building:"] : []);
        Lines(!seismic ? [] :
        [
            "  # zone: 4", "  # soil: S2", "  # category: C", "  # system: {X: rc-frame, Y: rc-frame}", "  # declared: {Ia: 1, Ip: 1}",
            "  # analysis: {method: modal, R: {X: 8, Y: 8}}",
        ]);
        var lacksHeights = seismic && !model.Has(TableKind.Storeys);
        Lines(model.Storeys.Count == 0 ? [] : [$"  storeys:  # bottom first{(lacksHeights ? "; add each one's height, such as height: 3 m" : "")}", .. model.Storeys.Select(storey => $"    - {{id: {Name(storey)}}}")]);
    }

    private void Materials()
    {
        Lines("", "materials:");
        foreach (var name in sections.Select(section => section.Text(Fields.Material)).Distinct())
        {
            var fc = model.Rows(TableKind.Concretes).Where(row => ModelNames.Same(row.Text(Fields.MaterialName), name)).Select(row => row[Fields.Fc].ToString()).FirstOrDefault();
            Lines($"  {Name(name)}: " + (fc is null ? "{type: concrete}  # add its strength, such as fc: 21 MPa" : $"{{type: concrete, fc: {fc}}}"));
        }

        Lines(sections.Count == 0 ? ["  # C21: {type: concrete, fc: 21 MPa}"] : []);
        Lines(
            "  # G420: {type: steel, fy: 420 MPa, Es: 200 GPa}",
            "  # CFRP: {type: frp, fiber: carbon, form: wet-layup, tf: 1.0 mm, ffu: 900 MPa, eps_fu: 0.012, Ef: 75 GPa}",
            "",
            "frp_layouts:  # give a member one with frp: NAME, or say frp: none",
            "  # soffit: {flexure: [{system: CFRP, face: bottom, plies: 1, width: 250 mm}]}",
            "  # wrap: {jacket: {system: CFRP, plies: 2}}");
    }

    private void Sections()
    {
        Lines(sections.Count == 0 ? [] : ["", "sections:"]);
        foreach (var section in sections)
        {
            Lines($"  {Name(section.Text(Fields.SectionName))}:");
            Lines(ModelSections.Shape(section)?.Entries.Select(entry => $"    {entry.Key.Text}: {((DocScalar)entry.Value).Text}") ?? ["    # shape: tee  # with b, h, bf and hf; only concrete rectangles and circles are read from the model"]);
            Lines(
                $"    concrete: {Name(section.Text(Fields.Material))}",
                "    # exposure: interior",
                "    # steel: G420",
                "    # bars: [{bars: 3 Ø 16, depth: 50 mm}]  # one item for each layer, with its depth from the top face",
                "    # stirrups: {bars: Ø 10 @ 200 mm, legs: 2}");
        }
    }

    private void Members(string? schedule)
    {
        Lines("", "# Keep the members that you are checking. For a beam's supports and span apart, see 'stations' in docs/tables.md.");
        Lines(model.Has(TableKind.ColumnForces) ? ["# A column's V2 acts along its depth and V3 along its width. For V3 and M2, give it 'bars_across' and its stirrups' 'area_across'."] : []);
        Lines(model.Has(TableKind.FrameForces) ? ["# SAP2000 does not tell beams from columns: correct each type."] : []);
        text.Append(schedule is null ? "members:\n" : Schedules(schedule));
        Lines(schedule is null ? model.Frames.Select(frame => $"  - {{{string.Join(", ", Keys(frame).Select(key => $"{key.Key}: {Name(key.Value)}"))}}}") : []);
    }

    // A beam on the base, such as a tie beam, belongs to no storey of the building.
    private IEnumerable<(string Key, string Value)> Keys(Frame frame) => new (string Key, string? Value)[]
    {
        ("id", frame.Id),
        ("type", frame.Type),
        (model.Storeys.Contains(frame.Storey, ModelNames.Comparer) ? "storey" : "label_storey", frame.Storey),
        ("label", model.Has(Export.MemberKinds) ? frame.Label : null),
        ("section", frame.SectionName),
    }.Where(key => !string.IsNullOrEmpty(key.Value)).Select(key => (key.Key, key.Value!));
}
