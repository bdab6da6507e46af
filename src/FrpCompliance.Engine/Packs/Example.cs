using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Engine.Packs;

/// <summary>An entry of a clause's <c>examples</c>.</summary>
/// <param name="In">A submission to run; without one, a blank subject serves.</param>
/// <param name="With">YAML to put over the subject.</param>
/// <param name="Item">The name, or the place from 1, of the list item that the expectations are about.</param>
public sealed record Example(
    string From, Location Location, string? In, string? Subject, string? With, string? Item, Given[] Given, Expectation[] Then, string? Verdict)
{
    public (double Number, double Tolerance)? Utilization { get; init; }

    public string? Case { get; init; }
}

/// <summary>A value that an example puts in place of a definition (by scope and slot) or of an input (by path).</summary>
public sealed record Given(Scope? Scope, int Slot, string? Path, Value Value);

/// <param name="Unknown">The verdict-like word for a value that must be unknown, such as <c>not-applicable</c>.</param>
/// <param name="Tolerance">As an absolute number.</param>
public sealed record Expectation(Definition Expression, Value Value, double Tolerance, string? Unknown);
