using System.Text.Json;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Design;

/// <summary>The trial column needs 6, 3 and 2 plies at clear heights of 2000, 2600 and 3000 mm.</summary>
public sealed class AmendmentTests : IDisposable
{
    private const string Head = """
        # Kept at the top
        format: 1
        codes: [jbdpa-1999]
        materials:
          C: {type: concrete, fc: 21 MPa}  # kept beside a material
          S: {type: steel, fy: 295 MPa, surface: deformed}
          F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.167 mm, ffu: 3400 MPa, Ef: 230 GPa, resin: epoxy, primer: epoxy}
        inputs: {jbdpa-1999: {sigma_y: 345 MPa, F_required: 2.5}}

        """;

    private const string Column = "type: column, concrete: C, section: {shape: rectangle, b: 650 mm, h: 650 mm, corner_radius: 25 mm}, demands: [{P: 1965 kN}], "
        + "bars: [{steel: S, area: 1548 mm2, depth: 60 mm}, {steel: S, area: 1548 mm2, depth: 325 mm}, {steel: S, area: 1548 mm2, depth: 590 mm}], "
        + "stirrups: {steel: S, area: 128 mm2, spacing: 200 mm}";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("plies: 1, lap: 250 mm", "plies: 3, lap: 250 mm", "\n")]
    [InlineData("plies: 1, lap: 250 mm", "plies: 3, lap: 250 mm", "\r\n")]
    [InlineData("lap: 250 mm, plies: &n '10'", "lap: 250 mm, plies: &n '3'", "\n")]
    [InlineData("lap: 250 mm", "plies: 3, lap: 250 mm", "\n")]
    public void Write_OwnPlies_ChangesNothingElse(string before, string after, string lineEnd)
    {
        string Text(string plies) => $"{Head}members: # señal 🏗\n  - {{id: A, {Column}, clear_height: 2600 mm, frp: {{jacket: {{system: F, {plies}}}}}}} # last\n"
            .ReplaceLineEndings(lineEnd);

        Assert.Equal(Text(after), Amended(Text(before), "kept"));
    }

    [Theory]
    [InlineData("frp: &f {jacket: {system: F, plies: 1, lap: 250 mm}}", "frp: *f", "frp: {jacket: {system: F, plies: 6, lap: 250 mm}}")]
    [InlineData("frp: {jacket: {system: F, lap: 250 mm, plies: &n 1}}", "frp: {jacket: {system: F, plies: *n, lap: 250 mm}}", "plies: 6, lap")]
    [InlineData("frp: {jacket: {system: F, plies: 6, lap: 250 mm}}", "storey:", "    frp: {jacket: {system: F, plies: 6, lap: 250 mm}}\n")]
    public void Write_SharedPlies_GivesEachMemberItsOwn(string first, string second, string spelt)
    {
        var text = Amended($"{Head}members:\n  - &a {{id: A, {Column}, clear_height: 2600 mm, {first}}}\n  - <<: *a\n    id: B # short\n    clear_height: 2000 mm\n    {second}\n", "kept");

        Assert.Equal([3, 6], Plies());
        Assert.Contains(spelt, text, StringComparison.Ordinal);
        Assert.Contains("id: B # short", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2600 mm", 3, "W: {jacket: {system: F, plies: 3")]
    [InlineData("3000 mm", 2, "W: {jacket: {system: F, plies: 1")]
    public void Write_NamedLayout_ChangesItOnlyIfAllItsUsersAgree(string height, int plies, string layout)
    {
        var text = Amended($"{Head}frp_layouts:\n  W: {{jacket: {{system: F, plies: 1, lap: 250 mm}}}}\nmembers:\n"
            + $"  - {{id: A, {Column}, clear_height: 2600 mm, frp: W}}\n  - {{id: B, {Column}, clear_height: {height}, frp: W}}\n", "kept");

        Assert.Equal([3, plies], Plies());
        Assert.Contains(layout, text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("new.yaml")]
    [InlineData("elsewhere/new.yaml")]
    public void Write_Schedule_WritesItsMembersOutAndLeavesItAlone(string name)
    {
        const string Rows = "id,clear_height,frp.jacket.plies\nA,2600 mm,1\nB,3000 mm,1\n";
        folder.Write("columns.csv", Rows);

        var text = Amended($"{Head}schedules:\n  - {{file: columns.csv, defaults: {{{Column}, frp: {{jacket: {{system: F, lap: 250 mm}}}}}}}}\n", "partly", name);

        Assert.Equal([3, 2], Plies(name));
        Assert.StartsWith(Head, text, StringComparison.Ordinal);
        Assert.Equal(Rows, File.ReadAllText(folder["columns.csv"]));
    }

    // By Eqs. (9) to (11) the light section has 142 against 222 kN bare, and the heavy one 425 against 371 with one ply, or 442 with two.
    [Fact]
    public void Write_Sections_GivesOnlyTheOneThatDiffersItsOwnPlies()
    {
        var text = Amended(Head + """
            members:
              - id: B
                type: beam
                concrete: C
                section: {shape: rectangle, b: 350 mm, h: 650 mm, corner_radius: 25 mm}
                clear_span: 3000 mm
                stirrups: {steel: S, area: 128 mm2, spacing: 250 mm}
                frp: {jacket: {system: F, plies: 1, lap: 250 mm}}
                sections:
                  - {id: light, bars: [{steel: S, area: 1161 mm2, depth: 590 mm}]}
                  - {id: heavy, bars: [{steel: S, area: 3483 mm2, depth: 590 mm}]}
            """, "kept");

        Assert.Equal([1, 2], Plies());
        Assert.Contains("{id: heavy, frp: {jacket: {system: F, plies: 2, lap: 250 mm}}, bars", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Write_JsonName_GivesJsonThatCanBeAmendedInTurn()
    {
        var json = Amended($"{Head}members: [{{id: A, {Column}, clear_height: 2600 mm, frp: {{jacket: {{system: F, plies: 1, lap: 250 mm}}}}}}]", "rewritten", "new.json");
        var again = Amended(json.Changing("2600 mm", "2000 mm"), "kept", "again.json");

        Assert.Equal(6, JsonElement.Parse(again).GetProperty("members")[0].GetProperty("frp").GetProperty("jacket").GetProperty("plies").GetInt32());
    }

    [Theory]
    [InlineData("in.yaml")]
    [InlineData("sub/../in.yaml")]
    [InlineData("link.yaml")]
    [InlineData("sub")]
    public void Write_OverTheOriginal_IsRefused(string name)
    {
        var original = File.ReadAllText(Repository.Example("design-plies.yaml"));
        Directory.CreateDirectory(folder["sub"]);
        File.Copy(folder.Write("in.yaml", original), folder["link.yaml"]);

        var run = Run.Frpc("design", folder["in.yaml"], "--write", folder[name]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Equal(original, File.ReadAllText(folder["in.yaml"]));
    }

    private string Amended(string text, string layout, string name = "new.yaml")
    {
        var run = Run.Frpc("design", folder.Write("in.yaml", text), "--write", folder[name], "--format", "json");

        Assert.Equal(("", 0), (run.Errors, run.ExitCode));
        Assert.Equal(layout, run.Json.GetProperty("amended").GetProperty("layout").GetString());
        Assert.Equal(text, File.ReadAllText(folder["in.yaml"]));
        return File.ReadAllText(folder[name]);
    }

    private int[] Plies(string name = "new.yaml") =>
        [.. Run.Check(File.ReadAllText(folder[name])).Submission.Members.Select(member => (int)member.Child("frp").Child("jacket").Number("plies"))];
}
