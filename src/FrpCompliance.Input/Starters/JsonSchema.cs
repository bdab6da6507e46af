using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Input.Expansions;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Starters;

/// <summary>Describes a submission in JSON Schema (draft 7, which editors know best). It is for completion: <c>frpc check</c> checks more.</summary>
public sealed class JsonSchema
{
    private const string Number = @"^\s*[-+−]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]+)?\s*";

    // A named section, a schedule's defaults or the model may supply what these lack.
    private static readonly string[] Partial = ["member", "section"];

    private readonly Catalog catalog;
    private readonly SubmissionSchema schema;
    private readonly JsonObject definitions = [];

    private JsonSchema(Catalog catalog) => (this.catalog, schema) = (catalog, WrittenSchema.Of(catalog));

    public static string Write(Catalog catalog)
    {
        var writer = new JsonSchema(catalog);
        var root = writer.Mapping(writer.schema.Root.Name, writer.schema.Root.Fields, withRequired: true);
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", "FrpCompliance submission");
        root["definitions"] = writer.definitions;
        return root.ToJsonString(new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }) + "\n";
    }

    private static JsonArray Array(IEnumerable<string> words) => [.. words.Select(word => JsonValue.Create(word))];

    private static JsonObject Words(params IEnumerable<string> words) => new() { ["enum"] = Array(words) };

    private static JsonObject Typed(params string[] types) => new() { ["type"] = Array(types) };

    private static JsonObject AnyOf(params IEnumerable<JsonObject?> forms) => forms.OfType<JsonObject>().ToArray() switch
    {
        [var only] => only,
        var several => new() { ["anyOf"] = new JsonArray(several) },
    };

    private static JsonObject ByName(JsonObject each) => new() { ["type"] = "object", ["additionalProperties"] = each };

    private static JsonObject Closed(IEnumerable<(string Key, JsonObject Value)> keys) => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Key, (JsonNode?)key.Value))),
        ["additionalProperties"] = false,
    };

    private JsonObject Mapping(string owner, IEnumerable<Field> fields, bool withRequired)
    {
        var mapping = Closed(fields.Select(field => (field.Name, Key(owner, field))));
        if (withRequired && fields.Where(field => field.Required && field.Only is null).Select(field => field.Name).ToList() is { Count: > 0 } required)
        {
            mapping["required"] = Array(required);
        }

        return mapping;
    }

    private JsonObject Key(string owner, Field field)
    {
        var list = field.IsList ? new JsonObject { ["type"] = "array", ["items"] = Single(owner, field) } : null;
        var key = AnyOf(list, Single(owner, field), field.AllowsNone ? Words("none") : null, field.Required ? null : Typed("null"));
        var unit = field.Kind == FieldKind.Number && !field.Unit.Dimension.IsNone ? $" Write {field.Unit.Dimension.Name} with its unit, such as {field.Unit.Symbol}." : "";
        key.Insert(0, "description", (field.About + unit).Trim());
        return key;
    }

    private JsonObject Single(string owner, Field field) => (owner, field.Name) switch
    {
        ("submission", "format") => new() { ["const"] = Submission.Format },
        ("submission", "codes") => Words(catalog.Codes),
        ("submission", "frp_layouts") => ByName(Reference(schema["strengthening"])),
        ("submission", "sections") => ByName(Mapping("member", [.. schema["section"].Fields.Concat(schema["member"].Fields).DistinctBy(key => key.Name).Where(key => key.Name is not ("id" or "section" or "sections" or "label"))], withRequired: false)),

        // A name, bars as drawn or a file's name may stand for these mappings.
        ("member", "section" or "frp" or "bars" or "bars_across" or "stirrups") or (_, "tables" or "schedules") => AnyOf(Reference(field.Type!), Typed("string")),
        _ => OfKind(owner, field),
    };

    private JsonObject OfKind(string owner, Field field) => field.Kind switch
    {
        FieldKind.Number when !field.Unit.Dimension.IsNone => new() { ["type"] = "string", ["pattern"] = Number + @"[^\s0-9.,]" },
        FieldKind.Number => new() { ["type"] = Array(["number", "string"]), ["pattern"] = Number },
        FieldKind.Integer => Typed("integer"),
        FieldKind.Flag => AnyOf(Typed("boolean"), Words("yes", "no")),
        FieldKind.Choice => field.Choices.Any(choice => choice.All(char.IsAsciiDigit)) ? AnyOf(Words(field.Choices), Typed("integer")) : Words(field.Choices),
        FieldKind.Record when field.ByDirection => AnyOf(Mapping(owner, field.Type!.Fields, withRequired: false), Key(owner, field.Type.Fields[0] with { Required = true })),
        FieldKind.Record => schema.Find(field.Type!.Name) == field.Type ? Reference(field.Type) : Mapping(field.Type.Name, field.Type.Fields, withRequired: true),
        FieldKind.Materials => ByName(AnyOf(field.Choices.Select(type => Reference(schema[type])))),
        FieldKind.PerCode => PerCode(owner, field),
        _ => Typed("string", "number"),
    };

    private JsonObject PerCode(string owner, Field field) => Defined($"{owner}.{field.Name}", () => Closed(catalog.Entries.Select(entry =>
    {
        var kinds = Reading.RecordBinder.KindsServed(owner, field.Name == "claims");
        var keys = field.Name == "claims" ? catalog.Claims(entry.Pack, kinds) : catalog.Inputs(entry.Pack, kinds);
        return (entry.Code, AnyOf(Mapping(keys.Name, keys.Fields, withRequired: false), Typed("null")));
    })));

    private JsonObject Reference(RecordType type) => Defined(type.Name, () => Mapping(type.Name, type.Fields, withRequired: !Partial.Contains(type.Name)));

    private JsonObject Defined(string name, Func<JsonObject> define)
    {
        // The name is taken first, since a member holds members.
        if (definitions.TryAdd(name, null))
        {
            definitions[name] = define();
        }

        return new() { ["$ref"] = $"#/definitions/{name}" };
    }
}
