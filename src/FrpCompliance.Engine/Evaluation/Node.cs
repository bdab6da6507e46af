using System.Globalization;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>A subject, or one item of a list in it, with its inputs and the values that one code has derived for it.</summary>
public sealed class Node
{
    private static readonly Value Pending = Reasons.NeverFired;
    private readonly Value[] slots;
    private Gap?[]? doubts;

    internal Node(Scope scope, Node? parent, Value source, Record? shared = null)
    {
        (Scope, Parent, Source, Record, Shared) = (scope, parent!, source, source.Item as Record, shared);
        slots = scope.Stored == 0 ? [] : new Value[scope.Stored];
        Array.Fill(slots, Pending);
    }

    public Scope Scope { get; }

    /// <summary>The node that holds this one; for a member, the building. The building has none.</summary>
    public Node Parent { get; }

    /// <summary>What the item was made from: a record, a name, a number or another item.</summary>
    public Value Source { get; }

    public Record? Record { get; }

    /// <summary>For a direction the building, and for a storey the record that both directions share.</summary>
    public Record? Shared { get; }

    /// <summary>Its place in its list, from 1.</summary>
    public int Index { get; internal init; } = 1;

    public string Name => Source.Item switch
    {
        _ when Scope.Name == Subjects.Building => Subjects.Building,
        _ when Scope.Name == Subjects.Direction => Subjects.Directions[Index - 1],
        string name => name,
        Node item => item.Name,
        _ => (Shared ?? Record)?.Label ?? Index.ToString(CultureInfo.InvariantCulture),
    };

    /// <summary>Whether its name says more than its place.</summary>
    public bool IsNamed => Scope.IsSubject || Source.Item is string or Node { IsNamed: true } or Record { Label: not null };

    public Node Subject => Scope.IsSubject ? this : Parent.Subject;

    /// <summary>A member's id, <c>building</c>, <c>building/X</c> or <c>STOREY/X</c>.</summary>
    public string SubjectId => Subject switch
    {
        { Scope.Name: Subjects.Direction } direction => Subjects.Along(Subjects.Building, direction.Name),
        { Scope.Name: Subjects.Storey } storey => Subjects.Along(storey.Name, storey.Parent.Name),
        var other => other.Name,
    };

    /// <summary>The later items of its list, nearest first.</summary>
    public Value Above => Value.List(Siblings[Index..]);

    /// <summary>The earlier items of its list, nearest first.</summary>
    public Value Below => Lists.Reverse(Value.List(Siblings[..(Index - 1)]));

    /// <summary>0 for X and 1 for Y.</summary>
    internal int Direction => Scope.ListSlot < 0 ? 0 : Scope.Name == Subjects.Direction ? Index - 1 : Parent.Direction;

    private Value[] Siblings => Parent[Scope.ListSlot].Items;

    public Value this[int slot] => slots[slot];

    /// <summary>Why a known value cannot be relied on, if there is a reason.</summary>
    public Gap? DoubtAbout(int slot) => doubts?[slot];

    public Node Ancestor(Scope scope) => Scope == scope ? this : Parent.Ancestor(scope);

    public bool IsWithin(Node other) => this == other || (Scope.ListSlot >= 0 && Parent.IsWithin(other));

    /// <summary>The nodes of a scope within this one. A list that is unknown gives none.</summary>
    public List<Node> NodesOf(Scope scope)
    {
        var (nodes, gap) = (new List<Node>(), (Gap?)null);
        Collect(scope, nodes, ref gap);
        return nodes;
    }

    /// <summary>As <see cref="NodesOf"/>; <paramref name="gap"/> gathers why lists are unknown or in doubt.</summary>
    internal void Collect(Scope scope, List<Node> nodes, ref Gap? gap)
    {
        if (scope == Scope)
        {
            nodes.Add(this);
            return;
        }

        var next = scope;
        while (next.Parent != Scope)
        {
            next = next.Parent!;
        }

        gap = Gap.Merge(gap, slots[next.ListSlot].Gap ?? DoubtAbout(next.ListSlot));
        var items = slots[next.ListSlot].Item as Value[] ?? [];
        nodes.EnsureCapacity(nodes.Count + items.Length);
        foreach (var item in items)
        {
            if (next == scope)
            {
                nodes.Add((Node)item.Item!);
            }
            else
            {
                ((Node)item.Item!).Collect(scope, nodes, ref gap);
            }
        }
    }

    internal void Set(int slot, Value value, Gap? doubt)
    {
        slots[slot] = value;
        AddDoubt(slot, doubt);
    }

    internal void AddDoubt(int slot, Gap? doubt)
    {
        if (doubt is not null)
        {
            doubts ??= new Gap?[slots.Length];
            doubts[slot] = Gap.Merge(doubts[slot], doubt);
        }
    }
}
