using FrpCompliance.Input;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Input;

public sealed class DetailsTests
{
    private const string Beam = """
        format: 1
        codes: [aci440.2r-08]
        materials:
          P: {type: strand, fpu: 1860 MPa, fpy: 1670 MPa}
          Sheet: {type: frp, form: wet-layup, coupons: [{load: 70 kN}, {load: 72 kN}]}
          Bar: {type: frp, form: nsm, thickness: 2 mm, breadth: 16 mm}
        members:
          - id: B1
            type: beam
            section: {shape: rectangle, b: 300 mm, h: 600 mm}
            frp: {flexure: [{system: Sheet, face: bottom, anchor: {system: Sheet, depth: 400 mm}}]}
            inspection: {frp_area: 1 m2, delaminations: [600 mm2]}
        """;

    [Theory]
    [InlineData("fpy: 1670", "fpy: 1900", 4, "more than fpu")]
    [InlineData(", {load: 72 kN}", "", 5, "has one test")]
    [InlineData("thickness: 2 mm", "thickness: 20 mm", 6, "more than the breadth")]
    [InlineData("thickness: 2 mm", "diameter: 10 mm", 6, "is for a round bar")]
    [InlineData("face: bottom", "face: bottom, groove: {width: 9 mm}", 11, "is for NSM bars")]
    [InlineData("anchor: {system: Sheet", "anchor: {system: Bar", 11, "cannot wrap")]
    [InlineData("depth: 400 mm", "depth: 400 cm", 11, "more than the section's depth")]
    [InlineData("1 m2", "1 mm2", 12, "less than the delaminated area")]
    public void Check_Contradiction_IsAFaultAtItsLine(string from, string to, int line, string message)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Run.Check(Beam.Changing(from, to))).Faults);

        Assert.Equal(line, fault.Location.Line);
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }
}
