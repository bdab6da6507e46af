using System.Globalization;

namespace FrpCompliance.Reporting;

public static class PlainText
{
    /// <summary>Spells out line breaks, escape sequences and direction overrides, so that users' text cannot forge or hide output.</summary>
    public static string OneLine(string text) => text.Any(IsUnsafe) ? string.Concat(text.Select(c => Spelled(c) ?? c.ToString())) : text;

    /// <summary>Null for a character that is safe as it is.</summary>
    internal static string? Spelled(char c) => IsUnsafe(c) ? $"\\u{((int)c).ToString("x4", CultureInfo.InvariantCulture)}" : null;

    private static bool IsUnsafe(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFFFE' or '\uFFFF';
}
