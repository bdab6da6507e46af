using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Results;

/// <summary>A result that the submitter states, beside the recomputed one. Claims never feed a calculation.</summary>
public sealed record Claim(Definition Definition, Entry Claimed, Value Computed)
{
    /// <summary>The share of the recomputed value by which a claim may differ from it.</summary>
    public const double Tolerance = 0.02;

    public static string IdOf(string code, string name) => $"claims/{code}/{name}";

    internal static IEnumerable<Finding> Judge(SubjectResults subject)
    {
        if (subject.Node.Record?.Named("claims", subject.Sheet.Pack.Code) is not { } claims)
        {
            yield break;
        }

        foreach (var definition in subject.Sheet.Pack.PublishedOf(subject.Node.Scope))
        {
            if (claims[definition.Name] is { } claimed)
            {
                var value = subject.ValueOf(definition);
                var claim = new Claim(definition, claimed, value.Value);
                yield return new(subject.Sheet, subject.Node, definition.Clause, claim.Compare(value)) { Claim = claim };
            }
        }
    }

    private Outcome Compare(DerivedValue value)
    {
        if ((Computed.Gap ?? value.Doubt) is { Kind: > CauseKind.Unconfirmed } gap)
        {
            return new(gap.Kind == CauseKind.NotApplicable ? Verdict.Review : gap.AsVerdict(), value.Node) { Causes = gap };
        }

        var agrees = Logic.AtMost(Math.Abs(Claimed.Number - Computed.Number), Tolerance * Math.Abs(Computed.Number)).IsTrue;
        return new(agrees ? Verdict.Pass : Verdict.Review, value.Node) { Met = agrees, Causes = value.Doubt };
    }
}
