using FrpCompliance.Engine.Values;
using FrpCompliance.Mechanics;
using MathNet.Numerics.Integration;

namespace FrpCompliance.Engine.Evaluation;

// Expressions that a numerical method evaluates many times.
public sealed partial class Evaluator
{
    private const double IntegralTolerance = 1e-7;
    private const double LargestIntegralError = 1e-3;
    private const int DeepestBisection = 12;

    /// <summary>The smallest root in a bracket. Without one it is an error, or not applicable if <paramref name="optional"/>.</summary>
    public Value Solve(int site, Value from, Value to, Func<Value, Value> residual, bool optional)
    {
        var root = Quietly(from, to, residual, keepDoubts: false, function =>
            Roots.Smallest(function, from.Number, to.Number) is { } found ? found : optional ? Reasons.NoRootHere : Reasons.NoRoot);
        return Seen(site, root.IsKnown ? Revisit(site, root, residual, root) : root);
    }

    public Value Integral(int site, Value from, Value to, Func<Value, Value> integrand)
    {
        var integral = Quietly(from, to, integrand, keepDoubts: true, function =>
        {
            if (from.Number == to.Number)
            {
                return 0;
            }

            var sum = GaussKronrodRule.Integrate(function, from.Number, to.Number, out var error, out var size, IntegralTolerance, DeepestBisection);
            return error > LargestIntegralError * Math.Abs(size) * Math.Max(1, 2 / Math.Abs(to.Number - from.Number)) ? Reasons.NotConverged : sum;
        });
        return Seen(site, integral.IsKnown && trace is not null ? Revisit(site, (from + to) / 2, integrand, integral) : integral);
    }

    /// <summary>Calls a numerical kernel if all of its arguments are known.</summary>
    public Value Kernel(int site, Value[] arguments, Func<Value[], Value> kernel)
    {
        try
        {
            return Seen(site, Value.GapOf(arguments) ?? kernel(arguments));
        }
        catch (MechanicsException problem)
        {
            return Seen(site, Gap.Because(CauseKind.Error, new(problem.Message)));
        }
    }

    // Trial values leave no trace, and the first gap among them is the result.
    private Value Quietly(Value from, Value to, Func<Value, Value> function, bool keepDoubts, Func<Func<double, double>, Value> method)
    {
        var (outer, before) = (trace, doubt);
        var gap = Value.GapOf(from, to) ?? (double.IsFinite(from.Number - to.Number) ? null : Reasons.NotANumber);
        trace = null;
        Value result = gap?.Kind == CauseKind.Missing ? Gap.Merge(gap, function(gap).Gap?.Only(CauseKind.Missing))! : gap ?? method(x =>
        {
            var value = gap ?? function(x);
            gap = value.Gap ?? (double.IsFinite(value.Number) ? null : Reasons.NotANumber);
            return gap is null ? value.Number : 0;
        });
        (trace, doubt) = (outer, keepDoubts || gap is not null || !result.IsKnown ? doubt : before);
        return result.IsKnown ? gap ?? result : result;
    }

    private Value Revisit(int site, Value at, Func<Value, Value> function, Value result)
    {
        var outer = trace;
        trace = outer?.Pass(site);
        function(at);
        trace = outer;
        return result;
    }
}
