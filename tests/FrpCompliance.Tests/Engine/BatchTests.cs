using FrpCompliance.Engine.Results;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Engine;

public class BatchTests
{
    private const string Jacket = "{jacket: {system: F, plies: 3}}";
    private const string Laminate = "{flexure: [{system: F, face: bottom, plies: 1, width: 200 mm}]}";
    private const string Head = """
        format: 1
        codes: [aci440.2r-08]
        materials:
          C: {type: concrete, fc: 28 MPa}
          S: {type: steel, fy: 420 MPa}
          F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.33 mm, ffu: 3800 MPa, eps_fu: 0.0167, Ef: 227 GPa}
        members:

        """;

    [Fact]
    public void Check_MembersThatShareSessions_KeepTheirOrderAndTheResultsThatEachHasAlone()
    {
        var members = Enumerable.Range(0, 40).Select(Member).ToList();

        var together = Run.Check(Head + string.Concat(members)).Subjects.Where(subject => subject.Id.StartsWith('M')).ToList();

        Assert.Equal(members.Select(member => Told(Run.Check(Head + member).Subjects[^1])), together.Select(Told));
        Assert.Equal([Verdict.NotApplicable, Verdict.Pass, Verdict.MissingData, Verdict.Fail], together.SelectMany(subject => subject.Findings).Select(finding => finding.Verdict)
            .Where(verdict => verdict != Verdict.Review).Distinct().Order());
    }

    // Beams and columns take turns, and some lack their FRP or their concrete.
    private static string Member(int i) => $$"""
          - id: M{{i}}
            type: {{(i % 3 == 0 ? "column" : "beam")}}
            exposure: interior
            concrete: {{(i % 7 == 0 ? "" : "C")}}
            section: {shape: rectangle, b: 400 mm, h: {{500 + i}} mm, corner_radius: 25 mm}
            bars: [{steel: S, area: 1200 mm2, depth: 50 mm}, {steel: S, area: 1200 mm2, depth: 450 mm}]
            frp: {{(i % 5 == 0 ? "" : i % 3 == 0 ? Jacket : Laminate)}}
            loads: {installation: {M: 20 kN-m} }
            demands: [{M: {{10 * i}} kN-m, P: {{i}} kN}, {M: -30 kN-m, P: 0 kN}]

        """;

    private static string Told(SubjectResults subject) => string.Join('\n', [
        .. subject.Findings.Select(finding => $"{finding.Subject} {finding.Id} {finding.Verdict} {finding.Outcome.Utilization} {string.Join(' ', finding.Missing)}"),
        .. subject.Values.Select(value => $"{value.Definition.Name} {value.Value.Number}"),
    ]);
}
