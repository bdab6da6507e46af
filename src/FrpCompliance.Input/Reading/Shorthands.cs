using FrpCompliance.Engine.Packs;
using FrpCompliance.Input.Expansions;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Reading;

/// <summary>Reads the keys that steer an expansion, with the same checks and messages as any other key.</summary>
internal sealed class Shorthands(Catalog catalog, List<Fault> faults)
{
    private readonly Dictionary<string, RecordType> parts = [];

    public SubmissionSchema Schema { get; } = WrittenSchema.Of(catalog);

    /// <summary>An item of <c>tables</c> or <c>schedules</c>, for which its file's name may stand. Null if it is at fault.</summary>
    public Record? Bind(DocNode item, string type)
    {
        var before = faults.Count;
        var record = new RecordBinder(catalog, faults).BindPart(item as DocMap ?? DocumentEdits.MapOf(item.Location, ("file", item)), Schema[type]);
        return faults.Count == before ? record : null;
    }

    /// <summary>Some keys of a map as a record, null if it has none of them, and the map without them.</summary>
    public (Record? Taken, DocMap Others) Split(DocMap map, string type, string[] keys)
    {
        if (!map.Entries.Any(entry => keys.Contains(entry.Key.Text)))
        {
            return (null, map);
        }

        if (!parts.TryGetValue(type, out var part))
        {
            part = parts[type] = keys.Aggregate(new RecordType(type), (built, key) => built.Add(Schema[type].Find(key)!));
        }

        return (new RecordBinder(catalog, faults).BindPart(new(map.Location, [.. map.Entries.Where(entry => keys.Contains(entry.Key.Text))]), part), map.Without(keys));
    }
}
