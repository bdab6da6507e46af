using System.Globalization;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Model.Units;

/// <summary>A number in base units, with the unit that it was written in.</summary>
public readonly record struct Quantity(double Number, Unit Unit)
{
    private static readonly string[][] UsualUnits =
        [["MPa", "kgf/cm2", "psi"], ["mm", "m", "in"], ["mm2", "cm2", "in2"], ["kN", "tf", "kip"], ["kN-m", "tf-m", "kip-ft"]];

    /// <summary>Reads text such as <c>240 kgf/cm2</c>. Returns the problem and its remedy, or null on success.</summary>
    public static string? TryParse(string text, Unit? expected, out Quantity quantity)
    {
        quantity = default;
        text = WideText.Narrow(text).Trim().Replace('−', '-');
        var length = NumberLength(text);
        var digits = text.Substring(0, length);
        var symbol = text.Substring(length).Trim();
        if (ReadNumber(digits, out var number) is { } problem)
        {
            return $"'{text}' {problem}";
        }

        var unit = UnitParser.Parse(symbol, expected?.Dimension);
        if (unit is null)
        {
            return UnknownUnit(text, symbol);
        }

        if (expected is not null && unit.Dimension != expected.Dimension)
        {
            // The user's number with one unit put to it would be a guess, and '210 MPa' for 210 kgf/cm2 an unsafe one.
            var remedy = expected.Symbol.Length == 0 ? "Leave the unit out." : $"Write the unit that it is in, such as {Alternatives(expected)}.";
            return symbol.Length == 0
                ? $"'{text}' has no unit. {remedy}"
                : $"'{text}' is {unit.Dimension.Name}, but {expected.Dimension.Name} is needed. {remedy}";
        }

        quantity = new(unit.ToBase(number), unit);
        return Math.Abs(quantity.Number) < 1e100 ? null : $"'{text}' is too large. Check its exponent.";
    }

    private static string Alternatives(Unit expected) =>
        Array.Find(UsualUnits, usual => Unit.Of(usual[0]).Dimension == expected.Dimension) is { } units ? $"{units[0]}, {units[1]} or {units[2]}" : expected.Symbol;

    private static string UnknownUnit(string text, string symbol)
    {
        if (symbol[0] is >= '0' and <= '9')
        {
            return $"'{text}' has a space or a second number in it. Write one number without separators, then its unit.";
        }

        return symbol.Split('-', '/', '*', '·', ' ')[0].ToUpperInvariant() is "TON" or "TONS"
            ? $"'{text}' could be in metric or short tons. Write 'tf' for metric tonnes-force, or use 'kip'."
            : $"'{text}' has the unknown unit '{symbol}'.{Spelling.Suggest(symbol, [.. UnitParser.Symbols, "kgf/cm2", "mm2", "cm2", "in2", "kN-m", "tf-m", "kip-ft"])}";
    }

    private static int NumberLength(string text)
    {
        bool Digit(int i) => i < text.Length && text[i] is >= '0' and <= '9';
        bool Sign(int i) => i < text.Length && text[i] is '+' or '-';
        var at = Sign(0) ? 1 : 0;
        while (Digit(at) || (at < text.Length && text[at] is '.' or ','))
        {
            at++;
        }

        if (at < text.Length && text[at] is 'e' or 'E' && Digit(at + (Sign(at + 1) ? 2 : 1)))
        {
            for (at += 2; Digit(at); at++)
            {
            }
        }

        return at;
    }

    private static string? ReadNumber(string digits, out double number)
    {
        number = 0;
        var comma = digits.IndexOf(',');
        if (comma >= 0)
        {
            var whole = digits.Substring(0, comma).TrimStart('+', '-');
            if (digits.IndexOf('.') >= 0 || digits.LastIndexOf(',') != comma)
            {
                return "has thousands separators. Write the number without them, with a decimal point.";
            }

            if (digits.Length - comma == 4 && whole.Length is > 0 and <= 3 && whole[0] != '0')
            {
                return $"could be {digits.Replace(",", "")} or {digits.Replace(',', '.')}, since a comma may mark thousands or decimals. Write the one you mean.";
            }
        }

        return double.TryParse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            ? null
            : "does not start with a number.";
    }
}
