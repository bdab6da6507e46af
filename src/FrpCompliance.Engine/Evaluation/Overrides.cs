using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>What an example puts in place of a submission's inputs and of other clauses' values.</summary>
public sealed class Overrides(Clause clause, Example example)
{
    private readonly Given[] given = example.Given;

    // Without a submission, lists need an item, and conditions that lack their inputs are taken to hold.
    private readonly bool blank = example is { In: null, With: null };

    internal Value Input(InputPath path, Value read)
    {
        var text = path.Text.Replace(".*", "", StringComparison.Ordinal);
        if (given.FirstOrDefault(entry => entry.Path == text) is { } exact)
        {
            return exact.Value;
        }

        // Giving frp.jacket.plies makes has(frp.jacket) true.
        return !read.IsKnown && given.Any(entry => entry.Path?.StartsWith(text + ".", StringComparison.Ordinal) == true) ? Value.Of(text) : read;
    }

    internal Value? Slot(Definition definition) =>
        given.FirstOrDefault(entry => entry.Scope == definition.Scope && entry.Slot == definition.Slot)?.Value;

    internal bool NeedsItem(Definition list, Value computed) =>
        blank && computed.Item is not Value[] { Length: > 0 } && example.Verdict != "not-applicable" && list.Items is { } items
        && (clause.Scope.IsWithin(items) || clause.Definitions.Any(definition => definition.Scope.IsWithin(items))
            || given.Any(entry => entry.Scope?.IsWithin(items) == true));

    internal bool Presumes(Gap gate) => blank && gate.Kind == CauseKind.Missing;

    internal bool Presumes(Definition condition) =>
        blank && example.Verdict != "not-applicable" && condition.Formula is { Kind: FormulaKind.Builtin, Text: "has" };
}
