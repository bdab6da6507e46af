using FrpCompliance.Engine.Trials;
using FrpCompliance.Reporting;
using FrpCompliance.Reporting.Views;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Design;

/// <summary>Expected strengths are computed independently from ACI 440.2R-08 Eq. (11-2) and JBDPA Eqs. (9) and (11).</summary>
public class ComparisonTests
{
    private static readonly string Beam = File.ReadAllText(Repository.Example("three-codes.yaml"));

    [Fact]
    public void Report_MemberUnderSeveralCodes_SetsItsStrengthsSideBySide()
    {
        var compared = Assert.Single(Compared(Beam));

        Assert.Equal(["ACI 440.2R-08", "JBDPA 1999"], compared.Codes.Take(2).Select(code => code.Text));
        Assert.Equal(["316.7 kN", "344.1 kN"], compared.Rows[0].Cells.Take(2).Select(cell => cell.Strengths[0].Value));
        Assert.Equal(["323.9 kN·m bottom", "323.9 kN·m top"], compared.Rows[1].Cells[1].Strengths.Select(strength => $"{strength.Value} {strength.Place}"));
    }

    [Theory]
    [InlineData("en", "The codes side by side", "Shear strength against the plies of frp.jacket")]
    [InlineData("es", "Las normas lado a lado", "Resistencia a cortante según las capas de frp.jacket")]
    public void Check_Html_HasTheTableAndThePlot(string language, string heading, string caption)
    {
        var html = Run.Frpc("check", Repository.Example("three-codes.yaml"), "--format", "html", "--lang", language).Output;

        Assert.Contains($"<h3>{heading}</h3>", html, StringComparison.Ordinal);
        Assert.Contains($"<figcaption>{caption}</figcaption>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Report_OneCode_ComparesNothing() => Assert.Empty(Compared(Beam.Changing("aci440.2r-08, jbdpa-1999, jsce-2001]", "jbdpa-1999]")));

    [Fact]
    public void Report_UnanchoredWrap_MarksTheStrengthThatIsOutOfRange()
    {
        var compared = Assert.Single(Compared(Beam.Changing("jacket: {system: CF,", "shear: {scheme: u-wrap, anchored: false, system: CF,")));

        Assert.True(compared.Rows[0].Cells[1].Strengths[0].Doubtful);
        Assert.Contains("JBDPA 1999 (outside the formula", compared.Figure.Svg.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Report_ManyMembers_TabulatesAllAndPlotsTheMostUsed()
    {
        var copies = Enumerable.Range(2, 129).Select(i => $"  - {{<<: *b, id: B{i}, demands: [{{M: 10 kN-m, V: {280 + i} kN, P: 0 kN}}]}}\n");
        var compared = Compared(Beam.Changing("  - id: B1", "  - &b\n    id: B1").Changing(", jsce-2001]", "]") + string.Concat(copies));

        Assert.Equal(130, compared.Count);
        Assert.Equal(Enumerable.Range(80, 50), compared.Index().Where(one => one.Item.Figure is not null).Select(one => one.Index));
    }

    [Theory]
    [InlineData(FrpItem.Vanishing, 230_238)]
    [InlineData(6, 604_232)]
    public void Member_OtherPlies_GivesTheirStrengthAndLeavesTheSubmissionAlone(double plies, double newtons)
    {
        var results = Run.Check(Beam);
        var (member, submitted) = (results.Submission.Members[0], results.Subjects.Single(subject => subject.Id == "B1" && subject.Sheet.Pack.Code == "jbdpa-1999"));

        var again = new Rechecker(results.Submission).Member(submitted, FrpItem.Of(member)[0].WithAmount(member, plies));

        Assert.Equal(newtons, again.Values.Single(value => value.Definition.Name == "Qsu").Value.Number, 1.0);
        Assert.Equal(1, FrpItem.Of(member)[0].Submitted);
    }

    private static List<ComparisonView> Compared(string yaml) =>
        [.. new ReportView(Run.Check(yaml), new ReportOptions()).Subjects.Select(subject => subject.Comparison).Where(comparison => comparison is not null)];
}
