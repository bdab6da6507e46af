using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Engine.Packs;

/// <summary>A compiled expression.</summary>
public delegate Value Body(Evaluator e, Node n, ReadOnlySpan<Value> a);

public enum DefinitionKind
{
    Value,
    Input,
    List,
    Function,
    Table,

    /// <summary>A condition, requirement or series: it has no name, and no other expression reads it.</summary>
    Unnamed,
}

/// <summary>One expression of a rule file: its code, and its tree for the report.</summary>
public sealed class Definition(DefinitionKind kind, string name, Scope scope, Location location, Body? body, Func<Formula>? tree)
{
    public DefinitionKind Kind { get; } = kind;

    public string Name { get; } = name;

    public Scope Scope { get; } = scope;

    public Location Location { get; } = location;

    /// <summary>Null for an input without a default.</summary>
    public Body? Body { get; } = body;

    public Formula? Formula => field ??= tree?.Invoke();

    /// <summary>Its place in its scope.</summary>
    public int Slot { get; init; } = -1;

    /// <summary>As <see cref="Formula.Type"/>.</summary>
    public string Type { get; init; } = Formula.Flag;

    public bool IsList { get; init; }

    /// <summary>The expression as it is written.</summary>
    public string Text { get; init; } = "";

    public IReadOnlyList<(string Name, string Type, string? ShownIn)> Parameters { get; init; } = [];

    /// <summary>The key's declaration as YAML, if a submission may give this value.</summary>
    public string? Declaration { get; init; }

    /// <summary>The unit to show it in, in every system of units.</summary>
    public string? ShownIn { get; init; }

    /// <summary>How to print it, where its name does not say.</summary>
    public string? Symbol { get; init; }

    /// <summary><c>shear</c> or <c>flexure</c>, if this is the strength by which reports compare codes.</summary>
    public string? Strength { get; init; }

    public Words? Meaning { get; init; }

    /// <summary>The items' scope, if this is a list of items.</summary>
    public Scope? Items { get; init; }

    /// <summary>Null for the lists that every pack has.</summary>
    public Clause? Clause { get; internal set; }

    /// <summary>Whether results publish it, and a claim may name it.</summary>
    public bool IsPublished => Kind is DefinitionKind.Value or DefinitionKind.Input && !IsList && Formula.IsNumeric(Type);

    /// <summary>Whether it is a word that results publish, such as a mode of failure.</summary>
    internal bool IsState => Kind is DefinitionKind.Value && !IsList && Type is "text" && Meaning is not null;

    /// <summary>How long its last trace was. It only sizes the next, so threads may race on it.</summary>
    internal int TraceLength { get; set; }

    internal Gap NotMet => field ??= new(new(CauseKind.NotApplicable, Clause, Condition: this));
}
