using MathNet.Numerics.Statistics;

namespace FrpCompliance.Validation;

/// <summary>A tested strength beside the pack's, in N and mm.</summary>
/// <param name="Measure">The pack's name for what is predicted.</param>
/// <param name="Design">The design strength, where the measure has one.</param>
internal sealed record Comparison(string Measure, double Tested, double Predicted, double? Design)
{
    public double Ratio => Tested / Predicted;
}

/// <param name="IsComplete">Whether the row gives all that its prediction needs.</param>
internal sealed record TestedBeam(int Line, string Reference, string Specimen, bool IsComplete)
{
    /// <summary>Why it was not computed.</summary>
    public string? Problem { get; init; }

    public IReadOnlyList<Comparison> Comparisons { get; init; } = [];

    public IReadOnlyList<string> Groups { get; init; } = [];
}

/// <summary>Test over predicted, for one measure in one group of beams.</summary>
/// <param name="Variation">The sample's standard deviation over its mean. One beam has none.</param>
/// <param name="BelowPredicted">How many beams were weaker than predicted.</param>
/// <param name="BelowDesign">How many were weaker than their design strength.</param>
internal sealed record GroupStatistics(string Measure, string Group, int Count, double Mean, double? Variation, double Median, double Least, int BelowPredicted, int? BelowDesign)
{
    public static GroupStatistics Of(string group, IReadOnlyList<Comparison> comparisons)
    {
        double[] ratios = [.. comparisons.Select(comparison => comparison.Ratio)];
        var variation = ratios.StandardDeviation() / ratios.Mean();
        return new(
            comparisons[0].Measure, group, ratios.Length, ratios.Mean(), double.IsFinite(variation) ? variation : null, ratios.Median(), ratios.Min(),
            ratios.Count(ratio => ratio < 1), comparisons[0].Design is null ? null : comparisons.Count(comparison => comparison.Tested < comparison.Design));
    }
}

internal sealed record TestedBeams(string File, string Topic, IReadOnlyList<TestedBeam> Beams)
{
    /// <summary>For each measure: all the beams, then each group.</summary>
    public IEnumerable<GroupStatistics> Statistics =>
        from beam in Beams
        from comparison in beam.Comparisons
        group (beam.Groups, Comparison: comparison) by comparison.Measure into measure
        from name in measure.SelectMany(entry => entry.Groups).Distinct().Order(StringComparer.Ordinal).Prepend("all")
        select GroupStatistics.Of(name, [.. measure.Where(entry => name == "all" || entry.Groups.Contains(name)).Select(entry => entry.Comparison)]);

    /// <summary>Whether there is a result, and one for every complete row.</summary>
    public bool AllComputed => Beams.Any(beam => beam.Problem is null) && Beams.All(beam => beam.Problem is null || !beam.IsComplete);
}
