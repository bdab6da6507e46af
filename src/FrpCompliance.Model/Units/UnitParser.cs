using System.Collections.Concurrent;
using System.Globalization;

namespace FrpCompliance.Model.Units;

/// <summary>Reads units as engineers write them: <c>kgf/cm2</c>, <c>kip-ft</c>, <c>kN·m</c>, <c>cm²</c>, <c>mm^4</c>.</summary>
public static class UnitParser
{
    private const int LongestUnit = 40;
    private const int MostRemembered = 1000;
    private static readonly ConcurrentDictionary<(string, bool), Unit> Remembered = new();

    public static IEnumerable<string> Symbols => UnitTable.Usual.Keys;

    /// <summary>Whether a word is a simple unit, in exactly this letter case.</summary>
    public static bool IsSymbol(string word) => UnitTable.Usual.TryGetValue(word, out var unit) && unit.Symbol == word;

    /// <summary>The unit, or null. Given the expected dimension, <c>kg</c> and <c>t</c> may be read as forces.</summary>
    public static Unit? Parse(string text, Dimension? expected = null)
    {
        var usual = Read(text, second: false);
        if (expected is null || usual?.Dimension == expected)
        {
            return usual;
        }

        var second = Read(text, second: true);
        return second?.Dimension == expected ? second : usual;
    }

    private static Unit? Read(string text, bool second)
    {
        if (Remembered.TryGetValue((text, second), out var unit))
        {
            return unit;
        }

        unit = text.Length > LongestUnit ? null : Compound(text.Trim(), second);
        if (unit is not null && Remembered.Count < MostRemembered)
        {
            Remembered[(text, second)] = unit;
        }

        return unit;
    }

    private static Unit? Compound(string symbol, bool second)
    {
        var text = symbol.Replace('²', '2').Replace('³', '3').Replace('⁴', '4').Replace('º', '°').Replace("℃", "°C");
        if (text.Length == 0)
        {
            return Unit.One;
        }

        if (Simple(text, second) is { } simple)
        {
            return simple with { Symbol = symbol };
        }

        var product = Unit.One with { Symbol = symbol };
        var sign = 1;
        var at = text.StartsWith("1/", StringComparison.Ordinal) ? 1 : 0;
        while (at < text.Length)
        {
            var start = at;
            for (; at < text.Length && IsSeparator(text[at]); at++)
            {
                sign = text[at] == '/' ? -1 : sign;
            }

            if ((start == 0 && at > 0) || Factor(text, ref at, second) is not var (part, exponent))
            {
                return null;
            }

            product = product with
            {
                Factor = product.Factor * Math.Pow(part.Factor, sign * exponent),
                Dimension = product.Dimension * part.Dimension.Pow(sign * exponent),
            };
        }

        return product.Factor is > 0 and < double.MaxValue ? product : null;
    }

    private static (Unit Part, double Exponent)? Factor(string text, ref int at, bool second)
    {
        var name = Take(text, ref at, c => !IsSeparator(c) && c != '^' && c is not (>= '0' and <= '9'));
        var raised = Take(text, ref at, c => c == '^').Length > 0;
        var negative = raised && Take(text, ref at, c => c == '-').Length > 0;
        var digits = Take(text, ref at, c => c is (>= '0' and <= '9') or '.');
        var exponent = 1.0;
        var readable = (digits.Length == 0 && !raised) || digits == "."
            || double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out exponent);
        return readable && Simple(name, second) is { } part ? (part, negative ? -exponent : exponent) : null;
    }

    private static string Take(string text, ref int at, Func<char, bool> accepts)
    {
        var start = at;
        while (at < text.Length && accepts(text[at]))
        {
            at++;
        }

        return text.Substring(start, at - start);
    }

    private static bool IsSeparator(char c) => c is '*' or '-' or '·' or '⋅' or '・' or '.' or '/' or '×' || char.IsWhiteSpace(c);

    private static Unit? Simple(string name, bool second) =>
        (second && UnitTable.Second.TryGetValue(name, out var unit)) || UnitTable.Usual.TryGetValue(name, out unit) ? unit : null;
}
