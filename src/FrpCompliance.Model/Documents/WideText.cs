using System.Text;

namespace FrpCompliance.Model.Documents;

/// <summary>Undoes the full-width digits, letters and unit signs that a Japanese keyboard gives.</summary>
public static class WideText
{
    private const string Signs = "㎜㎝㎟㎠㎡㎏㎪㎫㎬";
    private static readonly string[] Units = ["mm", "cm", "mm2", "cm2", "m2", "kg", "kPa", "MPa", "GPa"];

    public static string Narrow(string text)
    {
        StringBuilder? narrow = null;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            narrow ??= c < '㎏' ? null : new(text.Substring(0, i));
            narrow?.Append(c is >= '！' and <= '～' ? ((char)(c - '！' + '!')).ToString() : Signs.IndexOf(c) is >= 0 and var sign ? Units[sign] : c.ToString());
        }

        return narrow?.ToString() ?? text;
    }
}
