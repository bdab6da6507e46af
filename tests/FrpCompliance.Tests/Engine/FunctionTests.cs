using FrpCompliance.Engine.Values;
using FrpCompliance.Mechanics;

namespace FrpCompliance.Tests.Engine;

public class FunctionTests
{
    private static readonly Value Unknown = Gap.Missing(null, "x");

    [Fact]
    public void Smallest_TwoRoots_GivesTheFirst() => Assert.Equal(2, Roots.Smallest(x => (x - 2) * (x - 7), 0, 10.1).Value, 10);

    [Fact]
    public void Smallest_JumpOrPoleAcrossZero_IsNoRoot()
    {
        Assert.Null(Roots.Smallest(x => x < 3.01 ? -1 : 1, 0, 10));
        Assert.Null(Roots.Smallest(x => 1 / (x - Math.PI), 0, 10));
    }

    [Fact]
    public void Logic_WithAnUnknown_DecidesOnlyWhereTheOtherSideDoes()
    {
        Assert.True(Logic.And(Unknown, Value.False).IsFalse);
        Assert.True(Logic.Or(Unknown, Value.True).IsTrue);
        Assert.All([Logic.And(Unknown, Value.True), Logic.Or(Unknown, Value.False), Logic.Not(Unknown), Logic.AtMost(Unknown, 1)], value => Assert.False(value.IsKnown));
    }

    [Fact]
    public void Compare_NotANumber_IsAnError() =>
        Assert.All([Logic.AtMost(double.NaN, 1), Logic.Below(1, double.NaN), Logic.Equal(double.NaN, 1)], value => Assert.Equal(CauseKind.Error, value.Gap.Kind));

    [Fact]
    public void Interpolate_WithinAndBeyondTheTable_NeverExtrapolates()
    {
        var (xs, ys) = (Value.List(0, 10, 20), Value.List(9, 4, 3));

        Assert.Equal([9, 6.5, 3.5, 3], new double[] { 0, 5, 15, 20 }.Select(x => Maths.Interpolate(x, xs, ys).Number));
        Assert.Equal(CauseKind.OutOfRange, Maths.Interpolate(20.1, xs, ys).Gap.Kind);
    }

    [Fact]
    public void Max_OfAListWithAnUnknownItem_IsUnknown() => Assert.Equal("x", Assert.Single(Lists.Max(Value.List(1, Unknown, 3)).Gap.Causes).Path);
}
