using FrpCompliance.Engine.Values;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>One walk of generated code over a list, giving its terms or their sum. Solvers walk lists many times, so it allocates no closure.</summary>
public struct Loop
{
    private readonly Evaluator evaluator;
    private readonly int site;
    private readonly Trace? outer;
    private readonly Value list;
    private readonly Value[] items;
    private readonly Value[]? terms;
    private int visited;
    private int kept;
    private Value sum;
    private Gap? unknown;

    public Loop(Evaluator evaluator, int site, Value list, bool sums)
    {
        (this.evaluator, this.site, this.list, outer) = (evaluator, site, list, evaluator.Recording);
        items = list.Item as Value[] ?? [];
        terms = sums ? null : new Value[items.Length];
    }

    /// <summary>Unknown if the list is, or if the filter is for any item.</summary>
    public readonly Value Result => !list.IsKnown ? list : unknown ?? (terms is null ? sum : Value.List(kept == terms.Length ? terms : terms[..kept]));

    public bool Next(out Value item)
    {
        var more = visited < items.Length;
        item = more ? items[visited++] : default;
        if (outer is not null)
        {
            evaluator.Recording = more ? outer.Pass(site) : outer;
        }

        return more;
    }

    public bool Keeps(Value filter)
    {
        evaluator.Recording?.FilteredOut = !filter.IsTrue;
        unknown = Gap.Merge(unknown, filter.Gap);
        return filter.IsTrue;
    }

    public void Add(Value term)
    {
        if (terms is null)
        {
            sum += term;
        }
        else
        {
            terms[kept++] = term;
        }
    }
}
