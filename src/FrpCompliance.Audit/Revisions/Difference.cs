using FrpCompliance.Audit.Verifying;
using FrpCompliance.Reporting;

namespace FrpCompliance.Audit.Revisions;

/// <summary>A check that differs between two revisions, with the changed inputs that it rests on.</summary>
/// <param name="RulesChanged">Whether a package's sealed result for it is not what today's rules give.</param>
public sealed record ChangedCheck(MovedVerdict Check, IReadOnlyList<InputChange> Inputs, bool RulesChanged);

/// <summary>What differs between two revisions. docs/packages.md describes the JSON.</summary>
/// <param name="Utilizations">Checks that kept their verdict, at another utilization.</param>
public sealed record Difference(string OldStatus, string NewStatus, IReadOnlyList<InputChange> Inputs, IReadOnlyList<ChangedCheck> Verdicts, IReadOnlyList<MovedVerdict> Utilizations)
{
    public bool IsEmpty => Inputs.Count + Verdicts.Count + Utilizations.Count == 0;

    public static Difference Between(Revision old, Revision now)
    {
        var inputs = InputChanges.Between(old.Run.Results.Submission, now.Run.Results.Submission);
        var influence = new Influence(inputs);
        var (olds, news) = (old.Run.Results.Findings.ToLookup(finding => (finding.Subject, finding.Id)), now.Run.Results.Findings.ToLookup(finding => (finding.Subject, finding.Id)));
        var checks = old.Results.ChecksMovedTo(now.Results).ToList();
        var verdicts =
            from check in checks
            where check.Old != check.New
            let key = (check.Subject, check.Clause)
            let causes = olds.Contains(key) || news.Contains(key) ? influence.On(olds[key].FirstOrDefault(), news[key].FirstOrDefault()) : []
            select new ChangedCheck(check, [.. causes], old.Stale.Contains(key) || now.Stale.Contains(key));
        return new(old.Results.Status, now.Results.Status, inputs, [.. verdicts], checks.FindAll(check => check.Old == check.New));
    }

    public string ToJson() => JsonText.Of(new
    {
        format = 1,
        OldStatus,
        NewStatus,
        Inputs,
        verdicts = Verdicts.Select(one => new
        {
            one.Check.Subject,
            one.Check.Clause,
            one.Check.Old,
            one.Check.New,
            one.Check.OldUtilization,
            one.Check.NewUtilization,
            inputs = one.Inputs.Select(input => input.Path),
            one.RulesChanged,
        }),
        Utilizations,
    });

    public string ToText()
    {
        string[] lines =
        [
            OldStatus == NewStatus ? $"Status: {NewStatus} in both." : $"Status: {OldStatus} -> {NewStatus}.",
            .. Verdicts.Count > 0 ? Array.Empty<string>() : [IsEmpty ? "No input changed and no verdict moved." : "No verdict moved."],
            .. VerificationOutput.Section("Inputs that changed", Inputs.Select(input => $"{input.Path}: {input.Old ?? "not given"} -> {input.New ?? "not given"}  ({input.NewAt ?? input.OldAt})")),
            .. VerificationOutput.Section("Verdicts that moved", Verdicts.SelectMany(Lines)),
            .. VerificationOutput.Section("Same verdict, other utilization", Utilizations.Select(VerificationOutput.Line)),
        ];
        return string.Concat(lines.Select(line => PlainText.OneLine(line) + "\n"));
    }

    private static IEnumerable<string> Lines(ChangedCheck changed) =>
    [
        VerificationOutput.Line(changed.Check),
        .. changed.Inputs.Select(input => $"    rests on {input.Path}"),
        .. changed.RulesChanged ? ["    the rules have changed since it was sealed"] : Array.Empty<string>(),
    ];
}
