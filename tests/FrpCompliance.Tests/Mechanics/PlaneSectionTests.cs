using FrpCompliance.Mechanics;
using FrpCompliance.Mechanics.PlaneSections;

namespace FrpCompliance.Tests.Mechanics;

public class PlaneSectionTests
{
    [Fact]
    public void Strains_PureBending_MatchTheTransformedSection()
    {
        const double Ratio = 1161.0 / (300 * 540) * 200_000 / 28_000;
        var depth = 540 * (Math.Sqrt((2 * Ratio) + (Ratio * Ratio)) - Ratio);

        var strains = ElasticSection.Strains([300], [600], 28_000, [1161], [540], [200_000], 0, 40e6);

        Near.Within(1e-7, depth, strains.Strain / strains.Curvature);
        Near.Within(1e-7, 40e6 / (1161 * (540 - (depth / 3))), 200_000 * ((strains.Curvature * 540) - strains.Strain));
    }

    [Theory]
    [InlineData(1e6, 1e6 / ((28_000 * 180_000.0) + (200_000 * 2000.0)))]
    [InlineData(-1e5, -1e5 / (200_000 * 2000.0))]
    public void Strains_CentralForce_AreUniform(double force, double strain)
    {
        var strains = ElasticSection.Strains([300], [600], 28_000, [1000, 1000], [60, 540], [200_000, 200_000], force, 0);

        Near.Within(1e-6, strain, strains.Strain);
        Assert.Equal(0, strains.Curvature, 1e-12);
    }

    [Fact]
    public void Failure_YieldingSteel_MatchesTheStressBlock()
    {
        // A parabola to 0.002 and a plateau to 0.0035 fill 17/21 of the block, with their centroid at 99/238 of its depth.
        const double Depth = 1161 * 345 / (17.0 / 21 * 20 * 300);

        var failure = Beam(sheetAreas: [], force: 0);

        Assert.Equal("crushing", failure.Mode);
        Near.Within(1e-7, Depth, failure.Strain / failure.Curvature);
        Near.Within(1e-7, 1161 * 345 * (540 - (99.0 / 238 * Depth)), failure.Moment);
    }

    [Fact]
    public void Failure_LightSheet_RisesFromNoMomentToRupture()
    {
        var failure = Beam([20], force: 0);

        Assert.Equal("rupture", failure.Mode);
        Assert.Equal(0, failure.Moments[0], 1.0);
        Assert.Equal(failure.Moments.Order(), failure.Moments);
        Near.Within(1e-7, failure.Moment, failure.Moments[^1]);
        Near.Within(1e-7, 2800, failure.Sheets[0].Stresses[^1]);
    }

    [Fact]
    public void Failure_CentralPullWithSteelOnOneSide_NeedsAMoment() => Assert.True(Beam([], force: -200e3).ReversedMoment > 0);

    [Theory]
    [InlineData(4.1e6)]
    [InlineData(-0.41e6)]
    public void Failure_ForceBeyondTheSection_Throws(double force) => Assert.Throws<MechanicsException>(() => Beam([], force));

    private static SectionFailure Beam(double[] sheetAreas, double force)
    {
        double[] Each(double value) => [.. sheetAreas.Select(_ => value)];
        return BondedSection.Failure([300], [600], 20, 0.002, 0.0035, [1161], [540], [200_000], [345], sheetAreas, Each(600), Each(230_000), Each(2800), Each(0), force);
    }
}
