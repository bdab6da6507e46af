using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Derivation;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Views;

/// <summary>A finding as one line of a table.</summary>
public sealed record CheckRow(string VerdictName, string Title, string Citation, string? Case, string? Utilization, string Detail)
{
    internal static CheckRow Of(Finding finding, Display display)
    {
        var research = finding.Sheet.Pack.Manifest.Kind == "research-model" ? $" ({display.Phrases["kind_research-model"]})" : "";
        var detail = Evidence.Unconfirmed(finding, display).Prepend(Evidence.Line(finding, display)).Where(part => part.Length > 0);
        return new(
            display.Name(finding.Verdict), Evidence.Title(finding, display), Evidence.Citation(finding.Sheet.Pack, finding.Clause, display) + research,
            Evidence.Case(finding, finding.Outcome, display), Display.Utilization(finding.Outcome.Utilization), string.Join("; ", detail));
    }
}
