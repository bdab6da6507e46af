using FrpCompliance.Mechanics;
using FrpCompliance.Mechanics.Sections;

namespace FrpCompliance.Tests.Mechanics;

public class ColumnSectionTests
{
    [Fact]
    public void Forces_UniformStressOverHalfACircle_ActsAtTheCentroidOfASemicircle()
    {
        var forces = ColumnSection.Forces(true, 600, 600, [], [], [], [], [0, 0.003], [20, 20], false, [300])[0];

        Assert.Equal(20 * Math.PI * 300 * 300 / 2, forces.Axial, 1e-3);
        Assert.Equal(4 * 300 / (3 * Math.PI), forces.Moment / forces.Axial, 1e-9);
    }

    [Fact]
    public void Forces_NetOfTheSteel_DeductsOnlyTheBarsInsideTheBlock()
    {
        var forces = ColumnSection.Forces(false, 300, 500, [1000, 1000], [50, 450], [400, 400], [2e5, 2e5], [0.0006, 0.003], [20, 20], true, [250])[0];

        Assert.Equal((20 * 300 * 200) + 380_000 - 400_000, forces.Axial, 1e-3);
        Assert.Equal((1.2e6 * 150) + (780_000 * 200), forces.Moment, 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Strains_PlainConcreteLoadedOutsideItsKern_GivesATriangleOfStress(int sign)
    {
        // 100 mm from the edge, the load spreads over 300 mm with a peak of twice the mean.
        var strains = ColumnSection.Strains(false, 200, 500, [], [], [], 25_000, 300_000, sign * 300_000 * 150.0);

        Assert.Equal(10 / 25_000.0, sign > 0 ? strains.Top : strains.Bottom, 1e-12);
        Assert.Equal(-10 / 25_000.0 * 200 / 300, sign > 0 ? strains.Bottom : strains.Top, 1e-12);
    }

    [Theory]
    [InlineData(-400_000, -0.001)]
    [InlineData(0, 0)]
    public void Strains_InTensionOrUnloaded_LeavesTheConcreteOut(double axial, double strain)
    {
        var strains = ColumnSection.Strains(false, 200, 500, [1000, 1000], [50, 450], [2e5, 2e5], 25_000, axial, 0);

        Assert.Equal(strain, strains.Top, 1e-12);
        Assert.Equal(strain, strains.Bottom, 1e-12);
    }

    [Fact]
    public void Strains_PlainConcreteInTension_IsRefused() =>
        Assert.Throws<MechanicsException>(() => ColumnSection.Strains(false, 200, 500, [], [], [], 25_000, -1000, 0));

    [Theory]
    [InlineData(1, 2, 1)]
    [InlineData(0, 1, 4)]
    [InlineData(-4, 0, 0.5)]
    public void LoadFactor_OnADiamond_ReachesItsEdgeOrCorner(double moment, double force, double factor) =>
        Assert.Equal(factor, InteractionDiagram.LoadFactor([0, 2, 0, -2], [4, 0, -1, 0], moment, force), 1e-12);

    [Fact]
    public void LoadFactor_OutsideASector_IsZero() => Assert.Equal(0, InteractionDiagram.LoadFactor([0, -1, 1], [0, 2, 2], 1, 1));
}
