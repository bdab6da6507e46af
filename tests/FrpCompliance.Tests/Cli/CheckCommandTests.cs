using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Cli;

public sealed class CheckCommandTests : IDisposable
{
    private static readonly string Sound = Repository.Example("office-beam.yaml");
    private static readonly string Failing = Repository.Example("aci-15-3.yaml");
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Check_WithOut_PrintsTheSummaryAndWritesReportAndResults()
    {
        var run = Run.Frpc("check", Sound, "--out", folder["out"]);

        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
        Assert.StartsWith("Office floor beam: COMPLIANT\n", run.Output, StringComparison.Ordinal);
        Assert.Equal(["report.html", "results.json"], Directory.GetFiles(folder["out"]).Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData("no such file", "check", "absent.yaml")]
    [InlineData("Did you mean '--format'?", "check", "a.yaml", "--fromat", "json")]
    [InlineData("'docx'", "check", "a.yaml", "--format", "docx")]
    [InlineData("one format", "check", "a.yaml", "--format", "json", "--format", "csv")]
    [InlineData("needs --out", "check", "a.yaml", "b.yaml", "--format", "html")]
    [InlineData("--help", "chek")]
    public void Run_BadUsage_GivesExit2AndAMessageOnly(string message, params string[] arguments)
    {
        var run = Run.Frpc(arguments);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_AsPdfWithoutABrowser_SaysSoAndWritesNothing()
    {
        var run = Run.Frpc("check", Sound, "--out", folder.Root, "--format", "json", "--format", "pdf", "--browser", folder["absent"]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("Chromium, Chrome or Edge", run.Errors, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void Check_OutputOverItsOwnInput_IsRefused()
    {
        var path = folder.Write("results.json", File.ReadAllText(Sound));

        Assert.Equal(2, Run.Frpc("check", path, "--out", folder.Root).ExitCode);
        Assert.Equal(File.ReadAllText(Sound), File.ReadAllText(path));
    }

    [Fact]
    public void Check_BatchWithABadFile_ChecksTheRest()
    {
        var (bad, twin) = (folder.Write("bad.yaml", "format: 1\ncode: x"), folder.Write("other/office-beam.yaml", File.ReadAllText(Failing)));

        var run = Run.Frpc("check", Sound, bad, twin, "--out", folder["out"]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"{bad}:2: Unknown key 'code'", run.Errors, StringComparison.Ordinal);
        Assert.Equal(["Status", "Compliant", "Bad input", "Non-compliant"], run.Output.TrimEnd().Split('\n').Select(line => line.Split("  ", StringSplitOptions.RemoveEmptyEntries)[1].Trim()));
        Assert.Equal(["office-beam", "office-beam-2"], Directory.GetDirectories(folder["out"]).Select(Path.GetFileName).Order());
        Assert.Equal(Run.Frpc("check", twin, "--format", "json").Bytes, File.ReadAllBytes(folder["out/office-beam-2/results.json"]));
    }

    [Fact]
    public void Check_BatchAsJson_IsOneDocumentWithTheWorstStatus()
    {
        var run = Run.Frpc("check", Sound, Failing, "--format", "json");

        Assert.Equal((1, "non-compliant"), (run.ExitCode, run.Json.GetProperty("status").GetString()));
        Assert.Equal(["compliant", "non-compliant"], run.Json.GetProperty("submissions").EnumerateArray().Select(row => row.GetProperty("results").GetProperty("status").GetString()));
    }

    [Theory]
    [InlineData("aci440.2r-08/10.1/flexural-strength")]
    [InlineData("flexural-strength")]
    [InlineData("eps_fd")]
    public void Explain_ACheckOrAValue_EndsAtTheInputLine(string what)
    {
        var line = Array.FindIndex(File.ReadAllLines(Failing), text => text.Contains("fc: 5000 psi", StringComparison.Ordinal)) + 1;

        var run = Run.Frpc("explain", Failing, "B1", what);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains($"materials.C.fc = 5000 psi  ← aci-15-3.yaml:{line}\n", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Explain_UnknownSubject_NamesTheNearest() =>
        Assert.Contains("Did you mean 'B1'?", Run.Frpc("explain", Failing, "B2").Errors, StringComparison.Ordinal);

    [Fact]
    public void Templates_CopiedOutAndPassedBack_GiveTheSameReport()
    {
        var kept = folder.Write("notes.txt", "mine");

        Assert.Equal(0, Run.Frpc("templates", folder.Root).ExitCode);
        Assert.Equal(Run.Frpc("check", Sound, "--format", "html").Output, Run.Frpc("check", Sound, "--format", "html", "--templates", folder.Root).Output);
        Assert.Equal("mine", File.ReadAllText(kept));
    }
}
