using FrpCompliance.Engine.Results;
using FrpCompliance.Examples;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Engine;

public class VerdictTests
{
    private static readonly string Member = Demo.Text.Changing(", X: {shear: 100 kN}", "");

    [Fact]
    public void Check_SoundBeam_PassesByItsGoverningCase()
    {
        var results = Demo.Check(Member);

        var bending = results.Of("B1", "/bending");
        Assert.Equal((Verdict.Pass, "quake", Status.Compliant), (bending.Verdict, bending.Case, results.Status));
        Assert.Equal(96.0 / 128, bending.Outcome.Utilization.Value, 9);
        Assert.Equal(80, results.Value("B1", "a").Value, 9);
    }

    [Theory]
    [InlineData("M: -96 kN-m", "M: -128 kN-m", Verdict.Pass, Status.Compliant)]
    [InlineData("M: -96 kN-m", "M: -128.001 kN-m", Verdict.Fail, Status.NonCompliant)]
    [InlineData("M: -96 kN-m, ", "", Verdict.MissingData, Status.Incomplete)]
    [InlineData("M: 64 kN-m}, {case: quake, M: -96 kN-m,", "M: 200 kN-m}, {case: quake,", Verdict.Fail, Status.NonCompliant)]
    [InlineData("fc: 25 MPa", "fc: 60 MPa", Verdict.Review, Status.Incomplete)]
    [InlineData("exposure: interior", "exposure: aggressive", Verdict.Review, Status.Incomplete)]
    [InlineData("area: 1000 mm2", "area: 9000 mm2", Verdict.Error, Status.Incomplete)]
    public void Check_ChangedInput_GivesItsVerdictAndStatus(string from, string to, Verdict verdict, Status status)
    {
        var results = Demo.Check(Member.Changing(from, to));

        Assert.Equal((verdict, status), (results.Of("B1", "/bending").Verdict, results.Status));
    }

    [Fact]
    public void Check_AbsentInputs_NamesEachByItsPath()
    {
        var results = Demo.Check(Member.Changing("    exposure: interior\n", "").Changing(", fy: 400 MPa", "").Changing("gravity, M: 64 kN-m", "gravity"));

        Assert.Equal(["materials.S.fy", "members[B1].demands[gravity].M", "members[B1].exposure"], results.Of("B1", "/bending").Missing.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Check_NoDemands_StillGivesTheCapacity()
    {
        var results = Demo.Check(Member.Changing("    demands:", "    # demands:"));

        Assert.Equal(["members[B1].demands"], results.Of("B1", "/bending").Missing);
        Assert.Equal(128e6, results.Value("B1", "M_R").Value, 3);
    }

    [Fact]
    public void Check_NoSuchStrengthening_IsNotApplicableByItsCondition()
    {
        var bending = Demo.Check(Member.Changing("    frp:", "    # frp:")).Of("B1", "/bending");

        Assert.Equal(Verdict.NotApplicable, bending.Verdict);
        Assert.Equal(["has(frp.flexure)"], bending.Reasons("en"));
    }

    [Fact]
    public void Check_RootOfANegativeNumber_IsAnErrorAndOtherClausesStillRun()
    {
        var results = Demo.Check(Member.Changing("fc: 25 MPa", "fc: 15 MPa"));

        Assert.Equal(Verdict.Error, results.Of("B1", "/shear").Verdict);
        Assert.Equal(["demo/1/shear: the calculation gave no finite number"], results.Of("B1", "/shear").Reasons("en"));
        Assert.Equal(Verdict.Pass, results.Of("B1", "/bending").Verdict);
    }

    [Fact]
    public void Check_SolveWithoutARoot_NamesTheClauseAndGivesNoNumber()
    {
        var results = Demo.Check(Member.Changing("area: 1000 mm2", "area: 9000 mm2"));

        Assert.Equal(["demo/1/block: the equation has no root in its bracket"], results.Of("B1", "/bending").Reasons("en"));
        Assert.Null(results.Value("B1", "M_R"));
    }

    [Fact]
    public void Check_Storey_ReadsItsMembersAfterTheirSessions()
    {
        var results = Demo.Check();

        Assert.Equal(2 * 128e6 / 3200, results.Value("L1/X", "Q").Value, 3);
        Assert.Equal((Verdict.Fail, Verdict.NotApplicable), (results.Of("L1/X", "/storey-strength").Verdict, results.Of("L1/Y", "/storey-strength").Verdict));
        Assert.Equal(["members[B1].storey"], Demo.Check(Demo.Text.Changing("    storey: L1\n", "")).Of("L1/X", "/storey-strength").Missing);
    }

    [Fact]
    public void Check_NothingThatApplies_IsIncomplete()
    {
        var results = Demo.Check("{format: 1, codes: [demo]}");

        Assert.Equal(Status.Incomplete, results.Status);
        Assert.Equal(["members"], results.Of("building", "/nothing-checked").Missing);
    }

    [Fact]
    public void Run_ExampleWithAWrongNumber_ReportsIt()
    {
        var (pack, runner) = (Demo.Catalog.Find("demo").Pack, new ExampleRunner(Demo.Catalog, (_, _) => []));
        var examples = ExampleRunner.ExamplesOf(pack).ToList();

        Assert.Empty(examples.SelectMany(entry => runner.Run(pack, entry.Clause, entry.Example)));
        Assert.Contains("the utilization is 0.5, not 0.6", Assert.Single(runner.Run(pack, examples[0].Clause, examples[0].Example with { Utilization = (0.6, 0.01) })), StringComparison.Ordinal);
    }
}
