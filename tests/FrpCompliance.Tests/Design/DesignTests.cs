using System.Text.Json;
using FrpCompliance.Engine.Results;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Design;

/// <summary>Expected amounts are computed independently from the codes' equations.</summary>
public sealed class DesignTests : IDisposable
{
    private const string Resins = "Ef: 230 GPa, resin: epoxy, primer: epoxy}";
    private static readonly string Column = File.ReadAllText(Repository.Example("design-plies.yaml"));
    private static readonly string School = File.ReadAllText(Repository.Example("jbdpa-school.yaml"));
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("2600 mm", "2600 mm", 3)]
    [InlineData("2600 mm", "2000 mm", 6)]
    [InlineData("2600 mm", "3000 mm", 2)]
    [InlineData("sigma_y: 345", "sigma_y: 394", 4)]
    [InlineData("plies: 1, ", "plies: 9, ", 3)]
    [InlineData("plies: 1, ", "", 3)]
    [InlineData("P: 1965 kN", "P: 0 kN", 0)]
    public void Design_TrialColumn_FindsTheFewestPlies(string from, string to, int plies)
    {
        var run = Design(Column.Changing(from, to).Changing("Ef: 230 GPa}", Resins));

        Assert.Equal($"{plies} passes jbdpa-1999/columns/ductility-index", Said(run, "plies", "answer", "governing_clause"));
        Assert.Equal(0, run.ExitCode);
    }

    [Fact]
    public void Design_SixteenBars_NeedsFivePlies() => Assert.Equal("5", Said(Design(Column.Changing("1548 mm2", "1935 mm2").Changing("774 mm2", "1161 mm2")), "plies"));

    // 3 × (4 × 650 + 250) × 2600
    [Fact]
    public void Design_ChecksThatStayOpen_AreListedBesideTheAnswer()
    {
        var run = Design(Column);

        Assert.Equal("3 provisional 22230000", Said(run, "plies", "answer", "area"));
        Assert.Equal(["jbdpa-1999/materials/resin", "jbdpa-1999/materials/primer"], Rows(Member(run), "open", "clause"));
        Assert.Equal(3, run.ExitCode);
    }

    [Fact]
    public void Design_DecidingCheckLacksData_GivesNoNumber() =>
        Assert.Equal(" undetermined", Said(Design(Column.Changing("{case: seismic, P: 1965 kN}", "{case: seismic}")), "plies", "answer"));

    [Theory]
    [InlineData("corner_radius: 25", "corner_radius: 15", "10", "details/corner-radius independent ", "3")]
    [InlineData("2600 mm", "2000 mm", "5", "columns/ductility-index bound 5", "3")]
    [InlineData("2600 mm", "1300 mm", "20", "columns/ductility-index levels-off 12", "10")]
    public void Design_NoAmountPasses_SaysWhichClauseAndWhy(string from, string to, string most, string obstacle, string otherwise)
    {
        var run = Design(Column.Changing(from, to), "--max-plies", most);

        Assert.Equal(" none-passes", Said(run, "plies", "answer"));
        Assert.Equal($"jbdpa-1999/{obstacle}", Rows(Member(run), "obstacles", "clause", "why", "at_plies")[0]);
        Assert.Equal([otherwise], Rows(Member(run), "items", "amount"));
        Assert.Equal(1, run.ExitCode);
    }

    // At the ground, Is = 0.39608 F, and F is 2.238, 2.720 and 3.016 with 2, 3 and 4 plies.
    [Theory]
    [InlineData("0.6", "2 jbdpa-1999/columns/flexure-before-shear")]
    [InlineData("1.1", "4 jbdpa-1999/seismic-index/index")]
    public void Design_StoreyNeedsMoreThanItsColumns_RaisesThem(string target, string expected)
    {
        var run = Design(School.Changing("SD: 0.95", $"Is0: {target}, SD: 0.95"));

        Assert.Equal([expected, "1 jbdpa-1999/columns/flexure-before-shear"], Rows(run.Json, "designs", "plies", "governing_clause"));
        Assert.Equal(0, run.ExitCode);
    }

    // F stops at 3.2, which five plies reach, and so Is at 1.267.
    [Fact]
    public void Design_StoreyBeyondReach_SaysThatItLevelsOff() => Assert.Equal(
        ["Ground/X levels-off 5", "Ground/Y levels-off 5"], Rows(Design(School.Changing("SD: 0.95", "Is0: 1.3, SD: 0.95")).Json, "obstacles", "subject", "why", "at_plies"));

    [Fact]
    public void Design_Drift_IsSaidNotToDependOnThePlies()
    {
        var run = Run.Frpc("design", Repository.Example("huaraz.yaml"), "--format", "json");

        Assert.Contains("Piso 2/Y e030-2016/5.2/drift-limit independent", Rows(run.Json, "obstacles", "subject", "clause", "why"));
        Assert.DoesNotContain("passes", Rows(run.Json, "designs", "answer"));
        Assert.Equal(1, run.ExitCode);
    }

    // ACI 440.2R-08, 15.4: three bars are chosen for 294.4 kip-ft, and the bare beam has 266. Its concrete is overstressed in service with any number.
    [Fact]
    public void Design_NsmBars_AgreesWithCheckingEachCount()
    {
        var beam = File.ReadAllText(Repository.Example("aci-15-4.yaml"));
        var fewest = Enumerable.Range(1, 10).First(count => Run.Check(beam.Changing("count: 3", $"count: {count}"))
            .Findings.All(finding => finding.Verdict != Verdict.Fail || finding.Id.EndsWith("concrete-service-stress", StringComparison.Ordinal)));

        Assert.InRange(fewest, 2, 3);
        Assert.Equal([$"frp.flexure[0] count {fewest}"], Rows(Member(Design(beam)), "items", "item", "key", "amount"));
    }

    // One ply of laminate gives 206 against 190 kN·m, and one of jacket only 423 against 450 kN.
    [Fact]
    public void Design_LaminateAndJacket_FindsEachOnItsOwnMerits()
    {
        var girder = File.ReadAllText(Repository.Example("jsce-beam.yaml"));
        var items = Member(Design(girder)).GetProperty("items");
        var (laminate, jacket) = (items[0].GetProperty("amount").GetInt32(), items[1].GetProperty("amount").GetInt32());
        bool Fails(int plies) => Run.Check(girder.Changing("jacket: {system: F, plies: 1", $"jacket: {{system: F, plies: {plies}")).Of("G1", "6.4.2/shear-capacity").Verdict == Verdict.Fail;

        Assert.Equal((1, true, false), (laminate, Fails(jacket - 1), Fails(jacket)));
    }

    [Fact]
    public void Design_OnlyAWindowOfAmountsPasses_FindsItForEachItem()
    {
        folder.Write("rules/window/pack.yaml", "{name: Window, title: Window, edition: '1', kind: code, sections: {'1': {title: All, is: automated}}}");
        folder.Write("rules/window/rules.yaml", """
            - clause: 1/window
              cites: "1"
              title: Window
              for: column
              topic: general
              require: frp.jacket.plies in [4, 7] and (not has(frp.shear) or frp.shear.plies == 9 - frp.jacket.plies)
              examples: [{from: Made up, given: {frp.jacket.plies: 1}, then: {verdict: fail}}]
            """);
        var run = Design("""
            format: 1
            codes: [window]
            materials: {F: {type: frp, form: wet-layup}}
            members:
              - {id: one, type: column, frp: {jacket: {system: F, plies: 1}}}
              - {id: two, type: column, frp: {jacket: {system: F, plies: 1}, shear: {system: F, plies: 1}}}
            """, "--rules", folder["rules"]);

        Assert.Equal("4 [5,6,8,9,10]", Said(run, "plies", "fails_again").ReplaceLineEndings("").Replace("  ", "", StringComparison.Ordinal));
        Assert.Equal(["frp.shear 2", "frp.jacket 7"], Rows(run.Json.GetProperty("designs")[1], "items", "item", "amount"));
    }

    [Theory]
    [InlineData("en", "frp.jacket: 3 plies (submitted: 1), governed by columns/ductility-index (0.92)", "Stays missing-data: materials/resin (C1)")]
    [InlineData("es", "frp.jacket: 3 capas (presentado: 1); gobierna columns/ductility-index (0.92)", "Área de FRP: 22.23 m2")]
    public void Design_Text_NamesTheAmountAndWhatIsOpen(string language, string amount, string other)
    {
        var text = Run.Frpc("design", Repository.Example("design-plies.yaml"), "--lang", language).Output;

        Assert.Contains(amount, text, StringComparison.Ordinal);
        Assert.Contains(other, text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("101")]
    [InlineData("many")]
    public void Design_BadBound_IsRefused(string most) => Assert.Equal(2, Design(Column, "--max-plies", most).ExitCode);

    private static JsonElement Member(CommandResult run)
    {
        Assert.Equal("", run.Errors);
        return run.Json.GetProperty("designs")[0];
    }

    private static string Said(CommandResult run, params string[] fields) => string.Join(' ', fields.Select(field => Member(run).GetProperty(field)));

    private static string[] Rows(JsonElement holder, string list, params string[] fields) =>
        [.. holder.GetProperty(list).EnumerateArray().Select(row => string.Join(' ', fields.Select(field => row.GetProperty(field))))];

    private CommandResult Design(string yaml, params string[] options) => Run.Frpc(["design", folder.Write("in.yaml", yaml), "--format", "json", .. options]);
}
