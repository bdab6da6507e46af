using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Reporting.Views;

namespace FrpCompliance.Reporting.Formats;

/// <summary>Results as rows of text and unrounded numbers, in the report's units, for spreadsheets.</summary>
internal sealed class ResultTables(RunResults results, Display display)
{
    public static readonly string[] CheckColumns = ["subject", "clause_id", "verdict", "utilization", "demand", "capacity", "unit", "case", "clause", "citation", "detail", "rule"];
    public static readonly string[] ValueColumns = ["subject", "code", "name", "value", "unit", "meaning", "clause_id"];

    /// <param name="translated">Whether verdicts are in the report's language, or as the results JSON spells them.</param>
    public IEnumerable<object?[]> Checks(bool translated) => results.Findings.Select(finding =>
    {
        var (row, outcome) = (CheckRow.Of(finding, display), finding.Outcome);
        var unit = outcome.Requirement?.Type is { } type && double.IsFinite(outcome.Demand) ? display.Units.For(type) : null;
        return new object?[]
        {
            finding.Subject, finding.Id, translated ? row.VerdictName : finding.Verdict.Word(), outcome.Utilization, unit?.FromBase(outcome.Demand),
            unit?.FromBase(outcome.Capacity), unit?.Symbol, finding.Case, row.Title, row.Citation, row.Detail, finding.Clause?.Location.ToString(),
        };
    });

    public IEnumerable<object?[]> Values() =>
        from subject in results.Subjects
        from value in subject.Values
        where value.Value.IsKnown
        let unit = display.Units.For(value.Definition.Type, value.Definition.ShownIn)
        select new object?[]
        {
            subject.Id, subject.Sheet.Pack.Code, value.Definition.Name, unit.FromBase(value.Value.Number), unit.Symbol, display.Words(value.Definition.Meaning), value.Definition.Clause!.Id,
        };
}
