using FrpCompliance.Mechanics;
using FrpCompliance.Mechanics.BondLaw;

namespace FrpCompliance.Tests.Mechanics;

// Expected values were computed independently from JSCE (2001) equations C6.4.1 to C6.4.10; none is published.
public class BondLawTests
{
    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(0.2, 0.003125, 1)]
    [InlineData(1, 0.006249, 2)]
    [InlineData(5, 0.008518, 3)]
    public void AtOpening_EachStage_GivesTheWorkedStrain(double opening, double strain, int stage)
    {
        var strip = BondedStrip.AtOpening(opening, 200, 400, 230000, 0.167, 7.5, 0.2);

        Assert.Equal(strain, strip.Strain, 5e-7);
        Assert.Equal(stage, strip.Stage);
        Assert.Equal(0.4000, strip.FirstPeelingOpening, 5e-5);
        Assert.Equal(1.6498, strip.SecondPeelingOpening, 5e-5);
    }

    [Theory]
    [InlineData(600, 540, 1, 0.012319, 419.72e3, "crushing")]
    [InlineData(600, 540, 1, 0.008, 380.39e3, "rupture")]
    [InlineData(800, 720, 3, 0.012319, 1397.7e3, "crushing")]
    public void Shear_WorkedMembers_GiveTheWorkedForce(double height, double depth, int plies, double ruptureStrain, double force, string failure)
    {
        var shear = Member(height, depth, plies, ruptureStrain);

        Near.Within(5e-5, force, shear.Force);
        Assert.Equal(failure, shear.Failure);
    }

    [Fact]
    public void Shear_Rupture_DropsTheCurveByOneStrip()
    {
        var shear = Member(600, 540, 1, 0.008);

        var (before, after) = shear.Curve.Zip(shear.Curve.Skip(1)).First(pair => pair.Second.Force < pair.First.Force);
        Assert.Equal(0.006332, shear.Rotation, 5e-7);
        Assert.Equal(before.Rotation, after.Rotation);
        Near.Within(1e-6, 2 * 230000 * 0.167 * 0.008 * 54.6 / Math.Tan(double.DegreesToRadians(35)), before.Force - after.Force);
    }

    [Fact]
    public void Shear_TenTimesTheElements_GivesSlightlyLess() =>
        Assert.Equal(0.992, Member(600, 540, 1, 0.012319, elements: 100).Force / 419.72e3, 5e-4);

    [Fact]
    public void Shear_TipBelowTheMember_Throws() => Assert.Throws<MechanicsException>(() => Member(50, 540, 1, 0.01));

    private static SheetShear Member(double height, double depth, int plies, double ruptureStrain, int elements = 10) => WrappedMember.Shear(
        height, 0.1 * depth, double.DegreesToRadians(35), elements, 230000, plies * 0.167, ruptureStrain, 7.5, 0.2, 0.0025 / Math.Sqrt(0.1));
}
