namespace FrpCompliance.Model.Schema;

/// <summary>The keys that one mapping of a submission may have.</summary>
public sealed class RecordType(string name)
{
    private readonly List<Field> fields = [];
    private readonly Dictionary<string, Field> byName = [];

    public string Name { get; } = name;

    public IReadOnlyList<Field> Fields => fields;

    /// <summary>The key that names an item of a list.</summary>
    public Field? Label { get; private set; }

    public Field? Find(string key) => byName.TryGetValue(key, out var field) ? field : null;

    public RecordType Add(Field field)
    {
        field = field with { Index = fields.Count };
        fields.Add(field);
        byName[field.Name] = field;
        Label ??= field is { Name: "id" or "case", Kind: FieldKind.Text } ? field : null;
        return this;
    }
}
