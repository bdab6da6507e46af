using FrpCompliance.Engine.Values;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>What one run of a compiled expression read, by the sites of its <see cref="Packs.Formula"/>. Not thread-safe.</summary>
public sealed class Trace
{
    private const int NoSlot = -1;
    private Step[] steps;

    internal Trace(int expectedLength) => steps = new Step[expectedLength];

    public Value Result { get; internal set; }

    /// <summary>Whether this is a pass over an item that the list's filter left out.</summary>
    public bool FilteredOut { get; internal set; }

    /// <summary>Everything read, also within sums and equations.</summary>
    public IReadOnlyList<Reading> Readings => Gather([]);

    /// <summary>Whether any of <see cref="Readings"/> is known.</summary>
    public bool KnowsAny => Enumerable.Range(0, Length).Any(i => steps[i].Source is Trace pass ? pass.KnowsAny : ReadingOf(i).Value.IsKnown);

    internal int Length { get; private set; }

    public Reading? At(int site)
    {
        for (var i = 0; i < Length; i++)
        {
            if (steps[i].Site == site && steps[i].Source is not Trace)
            {
                return ReadingOf(i);
            }
        }

        return null;
    }

    /// <summary>One trace for each item of a list; for an equation, the one at its root.</summary>
    public List<Trace> Passes(int site) => [.. steps.Take(Length).Where(step => step.Site == site).Select(step => step.Source).OfType<Trace>()];

    internal void Add(int site, Value value) => Add(new(site, NoSlot, value.Item, value.Number));

    internal void Add(int site, Node node, int slot) => Add(new(site, slot, node));

    internal void Add(int site, Reading reading) => Add(new(site, NoSlot, reading));

    internal Trace Pass(int site)
    {
        var pass = new Trace(4);
        Add(new(site, NoSlot, pass));
        return pass;
    }

    private void Add(Step step)
    {
        if (Length == steps.Length)
        {
            Array.Resize(ref steps, (2 * Length) + 4);
        }

        steps[Length++] = step;
    }

    // Most steps are never looked at, so a step becomes an object only when it is.
    private Reading ReadingOf(int i)
    {
        var step = steps[i];
        var reading = step.Source switch
        {
            Reading made => made,
            Node node when step.Slot != NoSlot => new(node[step.Slot]) { Definition = node.Scope.Definitions[step.Slot], Node = node },
            var item => new(new Value(step.Number, item)),
        };
        steps[i] = new(step.Site, NoSlot, reading);
        return reading;
    }

    private List<Reading> Gather(List<Reading> readings)
    {
        for (var i = 0; i < Length; i++)
        {
            if (steps[i].Source is Trace pass)
            {
                pass.Gather(readings);
            }
            else
            {
                readings.Add(ReadingOf(i));
            }
        }

        return readings;
    }

    /// <param name="Source">The node whose slot was read; else a pass, a reading, or the item of a value.</param>
    private readonly record struct Step(int Site, int Slot, object? Source, double Number = 0);
}
