using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>A value that an expression read, and where it came from.</summary>
public readonly record struct Reading(Value Value)
{
    /// <summary>The value, function or table that gave it.</summary>
    public Definition? Definition { get; init; }

    public Node? Node { get; init; }

    public Value[]? Arguments { get; init; }

    /// <summary>The submission's entry, if it is an input.</summary>
    public Entry? Entry { get; init; }

    internal (Record Owner, string Key)? Input { get; init; }

    /// <summary>The input's path in the submission.</summary>
    public string? Path => Input is var (owner, key) ? owner.PathTo(key) : null;
}

/// <summary>What one run of a compiled expression read, by the sites of its <see cref="Formula"/>.</summary>
public sealed class Trace
{
    private readonly List<(int Site, Reading Reading)> readings = [];
    private List<(int Site, Trace Pass)>? passes;

    public Value Result { get; internal set; }

    /// <summary>Whether this is a pass over an item that the list's filter left out.</summary>
    public bool FilteredOut { get; internal set; }

    /// <summary>Everything read, also within sums and equations.</summary>
    public IEnumerable<Reading> Readings =>
        readings.Select(entry => entry.Reading).Concat(passes?.SelectMany(entry => entry.Pass.Readings) ?? []);

    public Reading? At(int site) => readings.FindIndex(entry => entry.Site == site) is >= 0 and var i ? readings[i].Reading : null;

    /// <summary>One trace for each item of a list; for an equation, the one at its root.</summary>
    public IEnumerable<Trace> Passes(int site) => passes?.Where(entry => entry.Site == site).Select(entry => entry.Pass) ?? [];

    internal void Add(int site, Reading reading) => readings.Add((site, reading));

    internal Trace Pass(int site)
    {
        (passes ??= []).Add((site, new()));
        return passes[^1].Pass;
    }
}
