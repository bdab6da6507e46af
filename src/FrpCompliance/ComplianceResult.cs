using FrpCompliance.Engine.Results;
using FrpCompliance.Model.Units;
using FrpCompliance.Reporting;

namespace FrpCompliance;

/// <summary>The status of a whole submission. The values are the exit codes of <c>frpc check</c>.</summary>
public enum ComplianceStatus
{
    /// <summary>Every check passes or does not apply.</summary>
    Compliant = 0,

    /// <summary>A check fails.</summary>
    NonCompliant = 1,

    /// <summary>Nothing fails, but a check lacks data, needs review or could not be computed.</summary>
    Incomplete = 3,
}

/// <summary>What checking a submission found.</summary>
public sealed class ComplianceResult
{
    private readonly RunResults results;

    internal ComplianceResult(RunResults results) => this.results = results;

    /// <summary>The status of the whole submission.</summary>
    public ComplianceStatus Status => (ComplianceStatus)results.Status;

    /// <summary>One for each subject and clause in scope, and for each claim.</summary>
    public IReadOnlyList<ClauseCheck> Checks => field ??= [.. results.Findings.Select(finding => new ClauseCheck(finding))];

    /// <summary>A named value in N, mm, MPa, s, rad, °C and kg/m3; null if it does not apply or its inputs are absent.</summary>
    /// <param name="subject">A member's id, <c>building</c>, <c>building/X</c> or <c>STOREY/X</c>.</param>
    /// <param name="code">Such as <c>aci440.2r-08</c>.</param>
    /// <param name="name">Such as <c>phi_Mn</c>.</param>
    /// <exception cref="KeyNotFoundException">The code defines no such value for such a subject.</exception>
    public double? Value(string subject, string code, string name)
    {
        var owner = Subjects.GetValueOrDefault((subject, code));
        var definition = owner?.Sheet.Pack.DefinitionsOf(owner.Node.Scope).FirstOrDefault(one => one.IsPublished && one.Name == name)
            ?? throw new KeyNotFoundException($"'{subject}' has no value '{name}' under '{code}'.");
        return owner.ValueOf(definition).Value is { IsKnown: true } value ? Unit.Of(definition.Type).FromBase(value.Number) : null;
    }

    /// <summary>Writes what <c>frpc check --format</c> writes.</summary>
    /// <param name="stream">It is left open.</param>
    /// <param name="format">text, json, html, md, pdf, xlsx, csv or junit.</param>
    /// <param name="language">en or es.</param>
    /// <param name="units">si, us or mks; null for those of the submission.</param>
    /// <exception cref="ArgumentException">The format, language or units are none of these.</exception>
    /// <exception cref="InvalidOperationException">A PDF was asked for, and no browser could print it.</exception>
    public void Write(Stream stream, string format, string language = "en", string? units = null)
    {
        var writer = ReportFormat.All.FirstOrDefault(one => one.Name == format) ?? throw new ArgumentException($"There is no format '{format}'.", nameof(format));
        var options = new ReportOptions
        {
            Language = language is "en" or "es" ? language : throw new ArgumentException($"There is no language '{language}'.", nameof(language)),
            Units = units is null ? null : Enum.Parse<UnitSystem>(units, ignoreCase: true),
        };
        try
        {
            writer.Write(results, options, stream);
        }
        catch (ReportException problem)
        {
            throw new InvalidOperationException(problem.Message, problem);
        }
    }

    private Dictionary<(string, string), SubjectResults> Subjects => field ??= results.Subjects.ToDictionary(subject => (subject.Id, subject.Sheet.Pack.Code));
}
