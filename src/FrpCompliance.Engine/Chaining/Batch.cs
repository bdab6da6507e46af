using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using NRules;

namespace FrpCompliance.Engine.Chaining;

/// <summary>
/// One NRules session, and the sheets that it fills: the building's, or those of a few members of one kind. Its facts
/// speak of all of them, so no rule joins across members, and they share the cost of matching. Not thread-safe.
/// </summary>
public sealed class Batch
{
    private readonly Pack pack;
    private readonly ISession? session;
    private readonly (Deriver Deriver, Judge Judge)[] workers;
    private readonly List<object> announced = [];

    private Batch(Sheet[] sheets)
    {
        pack = sheets[0].Pack;
        session = pack.NetworkOf(sheets[0].Root.Scope)?.CreateSession();
        workers = Array.ConvertAll(sheets, sheet =>
        {
            var evaluator = new Evaluator(sheet);
            var deriver = new Deriver(sheet, evaluator);
            deriver.DefineStandingLists();
            return (deriver, new Judge(sheet, evaluator));
        });
    }

    /// <summary>The action of a clause's rule: derives its values, gives its verdicts and announces its fact.</summary>
    public void Apply(int clauseIndex)
    {
        var clause = pack.Clauses[clauseIndex];
        foreach (var (deriver, judge) in workers)
        {
            deriver.Derive(clause);
            judge.Decide(clause);
        }

        if (clause.Fact is not null)
        {
            announced.Add(clause.Fact(this));
        }
    }

    /// <summary>Fires every rule that needs only the sheets' own inputs.</summary>
    internal static Batch Start(params Sheet[] sheets)
    {
        var batch = new Batch(sheets);
        batch.Chain(new SubjectRead(batch));
        return batch;
    }

    // An insert visits every fact type of the network, so the facts of all the rules that have fired go in together.
    internal void Chain(Fact first)
    {
        announced.Add(first);
        while (session is not null && announced.Count > 0)
        {
            session.InsertAll(announced);
            announced.Clear();
            session.Fire();
        }
    }
}
