using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Model.Schema;

/// <summary>Reads the declaration of a key, in the schema or among a clause's <c>inputs</c>.</summary>
public sealed class FieldParser(SubmissionSchema schema, ICollection<Fault> faults)
{
    private const string ListPrefix = "list of ";
    private const string ReferencePrefix = "name of ";

    private static readonly string[] Options =
        ["is", "keys", "of", "about", "required", "none", "sign", "least", "most", "by_direction", "each", "only"];

    private static readonly Dictionary<string, FieldKind> Plain = new()
    {
        ["number"] = FieldKind.Number,
        ["integer"] = FieldKind.Integer,
        ["flag"] = FieldKind.Flag,
        ["text"] = FieldKind.Text,
        ["choice"] = FieldKind.Choice,
        ["record"] = FieldKind.Record,
        ["materials"] = FieldKind.Materials,
        ["per code"] = FieldKind.PerCode,
    };

    public void AddKeys(RecordType type, DocNode keys)
    {
        foreach (var (key, declaration) in (keys as DocMap)?.Entries ?? [])
        {
            if (type.Find(key.Text) is not null)
            {
                faults.Add(new(key.Location, $"'{type.Name}' already has the key '{key.Text}'."));
            }
            else if (Parse(key.Text, declaration) is { } field)
            {
                type.Add(field);
            }
        }
    }

    public Field? Parse(string name, DocNode declaration)
    {
        if (declaration is not DocMap map || map["is"] is not { } what)
        {
            faults.Add(new(declaration.Location, $"'{name}' needs a mapping with 'is': a unit, number, integer, flag, text, a list of words or a type."));
            return null;
        }

        foreach (var (key, _) in map.Entries.Where(entry => !Options.Contains(entry.Key.Text)))
        {
            faults.Add(new(key.Location, $"Unknown key '{key.Text}'.{Spelling.Suggest(key.Text, Options)}"));
        }

        if (Kind(name, what, map) is not { } field)
        {
            return null;
        }

        field = field with
        {
            AllowsNone = map.Text("none") == "true",
            Sign = SignOf(map["sign"]),
            Least = Bound(map["least"], field.Unit),
            Most = Bound(map["most"], field.Unit),
            Each = map.Text("each"),
        };
        if (map.Text("by_direction") == "true")
        {
            field = ForBothDirections(field);
        }

        return field with
        {
            Required = map.Text("required") == "true",
            Only = map["only"] is DocMap { Entries: [var only] } ? (only.Key.Text, Words(only.Value)) : null,
            About = map.Text("about") ?? "",
        };
    }

    private static Field ForBothDirections(Field field) => new(field.Name, FieldKind.Record)
    {
        ByDirection = true,
        Type = new RecordType(field.Name).Add(field with { Name = "X" }).Add(field with { Name = "Y" }),
    };

    private Field? Kind(string name, DocNode what, DocMap map)
    {
        if (what is not DocScalar { Text: var text })
        {
            return new(name, FieldKind.Choice) { Choices = Words(what) };
        }

        var isList = text.StartsWith(ListPrefix, StringComparison.Ordinal);
        text = isList ? text.Substring(ListPrefix.Length) : text;
        var isReference = text.StartsWith(ReferencePrefix, StringComparison.Ordinal);
        var field = new Field(name, FieldKind.Number) { IsList = isList };
        if (Plain.TryGetValue(text, out var kind))
        {
            return field with { Kind = kind, Choices = Words(map["of"]), Type = kind == FieldKind.Record ? Inline(name, map) : null };
        }

        if (schema.Find(isReference ? text.Substring(ReferencePrefix.Length) : text) is { } type)
        {
            return field with { Kind = isReference ? FieldKind.Reference : FieldKind.Record, Type = type };
        }

        if (UnitParser.Parse(text) is { } unit)
        {
            return field with { Unit = unit };
        }

        faults.Add(new(what.Location, $"'{text}' is neither a unit nor a type.{Spelling.Suggest(text, Plain.Keys.Concat(UnitParser.Symbols))}"));
        return null;
    }

    private RecordType Inline(string name, DocMap map)
    {
        var type = new RecordType(name);
        AddKeys(type, map["keys"] ?? map.Without(Options));
        return type;
    }

    private Sign SignOf(DocNode? node)
    {
        var text = node is null ? "positive" : (node as DocScalar)?.Text;
        if (text is not ("positive" or "non-negative" or "any"))
        {
            faults.Add(new(node!.Location, "'sign' is positive, non-negative or any."));
        }

        return text switch { "any" => Sign.Any, "non-negative" => Sign.NonNegative, _ => Sign.Positive };
    }

    private double? Bound(DocNode? node, Unit unit)
    {
        if (node is null)
        {
            return null;
        }

        if (Quantity.TryParse((node as DocScalar)?.Text ?? "", unit, out var bound) is { } problem)
        {
            faults.Add(new(node.Location, problem));
        }

        return bound.Number;
    }

    private static string[] Words(DocNode? node) => node switch
    {
        DocList list => [.. list.Items.OfType<DocScalar>().Select(item => item.Text)],
        DocScalar word => [word.Text],
        _ => [],
    };
}
