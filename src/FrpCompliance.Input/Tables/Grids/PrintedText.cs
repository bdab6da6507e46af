using System.Buffers;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Grids;

/// <summary>Rows of tables printed in columns of fixed width, where names hold spaces and cells may be blank.</summary>
internal static class PrintedText
{
    private static readonly SearchValues<char> NumberSigns = SearchValues.Create("0123456789.,+-eE");

    private readonly record struct Line(int Number, ReadOnlyMemory<char> Text)
    {
        public bool IsTitle => Text.Span.TrimStart().StartsWith("table:", StringComparison.OrdinalIgnoreCase);

        public int Numbers { get; } = CountWords(Text.Span, word => !word.ContainsAnyExcept(NumberSigns) && char.IsAsciiDigit(word[^1]));

        public ReadOnlySpan<char> Between(int start, int end) => start >= Text.Length ? [] : Text.Span[start..Math.Min(end, Text.Length)];
    }

    public static IEnumerable<Row> Rows(string text, Source source)
    {
        foreach (var block in Blocks(text, source))
        {
            var starts = ColumnStarts(block);
            if (starts.Count > Limits.MostColumns)
            {
                throw Grid.TooManyColumns(new(source, block[0].Number));
            }

            foreach (var line in block)
            {
                yield return new(source, line.Number, line.IsTitle ? [Cell.Trimmed(line.Text.Span)] : Cut(line, starts));
            }
        }
    }

    private static Cell[] Cut(Line line, List<int> starts) =>
        [.. starts.Select((start, i) => Cell.Trimmed(line.Between(start, i + 1 < starts.Count ? starts[i + 1] : int.MaxValue)))];

    // The lines from one title to the next.
    private static IEnumerable<List<Line>> Blocks(string text, Source source)
    {
        var block = new List<Line>();
        for (var (at, number) = (0, 1); at < text.Length; number++)
        {
            var length = text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var end ? end : text.Length - at;
            var line = new Line(number, text.AsMemory(at, length).TrimStart('\f'));
            at += length + (text.AsSpan(at + length).StartsWith("\r\n") ? 2 : 1);
            if (number > Limits.MostRows || length > Limits.LongestRow)
            {
                throw number > Limits.MostRows ? Grid.TooManyRows(source) : Grid.TooManyColumns(new(source, number));
            }

            if (line.IsTitle && block.Count > 0)
            {
                yield return block;
                block = [];
            }

            if (line.Text.Span.ContainsAnyExcept(" \t-=_"))
            {
                block.Add(line);
            }
        }

        yield return block;
    }

    // Columns lie between the positions that are blank in the header and in every line of results.
    // Banners and page numbers have too few numbers to count as results.
    private static List<int> ColumnStarts(List<Line> block)
    {
        var counts = block.Select(line => line.Numbers).Where(count => count > 0).Order().ToList();
        var fewest = counts.Count == 0 ? 1 : (counts[counts.Count / 2] + 1) / 2;
        bool IsResult(Line line) => !line.IsTitle && line.Numbers >= fewest;

        // The header is the longer of the two lines above the first result; the other holds units.
        var heading = block.TakeWhile(line => !IsResult(line)).Where(line => !line.IsTitle).TakeLast(2)
            .OrderByDescending(line => CountWords(line.Text.Span, _ => true)).Take(1);
        var width = block.Count == 0 ? 0 : block.Max(line => line.Text.Length);
        var (header, below) = (Inked(heading, width), Inked(block.Where(IsResult), width));
        var starts = new List<int>();
        var (previousEnd, previousFilled) = (0, false);
        for (var at = 0; at < width; at++)
        {
            var start = at;
            while (at < width && (header[at] || below[at]))
            {
                at++;
            }

            if (at > start)
            {
                // One space joins the words of a header, such as "Output Case", unless each word has cells of its own.
                var (named, filled) = (header.AsSpan(start..at).Contains(true), below.AsSpan(start..at).Contains(true));
                var joined = starts.Count > 0 && start - previousEnd == 1 && !(named && filled && previousFilled);
                if (!joined)
                {
                    starts.Add(previousEnd);
                }

                (previousEnd, previousFilled) = (at, (filled && named) || (joined && previousFilled));
            }
        }

        return starts;
    }

    private static bool[] Inked(IEnumerable<Line> lines, int width)
    {
        var inked = new bool[width];
        foreach (var line in lines)
        {
            var text = line.Text.Span;
            for (var i = 0; i < text.Length; i++)
            {
                inked[i] |= !char.IsWhiteSpace(text[i]);
            }
        }

        return inked;
    }

    private static int CountWords(ReadOnlySpan<char> text, Func<ReadOnlySpan<char>, bool> counts)
    {
        var words = 0;
        foreach (var word in text.Split(' '))
        {
            words += !text[word].IsEmpty && counts(text[word]) ? 1 : 0;
        }

        return words;
    }
}
