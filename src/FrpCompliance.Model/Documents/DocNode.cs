namespace FrpCompliance.Model.Documents;

/// <summary>A node of a YAML or JSON document, or one made from a table's cells, that knows where it was written.</summary>
public abstract class DocNode(Location location)
{
    public Location Location { get; } = location;
}

public sealed class DocScalar(Location location, string text, bool quoted = false) : DocNode(location)
{
    public string Text { get; } = text;

    public bool Quoted { get; } = quoted;

    public bool IsNull => !Quoted && Text is "" or "~" or "null";
}

public sealed class DocList(Location location, IReadOnlyList<DocNode> items) : DocNode(location)
{
    public IReadOnlyList<DocNode> Items { get; } = items;
}

public readonly record struct DocEntry(DocScalar Key, DocNode Value);

public sealed class DocMap(Location location, IReadOnlyList<DocEntry> entries) : DocNode(location)
{
    public IReadOnlyList<DocEntry> Entries { get; } = entries;

    public DocNode? this[string key] => Entries.FirstOrDefault(entry => entry.Key.Text == key).Value;

    public string? Text(string key) => (this[key] as DocScalar)?.Text;

    public DocMap Without(params string[] keys) => new(Location, [.. Entries.Where(entry => !keys.Contains(entry.Key.Text))]);

    public DocMap With(string key, DocNode value) => Overlay(new(Location, [new(new(value.Location, key), value)]), depth: 0);

    /// <summary>This map with the other's entries put over it. Maps within <paramref name="depth"/> levels merge too.</summary>
    public DocMap Overlay(DocMap other, int depth)
    {
        DocEntry Merged(DocEntry entry) => (entry.Value, other[entry.Key.Text]) switch
        {
            (_, null) => entry,
            (DocMap under, DocMap over) when depth > 0 => entry with { Value = under.Overlay(over, depth - 1) },
            _ => other.Entries.First(e => e.Key.Text == entry.Key.Text),
        };
        return new(other.Location, [.. Entries.Select(Merged), .. other.Entries.Where(entry => this[entry.Key.Text] is null)]);
    }
}
