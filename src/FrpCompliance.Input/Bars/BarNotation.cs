using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Bars;

/// <summary>So many bars of one size. A stirrup's size may come without a count.</summary>
internal readonly record struct BarGroup(int? Count, BarSize Size);

/// <summary>Reads bars as drawings write them: <c>5 Ø 3/4"</c>, <c>3 #9</c>, <c>4-D22</c>, <c>6φ16</c>, <c>2Ø1" + 1Ø5/8"</c>.</summary>
internal static partial class BarNotation
{
    private const int Longest = 200;
    private const string Examples = "Write a count and a size, such as 5 Ø 3/4\", 3 #9, 4-D22 or 6 Ø 16, and join sizes with +.";

    /// <summary>Returns the problem and its remedy, or null on success.</summary>
    public static string? TryParse(string text, out List<BarGroup> groups)
    {
        groups = [];
        if (text.Length > Longest)
        {
            return $"This is too long for bars. {Examples}";
        }

        foreach (var part in Plain(text).Split('+', StringSplitOptions.TrimEntries))
        {
            var match = Group().Match(part);
            int? count = match.Groups["count"].Success ? Whole(match, "count") : null;
            if (!match.Success || count == 0)
            {
                return $"'{text}' is not readable as bars. {Examples}";
            }

            if (Size(match, out var size) is { } problem)
            {
                return $"'{text}' {problem}";
            }

            groups.Add(new(count, size));
        }

        return null;
    }

    private static string? Size(Match match, out BarSize size)
    {
        string? Listed(Dictionary<int, BarSize> sizes, string group, string format, out BarSize size) => sizes.TryGetValue(Whole(match, group), out size) ? null
            : $"names no bar of that series, which has {string.Join(", ", sizes.Keys.Select(key => string.Format(CultureInfo.InvariantCulture, format, key)))}. For a diameter in mm, write Ø{Whole(match, group)}.";

        if (match.Groups["number"].Success)
        {
            return Listed(BarSizes.Numbered, "number", "#{0}", out size);
        }

        if (match.Groups["jis"].Success || match.Groups["csa"].Success)
        {
            return match.Groups["jis"].Success ? Listed(BarSizes.Deformed, "jis", "D{0}", out size) : Listed(BarSizes.Canadian, "csa", "{0}M", out size);
        }

        var fraction = match.Groups["over"].Success;
        var diameter = fraction ? Whole(match, "whole") + ((double)Whole(match, "over") / Whole(match, "under"))
            : double.Parse(match.Groups["size"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        var inches = fraction || match.Groups["inch"].Success;
        size = inches && double.IsInteger(diameter * 8) && BarSizes.Eighths.TryGetValue((int)(diameter * 8), out var listed) ? listed
            : BarSize.Round(inches ? diameter * 25.4 : diameter);
        if (fraction && Whole(match, "over") >= Whole(match, "under"))
        {
            return "has a fraction that is not below 1. Put a space after the whole inches, as in 1 3/8\".";
        }

        return size.Diameter is >= 4 and <= 60 ? null
            : inches ? "is outside the sizes of bars, 4 to 60 mm. Check the diameter."
            : "is outside the sizes of bars, 4 to 60 mm. If the diameter is in inches, add the mark, as in Ø1\".";
    }

    private static int Whole(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;

    // One spelling for each of the many signs that keyboards and CAD programs give.
    private static string Plain(string text)
    {
        var plain = new StringBuilder();
        foreach (var c in WideText.Narrow(text).Replace("%%c", "Ø", StringComparison.OrdinalIgnoreCase))
        {
            plain.Append(c switch
            {
                'ø' or '⌀' or '∅' or 'φ' or 'ϕ' or 'Φ' or 'ɸ' or 'Ф' or 'ф' => "Ø",
                '”' or '“' or '″' => "\"",
                '’' or '´' or '′' => "'",
                '–' or '—' or '−' or '‐' or 'ー' => "-",
                '°' or 'º' => "O",
                '¼' => " 1/4",
                '½' => " 1/2",
                '¾' => " 3/4",
                '⅜' => " 3/8",
                '⅝' => " 5/8",
                '⅞' => " 7/8",
                _ => char.IsWhiteSpace(c) ? " " : char.ToUpperInvariant(c).ToString(),
            });
        }

        return plain.Replace("''", "\"").ToString();
    }

    [GeneratedRegex("""
        ^(?:
          (?:(?<count>[0-9]{1,3})\ *[-X×]?\ *)?
          (?: (?:Ø\ *)?(?:\#|NO\.?)\ *(?<number>[0-9]{1,2})
            | D\ *(?<jis>[0-9]{1,2})
            | [TYHR]\ *(?<size>[0-9]{1,2})
            | Ø\ *(?:(?<whole>[0-9])[\ -]+)?(?<over>[0-9]{1,2})/(?<under>[0-9]{1,2})\ *(?:"|IN|PULG)?
            | Ø\ *(?<size>[0-9]{1,3}(?:[.,][0-9]{1,3})?)\ *(?:MM|(?<inch>"|IN|PULG))? )
        | (?:(?<count>[0-9]{1,3})(?:\ *[-X×]\ *|\ +))?
          (?: (?<csa>[0-9]{2})M | (?<size>[0-9]{1,2})\ *(?:Ø|MM) )
        )\z
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Group();
}
