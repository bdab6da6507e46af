using System.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace FrpCompliance.Design.Writing;

/// <summary>A node of a YAML or JSON text with the characters that it takes up. Unlike a loaded document, it does not follow aliases.</summary>
/// <param name="Event">What opens it.</param>
/// <param name="Children">A list's items, or a mapping's keys and values by turns.</param>
internal sealed record WrittenNode(ParsingEvent Event, IReadOnlyList<WrittenNode> Children)
{
    public int Start => (int)Event.Start.Index;

    public int End => (int)Event.End.Index;

    public string? Text => (Event as Scalar)?.Value;

    public IEnumerable<(WrittenNode Key, WrittenNode Value)> Entries => Event is MappingStart ? Children.Chunk(2).Select(pair => (pair[0], pair[1])) : [];

    /// <summary>One item may stand for a list of one.</summary>
    public IReadOnlyList<WrittenNode> Items => Event is SequenceStart ? Children : [this];

    public IEnumerable<WrittenNode> All => Children.SelectMany(child => child.All).Prepend(this);

    public WrittenNode? this[string key] => Entries.FirstOrDefault(entry => key.Equals(entry.Key.Text, StringComparison.OrdinalIgnoreCase)).Value;

    /// <param name="text">One that has been loaded without fault.</param>
    public static WrittenNode Parse(string text)
    {
        var parser = new Parser(new StringReader(text));
        parser.Consume<StreamStart>();
        parser.Consume<DocumentStart>();
        return Read(parser);
    }

    private static WrittenNode Read(Parser parser)
    {
        var (opening, children) = (parser.Consume<ParsingEvent>(), new List<WrittenNode>());
        while (opening.NestingIncrease > 0 && !parser.TryConsume<MappingEnd>(out _) && !parser.TryConsume<SequenceEnd>(out _))
        {
            children.Add(Read(parser));
        }

        return new(opening, children);
    }
}

/// <summary>Puts text in place of the characters from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct Edit(int Start, int End, string Text)
{
    /// <summary>Of edits that overlap or start together, only the first is made.</summary>
    public static string Apply(string text, IEnumerable<Edit> edits)
    {
        var (result, done, lineEnd) = (new StringBuilder(), 0, text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n");
        foreach (var edit in edits.DistinctBy(edit => edit.Start).OrderBy(edit => edit.Start).Where(edit => edit.Start >= done))
        {
            result.Append(text, done, edit.Start - done).Append(edit.Text.ReplaceLineEndings(lineEnd));
            done = edit.End;
        }

        return result.Append(text, done, text.Length - done).ToString();
    }
}
