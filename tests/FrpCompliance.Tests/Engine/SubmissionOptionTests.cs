using FrpCompliance.Engine.Results;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Engine;

/// <summary>Stage, scope, attestations, pack inputs and claims.</summary>
public class SubmissionOptionTests
{
    private const string Attested = "attestations: [{clause: demo/1/CLAUSE, subjects: [B1], by: The engineer of record, reason: Tested.}]\n";
    private static readonly string Member = Demo.Text.Changing(", X: {shear: 100 kN}", "");

    [Theory]
    [InlineData("", Verdict.NotApplicable)]
    [InlineData("stage: as-built\n", Verdict.MissingData)]
    [InlineData("stage: as-built\ninputs: {demo: {pull_off: [2 MPa, 250 psi]}}\n", Verdict.Pass)]
    [InlineData("stage: as-built\ninputs: {demo: {pull_off: [2 MPa, 190 psi]}}\n", Verdict.Fail)]
    public void Stage_DecidesWhetherInspectionApplies(string keys, Verdict verdict) =>
        Assert.Equal(verdict, Demo.Check(Member + keys).Of("B1", "/inspection").Verdict);

    [Fact]
    public void Scope_LeavesOutOtherTopicsAndSaysWhich()
    {
        var results = Demo.Check(Demo.Text + "scope: [shear]\n");

        Assert.Equal(["demo/1/shear", "demo/1/hinge", "claims/demo/M_R"], results.Findings.Select(finding => finding.Id));
        Assert.Equal(["demo/2/storey-strength", "demo/1/bending", "demo/1/inspection"], results.OutOfScope.Select(clause => clause.Id));
    }

    [Theory]
    [InlineData("hinge", "    exposure:", "    plastic_hinge: true\n    exposure:", Verdict.Review, Verdict.Pass)]
    [InlineData("bending", "M: -96 kN-m", "M: -200 kN-m", Verdict.Fail, Verdict.Fail)]
    [InlineData("bending", "M: -96 kN-m, ", "", Verdict.MissingData, Verdict.MissingData)]
    [InlineData("bending", "fc: 25 MPa", "fc: 60 MPa", Verdict.Review, Verdict.Pass)]
    public void Attestation_SettlesAReviewAndNothingElse(string clause, string from, string to, Verdict without, Verdict with)
    {
        var text = Member.Changing(from, to);

        Assert.Equal(without, Demo.Check(text).Of("B1", clause).Verdict);
        Assert.Equal(with, Demo.Check(text + Attested.Changing("CLAUSE", clause)).Of("B1", clause).Verdict);
    }

    [Fact]
    public void Attestation_OfARangeWhoseNumbersFail_GivesFail()
    {
        var text = Member.Changing("fc: 25 MPa", "fc: 60 MPa").Changing("M: -96 kN-m", "M: -200 kN-m");

        Assert.Equal(Verdict.Review, Demo.Check(text).Of("B1", "/bending").Verdict);
        Assert.Equal(Verdict.Fail, Demo.Check(text + Attested.Changing("CLAUSE", "bending")).Of("B1", "/bending").Verdict);
    }

    [Theory]
    [InlineData("", "", 128, "gamma", false)]
    [InlineData("", "inputs: {demo: {gamma: 1.6}}\n", 100, "gamma", true)]
    [InlineData("    inputs: {demo: {gamma: 2}}\n", "inputs: {demo: {gamma: 1.6}}\n", 80, "gamma", true)]
    [InlineData("    inputs: {demo: {M_R: 150 kN-m}}\n", "", 150, "M_R", true)]
    public void PackInput_NearestOneIsUsedAndListed(string own, string shared, double resistance, string name, bool supplied)
    {
        var results = Demo.Check(Member + own + shared);

        Assert.Equal(resistance * 1e6, results.Value("B1", "M_R").Value, 3);
        Assert.Equal((name, supplied), Assert.Single(results.Assumptions.Select(assumption => (assumption.Name, assumption.Entry is not null))));
    }

    [Theory]
    [InlineData("130.5 kN-m", Verdict.Pass)]
    [InlineData("125.5 kN-m", Verdict.Pass)]
    [InlineData("130.6 kN-m", Verdict.Review)]
    [InlineData("125.4 kN-m", Verdict.Review)]
    public void Claim_PassesWithinTwoPercentAndFeedsNothing(string claimed, Verdict verdict)
    {
        var results = Demo.Check(Member.Changing("129 kN-m", claimed));

        Assert.Equal(verdict, results.Of("B1", "claims/demo/M_R").Verdict);
        Assert.Equal(128e6, results.Value("B1", "M_R").Value, 3);
    }

    [Fact]
    public void Claim_OnAValueThatLacksInputs_IsMissingData() =>
        Assert.Equal(Verdict.MissingData, Demo.Check(Member.Changing(", fy: 400 MPa", "")).Of("B1", "claims/demo/M_R").Verdict);
}
