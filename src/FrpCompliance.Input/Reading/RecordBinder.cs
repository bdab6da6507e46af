using FrpCompliance.Engine.Packs;
using FrpCompliance.Input.Expansions;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Reading;

/// <summary>Turns a document into records of the schema. A faulty value is reported and left out, and reading goes on.</summary>
internal sealed class RecordBinder(Catalog catalog, List<Fault> faults)
{
    private readonly References references = new(faults);

    public Record BindRoot(DocMap document)
    {
        var root = Bind(document, new(catalog.Schema.Root, document.Location));
        references.Resolve(root);
        return root;
    }

    /// <summary>A mapping that stands alone and names no material or storey.</summary>
    public Record BindPart(DocMap map, RecordType type) => Bind(map, new(type, map.Location));

    private Record Bind(DocMap map, Record record)
    {
        // Inputs and claims come last, since their keys depend on the member's type.
        foreach (var late in (ReadOnlySpan<bool>)[false, true])
        {
            foreach (var (key, value) in map.Entries)
            {
                var field = record.Type.Find(key.Text);
                if (field is null && !late)
                {
                    faults.Add(new(key.Location, $"Unknown key '{key.Text}' in {record.Type.Name}.{Spelling.Suggest(key.Text, (WrittenSchema.Of(catalog).Find(record.Type.Name) ?? record.Type).Fields.Select(f => f.Name))}"));
                }
                else if (field is not null && late == (field.Kind == FieldKind.PerCode) && value is not DocScalar { IsNull: true })
                {
                    record[field.Index] = Bind(value, field, record);
                }
            }
        }

        CheckPresence(map, record);
        return record;
    }

    private void CheckPresence(DocMap map, Record record)
    {
        foreach (var field in record.Type.Fields)
        {
            var variant = field.Only is var (key, _) ? record.Text(key) : null;
            var belongs = field.Only is not var (_, words) || (variant is not null && words.Contains(variant));
            if (field.Required && belongs && record[field.Index] is null && map[field.Name] is null or DocScalar { IsNull: true })
            {
                faults.Add(new(map.Location, $"This {record.Type.Name} lacks '{field.Name}'. {field.About}"));
            }
            else if (!belongs && variant is not null && record[field.Index] is { } stray)
            {
                faults.Add(new(stray.Location, $"'{field.Name}' does not belong where {field.Only!.Value.Key} is {variant}. Remove it."));
                record[field.Index] = null;
            }
        }
    }

    private Entry? Bind(DocNode node, Field field, Record parent)
    {
        if (field.AllowsNone && (node is DocList { Items.Count: 0 } || (node is DocScalar word && word.Text.Equals("none", StringComparison.OrdinalIgnoreCase))))
        {
            return new(node.Location) { Item = Entry.None, Written = "none" };
        }

        if (!field.IsList)
        {
            return Single(node, field, parent, null);
        }

        // One item may stand for a list of one.
        var items = (node as DocList)?.Items ?? [node];
        return items.Count == 0 && field.Name is not ("members" or "attestations")
            ? Fault(node, $"'{field.Name}' is empty. Give at least one item{(field.Required ? "" : ", or leave the key out")}.")
            : new(node.Location) { Item = items.Select((item, i) => Single(item, field, parent, i)).OfType<Entry>().ToArray() };
    }

    private Entry? Single(DocNode node, Field field, Record parent, int? position)
    {
        if (field.ByDirection && !(node is DocMap both && both.Entries.Any(entry => Subjects.Directions.Contains(entry.Key.Text.ToUpperInvariant()))))
        {
            node = new DocMap(node.Location, []).With("X", node).With("Y", node);
        }

        return (field.Kind, node) switch
        {
            (FieldKind.Record, DocMap map) => new(node.Location) { Item = Bind(map, new(field.Type!, map.Location, parent, field.Name, position)) },
            (FieldKind.Materials, DocMap map) => ByName(map, (name, value) => Material(name, value, field, parent)),
            (FieldKind.PerCode, DocMap map) => ByName(map, (code, value) => PerCode(code, value, field, parent)),
            (FieldKind.Record or FieldKind.Materials or FieldKind.PerCode, _) =>
                Fault(node, $"'{field.Name}' needs a mapping{(field.Type is null ? "" : $" with keys such as {string.Join(", ", field.Type.Fields.Take(4).Select(f => f.Name))}")}{(field.AllowsNone ? ", or 'none'" : "")}."),
            (FieldKind.Reference, DocScalar name) => references.Later(name, field.Type!),
            (_, DocScalar scalar) => Scalars.Read(scalar, field, out var problem) ?? Fault(node, $"{field.Name}: {problem}"),
            _ => Fault(node, $"'{field.Name}' needs a single value. {field.About}"),
        };
    }

    private Entry ByName(DocMap map, Func<DocScalar, DocMap, Record?> bind)
    {
        var records = new Dictionary<string, Record>();
        foreach (var (name, value) in map.Entries.Where(entry => entry.Value is not DocScalar { IsNull: true }))
        {
            if (value is not DocMap keys)
            {
                references.Excuse(name.Text);
                Fault(value, $"'{name.Text}' needs a mapping of keys and values.");
            }
            else if (bind(name, keys) is { } record)
            {
                records[name.Text] = record;
            }
        }

        return new(map.Location) { Item = records };
    }

    private Record? Material(DocScalar name, DocMap map, Field field, Record parent)
    {
        if (WideText.Narrow(map.Text("type") ?? "").Trim().ToLowerInvariant() is var type && field.Choices.Contains(type))
        {
            return Bind(map, new(catalog.Schema[type], map.Location, parent, $"{field.Name}.{name.Text}"));
        }

        references.Excuse(name.Text);
        Fault(map["type"] ?? map, $"The material '{name.Text}' needs a 'type': one of {string.Join(", ", field.Choices)}.");
        return null;
    }

    private Record? PerCode(DocScalar code, DocMap map, Field field, Record parent)
    {
        if (catalog.Find(code.Text)?.Pack is not { } pack)
        {
            Fault(code, $"Unknown code '{code.Text}'.{Spelling.Suggest(code.Text, catalog.Codes)}");
            return null;
        }

        var isClaim = field.Name == "claims";
        var kinds = parent.Type.Name == "member" && parent.Text("type") is { } kind ? [kind] : KindsServed(parent.Type.Name, isClaim);
        return Bind(map, new(isClaim ? catalog.Claims(pack, kinds) : catalog.Inputs(pack, kinds), map.Location, parent, $"{field.Name}.{code.Text}"));
    }

    /// <summary>A claim is about its own subject. Inputs also serve the subjects within.</summary>
    public static IReadOnlyList<string> KindsServed(string owner, bool isClaim) => owner switch
    {
        "member" => Subjects.MemberKinds,
        "building" => isClaim ? [Subjects.Building] : [Subjects.Building, Subjects.Direction, Subjects.Storey],
        "building_direction" => isClaim ? [Subjects.Direction] : [Subjects.Direction, Subjects.Storey],
        "storey" or "storey_direction" => [Subjects.Storey],
        _ => Subjects.Kinds,
    };

    private Entry? Fault(DocNode at, string message)
    {
        faults.Add(new(at.Location, message));
        return null;
    }
}
