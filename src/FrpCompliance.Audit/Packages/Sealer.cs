using System.IO.Compression;
using FrpCompliance.Audit.Signing;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting;

namespace FrpCompliance.Audit.Packages;

/// <summary>Writes a package. It holds no date or machine name, so the same run seals to the same entries.</summary>
public static class Sealer
{
    private static readonly DateTimeOffset Undated = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <param name="key">Null to leave it unsigned.</param>
    public static PackageManifest Seal(CheckedSubmission run, string language, UnitSystem? units, SigningKey? key, Stream output)
    {
        var report = new SealedReport(language, units?.ToString().ToLowerInvariant());
        var inputs = EntryNames.OfInputs(run.Files.Main, run.Files.Read.Keys);
        List<(string Name, byte[] Bytes)> entries =
        [
            (EntryNames.Report, PackageContents.Report(run.Results, report)),
            (EntryNames.Results, PackageContents.Results(run.Results)),
            .. inputs.Select(input => (input.Entry, run.Files.Read[input.Name])),
            .. PackageContents.Rules(run.Catalog, run.Results.Packs),
        ];
        var manifest = new PackageManifest(
            PackageManifest.CurrentFormat, Product.Name, Product.Version, run.Results.Status.Word(), run.Files.Main, report,
            PackageContents.Codes(run.Results), inputs, entries.ConvertAll(PackageContents.Describe));
        entries.Insert(0, (EntryNames.Manifest, manifest.ToBytes()));
        if (key is not null)
        {
            entries.Insert(1, (EntryNames.Signature, key.Sign(entries[0].Bytes)));
        }

        var fits = entries.Count <= PackageLimits.MostEntries && entries.Sum(entry => (long)entry.Bytes.Length) <= PackageLimits.LargestUnpacked
            && entries.All(entry => entry.Bytes.Length <= Package.LimitOf(entry.Name));
        if (fits)
        {
            Write(entries, output);
        }

        return fits && !(output.CanSeek && output.Length > PackageLimits.LargestFile)
            ? manifest
            : throw Refusal.Of(run.Files.Main, "Its package would be too large to verify. Split it into several submissions.");
    }

    private static void Write(List<(string Name, byte[] Bytes)> entries, Stream output)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, bytes) in entries)
        {
            var entry = zip.CreateEntry(name);
            entry.LastWriteTime = Undated;
            using var stream = entry.Open();
            stream.Write(bytes);
        }
    }
}
