using System.Runtime.InteropServices;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>Gives a check's verdict on a subject: the worst over its requirements and load cases.</summary>
internal sealed class Judge(Sheet sheet, Evaluator evaluator)
{
    // Checks on the same items often follow one another, and a list does not change once its clause has fired.
    private readonly List<Node> nodes = [];
    private (Node? Subject, Scope? Scope) collected;
    private Gap? lists;
    private Outcome worst;
    private Gap? causes;
    private bool failsIfValid;

    /// <summary>Enters a finding for each of the sheet's subjects of the clause's kind, if the clause is a check.</summary>
    public void Decide(Clause clause)
    {
        if (clause.IsCheck && clause.Subject == sheet.Root.Scope)
        {
            sheet.Enter(Decide(clause, sheet.Root));
        }
        else if (clause.IsCheck)
        {
            foreach (var subject in sheet.Root.NodesOf(clause.Subject))
            {
                sheet.Enter(Decide(clause, subject));
            }
        }
    }

    /// <summary>Null where the requirement's <c>if</c> is false.</summary>
    public Outcome? Test(Requirement requirement, Node node, Gap? doubt)
    {
        if (requirement.If is not null)
        {
            var counts = evaluator.Run(requirement.If, node, out var read);
            doubt = Gap.Merge(doubt, read);
            if (counts.IsFalse)
            {
                return IsGrave(read) ? new Outcome(VerdictOf(read!.Kind), node) { Causes = read } : null;
            }

            if (!counts.IsKnown)
            {
                return Unknown(requirement, node, counts.Gap!);
            }
        }

        if (requirement.IsJudgement)
        {
            return new(Verdict.Review, node) { Requirement = requirement, Causes = doubt };
        }

        var met = evaluator.Run(requirement.Test, node, out var tested);
        doubt = Gap.Merge(doubt, tested);
        if (!met.IsKnown)
        {
            return Unknown(requirement, node, Gap.Merge(met.Gap, doubt?.Only(CauseKind.Missing))!);
        }

        var verdict = IsGrave(doubt) ? VerdictOf(doubt!.Kind) : met.IsTrue ? Verdict.Pass : requirement.Reviews ? Verdict.Review : Verdict.Fail;
        var (demand, capacity) = requirement.Type is null ? (double.NaN, double.NaN) : evaluator.Sides;
        return new(verdict, node, demand, capacity)
        {
            Requirement = requirement,
            Causes = doubt,
            Met = met.IsTrue,
            FailsIfValid = !met.IsTrue && !requirement.Reviews,
        };
    }

    private Finding Decide(Clause clause, Node subject)
    {
        if (collected != (subject, clause.Scope))
        {
            (collected, lists) = ((subject, clause.Scope), null);
            nodes.Clear();
            subject.Collect(clause.Scope, nodes, ref lists);
        }

        (worst, causes, failsIfValid) = (new(Verdict.NotApplicable, subject), null, false);
        foreach (var cause in lists?.Causes ?? [])
        {
            Weigh(new(cause.Kind == CauseKind.Unconfirmed ? Verdict.NotApplicable : VerdictOf(cause.Kind), subject) { Causes = new(cause) });
        }

        if (!CompareAll(clause))
        {
            foreach (var node in nodes)
            {
                Examine(clause, node);
            }
        }

        var shown = worst.Verdict switch
        {
            Verdict.NotApplicable => worst.Causes ?? clause.Scope.NoItems,
            Verdict.Pass or Verdict.Fail => worst.Causes,
            _ => causes,
        };
        return new(sheet, subject, clause, worst with { Causes = shown, FailsIfValid = failsIfValid });
    }

    // The usual check is one comparison of known numbers in each of many load cases. Then only the worst needs an outcome.
    private bool CompareAll(Clause clause)
    {
        if (clause.Requirements is not [{ If: null, Type: not null } requirement] || nodes.Count < 2)
        {
            return false;
        }

        var (governing, failed, highest) = (nodes[0], false, double.NegativeInfinity);
        foreach (var node in CollectionsMarshal.AsSpan(nodes))
        {
            if (clause.GateSlot >= 0 && (!node[clause.GateSlot].IsKnown || node.DoubtAbout(clause.GateSlot) is not null))
            {
                return false;
            }

            var met = evaluator.Run(requirement.Test, node, out var doubt);
            var (demand, capacity) = evaluator.Sides;
            if (met.Item is not null || IsGrave(doubt) || capacity <= 0)
            {
                return false;
            }

            var utilization = Math.Max(0, demand / capacity);
            if (met.IsFalse == failed ? utilization > highest : met.IsFalse)
            {
                (governing, failed, highest) = (node, met.IsFalse, utilization);
            }
        }

        Examine(clause, governing);
        return true;
    }

    private void Examine(Clause clause, Node node)
    {
        var gate = clause.GateSlot < 0 ? null : node[clause.GateSlot].Gap;
        var doubt = Gap.Merge(clause.GateSlot < 0 ? null : node.DoubtAbout(clause.GateSlot), clause.Unconfirmed);
        if (gate?.Kind == CauseKind.NotApplicable)
        {
            // A condition that is false only by a doubtful number does not excuse the check.
            Weigh(IsGrave(doubt) ? new(VerdictOf(doubt!.Kind), node) { Causes = doubt } : new(Verdict.NotApplicable, node) { Causes = gate });
            return;
        }

        foreach (var requirement in clause.Requirements)
        {
            var outcome = Test(requirement, node, doubt);
            Weigh(gate is null
                ? outcome ?? new(Verdict.NotApplicable, node) { Causes = requirement.If!.NotMet }
                : new(VerdictOf(gate.Kind), node) { Requirement = requirement, Causes = Gap.Merge(gate, outcome?.Causes?.Only(CauseKind.Missing)) });
        }
    }

    private void Weigh(in Outcome outcome)
    {
        if (outcome.Verdict > Verdict.Pass)
        {
            causes = Gap.Merge(causes, outcome.Causes);
            failsIfValid |= outcome.FailsIfValid;
        }

        if (outcome.IsWorseThan(worst) || (worst.Verdict == Verdict.NotApplicable && worst.Causes is null))
        {
            worst = outcome;
        }
    }

    // A check that applies must never slip away as not-applicable because one of its operands does not.
    private static Outcome Unknown(Requirement requirement, Node node, Gap gap)
    {
        if (gap.Kind == CauseKind.NotApplicable)
        {
            gap = Gap.Merge(Reasons.UsesInapplicable.ArisingIn(requirement.Test.Clause), gap)!;
        }

        return new(VerdictOf(gap.Kind), node) { Requirement = requirement, Causes = gap };
    }

    private static bool IsGrave(Gap? doubt) => doubt is { Kind: > CauseKind.Unconfirmed };

    internal static Verdict VerdictOf(CauseKind kind) => kind switch
    {
        CauseKind.Missing => Verdict.MissingData,
        CauseKind.NotApplicable => Verdict.NotApplicable,
        CauseKind.Error => Verdict.Error,
        _ => Verdict.Review,
    };
}
