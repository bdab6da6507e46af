using FrpCompliance.Engine.Packs;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Examples;

/// <summary>Makes the submission of an example: the file under <c>in</c> or a blank one, changed as <c>with</c> says.</summary>
internal static class ExampleSubmission
{
    private const int AnyDepth = 16;
    private static readonly string[] OfTheWhole = ["stage", "materials"];

    public static Submission Read(Catalog catalog, Pack pack, Clause clause, Example example, IEnumerable<string> folders)
    {
        DocMap Parse(string text) => DocumentLoader.Load(text, example.Location.Source, []) as DocMap ?? throw Failure(example, "'with' is a mapping.");

        var kind = clause.Subject.Name;
        var isMember = Subjects.MemberKinds.Contains(kind);
        var path = example.In is null ? "" : folders.Select(folder => Path.Combine(folder, example.In)).FirstOrDefault(File.Exists)
            ?? throw Failure(example, $"There is no file '{example.In}' among the examples.");
        var reader = new SubmissionReader(catalog, SubmissionFiles.OnDisk(path));
        var document = example.In is not null ? reader.Load()
            : Parse(isMember ? $"{{format: 1, members: [{{id: example, type: {kind}}}]}}" : "{format: 1, building: {storeys: [{id: example}]}}");
        var change = Parse(example.With ?? "{}");
        var own = change.Without(OfTheWhole);
        document = document.Without("scope", "attestations").Overlay(change.Without([.. own.Entries.Select(entry => entry.Key.Text)]), AnyDepth)
            .With("codes", new DocScalar(example.Location, pack.Code));
        document = isMember ? WithMember(document, kind, example, own) : document.Overlay(new DocMap(own.Location, []).With("building", own), AnyDepth);
        return reader.Bind(reader.Expand(document));
    }

    private static DocMap WithMember(DocMap document, string kind, Example example, DocMap change)
    {
        var members = (document["members"] as DocList)?.Items.OfType<DocMap>().ToList() ?? [];
        var chosen = members.Find(member => member.Text("type") == kind && (example.Subject is null || $"{example.Subject}/".StartsWith($"{member.Text("id")}/", StringComparison.Ordinal)));
        return document.With("members", new DocList(document.Location, [.. members.Select(member => member == chosen ? member.Overlay(change, AnyDepth) : member)]));
    }

    private static InputException Failure(Example example, string message) => new([new(example.Location, message)]);
}
