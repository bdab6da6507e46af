using System.IO.Compression;
using System.Xml.Linq;

namespace FrpCompliance.Reporting.Formats;

/// <summary>ClosedXML stamps a workbook with the time and with random names. Without them, the same cells give the same bytes.</summary>
public static class StableWorkbook
{
    private const string Properties = ".psmdcp";
    private static readonly DateTimeOffset Earliest = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(Stream stream, Action<Stream> save)
    {
        using MemoryStream saved = new(), stable = new();
        save(saved);
        using (ZipArchive from = new(saved), to = new(stable, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var part in from.Entries.Where(part => !part.FullName.EndsWith(Properties, StringComparison.Ordinal)).OrderBy(part => part.FullName, StringComparer.Ordinal))
            {
                var copy = to.CreateEntry(part.FullName);
                copy.LastWriteTime = Earliest;
                using Stream source = part.Open(), target = copy.Open();
                if (part.FullName == "_rels/.rels")
                {
                    Renumbered(XElement.Load(source)).Save(target, SaveOptions.DisableFormatting);
                }
                else
                {
                    source.CopyTo(target);
                }
            }
        }

        stable.WriteTo(stream);
    }

    private static XElement Renumbered(XElement relationships)
    {
        relationships.Elements().Where(link => link.Attribute("Target")!.Value.EndsWith(Properties, StringComparison.Ordinal)).Remove();
        foreach (var (index, link) in relationships.Elements().Index())
        {
            link.SetAttributeValue("Id", FormattableString.Invariant($"rId{index + 1}"));
        }

        return relationships;
    }
}
