using FrpCompliance.Model.Documents;

namespace FrpCompliance.Design.Writing;

/// <summary>Writes anew the top-level keys that differ from the expanded document, and keeps the text of the others.</summary>
internal static class BlockEdits
{
    public static string Apply(string text, DocMap written, DocMap wanted)
    {
        text = text.EndsWith('\n') ? text : text + "\n";
        var keys = WrittenNode.Parse(text).Entries.Select(entry => entry.Key).ToList();
        string Anew(string key) => wanted[key] is { } value ? DocumentText.Block(new DocMap(value.Location, []).With(key, value)) : "";
        var edits = keys.Select((key, i) => (Name: key.Text!, key.Start, End: BeforeComments(text, i + 1 < keys.Count ? keys[i + 1].Start : text.Length)))
            .Where(block => !DocumentText.Same(written[block.Name], wanted[block.Name]))
            .Select(block => new Edit(block.Start, block.End, Anew(block.Name)));
        var added = string.Concat(wanted.Entries.Where(entry => written[entry.Key.Text] is null).Select(entry => Anew(entry.Key.Text)));
        return Edit.Apply(text, edits.Append(new(text.Length, text.Length, added)));
    }

    // Blank lines and comments at the margin belong to what follows them.
    private static int BeforeComments(string text, int end)
    {
        while (end > 1 && text.LastIndexOf('\n', end - 2) + 1 is var start && text[start] is '#' or '\r' or '\n')
        {
            end = start;
        }

        return end;
    }
}
