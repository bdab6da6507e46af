using FrpCompliance.Engine.Values;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Rules;

public class JbdpaReadingTests
{
    private static readonly string School = File.ReadAllText(Repository.Example("jbdpa-school.yaml"));

    [Theory]
    [InlineData("1965 kN", "details/lap", "")]
    [InlineData("1965 kN", "columns/axial-range", "")]
    [InlineData("0 kN", "columns/flexure-before-shear", "")]
    [InlineData("1965 kN", "columns/flexure-before-shear", "mean-axial-stress")]
    [InlineData("5000 kN", "columns/flexure-before-shear", "balanced-moment mean-axial-stress")]
    [InlineData("-500 kN", "columns/flexure-before-shear", "axial-tension mean-axial-stress")]
    public void Check_Column_FlagsOnlyTheReadingsThatItRestsOn(string force, string clause, string readings) =>
        Assert.Equal(readings, Readings(School.Changing("1965 kN", force), "C-ground", clause));

    [Fact]
    public void Check_SuppliedGroups_FlagsOnlyTheFormsOfTheIndex() =>
        Assert.Equal("basic-index", Readings(School.Changing("SD: 0.95", "groups: [{C: 0.3, F: 1}, {C: 0.3, F: 2}], alpha2: 0.7, SD: 0.95"), "Ground/X", "/index"));

    [Fact]
    public void Check_IndexAfterRetrofit_IsNotFlaggedForTheShearColumnsBeforeIt() =>
        Assert.Equal("basic-index mean-axial-stress strength-index", Readings(School, "Ground/X", "/index"));

    // 6 × 709.05 / 10 000 at F = 2.7196 beside a wall of 0.2 at F = 1: √(0.2² + 1.1570²) × 0.931.
    [Fact]
    public void Check_ColumnsInOneDirectionWithAWall_CountOnlyThere()
    {
        var results = Run.Check(School.Changing("resists: both", "resists: X, alpha2: 0.7, walls: [{C: 0.2, F: 1}]"));

        Assert.Equal(1.0932, results.Value("Ground/X", "Is").Value, 0.001);
        Assert.Equal(["building.storeys[Ground].Y.inputs.jbdpa-1999.groups"], results.Of("Ground/Y", "/index").Missing);
    }

    private static string Readings(string yaml, string subject, string clause) => string.Join(' ',
        Run.Check(yaml).Of(subject, clause).CausesOf(CauseKind.Unconfirmed).Select(cause => cause.Clause.Id.Split('/')[^1]).Distinct().Order());
}
