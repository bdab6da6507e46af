using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Grids;

/// <summary>
/// Finds the cells of an xlsx workbook that hold an error such as #REF!, or a formula saved without its value.
/// ExcelDataReader gives both as empty, which in a schedule would mean that the key is left out.
/// </summary>
internal static class BrokenCells
{
    public static List<Location> In(byte[] bytes, Source sheet) =>
        bytes is [0x50, 0x4B, ..] && sheet.Sheet is not null ? Workbook.Guarded(sheet, () => Find(bytes, sheet)) : [];

    private static List<Location> Find(byte[] bytes, Source sheet)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        var id = Elements(zip, "xl/workbook.xml", "sheet").FirstOrDefault(element => (string?)element.Attribute("name") == sheet.Sheet)
            ?.Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
        var target = Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship").FirstOrDefault(element => (string?)element.Attribute("Id") == id)
            ?.Attribute("Target")?.Value ?? "";
        return [.. Elements(zip, target.StartsWith('/') ? target[1..] : "xl/" + target, "c").Where(IsBroken).Select(cell => Place(sheet, (string?)cell.Attribute("r") ?? "A1"))];
    }

    private static bool IsBroken(XElement cell) => (string?)cell.Attribute("t") == "e"
        || (cell.Element(cell.Name.Namespace + "f") is not null && cell.Element(cell.Name.Namespace + "v")?.Value switch
        {
            null => true,
            "" => (string?)cell.Attribute("t") != "str",
            _ => false,
        });

    private static Location Place(Source sheet, string reference) => new(
        sheet,
        int.Parse(string.Concat(reference.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture),
        reference.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (column, letter) => (column * 26) + (letter - 'A' + 1)));

    private static IEnumerable<XElement> Elements(ZipArchive zip, string part, string name)
    {
        if (zip.GetEntry(part) is not { } entry)
        {
            yield break;
        }

        using var reader = XmlReader.Create(entry.Open(), new() { CloseInput = true });
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.LocalName == name)
            {
                yield return (XElement)XNode.ReadFrom(reader);
            }
            else
            {
                reader.Read();
            }
        }
    }
}
