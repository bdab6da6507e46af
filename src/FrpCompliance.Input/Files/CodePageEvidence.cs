using System.Text;

namespace FrpCompliance.Input.Files;

/// <summary>Tells Windows-1252 from Shift-JIS, neither of which marks itself, by whether the result is text that people write.</summary>
internal static class CodePageEvidence
{
    private const int LongestAccentedRun = 3;

    // Beside the letters from 0xC0 up: € … ‰ ‘ ’ “ ” • – — ™, no-break space, ¡ £ ¥ § © ª « ® ° ± ² ³ ´ µ · ¹ º » ¼ ½ ¾ ¿.
    private static ReadOnlySpan<byte> WesternSigns =>
    [
        0x80, 0x85, 0x89, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0x97, 0x99, 0xA0, 0xA1, 0xA3, 0xA5, 0xA7, 0xA9,
        0xAA, 0xAB, 0xAE, 0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB7, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD, 0xBE, 0xBF,
    ];

    public static bool ReadsAsWestern(ReadOnlySpan<byte> bytes)
    {
        var run = 0;
        for (var i = 0; i < bytes.Length; i++)
        {
            run = bytes[i] is < 0x80 or 0xA0 ? 0 : run + 1;
            var partOfUtf8 = i > 0 && bytes[i - 1] is 0xC2 or 0xC3 && bytes[i] is >= 0x80 and < 0xC0;
            if (run > LongestAccentedRun || partOfUtf8 || (bytes[i] is >= 0x80 and < 0xC0 && !WesternSigns.Contains(bytes[i])))
            {
                return false;
            }
        }

        return true;
    }

    public static bool ReadsAsJapanese(byte[] bytes)
    {
        try
        {
            var text = TextDecoding.Strict(932).GetString(bytes);
            return !text.AsSpan().ContainsAnyInRange('\uE000', '\uF8FF') && HasEverydayCharacter(bytes);
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    // Kana and the common kanji lead with 0x81 to 0x9F. A curly quote or a dash before a letter, as in f’c, does too.
    private static bool HasEverydayCharacter(ReadOnlySpan<byte> bytes)
    {
        for (var i = 0; i + 1 < bytes.Length; i += bytes[i] is (>= 0x81 and <= 0x9F) or >= 0xE0 ? 2 : 1)
        {
            if (bytes[i] is >= 0x81 and <= 0x9F && (bytes[i + 1] >= 0x80 || bytes[i] == 0x89 || !WesternSigns.Contains(bytes[i])))
            {
                return true;
            }
        }

        return false;
    }
}
