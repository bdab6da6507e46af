using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Input;

public sealed class MemberSectionsTests
{
    private const string Beam = """
        format: 1
        codes: [aci440.2r-08]
        materials:
          C: {type: concrete, fc: 25 MPa}
          S: {type: steel, fy: 420 MPa}
          F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.5 mm, ffu: 1050 MPa, eps_fu: 0.015, Ef: 70 GPa}
        members:
          - id: B1
            type: beam
            exposure: interior
            concrete: C
            plastic_hinge: true
            section: {shape: tee, b: 250 mm, h: 550 mm, bf: 500 mm, hf: 60 mm}
            bars: [{steel: S, area: 600 mm2, depth: 50 mm}, {steel: S, area: 2400 mm2, depth: 490 mm}]
            frp: {flexure: [{system: F, face: bottom, plies: 2, width: 250 mm}]}
            loads: {installation: {M: 60 kN-m}}
            sections:
              - {id: midspan, demands: [{M: 400 kN-m}]}
              - id: support
                section: {shape: rectangle, h: 600 mm}
                frp: {flexure: [{system: F, face: top, plies: 1, width: 200 mm}]}
                demands: [{M: -400 kN-m}]
        """;

    [Fact]
    public void Expand_TwoSections_ChecksEachWithItsOwnKeysOverTheMembers()
    {
        var results = Run.Check(Beam);

        Assert.Equal(["B1/midspan", "B1/support"], results.Findings.Select(finding => finding.Subject).Where(id => id != "building").Distinct());
        Assert.Equal(Verdict.Pass, results.Of("B1/midspan", "10.1/flexural-strength").Outcome.Verdict);
        Assert.Equal(Verdict.Fail, results.Of("B1/support", "10.1/flexural-strength").Outcome.Verdict);
        Assert.Equal((550, 250), (results.Value("B1/midspan", "h"), results.Value("B1/midspan", "Af")));
        Assert.Equal((600, 100), (results.Value("B1/support", "h"), results.Value("B1/support", "Af")));
    }

    [Theory]
    [InlineData("B1", true)]
    [InlineData("B1/support", false)]
    public void Expand_Attestation_CoversEverySectionOfANamedMember(string subject, bool coversMidspan)
    {
        var results = Run.Check($"{Beam}\nattestations: [{{clause: aci440.2r-08/10/outside-plastic-hinge, subjects: [{subject}], by: Engineer, reason: Studied}}]");

        Assert.NotNull(results.Of("B1/support", "outside-plastic-hinge").Attestation);
        Assert.Equal(coversMidspan, results.Of("B1/midspan", "outside-plastic-hinge").Attestation is not null);
    }

    [Theory]
    [InlineData("{id: midspan, ", "{", 18, "with an 'id'")]
    [InlineData("{id: midspan, ", "{id: midspan, type: column, ", 18, "belongs to the member")]
    [InlineData("{id: midspan, ", "{id: midspan, demand: 1, ", 18, "Unknown key 'demand'")]
    [InlineData("id: support", "id: midspan", 19, "'B1/midspan' is repeated")]
    [InlineData("type: beam", "type: column", 18, "Only a beam")]
    [InlineData("concrete: C\n", "concrete: K\n", 11, "There is no concrete 'K'")]
    public void Expand_Fault_IsReportedOnceAtItsLine(string from, string to, int line, string message)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Run.Check(Beam.Changing(from, to))).Faults);

        Assert.Equal(line, fault.Location.Line);
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }
}
