using System.Runtime.CompilerServices;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>
/// What generated code reads through. It gathers the doubts of all that an expression reads, and with a trace it
/// records each reading, so the numbers in a report come from the same code as the verdict. Not thread-safe.
/// </summary>
public sealed partial class Evaluator
{
    private readonly Sheet sheet;
    private readonly Overrides? overrides;
    private readonly bool replays;
    private Trace? trace;
    private Gap? doubt;

    internal Evaluator(Sheet sheet, bool replays = false) => (this.sheet, overrides, this.replays) = (sheet, sheet.Overrides, replays);

    /// <summary>The two sides of the last requirement.</summary>
    internal (double Demand, double Capacity) Sides { get; private set; }

    internal Trace? Recording { get => trace; set => trace = value; }

    public Value Stage => Value.Of(sheet.Submission.Stage);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Read(int site, Node node, int slot)
    {
        if (trace is not null || node.DoubtAbout(slot) is not null)
        {
            Note(site, node, slot);
        }

        return node[slot];
    }

    public Value Read(int site, Value node, int slot) => node.Item is Node known ? Read(site, known, slot) : node;

    /// <summary>Reads a pack input, and notes that its default or given value was used.</summary>
    public Value ReadInput(int site, Node node, int slot)
    {
        if (!replays && node[slot].IsKnown)
        {
            sheet.NoteUse(node, node.Scope.Definitions[slot]);
        }

        return Read(site, node, slot);
    }

    public Value ReadInput(int site, Value node, int slot) => node.Item is Node known ? ReadInput(site, known, slot) : node;

    /// <summary>Reads the submission, from an item's own record or from the one that it shares.</summary>
    /// <param name="within">Whose direction picks X or Y, if not the node's own.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Input(int site, Node node, bool shared, InputPath path, Node? within = null)
    {
        var record = shared ? node.Shared : node.Record;
        return trace is null && overrides is null && path.OnlyStep >= 0 && record?[path.OnlyStep] is { Item: null } number
            ? number.Number
            : Follow(site, record, path, path.NeedsDirection ? (within ?? node).Direction : 0);
    }

    public Value Input(int site, Value from, bool shared, InputPath path, Node? within = null) => from.Item switch
    {
        Node node => Input(site, node, shared, path, within),
        Record record => Follow(site, record, path, path.NeedsDirection ? within!.Direction : 0),
        Gap => overrides?.Input(path, from) ?? from,
        _ => Reasons.StatedNone,
    };

    /// <summary>Calls a function or table of the rule files.</summary>
    public Value Call(int site, Node node, int slot, params ReadOnlySpan<Value> arguments)
    {
        var function = node.Scope.Definitions[slot];
        var outer = trace;
        trace = null;
        var result = Gated(function, node) ?? function.Body!(this, node, arguments);
        trace = outer;
        result = result.Gap?.ArisingIn(function.Clause) ?? result;
        trace?.Add(site, new Reading(result) { Definition = function, Node = node, Arguments = arguments.ToArray() });
        return result;
    }

    public Value Call(int site, Value node, int slot, params ReadOnlySpan<Value> arguments) =>
        node.Item is Node known ? Call(site, known, slot, arguments) : node;

    /// <summary>Records a value that has no source of its own, such as a variable or a sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Seen(int site, Value value)
    {
        trace?.Add(site, value);
        return value;
    }

    /// <summary>Records which case of a piecewise formula was taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Took(int site, int place, Value value)
    {
        trace?.Add(site, place);
        return value;
    }

    /// <summary>Reads a property of an item, such as its name.</summary>
    public Value Seen(int site, Value node, Func<Node, Value> property) => Seen(site, node.Item is Node known ? property(known) : node);

    /// <summary>A requirement that a demand does not exceed a capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Require(Value demand, Value capacity, bool strictly)
    {
        Sides = (demand.Number, capacity.Number);
        return double.IsInfinity(demand.Number) || double.IsInfinity(capacity.Number) ? Value.GapOf(demand, capacity) ?? Reasons.NotANumber
            : strictly ? Logic.Below(demand, capacity)
            : Logic.AtMost(demand, capacity);
    }

    /// <summary>An input, or the pack's default where the submission is silent. The report lists each default used.</summary>
    public Value Default(int site, Value input, Value fallback, string type)
    {
        if (input.Gap is not { Kind: CauseKind.Missing, Causes: [var absent] })
        {
            return Seen(site, input);
        }

        if (!replays && fallback.IsKnown)
        {
            sheet.NoteDefault(absent, fallback, type);
        }

        return Seen(site, fallback);
    }

    /// <summary>Gives the value unchanged, and in doubt if it lies outside the range.</summary>
    public Value Within(Value value, Value least, Value most)
    {
        var inside = Logic.And(Logic.AtMost(least, value), Logic.AtMost(value, most));
        doubt = inside.IsFalse ? Gap.Merge(doubt, Reasons.Outside) : doubt;
        return inside.IsKnown ? value : inside;
    }

    /// <summary>Evaluates an expression. It never throws, and never gives NaN or infinity as a number.</summary>
    internal Value Run(Definition definition, Node node, out Gap? doubts, ReadOnlySpan<Value> arguments = default, Trace? into = null)
    {
        (doubt, trace) = (null, into);
        Value result;
        try
        {
            result = definition.Body!(this, node, arguments);
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            result = Gap.Because(CauseKind.Error, new(problem.Message));
        }

        if (doubt is null && result.Item is null && double.IsFinite(result.Number))
        {
            doubts = null;
            return result;
        }

        doubts = doubt?.ArisingIn(definition.Clause);
        result = result.Item is null && !double.IsFinite(result.Number) ? Reasons.NotANumber : result;
        return result.Item is null ? result : result.Gap?.ArisingIn(definition.Clause) ?? result;
    }

    private Value? Gated(Definition function, Node node)
    {
        var clause = function.Clause!;
        doubt = Gap.Merge(doubt, clause.Unconfirmed);
        if (clause.GateSlot < 0)
        {
            return null;
        }

        var holder = node.Ancestor(clause.Scope);
        doubt = Gap.Merge(doubt, holder.DoubtAbout(clause.GateSlot));
        return holder[clause.GateSlot].IsKnown ? default(Value?) : holder[clause.GateSlot];
    }

    private void Note(int site, Node node, int slot)
    {
        doubt = Gap.Merge(doubt, node.DoubtAbout(slot));
        trace?.Add(site, node, slot);
    }

    private Value Follow(int site, Record? owner, InputPath path, int direction)
    {
        Entry? entry = null;
        var value = owner is null ? Gap.Missing(null, path.Text) : path.Follow(ref owner, direction, out entry);
        value = overrides?.Input(path, value) ?? value;
        trace?.Add(site, entry is null ? new(value) : new Reading(value) { Entry = entry, Input = (owner!, path.LastKey(direction)) });
        return value;
    }
}
