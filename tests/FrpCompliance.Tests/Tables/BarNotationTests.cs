using FrpCompliance.Input.Bars;

namespace FrpCompliance.Tests.Tables;

public class BarNotationTests
{
    [Theory]
    [InlineData("5 Ø 3/4\"", 1420)]
    [InlineData("5ø¾”", 1420)]
    [InlineData("5 %%c 3/4''", 1420)]
    [InlineData("2Ø1\" + 1Ø1/2\"", 1149)]
    [InlineData("4 Ø 1 3/8\"", 4024)]
    [InlineData("3 #9", 1935.48)]
    [InlineData("3 No. 9", 1935.48)]
    [InlineData("3-#9", 1935.48)]
    [InlineData("4-D22", 1548.4)]
    [InlineData("４－Ｄ２２", 1548.4)]
    [InlineData("6φ16", 1206.37)]
    [InlineData("6 Ø 16 mm", 1206.37)]
    [InlineData("6T16", 1206.37)]
    [InlineData("2-9φ", 127.23)]
    [InlineData("4-25M", 2000)]
    public void TryParse_AsDrawn_GivesTheNominalArea(string text, double area)
    {
        Assert.Null(BarNotation.TryParse(text, out var groups));
        Assert.Equal(area, groups.Sum(group => group.Count.Value * group.Size.AreaInMm2), 0.01);
    }

    [Theory]
    [InlineData("4 Ø 1", "add the mark")]
    [InlineData("4 Ø 13/8\"", "space after the whole inches")]
    [InlineData("4 Ø 1/0\"", "fraction")]
    [InlineData("4-D20", "write Ø20")]
    [InlineData("4 #16", "write Ø16")]
    [InlineData("0 #5", "not readable")]
    [InlineData("4 #5 +", "not readable")]
    public void TryParse_Doubtful_NamesTheCause(string text, string cause) => Assert.Contains(cause, BarNotation.TryParse(text, out _));
}
