using System.Globalization;
using System.Text;

namespace FrpCompliance.Model.Documents;

/// <summary>Writes a node as one line of YAML that <see cref="DocumentLoader"/> reads back alike.</summary>
public static class FlowWriter
{
    public static string Write(DocNode node) => node switch
    {
        DocScalar scalar => scalar.IsNull ? "null" : Quote(scalar.Text),
        DocList list => $"[{string.Join(", ", list.Items.Select(Write))}]",
        DocMap map => $"{{{string.Join(", ", map.Entries.Select(entry => $"{Quote(entry.Key.Text)}: {Write(entry.Value)}"))}}}",
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var c in text)
        {
            quoted.Append(c switch
            {
                '"' or '\\' => "\\" + c,
                _ when char.IsControl(c) || c is '\u2028' or '\u2029' => "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture),
                _ => c.ToString(),
            });
        }

        return quoted.Append('"').ToString();
    }
}
