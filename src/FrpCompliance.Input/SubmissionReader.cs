using FrpCompliance.Engine.Packs;
using FrpCompliance.Input.Bars;
using FrpCompliance.Input.Checks;
using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Files;
using FrpCompliance.Input.GroundMotions;
using FrpCompliance.Input.Reading;
using FrpCompliance.Input.Tables;
using FrpCompliance.Input.Tables.Schedules;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input;

/// <summary>
/// Reads a submission in three steps: load the document; expand its shorthands and the files that it names into the
/// plain form; bind that to the schema and check it. Every fault is gathered before any is thrown.
/// </summary>
public sealed class SubmissionReader(Catalog catalog, SubmissionFiles files)
{
    private readonly List<Fault> faults = [];
    private string? text;

    /// <exception cref="InputException">The submission has faults.</exception>
    public Submission Read() => Bind(Expand(Load()));

    /// <summary>The document as it is written, but for the letter case of its keys.</summary>
    public DocMap Load()
    {
        var source = new Source(files.Main);
        text = files.Text(files.Main, new(source), faults);
        var root = text is null ? null : DocumentLoader.Load(text, source, faults);
        root = root is DocMap written ? new KeyCase(catalog, faults).Expand(written) : root;
        if (root is not (null or DocMap))
        {
            faults.Add(new(root.Location, "A submission is a mapping that starts with 'format: 1'."));
        }

        if (root is DocMap map && map["format"] is DocScalar { IsNull: false, Text: not ("1" or "1.0") } format)
        {
            faults.Add(new(format.Location, $"This version reads format {Submission.Format}, not '{format.Text}'. Use a later version of frpc, or write 'format: 1'."));
            throw Failure();
        }

        return root as DocMap ?? throw Failure();
    }

    /// <summary>The document in its plain form, with only the keys of the schema.</summary>
    public DocMap Expand(DocMap document)
    {
        var shorthands = new Shorthands(catalog, faults);
        var reusables = new Reusables(document, shorthands.Schema, faults);
        document = new ScheduleExpansion(catalog, shorthands, files, faults).Expand(document, reusables.Expand);
        document = document.Without("sections", "frp_layouts").WithEach("members", reusables.Expand);
        document = new MemberSections(faults).Expand(document).WithEach("members", new DrawnBars(faults).Expand);
        return new AnalysisExpansion(shorthands, files, faults).Expand(document);
    }

    public Submission Bind(DocMap document)
    {
        var submission = new Submission(new RecordBinder(catalog, faults).BindRoot(document)) { Text = text };
        new NamedRecords(files, faults).Fill(submission.Root);
        new Names(catalog, faults).Check(submission);
        new AmendedCodes(catalog, faults).Check(submission);
        new Geometry(faults).Check(submission);
        new CrossBending(faults).Check(submission);
        new JointPanels(faults).Check(submission);
        new Details(faults).Check(submission);
        new SeismicData(faults).Check(submission);
        return faults.Count == 0 ? submission : throw Failure();
    }

    private InputException Failure() => new([.. faults.Distinct()
        .OrderBy(fault => fault.Location.Source.File != files.Main).ThenBy(fault => fault.Location.Source.File, StringComparer.Ordinal)
        .ThenBy(fault => fault.Location.Line).ThenBy(fault => fault.Location.Column)
        .Select(files.ForUser)]);
}
