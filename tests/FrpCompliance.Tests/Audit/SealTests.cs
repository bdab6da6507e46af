using System.IO.Compression;
using FrpCompliance.Audit.Packages;
using FrpCompliance.Tests.LocalRules;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Audit;

public class SealTests : PackageTest
{
    [Fact]
    public void Seal_ASubmission_HoldsItWithItsRulesResultsAndReport()
    {
        var zip = new Zip(Seal(Beam));

        Assert.Equal(Beam, zip.Text("submission/beam.yaml"));
        Assert.Equal(Run.Frpc("check", Folder["beam.yaml"], "--format", "json").Output, zip.Text("results.json"));
        Assert.Equal(Run.Frpc("check", Folder["beam.yaml"], "--format", "html").Output, zip.Text("report.html"));
        Assert.Equal(File.ReadAllText(Repository.PathOf("rules", "aci440.2r-08", "pack.yaml")), zip.Text("rules/aci440.2r-08/pack.yaml"));
        Assert.DoesNotContain(zip.Entries, entry => entry.Name.StartsWith("rules/e030", StringComparison.Ordinal));
    }

    [Fact]
    public void Seal_Twice_GivesTheSameBytes() => Assert.Equal(File.ReadAllBytes(Seal(Beam)), File.ReadAllBytes(Seal(Beam)));

    [Fact]
    public void Seal_AFailingDesign_VerifiesAndShowsItsStatus()
    {
        var package = Seal(Overloaded, "--lang", "es", "--units", "mks");

        var found = Expect("verified", package);

        Assert.Equal("non-compliant", found.GetProperty("status").GetString());
        Assert.True(found.GetProperty("report_compared").GetBoolean());
        Assert.Matches("non-compliant. Sealing is not approval(?s).*unsigned", Run.Frpc("verify", package).Output);
    }

    [Fact]
    public void Seal_FilesOutsideTheSubmissionsFolder_ReplayFromThePackageAlone()
    {
        var records = string.Join('\n', Enumerable.Range(0, 40).Select(i => FormattableString.Invariant($"{i * 0.02:0.00} {Math.Sin(i) / 10:0.0000}")));
        string[] names = ["data/año.txt", "../up.txt", Folder["absolute.txt"].Replace('\\', '/')];
        Array.ForEach(["job/data/año.txt", "up.txt", "absolute.txt"], name => Folder.Write(name, records));
        var motions = string.Join(", ", names.Select(name => $"{{file: '{name}', unit: g}}"));
        var file = Folder.Write("job/beam.yaml", $"{SmallPack.Beam}inputs: {{town: {{motions: [{motions}]}}}}");
        using var elsewhere = new ScratchFolder();
        var rules = elsewhere.WritePack(clause: SmallPack.Clause.Changing("  let:", "  inputs: {motions: {is: list of ground_motion, means: Records}}\n  let:"));
        var sealing = Run.Frpc("seal", file, "--out", elsewhere["p.zip"], "--rules", rules);
        Assert.True(sealing.ExitCode == 0, sealing.Errors);
        Directory.Delete(Folder["job"], recursive: true);
        Array.ForEach(Directory.GetFiles(Folder.Root), File.Delete);

        Expect("verified", elsewhere["p.zip"], "--rules", rules);

        Assert.Equal(
            ["submission/beam.yaml", "elsewhere/1-up.txt", "elsewhere/2-absolute.txt", "submission/data/año.txt"],
            Package.Open(elsewhere["p.zip"]).Manifest.Inputs.Select(input => input.Entry));
        Assert.Empty(Directory.GetFileSystemEntries(Folder.Root));
        Assert.Single(Directory.GetFiles(elsewhere.Root));
    }

    [Fact]
    public void Seal_ABadSubmission_LeavesTheEarlierPackage()
    {
        var package = Seal(Beam);

        var run = Run.Frpc("seal", Folder.Write("beam.yaml", Beam.Changing("30 MPa", "30 mm")), "--out", package);

        Assert.Equal(2, run.ExitCode);
        Expect("verified", package);
        Assert.Equal(2, Directory.GetFiles(Folder.Root).Length);
    }

    [Theory]
    [InlineData("beam.yaml")]
    [InlineData("notes.txt")]
    public void Seal_OverAFileThatIsNoPackage_IsRefused(string name)
    {
        Folder.Write(name, Beam);

        Assert.Equal(2, Run.Frpc("seal", Folder.Write("beam.yaml", Beam), "--out", Folder[name]).ExitCode);
        Assert.Equal(Beam, File.ReadAllText(Folder[name]));
    }

    [Fact]
    public void Verify_UnpackedAndPackedAgain_StillHolds()
    {
        ZipFile.ExtractToDirectory(Seal(Beam), Folder["unpacked"]);
        ZipFile.CreateFromDirectory(Folder["unpacked"], Folder["again.zip"]);

        Expect("verified", new Zip(Folder["again.zip"]).Add("rules/", "").Save());
    }

    [Fact]
    public void Verify_NoZipOrALaterFormat_IsBadInput()
    {
        var later = Run.Frpc("verify", new Zip(Seal(Beam)).EditJson("manifest.json", manifest => manifest["format"] = 2).Save());

        Assert.Equal((2, 2, 2), (later.ExitCode, Run.Frpc("verify", Folder["beam.yaml"]).ExitCode, Run.Frpc("verify", Folder["absent.zip"]).ExitCode));
        Assert.Contains("later version", later.Errors, StringComparison.Ordinal);
    }
}
