using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;

namespace FrpCompliance.Engine.Results;

/// <summary>What one requirement gives on one subject or load case. The sides are NaN where nothing was compared.</summary>
public readonly record struct Outcome(Verdict Verdict, Node Node, double Demand = double.NaN, double Capacity = double.NaN)
{
    public Requirement? Requirement { get; init; }

    /// <summary>Why the verdict is neither pass nor fail, and any unconfirmed reading that it rests on.</summary>
    public Gap? Causes { get; init; }

    /// <summary>Whether the requirement holds by its numbers, be they in doubt or not.</summary>
    public bool Met { get; init; }

    /// <summary>Whether the numbers fail, and only their range of validity keeps the verdict from <c>fail</c>.</summary>
    public bool FailsIfValid { get; init; }

    /// <summary>Demand over capacity. Null where that ratio means nothing, as with a capacity of zero.</summary>
    public double? Utilization => Capacity > 0 ? Math.Max(0, Demand / Capacity) : Capacity == 0 && Demand == 0 ? 0 : null;

    private double Severity => Utilization ?? (Met || double.IsNaN(Demand) ? -1 : double.PositiveInfinity);

    internal bool IsWorseThan(in Outcome other) => Verdict != other.Verdict ? Verdict > other.Verdict : Severity > other.Severity;
}
