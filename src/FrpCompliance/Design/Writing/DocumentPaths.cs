using FrpCompliance.Engine.Trials;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Design.Writing;

/// <summary>Follows steps through a document, where one item may stand for a list of one.</summary>
internal static class DocumentPaths
{
    public static IReadOnlyList<DocNode> Items(DocNode? node) => node is DocList list ? list.Items : node is DocMap ? [node] : [];

    public static DocNode? At(DocNode? node, IEnumerable<Step> steps) => steps.Aggregate(node, (from, step) =>
        (from as DocMap)?[step.Key] is var child && step.Place is { } place ? Items(child).ElementAtOrDefault(place) : child);

    public static DocNode With(DocNode node, Step[] steps, DocNode value)
    {
        if (steps is not [var (key, place), .. var rest])
        {
            return value;
        }

        var map = (DocMap)node;
        return map.With(key, place is not null && map[key] is DocList list
            ? new DocList(list.Location, [.. list.Items.Select((item, i) => i == place ? With(item, rest, value) : item)])
            : With(map[key]!, rest, value));
    }

    public static Dictionary<string, DocMap> Members(DocMap document) =>
        Items(document["members"]).OfType<DocMap>().Select(member => (Id: member.Text("id")?.Trim() ?? "", Member: member))
            .DistinctBy(entry => entry.Id).ToDictionary(entry => entry.Id, entry => entry.Member);
}
