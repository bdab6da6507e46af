using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>A value that an expression read, and where it came from.</summary>
public sealed record Reading(Value Value)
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
    // A chain costs one small object for each reading, and most traces have only a few.
    private Link? first;
    private Link? last;

    public Value Result { get; internal set; }

    /// <summary>Whether this is a pass over an item that the list's filter left out.</summary>
    public bool FilteredOut { get; internal set; }

    /// <summary>Everything read, also within sums and equations.</summary>
    public IReadOnlyList<Reading> Readings => Gather([]);

    /// <summary>Whether any of <see cref="Readings"/> is known.</summary>
    public bool KnowsAny
    {
        get
        {
            var link = first;
            while (link is not null && !(link.Origin is Trace pass ? pass.KnowsAny : link.Reading.Value.IsKnown))
            {
                link = link.Next;
            }

            return link is not null;
        }
    }

    public Reading? At(int site)
    {
        var link = first;
        while (link is not null && (link.Site != site || link.Origin is Trace))
        {
            link = link.Next;
        }

        return link?.Reading;
    }

    /// <summary>One trace for each item of a list; for an equation, the one at its root.</summary>
    public List<Trace> Passes(int site)
    {
        List<Trace> passes = [];
        for (var link = first; link is not null; link = link.Next)
        {
            if (link.Site == site && link.Origin is Trace pass)
            {
                passes.Add(pass);
            }
        }

        return passes;
    }

    /// <param name="origin">A definition, with its node and arguments; or an entry, with its record and key.</param>
    internal void Add(int site, Value value, object? origin = null, object? holder = null, object? detail = null)
    {
        var link = new Link(site, value, origin, holder, detail);
        last?.Next = link;
        first ??= link;
        last = link;
    }

    internal Trace Pass(int site)
    {
        var pass = new Trace();
        Add(site, default, pass);
        return pass;
    }

    private List<Reading> Gather(List<Reading> readings)
    {
        for (var link = first; link is not null; link = link.Next)
        {
            if (link.Origin is Trace pass)
            {
                pass.Gather(readings);
            }
            else
            {
                readings.Add(link.Reading);
            }
        }

        return readings;
    }

    private sealed class Link(int site, Value value, object? origin, object? holder, object? detail)
    {
        public int Site { get; } = site;

        public object? Origin { get; } = origin;

        public Link? Next { get; set; }

        public Reading Reading => field ??= Origin is Entry entry
            ? new(value) { Entry = entry, Input = ((Record)holder!, (string)detail!) }
            : new(value) { Definition = Origin as Definition, Node = holder as Node, Arguments = detail as Value[] };
    }
}
