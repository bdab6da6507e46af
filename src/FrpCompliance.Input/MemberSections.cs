using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input;

/// <summary>Turns a member with <c>sections</c> into one member <c>MEMBER/SECTION</c> for each, which inherits the member's keys.</summary>
internal sealed class MemberSections(List<Fault> faults)
{
    private const string Key = "sections";
    private const int AnyDepth = 16;
    private readonly Dictionary<string, List<string>> subjects = [];

    public DocMap Expand(DocMap document)
    {
        if (document["members"] is not { } members || !Items(members).Any(member => member is DocMap map && map[Key] is not null))
        {
            return document;
        }

        document = document.With("members", new DocList(members.Location, [.. Items(members).SelectMany(member => member is DocMap map ? Split(map) : [member])]));
        return document["attestations"] is DocNode attestations and not DocScalar
            ? document.With("attestations", new DocList(attestations.Location, [.. Items(attestations).Select(Spread)]))
            : document;
    }

    private static IReadOnlyList<DocNode> Items(DocNode node) => (node as DocList)?.Items ?? [node];

    private static string? Id(DocMap map) => map["id"] is DocScalar { IsNull: false } id && id.Text.Trim() is { Length: > 0 } text ? text : null;

    private List<DocNode> Split(DocMap member)
    {
        var common = member.Without(Key);
        if (member[Key] is not { } sections || sections is DocScalar { IsNull: true } || Id(member) is not { } id)
        {
            return [common];
        }

        // A storey's strength is summed over its columns, so a column in parts would count more than once.
        if (member.Text("type")?.Trim().ToLowerInvariant() is "column" or "joint")
        {
            faults.Add(new(sections.Location, "Only a beam has 'sections'. Describe this member once, and give the actions at each of its ends as demands."));
            return [common];
        }

        if (Items(sections).Count == 0)
        {
            faults.Add(new(sections.Location, "'sections' is empty. Give at least one section, or leave the key out."));
        }

        var parts = Items(sections).Select(section => Part(id, common, section)).OfType<DocMap>().ToList();
        subjects[id] = [.. parts.Select(part => part.Text("id")!)];
        return parts.Count == 0 ? [common] : [.. parts];
    }

    private DocMap? Part(string member, DocMap common, DocNode node)
    {
        if (node is not DocMap section || Id(section) is not { } id)
        {
            faults.Add(new(node.Location, "A section is a mapping with an 'id', such as left, midspan or right, and the keys in which it differs from its member."));
            return null;
        }

        faults.AddRange(section.Entries.Where(entry => entry.Key.Text is "type" or Key)
            .Select(entry => new Fault(entry.Key.Location, $"'{entry.Key.Text}' belongs to the member, not to one of its sections. Remove it.")));

        // A rectangle at the support must not inherit the flange of the tee in the span.
        if ((section["section"] as DocMap)?.Text("shape") is { } shape && common["section"] is DocMap outline && outline.Text("shape") != shape)
        {
            common = common.With("section", outline.Without("bf", "hf"));
        }

        return common.Overlay(section.Without("type", Key), AnyDepth).With("id", new DocScalar(section["id"]!.Location, $"{member}/{id}", quoted: true));
    }

    // An attestation that names a member covers all of its sections.
    private DocNode Spread(DocNode node) => node is DocMap attestation && attestation["subjects"] is { } named and not DocScalar { IsNull: true }
        ? attestation.With("subjects", new DocList(named.Location, [.. Items(named).SelectMany(Spreading)]))
        : node;

    private IEnumerable<DocNode> Spreading(DocNode subject) => subject is DocScalar name && subjects.GetValueOrDefault(name.Text.Trim()) is { Count: > 0 } parts
        ? parts.Select(part => new DocScalar(name.Location, part, quoted: true))
        : [subject];
}
