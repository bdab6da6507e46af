using FrpCompliance.Input;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Input;

public class JointPanelsTests
{
    private const string Layup = "layup: [{plies: 3, angle: 0 deg}, {plies: 2, angle: 90 deg}]";
    private static readonly string Joint = File.ReadAllText(Repository.Example("corner-joint.yaml"));

    [Theory]
    [InlineData("sets: 2}", "sets: 2, ratio: 0.001}", 18, "'ratio' takes the place of 'area'")]
    [InlineData("faces: 2", "strips: {vertical: none}", 23, "'strips' takes the place of 'layup'")]
    [InlineData(Layup, "strips: {vertical: {width: 150 mm, count: 3}}", 25, "more than the column's depth")]
    [InlineData(Layup, "strips: {horizontal: {width: 50 mm, ratio: 0.002}}", 25, "'ratio' takes the place of 'width'")]
    [InlineData("form: wet-layup, tf: 0.165 mm", "form: nsm", 22, "names an NSM bar")]
    [InlineData("V: 380 kN", "V: 380 kN, shear_stress: 3 MPa", 27, "'shear_stress' takes the place of 'V'")]
    [InlineData("V: 380 kN", "V: 380 kN, column_shear: 70 kN", 27, "'V' takes the place of 'column_shear'")]
    [InlineData("members:", "members:\n  - {id: B, type: beam, demands: [{beam_force: 1 kN}]}", 11, "is for a joint")]
    [InlineData("members:", "members:\n  - {id: C, type: column, frp: {panel: {system: Carbon}}}", 11, "is for a joint")]
    public void Check_ImpossibleJoint_IsAFaultAtItsLine(string from, string to, int line, string message)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Run.Check(Joint.Changing(from, to))).Faults);

        Assert.Equal(line, fault.Location.Line);
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }
}
