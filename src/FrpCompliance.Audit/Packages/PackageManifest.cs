using System.Text;
using System.Text.Json;
using FrpCompliance.Reporting;

namespace FrpCompliance.Audit.Packages;

/// <param name="Name">As the submission gives it. It may be any text, and is never used as a path.</param>
public sealed record SealedInput(string Name, string Entry);

public sealed record SealedCode(string Code, bool Local, string Sha256);

public sealed record SealedEntry(string Name, long Size, string Sha256);

/// <summary>How the report was asked for. Without units it is in those of the submission.</summary>
public sealed record SealedReport(string Lang, string? Units = null)
{
    internal bool IsKnown => Lang is "en" or "es" && Units is null or "si" or "us" or "mks";

    internal ReportOptions ToOptions() => new() { Language = Lang, Units = Units is null ? null : Enum.Parse<UnitSystem>(Units, ignoreCase: true) };
}

/// <summary><c>manifest.json</c>, which is what a signature signs. docs/packages.md describes it.</summary>
public sealed record PackageManifest(
    int Format, string Product, string Version, string Status, string Submission, SealedReport Report,
    IReadOnlyList<SealedCode> Codes, IReadOnlyList<SealedInput> Inputs, IReadOnlyList<SealedEntry> Entries)
{
    public const int CurrentFormat = 1;

    internal byte[] ToBytes() => Encoding.UTF8.GetBytes(JsonText.Of(this));

    /// <exception cref="InvalidDataException">It is malformed.</exception>
    /// <exception cref="NotSupportedException">It is of a later format.</exception>
    internal static PackageManifest Parse(byte[] bytes)
    {
        try
        {
            if (JsonElement.Parse(bytes) is { ValueKind: JsonValueKind.Object } root && root.TryGetProperty("format", out var format)
                && format.ValueKind == JsonValueKind.Number && format.GetDouble() > CurrentFormat)
            {
                throw new NotSupportedException($"This package is of format {format.GetRawText()}, and this version reads format {CurrentFormat}. Use a later version of frpc.");
            }

            var manifest = JsonSerializer.Deserialize<PackageManifest>(bytes, JsonText.Options);
            return manifest is { Format: CurrentFormat } && !manifest.Codes.Concat<object?>(manifest.Inputs).Concat(manifest.Entries).Contains(null)
                ? manifest
                : throw new JsonException();
        }
        catch (Exception problem) when (problem is JsonException or InvalidOperationException or FormatException)
        {
            throw new InvalidDataException($"{EntryNames.Manifest} is malformed.", problem);
        }
    }
}
