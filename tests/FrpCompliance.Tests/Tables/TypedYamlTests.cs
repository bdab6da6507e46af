using FrpCompliance.Input.Expansions;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Rules;

namespace FrpCompliance.Tests.Tables;

public class TypedYamlTests
{
    [Theory]
    [InlineData("section: {shape: circle, D: 1,4 m}", "'1,4 m' is split at its comma, which ends a value within braces or brackets. Write a decimal point: 1.4 m.")]
    [InlineData("section: {shape: circle, D: 5,000 mm}", "write 5000 mm or 5.000 mm")]
    [InlineData("clear_span: 5,000 mm", "could be 5000 or 5.000")]
    [InlineData("bars: [{bars: 3 #9, depth: 5 cm}]", "A space before # starts a comment")]
    [InlineData("bars: 3 #9", "a space before # starts a comment")]
    [InlineData("bars: Ø16", "does not say how many bars")]
    [InlineData("bars: {bars: 3Ø16, area: 6 cm2}", "'bars' already gives 'area'")]
    [InlineData("stirrups: {bars: 10 Ø 8 @ 10 cm, legs: 2}", "does not settle the legs")]
    [InlineData("stirrups: Ø 8 @ 10 cm", "does not settle the legs")]
    [InlineData("stirrups: {bars: Ø 8 @ 10, legs: 2}", "'10' has no unit")]
    [InlineData("section: V30", "There is no section 'V30'")]
    [InlineData("frp: wrap", "There is no FRP layout 'wrap'")]
    [InlineData("lable: B1", "Did you mean 'label'?")]
    [InlineData("label: B1", "no item of 'tables' names 'combinations'")]
    [InlineData("Type: column", "repeats 'type' in another letter case")]
    public void Read_Slip_NamesItsCause(string line, string cause) => Assert.Contains(cause, Written.Fault($"members:\n  - id: B1\n    type: beam\n    {line}\n"));

    [Fact]
    public void Read_AnAnchorWithinBraces_ServesItsAlias() =>
        Assert.Equal(450, Support.Run.Check("format: 1\ncodes: [aci440.2r-08]\nmembers: [{id: C1, type: column, section: {b: &side 450 mm, h: *side, shape: rectangle}}]")
            .Submission.Members[0].Child("section").Number("h"));

    [Fact]
    public void Read_TabForAnIndent_NamesTheTab() => Assert.Contains("indented with a tab", Written.Fault("members:\n\t- id: B1\n"));

    [Fact]
    public void Read_AnyLetterCase_GivesTheSameMember()
    {
        var member = Written.Read("MEMBERS: [{ID: B1, Type: BEAM, Section: {Shape: Rectangle, B: 30 CM, H: 50 Cm}, Demands: {m: 2 KN·M}}]").Members[0];
        Assert.Equal(("beam", 300, 2e6), (member.Text("type"), member.Child("section").Number("b"), member.Children("demands").Single().Number("M")));
    }

    [Fact]
    public void Shorthands_BesideTheSchema_RepeatNoneOfItsKeys()
    {
        var faults = new List<Fault>();
        SubmissionSchema.Parse([.. CompiledRules.Catalog.SchemaFiles, ("shorthands.yaml", WrittenSchema.Resource("shorthands.yaml"))], faults);
        Assert.Empty(faults);
    }
}
