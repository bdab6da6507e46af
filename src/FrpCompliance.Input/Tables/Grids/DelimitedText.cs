using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;
using nietras.SeparatedValues;

namespace FrpCompliance.Input.Tables.Grids;

/// <summary>Rows of text whose cells are separated by commas, semicolons, tabs or bars.</summary>
internal static class DelimitedText
{
    private const string Separators = "\t;,|";
    private const int Sampled = 64_000;

    // A noncharacter, which stands for an inch mark while Sep looks for quotes.
    private const char InchMark = '\uFFFF';

    /// <summary>The separator that is declared or most used; null where runs of spaces outnumber them all.</summary>
    public static char? Separator(string text)
    {
        if (text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 4 && Separators.Contains(text[4], StringComparison.Ordinal))
        {
            return text[4];
        }

        var counts = new int[Separators.Length];
        var (gaps, quoted) = (0, false);
        for (var i = 1; i < Math.Min(text.Length - 1, Sampled); i++)
        {
            quoted = text[i - 1] == '"' ? !quoted : quoted && text[i - 1] is not ('\n' or '\r');
            var kind = Separators.IndexOf(text[i], StringComparison.Ordinal);
            var decimalComma = text[i] == ',' && char.IsAsciiDigit(text[i - 1]) && char.IsAsciiDigit(text[i + 1]);
            if (kind >= 0 && !quoted && !decimalComma)
            {
                counts[kind]++;
            }

            gaps += !quoted && IsGap(text, i) ? 1 : 0;
        }

        return gaps > counts.Max() ? null : Separators[Array.IndexOf(counts, counts.Max())];
    }

    public static IEnumerable<Row> Rows(string text, char separator, Source source)
    {
        var options = new SepReaderOptions(new Sep(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,
            Trim = SepTrim.Outer,
        };
        using var reader = options.FromText(WithInchMarksHidden(text, separator, source));

        // Sep's own line number is one too high for the first row of a text without a header.
        for (var line = 1; reader.MoveNext(); line++)
        {
            var breaks = reader.Current.Span.Count('\n');
            yield return Read(reader.Current, source, line);
            line += breaks;
        }
    }

    private static Row Read(SepReader.Row row, Source source, int line)
    {
        var cells = new Cell[row.ColCount];
        for (var i = 0; i < cells.Length; i++)
        {
            var text = row[i].Span;
            cells[i] = Cell.Trimmed(text.Contains(InchMark) ? text.ToString().Replace(InchMark, '"') : text);
        }

        return new(source, line, cells);
    }

    // Two or more spaces between words, with no separator beside them.
    private static bool IsGap(string text, int i)
    {
        static bool IsWord(char c) => !char.IsWhiteSpace(c) && !Separators.Contains(c, StringComparison.Ordinal);
        return text[i] == ' ' && text[i + 1] == ' ' && IsWord(text[i - 1]) && text.AsSpan(i).TrimStart(' ') is [var next, ..] && IsWord(next);
    }

    // Sep takes any quote as the start of a quoted cell, so the one in 5 Ø 3/4" would swallow the rows below it.
    // This pass also applies the limits, before any row is built.
    private static string WithInchMarksHidden(string text, char separator, Source source)
    {
        char[]? changed = null;
        var (line, rowStart, rowLine, columns, cellStart) = (1, 0, 1, 1, true);
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (c == '"' && cellStart)
            {
                var end = ClosingQuote(text, i, separator)
                    ?? throw new TableFault(new(source, line), "A cell starts with a quote that is not closed at the cell's end. Close it, and double any quote inside.");
                line += text.AsSpan(i, end - i).Count('\n');
                i = end;
            }
            else if (c == '"')
            {
                (changed ??= text.ToCharArray())[i] = InchMark;
            }
            else if (c == '\n' || (c == '\r' && !text.AsSpan(i).StartsWith("\r\n")))
            {
                (rowStart, rowLine, columns) = (i, ++line, 1);
            }

            columns += c == separator ? 1 : 0;
            cellStart = c == separator || c is '\n' or '\r' || (cellStart && c == ' ');
            if (line > Limits.MostRows + 1 || columns > Limits.MostColumns || i - rowStart > Limits.LongestRow)
            {
                throw line > Limits.MostRows + 1 ? Grid.TooManyRows(source)
                    : columns > Limits.MostColumns ? Grid.TooManyColumns(new(source, rowLine))
                    : new TableFault(new(source, rowLine), $"The row is longer than {Limits.LongestRow} characters, which is the limit. Check that this file is a table.");
            }
        }

        return changed is null ? text : new(changed);
    }

    private static int? ClosingQuote(string text, int opening, char separator)
    {
        for (var at = text.IndexOf('"', opening + 1); at >= 0; at = text.IndexOf('"', at + 2))
        {
            if (!text.AsSpan(at).StartsWith("\"\""))
            {
                var rest = text.AsSpan(at + 1).TrimStart(' ');
                return rest.IsEmpty || rest[0] == separator || rest[0] is '\r' or '\n' ? at : null;
            }
        }

        return null;
    }
}
