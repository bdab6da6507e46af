using System.Text.RegularExpressions;

namespace FrpCompliance.Model.Documents;

/// <summary>Names the causes of the ways in which YAML trips an engineer up.</summary>
internal static class TypingSlips
{
    private const int LongestLooked = 2000;

    private static readonly (Regex Sign, string Cause)[] Causes =
    [
        (new(@"^ *\t\s*[^\s""{}\[\]#]"), " The line is indented with a tab; indent with spaces."),
        (new(@"^[ \-]*[\u00A0\u3000]|:[\u00A0\u3000]"), " The line has a no-break or wide space, as text pasted from a document does; type plain spaces."),
        (new(@"[\[{][^\]}""']*[0-9] +#[0-9]"), " A space before # starts a comment: write 3#9, or quote it."),
        (new(@"[:,\[{] *[“‘]"), " Curly quotes do not quote; type straight ones."),
    ];

    /// <summary>A syntax error moved to its likely cause, if one lies within a line of the stretch that the parser blames.</summary>
    public static Fault Explained(Fault fault, string text, int lastLine)
    {
        using var reader = new StringReader(text);
        for (var number = 1; number <= Math.Max(lastLine, fault.Location.Line) + 1 && reader.ReadLine() is { } written; number++)
        {
            if (number >= fault.Location.Line - 1 && written.Length <= LongestLooked && Array.Find(Causes, slip => slip.Sign.IsMatch(written)).Cause is { } cause)
            {
                return new(new(fault.Location.Source, number), fault.Message + cause);
            }
        }

        return fault;
    }

    /// <summary>
    /// Within braces or brackets a comma ends a value, so <c>1,4 mm</c> arrives in two parts. Reports that, and gives
    /// the whole, so that reading can go on without further faults; null if the two are not such parts.
    /// </summary>
    public static DocScalar? Rejoined(DocNode before, DocNode after, ICollection<Fault> faults)
    {
        if (before is not DocScalar { Quoted: false, Text: [.., >= '0' and <= '9'] } first || after is not DocScalar { Quoted: false, Text: [>= '0' and <= '9', ..] } second
            || second.Location != first.Location with { Column = first.Location.Column + first.Text.Length + 1 })
        {
            return null;
        }

        var digits = second.Text.TakeWhile(char.IsDigit).Count();
        var (asDecimal, asWhole) = ($"{first.Text}.{second.Text}", first.Text + second.Text);
        var thousands = digits == 3 && first.Text.TrimStart('-', '+') is [not '0', ..];
        var remedy = !thousands ? $"Write a decimal point: {asDecimal}."
            : second.Text.Contains('.') ? $"Write it without separators: {asWhole}."
            : $"A comma may mark thousands or decimals: write {asWhole} or {asDecimal}.";
        faults.Add(new(first.Location, $"'{first.Text},{second.Text}' is split at its comma, which ends a value within braces or brackets. {remedy}"));
        return new(first.Location, thousands ? asWhole : asDecimal);
    }
}
