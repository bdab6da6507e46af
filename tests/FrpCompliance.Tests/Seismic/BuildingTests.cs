using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Seismic;

public class BuildingTests
{
    private static readonly string[] Office = [.. File.ReadLines(Repository.PathOf("examples", "e030-office.yaml")).Where(line => !line.StartsWith('#'))];

    private static string Text => string.Join('\n', Office);

    // R = 7 × 0.75, V = 0.35 × S × 2.5 / R × 9625 kN, and the drift is 0.0008 × 7 times the edition's factor for an irregular building.
    [Theory]
    [InlineData("e030-2016", 1844.79, 0.0056)]
    [InlineData("e030-2026", 1766.89, 0.00476)]
    public void Check_TorsionFoundInOneStorey_FlowsIntoRTheForcesTheMethodAndTheDrifts(string code, double shear, double drift)
    {
        var results = Run.Check(Text
            .Changing("e030-2016, e030-2026", code).Changing("method: modal", "method: static")
            .Changing("Y: {drift: 0.00058,", "Y: {drift: 0.00075,"));

        Assert.Equal(Verdict.Fail, results.Of("building/Y", "/torsion").Verdict);
        Assert.Equal(5.25, results.Value("building/X", "R"));
        Assert.Equal(shear, results.Value("building/X", "V_static").Value / 1000, 0.02);
        Assert.Equal(drift, results.Value("N2/X", "drift_inelastic").Value, 1e-9);
        Assert.Equal(Verdict.Fail, results.Of("building/X", "/static-method").Verdict);
        Assert.Equal(Verdict.Fail, results.Of("building/X", "/reduction-used").Verdict);
    }

    [Fact]
    public void Check_CompliantBuildingWithoutAnyOneKey_IsNoLongerCompliant()
    {
        string[] needed =
        [
            "zone:", "category:", "system:", "plan:", "roofed_area:", "Ia:", "Ip:", "absent:", "reentrant_corners:", "diaphragm:", "method:", "R:", "spectrum:",
            "base_shear:", "scale_factor:", "wall_share:", "element_share:", "element_factor:", "eccentricity:", "directions:", "vertical:", "infills:",
            "height:", "dead:", "live:", "X:", "Y:", "foundation:", "drawings_show:",
        ];

        Assert.All(needed, key =>
        {
            var line = Office.Index().First(line => line.Item.TrimStart().StartsWith(key, StringComparison.Ordinal)).Index;
            var results = Run.Check(string.Join('\n', Office.Where((_, i) => i != line)));

            Assert.Equal(Status.Incomplete, results.Status);
            Assert.DoesNotContain(results.Findings, finding => finding.Verdict == Verdict.Error);
        });
    }

    [Theory]
    [InlineData("dead: 1900 kN", "weight: 1900 kN", "both 'weight' and 'live'")]
    [InlineData("6 m, Vs: 250 m/s", "6 m", "cannot be classified")]
    [InlineData("zone: 3", "zone: 3\n  Vs30: 400 m/s", "Keep one or the other")]
    [InlineData("X: 0.13", "X: 0.94", "not the running sum")]
    public void Read_ContradictoryData_IsAFault(string from, string to, string message)
    {
        var problem = Assert.Throws<InputException>(() => Run.Check(Text.Changing(from, to)));

        Assert.Contains(message, Assert.Single(problem.Faults).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Read_FewerPeakDriftsThanRecords_IsAFault()
    {
        var text = Text.Changing("infills: isolated", "time_history: {records: [{id: A}, {id: B}]}").Changing("stiffness: 610 kN/mm", "history_drifts: [0.004]");

        var problem = Assert.Throws<InputException>(() => Run.Check(text));

        Assert.Contains("every run", Assert.Single(problem.Faults).Message, StringComparison.Ordinal);
    }
}
