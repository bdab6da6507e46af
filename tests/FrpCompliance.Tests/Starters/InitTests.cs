using System.Text.Json;
using FrpCompliance.Tests.Support;
using FrpCompliance.Tests.Tables;

namespace FrpCompliance.Tests.Starters;

public sealed class InitTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Init_Starter_IsCompliant() => Assert.Equal(0, Check(folder.Write("s.yaml", Run.Frpc("init").Output)).ExitCode);

    [Fact]
    public void Init_StarterWithItsCommentedBuilding_HasNoFault()
    {
        var text = Run.Frpc("init").Output.Changing("# building:", "building:").Changing("\n#   ", "\n  ").Changing("  - {file: export", "# - {file: export");
        Assert.Equal("", Check(folder.Write("s.yaml", text)).Errors);
    }

    [Fact]
    public void Init_TemplateWorkbook_IsCompliant()
    {
        Assert.Equal(0, Run.Frpc("init", "--out", folder["s.yaml"], "--schedule", folder["sheets/m.xlsx"]).ExitCode);
        var result = Check(folder["s.yaml"]);
        Assert.Equal(("", 0), (result.Errors, result.ExitCode));
        Assert.Equal(["B1"], Subjects(result));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Init_Export_DraftsItsMembersAndLeavesTheRestMissing(bool inWorkbook)
    {
        File.WriteAllBytes(folder["e.xlsx"], Sheets.Workbook(
            ("Sections", "Name|Material|Depth|Width\n||m|m\nV: 30x50 #1|4000Psi|0.5|0.3"),
            ("Assigns", "Story|Label|Section Property\nP2|B1|V: 30x50 #1\nBase|=B2|V: 30x50 #1"),
            ("Beams", "Story|Beam|Output Case|Case Type|Station|P|V2|M3\n||||m|kN|kN|kN-m\nP2|B1|1.2D, [L]|Combination|0|0|5|9\nP1|B1|1.2D, [L]|Combination|0|0|5|9\nBase|=B2|1.2D, [L]|Combination|0|0|5|9")));
        Assert.Equal(0, Run.Frpc(["init", folder["e.xlsx"], "--out", folder["job/s.yaml"], .. inWorkbook ? new[] { "--schedule", folder["job/m.xlsx"] } : []]).ExitCode);
        var result = Check(folder["job/s.yaml"]);
        Assert.Equal(("", 3), (result.Errors, result.ExitCode));
        Assert.Equal(["=B2 Base", "B1 P1", "B1 P2"], Subjects(result));
        Assert.Contains("    - {id: P1}\n    - {id: P2}\n", File.ReadAllText(folder["job/s.yaml"]));
        Assert.Contains("    b: 0.3 m\n    h: 0.5 m\n", File.ReadAllText(folder["job/s.yaml"]));
    }

    [Fact]
    public void Init_ExportWithSeismicTables_DraftsABuildingThatChecksOnceItsCasesAreNamed()
    {
        Run.Frpc("init", Repository.Example("etabs-export.csv"), "--out", folder["s.yaml"]);
        var draft = File.ReadAllText(folder["s.yaml"]).Changing("# cases: {X: NAME, Y: NAME}", "cases: {X: EQX, Y: EQY}").Changing("  # analysis:", "  analysis:");
        var result = Check(folder.Write("s.yaml", draft));
        Assert.Equal(("", 3), (result.Errors, result.ExitCode));
        Assert.Superset(new HashSet<string> { "Story1/X", "Story2/Y", "B1 Story1" }, Subjects(result).ToHashSet());
    }

    [Fact]
    public void Init_Twice_WritesTheSameWorkbook()
    {
        Run.Frpc("init", "--schedule", folder["a.xlsx"]);
        Run.Frpc("init", "--schedule", folder["b.xlsx"]);
        Assert.Equal(File.ReadAllBytes(folder["a.xlsx"]), File.ReadAllBytes(folder["b.xlsx"]));
    }

    [Fact]
    public void Init_FileThatExists_IsKeptAndNothingIsWritten()
    {
        var result = Run.Frpc("init", "--out", folder.Write("s.yaml", "mine"), "--schedule", folder["m.xlsx"]);
        Assert.Equal((2, "mine", false), (result.ExitCode, File.ReadAllText(folder["s.yaml"]), File.Exists(folder["m.xlsx"])));
    }

    [Fact]
    public void Init_FileWithNoKnownTable_IsRefused()
    {
        var result = Run.Frpc("init", folder.Write("e.csv", "a,b\n1,2"));
        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains("No known table", result.Errors);
    }

    [Fact]
    public void Schema_HasShorthandsAndEveryPacksInputs_AndNoDanglingReference()
    {
        var result = Run.Frpc("schema");
        var definitions = result.Json.GetProperty("definitions");
        Assert.True(definitions.GetProperty("member").GetProperty("properties").TryGetProperty("stations", out _));
        foreach (var entry in FrpCompliance.Rules.CompiledRules.Catalog.Entries)
        {
            Assert.Equal(
                FrpCompliance.Rules.CompiledRules.Catalog.Inputs(entry.Pack, Model.Submissions.Subjects.Kinds).Fields.Select(field => field.Name),
                definitions.GetProperty("submission.inputs").GetProperty("properties").GetProperty(entry.Code).GetProperty("anyOf")[0].GetProperty("properties").EnumerateObject().Select(key => key.Name));
        }

        Assert.All(result.Output.Split("#/definitions/").Skip(1), rest => Assert.Equal(JsonValueKind.Object, definitions.GetProperty(rest[..rest.IndexOf('"')]).ValueKind));
    }

    private static CommandResult Check(string path) => Run.Frpc("check", path, "--format", "json");

    private static IEnumerable<string> Subjects(CommandResult result) =>
        result.Json.GetProperty("checks").EnumerateArray().Select(check => check.GetProperty("subject").GetString()).Where(subject => subject != "building").Distinct();
}
