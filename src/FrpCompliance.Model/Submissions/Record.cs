using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;

namespace FrpCompliance.Model.Submissions;

/// <summary>A mapping of a submission, checked against its type. A key that was not given has no entry.</summary>
/// <param name="key">The key under which the parent holds it.</param>
/// <param name="position">Its place from 0, if that key holds a list.</param>
public sealed class Record(RecordType type, Location location, Record? parent = null, string key = "", int? position = null)
{
    private readonly Entry?[] entries = new Entry?[type.Fields.Count];

    public RecordType Type { get; } = type;

    public Location Location { get; } = location;

    public Record? Parent { get; } = parent;

    /// <summary>Its <c>id</c> or <c>case</c>.</summary>
    public string? Label => Type.Label is { } label ? entries[label.Index]?.Item as string : null;

    /// <summary>Such as <c>members[B1].bars[0]</c>: a list's item goes by its label if it has one.</summary>
    public string Path => Parent is null ? key : Parent.PathTo(position is null ? key : FormattableString.Invariant($"{key}[{(object?)Label ?? position}]"));

    public Entry? this[int index]
    {
        get => entries[index];
        set => entries[index] = value;
    }

    public Entry? this[string name] => Type.Find(name) is { } field ? entries[field.Index] : null;

    /// <summary>A copy with one entry changed, or left out if null. It shares the other entries, and has the same path.</summary>
    public Record With(string name, Entry? entry)
    {
        var copy = new Record(Type, Location, Parent, key, position);
        entries.CopyTo(copy.entries, 0);
        copy[Type.Find(name)!.Index] = entry;
        return copy;
    }

    public string PathTo(string rest) => Path is { Length: > 0 } path ? $"{path}.{rest}" : rest;

    public double? Number(string name) => this[name] is { Item: null } entry ? entry.Number : null;

    public string? Text(string name) => this[name]?.Item as string;

    public Record? Child(string name) => this[name]?.Item as Record;

    /// <summary>The record under a key; if it was not given, an empty one that still knows its path.</summary>
    public Record ChildOrEmpty(string name) => Child(name) ?? new(Type.Find(name)!.Type!, Location, this, name);

    public IReadOnlyList<Entry> List(string name) => this[name]?.Item as Entry[] ?? [];

    public IEnumerable<Record> Children(string name) => List(name).Select(entry => entry.Item).OfType<Record>();

    public IEnumerable<string> Texts(string name) => List(name).Select(entry => entry.Item).OfType<string>();

    /// <summary>One material, or one code's inputs or claims.</summary>
    public Record? Named(string name, string which) =>
        this[name]?.Item is Dictionary<string, Record> records && records.TryGetValue(which, out var record) ? record : null;
}
