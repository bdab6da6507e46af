using System.Text.RegularExpressions;
using FrpCompliance.Reporting;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Reporting;

public partial class ReportSnapshotTests
{
    private static readonly string Submission = Demo.Text.Changing("129 kN-m", "160 kN-m").Changing("    exposure:", "    plastic_hinge: true\n    exposure:");

    [Theory]
    [InlineData("text", "en")]
    [InlineData("text", "es")]
    [InlineData("json", "en")]
    [InlineData("html", "en")]
    [InlineData("md", "en")]
    [InlineData("csv", "en")]
    [InlineData("junit", "en")]
    public Task Write_Demo_MatchesTheSnapshot(string format, string language) =>
        Verify(Stable(Demo.Check(Submission).As(format, new() { Language = language }))).UseParameters(format, language);

    [Fact]
    public Task Explanation_OfACheck_GoesDownToTheInputLines()
    {
        var results = Demo.Check(Submission);
        var explanation = new Explanation(results.Subjects.Single(subject => subject.Id == "L1/X"), new() { Units = UnitSystem.Mks });

        explanation.Add(results.Of("L1/X", "/storey-strength"));

        return Verify(explanation.ToString());
    }

    private static string Stable(string report) =>
        LongDecimals().Replace(StyleOrScript().Replace(report, "<$1>…</$1>"), "$1…").Replace(Product.Version, "VERSION", StringComparison.Ordinal).Replace("\r", "", StringComparison.Ordinal);

    [GeneratedRegex("<(style|script)>.*?</\\1>", RegexOptions.Singleline)]
    private static partial Regex StyleOrScript();

    [GeneratedRegex(@"(\.\d{6})\d{4,}")]
    private static partial Regex LongDecimals();
}
