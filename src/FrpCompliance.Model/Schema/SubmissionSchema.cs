using FrpCompliance.Model.Documents;

namespace FrpCompliance.Model.Schema;

/// <summary>Every key of a submission, from the files in <c>schema/</c>. The reader and the rule compiler share it.</summary>
public sealed class SubmissionSchema
{
    private readonly Dictionary<string, RecordType> types = [];

    private SubmissionSchema()
    {
    }

    public RecordType Root => this["submission"];

    public IEnumerable<RecordType> Types => types.Values;

    public RecordType this[string name] => types[name];

    /// <summary>Reads the schema. A type that stands in several files has the keys of all of them.</summary>
    public static SubmissionSchema Parse(IEnumerable<(string Path, string Text)> files, ICollection<Fault> faults)
    {
        var schema = new SubmissionSchema();
        var declarations = files.OrderBy(file => file.Path, StringComparer.Ordinal)
            .SelectMany(file => (DocumentLoader.Load(file.Text, new(file.Path), faults) as DocMap)?.Entries ?? [])
            .ToList();
        foreach (var name in declarations.Select(declaration => declaration.Key.Text).Distinct())
        {
            schema.types[name] = new(name);
        }

        var parser = new FieldParser(schema, faults);
        foreach (var (key, keys) in declarations)
        {
            parser.AddKeys(schema[key.Text], keys);
        }

        return schema;
    }

    public RecordType? Find(string name) => types.TryGetValue(name, out var type) ? type : null;
}
