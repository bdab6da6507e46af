using FrpCompliance.Audit.Packages;
using FrpCompliance.Audit.Signing;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Audit;

public class LaterReleaseTests : PackageTest
{
    private const string RuleFile = "rules/aci440.2r-08/pack.yaml";

    [Fact]
    public void Verify_TheFormat1Fixture_OpensWholeAndIsIntact()
    {
        var path = Repository.PathOf("tests", "FrpCompliance.Tests", "Fixtures", "format-1.zip");

        var package = Package.Open(path);
        var found = Run.Frpc("verify", path, "--format", "json");

        Assert.Equal((1, "compliant", "office-beam.yaml"), (package.Manifest.Format, package.Manifest.Status, package.Manifest.Submission));
        Assert.Equal("CN=Format 1 fixture", Signer.Of(package.Signature, package.Read("manifest.json")).Subject);
        Assert.True(found.Json.TryGetProperty("status_now", out _), found.Output);
        Assert.True(found.Json.GetProperty("intact").GetBoolean(), $"Raise the version when the report or the results change, or users' packages will read as altered.\n{found.Output}");
    }

    [Fact]
    public void Verify_LastDigitsOfAnotherMachine_Holds() => Expect("verified", new Zip(Seal(Beam)).EditJson("results.json", results =>
        results["values"].AsArray().ToList().ForEach(row => row["value"] = (double)row["value"] * (1 + 1e-12))).Rehash().Save());

    [Fact]
    public void Verify_AnOlderVersionWithOtherRulesAndTheSameVerdicts_HoldsAndSaysWhatItLeftOut()
    {
        var zip = new Zip(Seal(Beam)).FromOlderVersion().Edit(RuleFile, text => text + "# earlier\n").EditJson("results.json", results => results["values"].AsArray().RemoveAt(0));

        var found = Expect("verified", zip.Rehash().Save());

        Assert.False(found.GetProperty("report_compared").GetBoolean());
        Assert.Equal(RuleFile, Assert.Single(found.GetProperty("changed_rules").EnumerateArray()).GetString());
    }

    [Fact]
    public void Verify_OlderRulesThatGaveAnotherVerdict_ListsIt()
    {
        var package = OnceJudgedOtherwise().Edit(RuleFile, text => text + "# earlier\n").Rehash().Save();

        Expect("rules-changed", package);

        var text = Run.Frpc("verify", package).Output;
        Assert.Contains("the rules have changed since", text, StringComparison.Ordinal);
        Assert.Contains($"B1  {Flexure}: review (0.877) -> pass (0.877)", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Verify_AnOlderVersionThatGaveAnotherVerdict_BlamesNoRule() => Expect("version-changed", OnceJudgedOtherwise().Rehash().Save());

    [Fact]
    public void Verify_OlderRulesThatGaveAnotherValue_ListsIt()
    {
        var zip = new Zip(Seal(Beam)).FromOlderVersion().Edit(RuleFile, text => text + "# earlier\n").EditJson("results.json", results => results["values"][0]["value"] = 1234.5);

        var found = Expect("rules-changed", zip.Rehash().Save());

        Assert.Equal(1234.5, Assert.Single(found.GetProperty("values").EnumerateArray()).GetProperty("old").GetDouble());
    }

    [Fact]
    public void Verify_ASubmissionThatLaterRulesRefuse_SaysWhy() => ExpectProblem("rules-changed", "Unknown key 'retired'",
        new Zip(Seal(Beam)).FromOlderVersion().Edit(RuleFile, text => text + "# earlier\n").Edit("submission/beam.yaml", text => text + "retired: 1\n").Rehash().Save());

    [Fact]
    public void Diff_APackageUnderOlderRules_ShowsItsSealedVerdictAndBlamesTheRules()
    {
        var package = OnceJudgedOtherwise().Edit(RuleFile, text => text + "# earlier\n").Rehash().Save();

        var moved = Assert.Single(Run.Frpc("diff", package, Folder["beam.yaml"], "--format", "json").Json.GetProperty("verdicts").EnumerateArray());

        Assert.Equal(("review", true), (moved.GetProperty("old").GetString(), moved.GetProperty("rules_changed").GetBoolean()));
    }

    private Zip OnceJudgedOtherwise() => new Zip(Seal(Beam)).FromOlderVersion().EditJson("results.json", results => FlexureOf(results)["verdict"] = "review");
}
