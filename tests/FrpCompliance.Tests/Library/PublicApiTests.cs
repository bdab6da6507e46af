using FrpCompliance.Tests.Support;
using PublicApiGenerator;

namespace FrpCompliance.Tests.Library;

public class PublicApiTests
{
    private const string Aci = "aci440.2r-08";

    // A line may be added to the snapshot. Changing or removing one breaks programs that use a release.
    [Fact]
    public Task Surface_MatchesTheSnapshot() => Verify(typeof(ComplianceChecker).Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false }));

    [Fact]
    public void CheckFile_Example153_GivesThePrintedStrengthAndItsVerdicts()
    {
        var result = ComplianceChecker.CheckFile(Repository.Example("aci-15-3.yaml"));

        var flexure = result.Checks.Single(check => check.Clause == $"{Aci}/10.1/flexural-strength");
        Assert.Equal((ComplianceStatus.NonCompliant, CheckVerdict.Pass, "B1", "1.2D+1.6L"), (result.Status, flexure.Verdict, flexure.Subject, flexure.Case));
        Assert.Equal(443e6, result.Value("B1", Aci, "phi_Mn").Value, tolerance: 2e6);
        Assert.Contains(result.Checks, check => check.Verdict == CheckVerdict.MissingData && check.Missing.Contains("members[B1].stirrups"));
        Assert.Null(result.Value("B1", Aci, "Vu"));
        Assert.Throws<KeyNotFoundException>(() => result.Value("B1", Aci, "phiMn"));
    }

    [Fact]
    public void Write_AsJson_IsWhatTheCommandWrites()
    {
        using var stream = new MemoryStream();

        ComplianceChecker.CheckFile(Repository.Example("office-beam.yaml")).Write(stream, "json");

        Assert.Equal(Run.Frpc("check", Repository.Example("office-beam.yaml"), "--format", "json").Bytes, stream.ToArray());
    }

    [Fact]
    public void CheckText_ThatNamesAFileOnDisk_DoesNotReadIt()
    {
        var text = Repository.ExampleText("tables-huaraz.yaml").Changing("tables-huaraz.csv", Repository.Example("tables-huaraz.csv"));

        var fault = Assert.Throws<SubmissionException>(() => ComplianceChecker.CheckText(text)).Faults[0];

        Assert.Contains("not among the files given", fault.Message, StringComparison.Ordinal);
    }
}
