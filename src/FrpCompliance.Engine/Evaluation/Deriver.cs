using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>Works out a clause's inputs, whether it applies, its values and their range of validity.</summary>
internal sealed class Deriver(Sheet sheet, Evaluator evaluator)
{
    private readonly List<Node> nodes = [];

    public void Derive(Clause clause)
    {
        foreach (var input in clause.Inputs)
        {
            Define(input);
        }

        if (clause.GateSlot >= 0)
        {
            foreach (var node in NodesOf(clause.Scope))
            {
                SetGate(clause, node);
            }
        }

        foreach (var definition in clause.Definitions)
        {
            if (definition.Kind is not (DefinitionKind.Function or DefinitionKind.Table))
            {
                Define(definition);
            }
        }

        if (clause.Valid.Length > 0)
        {
            foreach (var node in NodesOf(clause.Scope))
            {
                CheckRange(clause, node);
            }
        }
    }

    public void DefineStandingLists()
    {
        foreach (var list in sheet.Pack.StandingLists)
        {
            if (list.Scope.Root == sheet.Root.Scope)
            {
                Define(list);
            }
        }
    }

    private void Define(Definition definition)
    {
        foreach (var node in NodesOf(definition.Scope))
        {
            Gap? doubt = null;
            var value = sheet.Overrides?.Slot(definition) ?? Compute(definition, node, ref doubt);
            if (sheet.Overrides?.NeedsItem(definition, value) == true)
            {
                value = Value.List(Value.Of(new Node(definition.Items!, node, Value.Of("example"))));
            }

            node.Set(definition.Slot, value, doubt);
        }
    }

    private Value Compute(Definition definition, Node node, ref Gap? doubt)
    {
        var clause = definition.Clause;
        if (clause is { GateSlot: >= 0 } && definition.Kind != DefinitionKind.Input)
        {
            var holder = node.Ancestor(clause.Scope);
            doubt = holder.DoubtAbout(clause.GateSlot);
            if (!holder[clause.GateSlot].IsKnown)
            {
                return holder[clause.GateSlot];
            }
        }

        if (definition.Declaration is not null && PackInputs.Find(sheet, node, definition) is var (_, entry))
        {
            if (definition.Kind == DefinitionKind.Value)
            {
                sheet.NoteUse(node, definition);
            }

            return InputPath.ValueOf(entry, definition.IsList);
        }

        if (definition.Body is null)
        {
            return Gap.Missing(node.Subject.Record, $"inputs.{sheet.Pack.Code}.{definition.Name}");
        }

        var value = evaluator.Run(definition, node, out var read);
        doubt = Gap.Merge(Gap.Merge(doubt, read), clause?.Unconfirmed);
        return value;
    }

    // The gate is true, or a gap that says which condition is false or unknown.
    private void SetGate(Clause clause, Node node)
    {
        Gap? unknown = null, doubt = null;
        foreach (var condition in clause.When)
        {
            var holds = evaluator.Run(condition, node, out var read);
            holds = sheet.Overrides?.Presumes(condition) == true ? Value.True : holds;
            doubt = Gap.Merge(doubt, read);
            if (holds.IsFalse || holds.Gap?.Kind == CauseKind.NotApplicable)
            {
                node.Set(clause.GateSlot, holds.Gap?.Only(CauseKind.NotApplicable) ?? condition.NotMet, read);
                return;
            }

            unknown = Gap.Merge(unknown, holds.Gap);
        }

        node.Set(clause.GateSlot, unknown is null || sheet.Overrides?.Presumes(unknown) == true ? Value.True : unknown, doubt);
    }

    // A range of validity is not a clamp: the numbers stand, and all that rests on them is in doubt.
    private void CheckRange(Clause clause, Node node)
    {
        Gap? doubt = null;
        foreach (var range in node[clause.GateSlot].IsKnown ? clause.Valid : [])
        {
            var counts = range.If is null ? Value.True : evaluator.Run(range.If, node, out _);
            var holds = counts.IsFalse ? Value.True : Logic.Or(Logic.Not(counts), evaluator.Run(range.Test, node, out _));
            var unknown = holds.Gap?.Kind == CauseKind.NotApplicable ? Reasons.UsesInapplicable.ArisingIn(clause) : holds.Gap;
            unknown = unknown is not null && sheet.Overrides?.Presumes(unknown) == true ? null : unknown;
            doubt = Gap.Merge(doubt, holds.IsFalse ? new(new(CauseKind.OutOfRange, clause, range.Because, range.Test)) : unknown);
        }

        if (doubt is not null)
        {
            Doubt(clause, node, doubt);
        }
    }

    private void Doubt(Clause clause, Node node, Gap doubt)
    {
        node.AddDoubt(clause.GateSlot, doubt);
        foreach (var definition in clause.Definitions.Where(definition => definition.Slot < definition.Scope.Stored))
        {
            node.NodesOf(definition.Scope).Where(item => sheet.Supplied(definition, item) is null).ToList()
                .ForEach(item => item.AddDoubt(definition.Slot, doubt));
        }
    }

    private List<Node> NodesOf(Scope scope)
    {
        Gap? ignored = null;
        nodes.Clear();
        sheet.Root.Collect(scope, nodes, ref ignored);
        return nodes;
    }
}
