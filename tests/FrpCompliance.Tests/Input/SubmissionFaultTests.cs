using FrpCompliance.Input;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Input;

public class SubmissionFaultTests
{
    [Theory]
    [InlineData("fc: 25 MPa", "fc: 25", 6, "has no unit. Write the unit that it is in, such as MPa, kgf/cm2 or psi.")]
    [InlineData("fc: 25 MPa", "fc: 210 MPa", 6, "must be at most 150 MPa. Check it and its unit.")]
    [InlineData("fc: 25 MPa", "fc: 25 mm", 6, "is a length, but a stress is needed")]
    [InlineData("fc: 25 MPa", "fc: 25 MPaa", 6, "Did you mean 'MPa'?")]
    [InlineData("fc: 25 MPa", "fc: -25 MPa", 6, "greater than zero")]
    [InlineData("fc: 25 MPa", "fc: .nan", 6, "number")]
    [InlineData("exposure:", "exposur:", 16, "Did you mean 'exposure'?")]
    [InlineData("exposure: interior", "exposure: interor", 16, "Did you mean 'interior'?")]
    [InlineData("    concrete: C\n", "    concrete: C\n    concrete: C\n", 18, "first given on line 17")]
    [InlineData("    concrete: C\n", "    concrete: C2\n", 17, "There is no concrete 'C2'")]
    [InlineData("    concrete: C\n", "    concrete: S\n", 17, "'S' is steel, but concrete is needed")]
    [InlineData("storey: L1", "storey: L9", 15, "There is no storey 'L9'")]
    [InlineData("depth: 440 mm", "depth: 44 in", 19, "lies outside the section")]
    [InlineData("area: 1000 mm2", "area: 1000 cm2", 19, "more than a fifth of the section")]
    [InlineData("    concrete: C\n", "    concrete: C\n    stirrups: {area: 142 cm2, spacing: 20 cm}\n", 18, "more than a tenth of the web")]
    [InlineData("h: 500 mm", "h: 500 mm, D: 1 m", 18, "does not belong")]
    [InlineData(", h: 500 mm", "", 18, "lacks 'h'")]
    [InlineData("h: 500 mm", "h: 500 mm, corner_radius: 130 mm", 18, "more than half a side")]
    [InlineData("face: bottom", "face: bottom, width: 26 cm", 20, "does not fit")]
    [InlineData("face: bottom", "face: bottom, plies: 1.5", 20, "whole number")]
    [InlineData("M_R: 129 kN-m", "MR: 129 kN-m", 22, "Did you mean 'M_R'?")]
    [InlineData("M_R: 129 kN-m", "M_R: 129 kN", 22, "a moment is needed")]
    [InlineData("codes: [demo]", "codes: [dem]", 4, "Did you mean 'demo'?")]
    [InlineData("format: 1", "format: 2", 2, "reads format 1")]
    [InlineData("id: B1", "id: building", 13, "reserved")]
    [InlineData("members:\n", "members:\n  - {id: B1, type: beam}\n", 14, "repeated")]
    [InlineData("members:\n", "attestations: [{clause: demo/1/hinges, by: x, reason: y}]\nmembers:\n", 12, "Did you mean 'demo/1/hinge'?")]
    [InlineData("members:\n", "attestations: [{clause: demo/1/hinge, by: x}]\nmembers:\n", 12, "lacks 'reason'")]
    public void Read_OneFault_GivesItsLineAndRemedy(string from, string to, int line, string message)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Demo.Check(Demo.Text.Changing(from, to))).Faults);

        Assert.Equal(("submission.yaml", line), (fault.Location.Source.File, fault.Location.Line));
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("fy: 420 MPa", "fy: 4200 MPa")]
    [InlineData("ffu: 2800 MPa", "ffu: 28500 MPa")]
    [InlineData("Ef: 165 GPa", "Ef: 1680000 MPa")]
    [InlineData("tf: 1.2 mm", "tf: 1.2 m")]
    [InlineData("2.1 MPa", "12 MPa")]
    public void Read_PropertyInTheWrongUnit_IsRefused(string from, string to)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Run.Check(Repository.ExampleText("office-beam.yaml").Changing(from, to))).Faults);

        Assert.Contains($"'{to.Split(": ")[^1]}' must be at most", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Check_FaultsOfEveryKind_ListsAllInOrderWithExit2AndWritesNothing()
    {
        using var folder = new ScratchFolder();
        var text = Repository.ExampleText("aci-15-3.yaml").Changing("5000 psi", "5000").Changing("exposure", "exposur").Changing("concrete: C", "concrete: X")
            .Changing("depth: 21.5 in", "depth: 25 in").Changing("plies: 2", "plies: 2, plies: 3");
        var path = folder.Write("bad.yaml", text);
        string[] marks = ["fc: 5000", "exposur", "concrete: X", "depth: 25 in", "plies: 3"];

        var run = Run.Frpc("check", path, "--out", folder["out"]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Equal(
            marks.Select(mark => $"{path}:{Array.FindIndex(text.Split('\n'), line => line.Contains(mark, StringComparison.Ordinal)) + 1}"),
            run.Errors.TrimEnd().Split('\n').Select(line => line.Split(": ")[0]));
        Assert.False(Directory.Exists(folder["out"]));
    }

    [Fact]
    public void Read_JsonWithTabsAndMixedUnits_GivesTheSameNumbers()
    {
        var json = """
            {
            ->"format": 1, "codes": ["demo"],
            ->"materials": {"C": {"type": "concrete", "fc": "254.929 kgf/cm2"}, "S": {"type": "steel", "fy": "58.0151 ksi"}, "F": {"type": "frp", "form": "precured"}},
            ->"members": [{
            ->->"id": "B1", "type": "beam", "exposure": "interior", "concrete": "C", "section": {"shape": "rectangle", "b": "0.25 m", "h": "50 cm"},
            ->->"bars": [{"steel": "S", "area": "1.550003 in2", "depth": "440 mm"}], "frp": {"flexure": [{"system": "F", "face": "bottom"}]},
            ->->"demands": [{"case": "quake", "M": "9.78928 tf-m"}]
            ->}]
            }
            """.Changing("->", "\t");

        Assert.Equal(96.0 / 128, Demo.Check(json).Of("B1", "/bending").Outcome.Utilization.Value, 5);
    }
}
