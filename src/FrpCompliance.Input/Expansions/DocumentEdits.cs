using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Expansions;

/// <summary>What the expansions share. A node of the wrong shape passes through, for the binder to report.</summary>
internal static class DocumentEdits
{
    /// <summary>The value under a key; null also where the key is written without one.</summary>
    public static DocNode? Given(this DocMap map, string key) => map[key] is DocScalar { IsNull: true } ? null : map[key];

    /// <summary>The items of a list, for which one item may stand.</summary>
    public static IReadOnlyList<DocNode> Items(this DocMap map, string key) => map.Given(key) switch
    {
        null => [],
        DocList list => list.Items,
        var one => [one],
    };

    public static DocMap WithEach(this DocMap map, string key, Func<DocMap, DocMap> change) => map[key] switch
    {
        DocMap one => map.With(key, change(one)),
        DocList list => map.With(key, new DocList(list.Location, [.. list.Items.Select(item => item is DocMap each ? change(each) : item)])),
        _ => map,
    };

    /// <summary>The map with whatever it lacks taken from another, down to the keys of <c>inputs: {CODE: …}</c>.</summary>
    public static DocMap OnTopOf(this DocMap map, DocMap defaults) =>
        defaults.Overlay(new(map.Location, [.. map.Entries.Where(entry => entry.Value is not DocScalar { IsNull: true })]), depth: 2);

    public static DocMap MapOf(Location location, params (string Key, DocNode? Value)[] entries) =>
        new(location, [.. entries.Where(entry => entry.Value is not null).Select(entry => new DocEntry(new(entry.Value!.Location, entry.Key), entry.Value))]);

    public static bool IsNone(this DocNode? node) => node is DocScalar word && word.Text.Trim().Equals("none", StringComparison.OrdinalIgnoreCase);
}
