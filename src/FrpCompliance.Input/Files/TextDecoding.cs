using System.Text;
using System.Text.Unicode;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Files;

/// <summary>Turns a file's bytes into text, in whichever encoding an editor or a spreadsheet saved them.</summary>
public static class TextDecoding
{
    private const string Remedy = "Save it as UTF-8 (in Excel: CSV UTF-8).";

    static TextDecoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The text, or null and a fault. A byte-order mark outranks <paramref name="encoding"/>.</summary>
    public static string? Decode(byte[] bytes, Source source, ICollection<Fault> faults, string? encoding = null)
    {
        var (marked, skip) = Marked(bytes);
        var chosen = marked ?? (encoding is null ? Detect(bytes, source, faults) : Named(encoding, source, faults));
        if (chosen is null)
        {
            return null;
        }

        try
        {
            var text = chosen.GetString(bytes, skip, bytes.Length - skip).TrimStart('\uFEFF');

            // Some DOS programs end a file with Ctrl-Z.
            text = text.TrimEnd('\u001A');
            if (!text.Contains('\0', StringComparison.Ordinal))
            {
                return text;
            }

            faults.Add(new(new(source), $"This is a binary file, not text. {Remedy}"));
        }
        catch (DecoderFallbackException problem)
        {
            faults.Add(new(At(bytes, skip + problem.Index, source), $"The encoding here is not {chosen.WebName}, as the rest of the file is. {Remedy}"));
        }

        return null;
    }

    /// <summary>Makes legacy code pages available to readers that ask for them by number.</summary>
    internal static Encoding Strict(int codePage) =>
        Encoding.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    private static (Encoding? Encoding, int Skip) Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Strict(65001), 3),
        [0xFF, 0xFE, 0, 0, ..] => (Strict(12000), 4),
        [0, 0, 0xFE, 0xFF, ..] => (Strict(12001), 4),
        [0xFF, 0xFE, ..] => (Strict(1200), 2),
        [0xFE, 0xFF, ..] => (Strict(1201), 2),
        _ => (null, 0),
    };

    private static Encoding? Named(string name, Source source, ICollection<Fault> faults)
    {
        try
        {
            var plain = name.Trim().ToUpperInvariant() switch { "UTF8" => "utf-8", "CP932" => "shift_jis", "LATIN-1" => "latin1", var other => other };
            return Strict(Encoding.GetEncoding(plain).CodePage);
        }
        catch (Exception problem) when (problem is ArgumentException or NotSupportedException)
        {
            faults.Add(new(new(source), $"The encoding '{name}' is unknown. Use utf-8, utf-16, windows-1252 or shift_jis."));
            return null;
        }
    }

    private static Encoding? Detect(byte[] bytes, Source source, ICollection<Fault> faults)
    {
        if (bytes.AsSpan().Contains((byte)0))
        {
            return UnmarkedUtf16(bytes) ?? Encoding.Latin1;
        }

        if (Utf8.IsValid(bytes))
        {
            return Strict(65001);
        }

        var (western, japanese) = (CodePageEvidence.ReadsAsWestern(bytes), CodePageEvidence.ReadsAsJapanese(bytes));
        if (western != japanese)
        {
            return Strict(western ? 1252 : 932);
        }

        var cause = western ? "could be Windows-1252 or Shift-JIS" : "is not UTF-8, Windows-1252 or Shift-JIS throughout";
        faults.Add(new(At(bytes, FirstNotUtf8(bytes), source), $"The file's encoding {cause}. {Remedy}"));
        return null;
    }

    // Digits and separators put a zero in every other byte.
    private static Encoding? UnmarkedUtf16(byte[] bytes)
    {
        var (pairs, even, odd) = (Math.Min(bytes.Length, 4096) / 2, 0, 0);
        for (var i = 0; i < pairs; i++)
        {
            even += bytes[2 * i] == 0 ? 1 : 0;
            odd += bytes[(2 * i) + 1] == 0 ? 1 : 0;
        }

        var (many, few) = (Math.Max(even, odd), Math.Min(even, odd));
        return many * 3 > pairs && few * 10 <= many ? Strict(odd > even ? 1200 : 1201) : null;
    }

    private static int FirstNotUtf8(ReadOnlySpan<byte> bytes)
    {
        var at = 0;
        while (Rune.DecodeFromUtf8(bytes[at..], out _, out var length) == System.Buffers.OperationStatus.Done)
        {
            at += length;
        }

        return at;
    }

    private static Location At(byte[] bytes, int offset, Source source) =>
        new(source, bytes.AsSpan(0, Math.Clamp(offset, 0, bytes.Length)).Count((byte)'\n') + 1);
}
