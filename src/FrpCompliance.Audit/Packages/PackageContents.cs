using System.Security.Cryptography;
using System.Text;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting;

namespace FrpCompliance.Audit.Packages;

/// <summary>What a package of one run holds. Sealing writes it, and verifying compares with it.</summary>
internal static class PackageContents
{
    public static byte[] Results(RunResults results) => Written(stream => ResultsJson.Write(results, stream));

    /// <summary>Always from the built-in templates, so that it can be written again without running anything from a package.</summary>
    public static byte[] Report(RunResults results, SealedReport report) => Written(stream => HtmlReport.Write(results, report.ToOptions(), stream));

    public static IEnumerable<(string Name, byte[] Bytes)> Rules(Catalog catalog, IEnumerable<PackEntry> packs) =>
        packs.SelectMany(pack => pack.Files).Concat(catalog.SchemaFiles).DistinctBy(file => file.Path)
            .OrderBy(file => file.Path, StringComparer.Ordinal).Select(file => (file.Path, Encoding.UTF8.GetBytes(file.Text)));

    public static List<SealedCode> Codes(RunResults results) => [.. results.Packs.Select(pack => new SealedCode(pack.Code, pack.IsLocal, pack.Sha256))];

    public static SealedEntry Describe((string Name, byte[] Bytes) entry) => new(entry.Name, entry.Bytes.Length, Convert.ToHexStringLower(SHA256.HashData(entry.Bytes)));

    private static byte[] Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
