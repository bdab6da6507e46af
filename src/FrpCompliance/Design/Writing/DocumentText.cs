using System.Text;
using System.Text.RegularExpressions;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Design.Writing;

/// <summary>Writes a document as a person would, with quotes only where they are needed.</summary>
internal static partial class DocumentText
{
    private const int Width = 120;

    /// <summary>One line of YAML, or of JSON.</summary>
    public static string Flow(DocNode node, bool json = false) => node switch
    {
        DocScalar scalar => !scalar.IsNull && (json ? !scalar.Quoted && JsonLiteral().IsMatch(scalar.Text) : Plain().IsMatch(scalar.Text) && scalar.Text != "null")
            ? scalar.Text
            : FlowWriter.Write(scalar),
        DocList list => $"[{string.Join(", ", list.Items.Select(item => Flow(item, json)))}]",
        _ => $"{{{string.Join(", ", ((DocMap)node).Entries.Select(entry => $"{Key(entry.Key.Text, json)}: {Flow(entry.Value, json)}"))}}}",
    };

    public static string Key(string key, bool json) => Flow(new DocScalar(default, key, quoted: true), json);

    public static string Block(DocMap map) => Block(map, "", "");

    public static string Json(DocNode node) => Json(node, "") + "\n";

    /// <summary>Whether two documents say the same, in whatever order their keys stand.</summary>
    public static bool Same(DocNode? one, DocNode? other) => (one, other) switch
    {
        (DocScalar a, DocScalar b) => a.IsNull ? b.IsNull : !b.IsNull && a.Text == b.Text,
        (DocList a, DocList b) => a.Items.Count == b.Items.Count && a.Items.Zip(b.Items).All(pair => Same(pair.First, pair.Second)),
        (DocMap a, DocMap b) => a.Entries.Count == b.Entries.Count && a.Entries.All(entry => Same(entry.Value, b[entry.Key.Text])),
        _ => one is null && other is null,
    };

    private static string Block(DocMap map, string first, string indent)
    {
        var text = new StringBuilder();
        foreach (var (key, value) in map.Entries)
        {
            text.Append(text.Length == 0 ? first : indent).Append(Key(key.Text, json: false)).Append(':').Append(Short(value, indent, json: false) is { } line ? $" {line}\n"
                : value is DocMap inner ? "\n" + Block(inner, indent + "  ", indent + "  ")
                : "\n" + string.Concat(((DocList)value).Items.Select(item =>
                    item is DocMap each && Short(each, indent, json: false) is null ? Block(each, indent + "  - ", indent + "    ") : $"{indent}  - {Flow(item)}\n")));
        }

        return text.ToString();
    }

    private static string Json(DocNode node, string indent) => Short(node, indent, json: true) ?? (node is DocMap map
        ? $"{{\n{string.Join(",\n", map.Entries.Select(entry => $"{indent}  {Key(entry.Key.Text, json: true)}: {Json(entry.Value, indent + "  ")}"))}\n{indent}}}"
        : $"[\n{string.Join(",\n", ((DocList)node).Items.Select(item => $"{indent}  {Json(item, indent + "  ")}"))}\n{indent}]");

    private static string? Short(DocNode node, string indent, bool json) =>
        Flow(node, json) is var line && (node is DocScalar || line.Length <= Math.Max(2, Width - indent.Length)) ? line : null;

    [GeneratedRegex(@"^-?[\p{L}0-9][\p{L}0-9 ./_+%()-]*(?<! )\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"^(true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?)\z")]
    private static partial Regex JsonLiteral();
}
