using System.Buffers;
using System.Buffers.Text;

namespace FrpCompliance.Audit.Verifying;

/// <summary>Compares two reports from machines whose arithmetic differs in the last digits.</summary>
internal static class PrintedNumbers
{
    // Counts and ids are short, and must be equal.
    private const int FewestDigits = 3;

    private static readonly SearchValues<byte> Numeral = SearchValues.Create("0123456789."u8);

    /// <summary>Whether the texts are equal but for numbers that were rounded the other way.</summary>
    public static bool DifferOnlyInRounding(ReadOnlySpan<byte> one, ReadOnlySpan<byte> other)
    {
        while (!one.SequenceEqual(other))
        {
            var common = one.CommonPrefixLength(other);
            var start = one[..common].LastIndexOfAnyExcept(Numeral) + 1;
            if ((start > 0 && char.IsAsciiLetter((char)one[start - 1])) || Number(one[start..]) is not { } a || Number(other[start..]) is not { } b
                || start + Math.Max(a.Length, b.Length) <= common || Math.Abs(a.Value - b.Value) > Math.Min(a.Step, b.Step) || Math.Max(a.Digits, b.Digits) < FewestDigits)
            {
                return false;
            }

            one = one[(start + a.Length)..];
            other = other[(start + b.Length)..];
        }

        return true;
    }

    private static (decimal Value, decimal Step, int Digits, int Length)? Number(ReadOnlySpan<byte> text)
    {
        var run = text.IndexOfAnyExcept(Numeral) is >= 0 and var end ? text[..end] : text;
        run = run.TrimEnd((byte)'.');
        return Utf8Parser.TryParse(run, out decimal value, out var length) && length == run.Length
            ? (value, new decimal(1, 0, 0, false, value.Scale), run.TrimStart("0."u8).Length - run.TrimStart("0."u8).Count((byte)'.'), length)
            : null;
    }
}
