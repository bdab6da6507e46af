using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace FrpCompliance.Model.Documents;

/// <summary>Reads YAML or JSON into nodes that keep their place. Repeated keys are faults; aliases and <c>&lt;&lt;</c> work.</summary>
public sealed class DocumentLoader
{
    public const int DeepestNesting = 64;
    public const long MostAliasedNodes = 10_000_000;

    private readonly Parser parser;
    private readonly Source source;
    private readonly ICollection<Fault> faults;
    private readonly Dictionary<string, (DocNode Node, long Size, int Height)> anchors = [];
    private readonly Dictionary<string, string> keyTexts = [];
    private long nodes;
    private long aliased;
    private int deepest;

    private DocumentLoader(string text, Source source, ICollection<Fault> faults) =>
        (parser, this.source, this.faults) = (new Parser(new PatientScanner(text)), source, faults);

    /// <summary>The document's root, or null if the text cannot be read.</summary>
    public static DocNode? Load(string text, Source source, ICollection<Fault> faults)
    {
        var loader = new DocumentLoader(text, source, faults);
        try
        {
            return loader.Document();
        }
        catch (YamlException problem)
        {
            var fault = new Fault(loader.At(problem.Start), $"This is not readable YAML or JSON: {problem.Message}");
            faults.Add(TypingSlips.Explained(fault, text, (int)Math.Max(problem.End.Line, loader.parser.Current?.End.Line ?? 0)));
        }
        catch (Exception problem) when (problem is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner throws these, without a place, for some unclosed brackets and escapes.
            var at = loader.At(loader.parser.Current?.End ?? Mark.Empty);
            faults.Add(TypingSlips.Explained(new(at, "This is not readable YAML or JSON. Check the brackets and quotes from here on."), text, at.Line));
        }

        return null;
    }

    private DocNode? Document()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            faults.Add(new(new(source, 1, 1), "The file is empty."));
            return null;
        }

        var root = Node(0);
        parser.Consume<DocumentEnd>();
        return parser.TryConsume<DocumentStart>(out var second) && !(parser.Current is Scalar { Value: "" })
            ? throw Stop(second, "a second document starts here. Keep one to a file.")
            : root;
    }

    private DocNode Node(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Aliased(alias, depth);
        }

        var start = parser.Consume<NodeEvent>();
        if (depth > DeepestNesting)
        {
            throw Stop(start, $"it is nested more than {DeepestNesting} levels deep.");
        }

        var (before, deepestBefore) = (nodes++, deepest);
        deepest = depth;
        DocNode node = start switch
        {
            Scalar scalar => new DocScalar(At(start.Start), scalar.Value, scalar.Style != ScalarStyle.Plain),
            SequenceStart => List(start, depth),
            _ => Map(start, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (node, nodes - before, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private DocNode Aliased(AnchorAlias alias, int depth)
    {
        if (!anchors.TryGetValue(alias.Value.Value, out var target))
        {
            throw Stop(alias, $"the alias *{alias.Value} has no anchor &{alias.Value} before it.");
        }

        deepest = Math.Max(deepest, depth + target.Height);
        if (deepest > DeepestNesting)
        {
            throw Stop(alias, $"it is nested more than {DeepestNesting} levels deep.");
        }

        nodes += target.Size;
        aliased += target.Size;
        return aliased > MostAliasedNodes ? throw Stop(alias, "its aliases expand to more than ten million values.") : target.Node;
    }

    private DocList List(NodeEvent start, int depth)
    {
        var items = new List<DocNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            var item = Node(depth + 1);
            if (items.Count > 0 && item is DocScalar { Text: var text } && text.Contains(' ') && TypingSlips.Rejoined(items[items.Count - 1], item, faults) is { } whole)
            {
                items[items.Count - 1] = whole;
                continue;
            }

            items.Add(item);
        }

        return new(At(start.Start), items);
    }

    private DocMap Map(NodeEvent start, int depth)
    {
        var entries = new List<DocEntry>();
        var seen = new Dictionary<string, int>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Key(depth);
            var value = Node(depth + 1);
            if (entries.Count > 0 && value is DocScalar { Text: "", Quoted: false } && TypingSlips.Rejoined(entries[entries.Count - 1].Value, key, faults) is { } whole)
            {
                entries[entries.Count - 1] = entries[entries.Count - 1] with { Value = whole };
                continue;
            }

            if (seen.TryGetValue(key.Text, out var line))
            {
                faults.Add(new(key.Location, $"The key '{key.Text}' is repeated; it was first given on line {line}. Keep one."));
                continue;
            }

            seen[key.Text] = key.Location.Line;
            entries.Add(new(key, value));
        }

        var map = new DocMap(At(start.Start), entries.ToArray());
        return seen.ContainsKey("<<") ? Merge(map, start) : map;
    }

    private DocScalar Key(int depth)
    {
        var start = parser.Current!;
        if (Node(depth + 1) is not DocScalar key)
        {
            throw Stop(start, "a key must be a plain name.");
        }

        // A large submission repeats a few keys millions of times.
        return new(key.Location, keyTexts.TryGetValue(key.Text, out var text) ? text : keyTexts[key.Text] = key.Text);
    }

    private static DocMap Merge(DocMap map, NodeEvent start)
    {
        var bases = map["<<"] is DocList list ? list.Items : [map["<<"]!];
        return bases.Aggregate(map.Without("<<"), (over, under) =>
            (under as DocMap ?? throw Stop(start, "'<<' needs a mapping to merge.")).Overlay(over, depth: 0));
    }

    private Location At(Mark mark) => new(source, (int)mark.Line, (int)mark.Column);

    private static YamlException Stop(ParsingEvent at, string message) => new(at.Start, at.End, message);
}
