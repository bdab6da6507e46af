using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Derivation;

/// <summary>What a finding says, in the words of a report.</summary>
internal static class Evidence
{
    /// <summary>Each requirement at the item where it fares worst, the governing one first.</summary>
    public static IEnumerable<Outcome> Outcomes(Finding finding)
    {
        if (finding is not { Claim: null, Clause: { } clause, Outcome.Requirement: { } governing })
        {
            return [];
        }

        var nodes = clause.Requirements.Length == 1 ? [] : finding.SubjectNode.NodesOf(clause.Scope).FindAll(node => clause.GateSlot < 0 || node[clause.GateSlot].IsKnown);
        return clause.Requirements.Where(requirement => !ReferenceEquals(requirement, governing))
            .Select(requirement => nodes.Select(node => finding.Sheet.Test(requirement, node)).OfType<Outcome>()
                .OrderByDescending(outcome => outcome.Verdict).ThenByDescending(outcome => outcome.Utilization).Take(1))
            .SelectMany(worst => worst).Where(outcome => outcome.Requirement is not null).Prepend(finding.Outcome);
    }

    /// <summary>Such as "0.009 &gt; 0.007"; null where nothing was compared.</summary>
    public static string? Comparison(Outcome outcome, Display display)
    {
        if (outcome.Requirement?.Type is not { } type || double.IsNaN(outcome.Demand))
        {
            return null;
        }

        var strict = outcome.Requirement.Test.Formula!.Text.Length == 1;
        var sign = outcome.Met ? (strict ? "<" : "≤") : (strict ? "≥" : ">");
        var shownIn = outcome.Requirement.Test.Formula.Parts.Select(side => Named(side, outcome.Node)?.ShownIn).FirstOrDefault(unit => unit is not null);
        return $"{display.Quantity(outcome.Demand, type, shownIn)} {sign} {display.Quantity(outcome.Capacity, type, shownIn)}";
    }

    /// <summary>What the demand of a requirement means, if it is a value that says so.</summary>
    public static Words? DemandMeaning(Outcome outcome) =>
        outcome.Requirement is { Type: not null, Test.Formula: { } test } ? Named(test.Parts[test.Text[0] == '<' ? 0 : 1], outcome.Node)?.Meaning : null;

    /// <summary>The named item, such as a load case or storey, of an outcome.</summary>
    public static string? Case(Finding finding, Outcome outcome, Display display) =>
        (finding with { Outcome = outcome }).Case is { } name ? display.Phrases.All.GetValueOrDefault($"item_{name}", name) : null;

    public static string Title(Finding finding, Display display) =>
        finding.Claim is { } claim ? display.Phrases.Format("claim_title", claim.Definition.Meaning?.In(display.Language) ?? claim.Definition.Name, claim.Definition.Name)
        : finding.Clause is null ? display.Phrases["nothing_checked"]
        : display.Words(finding.Clause.Title);

    public static string Citation(Pack pack, Clause? clause, Display display) => display.Citations.GetOrAdd((object?)clause ?? pack, _ => Cite(pack, clause, display));

    private static string Cite(Pack pack, Clause? clause, Display display)
    {
        var section = clause?.Id.Split('/')[1];
        var cites = display.Citation(clause?.Cites ?? "");
        var needsSection = section is [>= '0' and <= '9', ..] && !cites.Split(' ', ',', ';').Any(word => (word + ".").StartsWith(section + ".", StringComparison.Ordinal));
        return string.Join(", ", new[] { pack.Manifest.Name, needsSection ? section! : "", cites }.Where(part => part.Length > 0));
    }

    public static string Claimed(Claim claim, Display display)
    {
        var (type, unit) = (claim.Definition.Type, claim.Definition.ShownIn);
        var times = claim.Computed is { IsKnown: true, Number: not 0 } ? $" (×{Display.Utilization(claim.Claimed.Number / claim.Computed.Number)})" : "";
        return display.Phrases.Format("claim_numbers", display.Quantity(claim.Claimed.Number, type, unit), display.Of(claim.Computed, type, unit)) + times;
    }

    /// <summary>One line on a finding: the numbers, or else why there are none.</summary>
    public static string Line(Finding finding, Display display) => string.Join("; ", new[]
    {
        finding.Claim is { } claim ? Claimed(claim, display) : Comparison(finding.Outcome, display),
        finding.Verdict == Verdict.MissingData ? $"{display.Phrases["missing"]}: {string.Join(", ", finding.Missing)}" : null,
        finding.Attestation is { } attestation ? display.Phrases.Format("attested_by", attestation.By, attestation.Reason) : null,
    }.Concat(finding.Reasons(display.Language)).OfType<string>());

    /// <summary>A sentence for each reading of the source that is not confirmed and that the verdict rests on.</summary>
    public static IEnumerable<string> Unconfirmed(Finding finding, Display display) =>
        finding.CausesOf(CauseKind.Unconfirmed).Select(cause => cause.Clause!).DistinctBy(clause => clause.Id)
            .Select(clause => $"{display.Phrases[$"reading_{clause.Reading}"]} ({display.Words(clause.Title)}): {display.Words(clause.Note)}");

    private static Definition? Named(Formula side, Node node) => side switch
    {
        { Kind: FormulaKind.Builtin, Text: "abs" } => Named(side.Parts[0], node),
        { Kind: FormulaKind.Symbol } => node.Scope.Find(side.Text),
        _ => null,
    };
}
