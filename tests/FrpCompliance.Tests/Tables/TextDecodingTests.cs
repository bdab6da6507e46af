using System.Text;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Tests.Tables;

public class TextDecodingTests
{
    private const string Spanish = "Sótano;Área;f’c;210 kg/cm²;5 Ø 3/4\";kN·m\nCañón;Edificación;90°";
    private const string Japanese = "階,符号,主筋\n1階,柱C1,6φ16\n2階,大梁G1,4-D22";

    private readonly List<Fault> faults = [];

    [Theory]
    [InlineData(Spanish, 65001, false)]
    [InlineData(Spanish, 65001, true)]
    [InlineData(Spanish, 1200, true)]
    [InlineData(Spanish, 1200, false)]
    [InlineData(Spanish, 1201, false)]
    [InlineData(Spanish, 12000, true)]
    [InlineData(Spanish, 1252, false)]
    [InlineData("área: 3 cm²", 1252, false)]
    [InlineData("f’c: 21", 1252, false)]
    [InlineData(Japanese, 932, false)]
    [InlineData(Japanese, 1200, false)]
    [InlineData("1階,3", 932, false)]
    public void Decode_AnyUsualEncoding_GivesTheText(string text, int codePage, bool marked)
    {
        var encoding = TextDecoding.Strict(codePage);
        Assert.Equal(text, Decode([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]));
    }

    [Fact]
    public void Decode_BytesThatSuitBothCodePages_AsksUnlessTheEncodingIsStated()
    {
        byte[] bytes = [.. "id\n"u8, 0x97, 0xC0];
        Assert.Null(Decode(bytes));
        Assert.StartsWith("a.csv:2: The file's encoding could be Windows-1252 or Shift-JIS", Assert.Single(faults).ToString());
        Assert.Equal("id\n梁", Decode(bytes, "Shift_JIS"));
    }

    [Fact]
    public void Decode_AnotherCodePageOrAMixture_IsRefused()
    {
        Assert.Null(Decode(TextDecoding.Strict(1251).GetBytes("Этаж;Балка")));
        Assert.Null(Decode([.. Encoding.UTF8.GetBytes("Sótano\n"), .. Encoding.Latin1.GetBytes("Sótano")]));
        Assert.Equal(2, faults.Count(fault => fault.Message.Contains("Save it as UTF-8", StringComparison.Ordinal)));
    }

    [Fact]
    public void Decode_Binary_SaysSo()
    {
        Assert.Null(Decode([0x89, 0x50, 0x4E, 0x47, 0, 0, 0, 13]));
        Assert.Contains("binary", Assert.Single(faults).Message);
    }

    private string Decode(byte[] bytes, string encoding = null) => TextDecoding.Decode(bytes, new("a.csv"), faults, encoding);
}
