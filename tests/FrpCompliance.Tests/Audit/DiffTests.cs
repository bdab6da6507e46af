using System.Text.Json;
using FrpCompliance.Tests.LocalRules;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Audit;

public class DiffTests : PackageTest
{
    [Fact]
    public void Diff_TwoChanges_BlamesOnlyTheOneThatTheVerdictRestsOn()
    {
        var found = Diff(Beam, Overloaded.Changing("Office floor beam", "Roof beam"));

        Assert.Equal(["project.name", "members[B1].demands[1.2D+1.6L+E].M"], Paths(found));
        Assert.Equal(["members[B1].demands[1.2D+1.6L+E].M"], Causes(found, "B1", Flexure));
        Assert.Equal(("compliant", "non-compliant"), (found.GetProperty("old_status").GetString(), found.GetProperty("new_status").GetString()));
    }

    [Theory]
    [InlineData("fy: 420 MPa", "fy: 240 MPa", "materials.G420.fy")]
    [InlineData("width: 200 mm", "width: 20 mm", "members[B1].frp.flexure[0].width")]
    [InlineData("    exposure: interior\n", "", "members[B1].exposure")]
    [InlineData("    loads:", "      - {case: Crane, M: 500 kN-m}\n    loads:", "members[B1].demands[Crane]")]
    [InlineData("materials:", "scope: [shear]\nmaterials:", "scope")]
    public void Diff_OneChange_IsTheCauseOfTheMovedVerdict(string from, string to, string path)
    {
        var found = Diff(Beam, Beam.Changing(from, to));

        Assert.Equal([path], Paths(found));
        Assert.Equal([path], Causes(found, "B1", Flexure));
    }

    [Fact]
    public void Diff_AnotherMaterialNamed_IsTheCause()
    {
        var old = Beam.Changing("  Plate:", "  Mild: {type: steel, fy: 240 MPa}\n  Plate:");

        Assert.Equal(["members[B1].bars[1].steel"], Causes(Diff(old, old.Changing("G420, area: 1473", "Mild, area: 1473")), "B1", Flexure));
    }

    [Fact]
    public void Diff_AStageAPackInputAndAnAttestation_AreEachTheCauseOfTheirOwnVerdict()
    {
        var clauses = SmallPack.Clause.Changing("  let:\n    least:", "  inputs:\n    least: {is: mm, means: Least, default: 240 mm}\n  let:\n    spare:") + """
            - {clause: 1/cured, cites: A, title: T, for: beam, topic: general, stage: as-built, judgement: J, examples: [{from: C, then: {verdict: not-applicable}}]}
            - {clause: 1/sound, cites: A, title: T, for: beam, topic: general, judgement: J, examples: [{from: C, then: {verdict: review}}]}
            """;
        var later = SmallPack.Beam + "stage: as-built\ninputs: {town: {least: 400 mm}}\nattestations: [{clause: town/1/sound, by: The engineer, reason: Inspected}]\n";

        var found = Diff(SmallPack.Beam, later, "--rules", Folder.WritePack(clause: clauses));

        Assert.Equal(["inputs.town.least"], Causes(found, "B1", "town/1/width"));
        Assert.Equal(["stage"], Causes(found, "B1", "town/1/cured"));
        Assert.Equal(["attestations[0]"], Causes(found, "B1", "town/1/sound"));
    }

    [Fact]
    public void Diff_AMemberAddedBeforeAnother_IsOneChange()
    {
        var member = Beam[Beam.IndexOf("  - id: B1", StringComparison.Ordinal)..];

        var found = Diff(Beam, Beam.Changing("members:\n", "members:\n" + member.Changing("B1", "B0")));

        Assert.Equal(["members[B0]"], Paths(found));
        Assert.Equal(["members[B0]"], Causes(found, "B0", Flexure));
    }

    [Fact]
    public void Diff_OtherUnitsAndComments_AreNoChange()
    {
        var run = Run.Frpc("diff", Folder.Write("old.yaml", Beam), Folder.Write("new.yaml", "# Revision B\n" + Beam.Changing("h: 600 mm", "h: 0.6 m")), "--exit-code");

        Assert.Equal((0, "Status: compliant in both.\nNo input changed and no verdict moved.\n"), (run.ExitCode, run.Output));
    }

    [Fact]
    public void Diff_TwoPackages_PrintsTheInputWithItsLineAndTheVerdict()
    {
        var run = Run.Frpc("diff", Seal(Beam), Seal(Overloaded), "--exit-code");

        // 310 and 410 against the 353.28 kN-m of the example.
        Assert.Equal(1, run.ExitCode);
        Assert.Matches(@"\.M: 310 kN-m -> 410 kN-m  \(beam.yaml:\d+\)", run.Output);
        Assert.Contains($"B1  {Flexure}: pass (0.877) -> fail (1.161)", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Diff_AnAlteredPackage_IsRefused()
    {
        var run = Run.Frpc("diff", Seal(Beam), new Zip(Seal(Beam)).Edit("submission/beam.yaml", _ => Overloaded).Save());

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("altered", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Diff_ANameWithEscapes_StaysText() => Assert.Contains(@"a\u001b[2J\u000ab",
        Run.Frpc("diff", Folder.Write("old.yaml", Beam), Folder.Write("new.yaml", Beam.Changing("Office floor beam", "\"a\\e[2J\\nb\""))).Output, StringComparison.Ordinal);

    private JsonElement Diff(string old, string now, params string[] options)
    {
        var run = Run.Frpc(["diff", Folder.Write("old.yaml", old), Folder.Write("new.yaml", now), "--format", "json", .. options]);
        Assert.True(run.ExitCode == 0, run.Errors);
        return run.Json;
    }

    private static string[] Paths(JsonElement found) => [.. found.GetProperty("inputs").EnumerateArray().Select(input => input.GetProperty("path").GetString())];

    private static string[] Causes(JsonElement found, string subject, string clause) => found.GetProperty("verdicts").EnumerateArray()
        .Single(moved => moved.GetProperty("subject").GetString() == subject && moved.GetProperty("clause").GetString() == clause).GetProperty("inputs").Deserialize<string[]>();
}
