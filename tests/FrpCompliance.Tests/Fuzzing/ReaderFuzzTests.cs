using System.Globalization;
using System.Text;
using CsCheck;
using FrpCompliance.Input.Bars;
using FrpCompliance.Input.Files;
using FrpCompliance.Input.Tables;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;
using FrpCompliance.Tests.Tables;

namespace FrpCompliance.Tests.Fuzzing;

public class ReaderFuzzTests
{
    [Fact]
    public void Quantity_AnyText_GivesAFiniteNumberOrAMessage() => Fuzz.Run(
        Fuzz.TextOf("1", "0", "250", "999", ".", ",", "-", "+", "e", " ", "kN", "kg", "m", "cm", "ton", "°C", "/", "*", "·", "^", "²", "%", "\"", "NaN"),
        20_000,
        text => Assert.True(Quantity.TryParse(text, text.Length % 2 == 0 ? null : Unit.Of("MPa"), out var quantity) is not null || double.IsFinite(quantity.Number)));

    [Fact]
    public void Quantity_AnyNumberAsPrinted_ReadsBack() => Fuzz.Run(Gen.Double[-1e12, 1e12], 2_000, number =>
    {
        Assert.Null(Quantity.TryParse(number.ToString("R", CultureInfo.InvariantCulture) + " kN", Unit.Of("N"), out var quantity));
        Assert.Equal(number * 1000, quantity.Number);
    });

    [Fact]
    public void Bars_AnyText_GiveRealBarsOrAMessage() => Fuzz.Run(
        Fuzz.TextOf("1", "0", "3", "16", "22", "Ø", "φ", "#", "D", "M", "T", "/", "4", "\"", " ", "-", "+", ",", ".", "¾", "mm", "٣"),
        20_000,
        text => Assert.True(BarNotation.TryParse(text, out var groups) is not null
            || (groups.Count > 0 && groups.TrueForAll(group => group.Count is null or > 0 && group.Size.AreaInMm2 is > 12 and < 2900))));

    [Fact]
    public void Decode_AnyBytes_GiveTextOrOneFault() => Fuzz.Run(Gen.Byte.Array[0, 12], 5_000, bytes =>
    {
        var faults = new List<Fault>();
        Assert.Equal(TextDecoding.Decode(bytes, new("f"), faults) is null ? 1 : 0, faults.Count);
    });

    [Fact]
    public void Document_DamagedYaml_GivesATreeOrAFault() => Fuzz.Run(
        Fuzz.Damaged("a: &x {b: [1, \"2\"], c: 3 mm}\nd:\n  - <<: *x\n    e: |\n      text\n", "", "{", "}", "[", "]", ",", ":", "\n", "\t", "\"", "'", "\\U", "*", "&", "!", "? ", "%", "---\n", "#"),
        5_000,
        text =>
        {
            var faults = new List<Fault>();
            Assert.True(DocumentLoader.Load(text, new("f"), faults) is not null || faults.Count > 0);
        });

    [Theory]
    [InlineData("TABLE:  Story Data\nName;Height\n;m\n\"A\";3,5\nB;3\n")]
    [InlineData("Table:  Story Data\n\n  Name   Height   Elevation\n              m           m\n   A 1    3.500        6.50\n   B 2    3.000        3.00\n")]
    public void Table_DamagedText_GivesFiniteNumbersOrAFault(string sound) => Fuzz.Run(
        Fuzz.Damaged(sound, "", "\"", "\"\"", ";", ",", ".", "\n", "\r", "\t", "   ", "e9", "(", "Name", "\f", "\uFFFF"), 5_000, text => ReadHeights(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void Table_DamagedWorkbook_GivesFiniteNumbersOrAFault()
    {
        var sound = Sheets.Workbook(("S", "Name|Height\n|m\nA|3"));
        Fuzz.Run(Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Byte), 300, edit => ReadHeights([.. sound[..edit.Item1], edit.Item2, .. sound[(edit.Item1 + 1)..]]));
    }

    private static void ReadHeights(byte[] bytes)
    {
        var faults = new List<Fault>();
        var heights = TableFault.Catch(faults, () => TableFinder.Find(Grid.Open(bytes, new("f"), new()), null)
            .SelectMany(table => table.Rows).Select(row => row[Fields.Height].Base).ToList());
        Assert.True(heights?.TrueForAll(double.IsFinite) ?? faults.Count == 1);
    }
}
