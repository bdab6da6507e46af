using FrpCompliance.Engine.Packs;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;

namespace FrpCompliance.Input.Expansions;

/// <summary>Puts keys and codes into the schema's letter case. A pack's own names stay as written, since Ec is not ec.</summary>
internal sealed class KeyCase(Catalog catalog, List<Fault> faults)
{
    private readonly SubmissionSchema schema = WrittenSchema.Of(catalog);

    public DocMap Expand(DocMap document)
    {
        document = Corrected(document, schema.Root.Fields);
        return document.Given("codes") is { } codes ? document.With("codes", Each(codes, code => code is DocScalar name ? Spelt(name, catalog.Codes) : code)) : document;
    }

    private static DocScalar Spelt(DocScalar word, IEnumerable<string> known) =>
        !known.Contains(word.Text) && known.Where(name => name.Equals(word.Text.Trim(), StringComparison.OrdinalIgnoreCase)).Distinct().ToList() is [var only]
            ? new(word.Location, only)
            : word;

    private static DocNode Each(DocNode node, Func<DocNode, DocNode> change)
    {
        if (node is not DocList list)
        {
            return change(node);
        }

        var items = list.Items.Select(change).ToArray();
        return items.SequenceEqual(list.Items) ? list : new DocList(list.Location, items);
    }

    private DocMap Corrected(DocMap map, IReadOnlyList<Field> fields) => Changed(map, entry =>
    {
        var key = Find(fields, entry.Key.Text) is null ? Spelt(entry.Key, fields.Select(field => field.Name)) : entry.Key;
        return new(key, Find(fields, key.Text) is { } field && entry.Value is not DocScalar ? Each(entry.Value, item => item is DocMap inner ? Within(inner, field) : item) : entry.Value);
    });

    private static Field? Find(IReadOnlyList<Field> fields, string name)
    {
        for (var i = 0; i < fields.Count; i++)
        {
            if (fields[i].Name == name)
            {
                return fields[i];
            }
        }

        return null;
    }

    private DocMap Within(DocMap map, Field field) => field switch
    {
        { Kind: FieldKind.PerCode } => Changed(map, entry => entry with { Key = Spelt(entry.Key, catalog.Codes) }),
        { Kind: FieldKind.Materials } => ByName(map, field.Choices),
        { Type: { Name: "sections", Fields: [] } } => ByName(map, ["section", "member"]),
        { Type: { Name: "frp_layouts" } } => ByName(map, ["strengthening"]),
        { Kind: FieldKind.Record } => Corrected(map, field.Type!.Fields),
        _ => map,
    };

    private DocMap ByName(DocMap map, IEnumerable<string> types) => Changed(map, entry =>
        entry.Value is DocMap keys ? entry with { Value = Corrected(keys, [.. types.SelectMany(type => schema[type].Fields)]) } : entry);

    // Nearly every map is already right, and is kept rather than copied.
    private DocMap Changed(DocMap map, Func<DocEntry, DocEntry> change)
    {
        List<DocEntry>? entries = null;
        for (var i = 0; i < map.Entries.Count; i++)
        {
            var entry = change(map.Entries[i]);
            entries ??= entry == map.Entries[i] ? null : [.. map.Entries.Take(i)];
            if (entry.Key != map.Entries[i].Key && (map[entry.Key.Text] is not null || entries!.Exists(other => other.Key.Text == entry.Key.Text)))
            {
                faults.Add(new(entry.Key.Location, $"The key '{map.Entries[i].Key.Text}' repeats '{entry.Key.Text}' in another letter case. Keep one."));
                continue;
            }

            entries?.Add(entry);
        }

        return entries is null ? map : new(map.Location, entries);
    }
}
