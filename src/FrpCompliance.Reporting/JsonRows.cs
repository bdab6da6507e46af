using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Reporting;

/// <summary>Writes the parts of the results JSON into a buffer. Each row starts with a comma and a new line.</summary>
internal sealed class JsonRows(IBufferWriter<byte> buffer) : IDisposable
{
    private const string Language = "en";
    private readonly Utf8JsonWriter json = new(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true });

    public void Dispose() => json.Dispose();

    /// <summary>Opens the document, and leaves it open.</summary>
    public void Heading(RunResults results)
    {
        json.WriteStartObject();
        json.WriteNumber("format", ResultsJson.Format);
        json.WriteString("status", results.Status.Word());
        json.WriteString("version", Product.Version);
        json.WriteString("submission", results.Submission.File);
        json.WriteString("stage", results.Submission.Stage);
        Texts("codes", results.Submission.Codes);
        Texts("scope", results.Submission.Scope);
        Texts("out_of_scope", results.OutOfScope.Select(clause => clause.Id));
    }

    public void Check(Finding finding)
    {
        var outcome = finding.Outcome;
        Start(finding.Subject);
        json.WriteString("clause", finding.Id);
        json.WriteString("verdict", finding.Verdict.Word());
        if (outcome.Requirement?.Type is { } unit && double.IsFinite(outcome.Demand))
        {
            Number("utilization", outcome.Utilization);
            Number("demand", outcome.Demand, unit);
            Number("capacity", outcome.Capacity, unit);
            json.WriteString("unit", unit);
        }

        if (finding.Claim is { } claim)
        {
            Number("claimed", claim.Claimed.Number, claim.Definition.Type);
            Number("computed", claim.Computed.IsKnown ? claim.Computed.Number : null, claim.Definition.Type);
            json.WriteString("unit", claim.Definition.Type);
        }

        Text("case", finding.Case);
        if (outcome.Verdict != Verdict.Pass)
        {
            Text(outcome.Verdict == Verdict.NotApplicable ? "condition" : "reason", string.Join("; ", finding.Reasons(Language)));
            TextsIfAny("missing", outcome.Verdict == Verdict.NotApplicable ? [] : finding.Missing);
        }

        TextsIfAny("unconfirmed", finding.CausesOf(CauseKind.Unconfirmed).Select(cause => cause.Clause!.Id));
        if (finding.Attestation is { } attestation)
        {
            json.WriteStartObject("attestation");
            json.WriteString("by", attestation.By);
            json.WriteString("reason", attestation.Reason);
            json.WriteEndObject();
        }

        Text("rule", finding.Clause?.Location.ToString());
        json.WriteEndObject();
    }

    public void Values(SubjectResults subject) => Known(subject, subject.Values);

    public void States(SubjectResults subject) => Known(subject, subject.States);

    public void NotComputed(SubjectResults subject)
    {
        foreach (var clauses in subject.NotComputed.GroupBy(entry => entry.Gap.AsVerdict(), entry => entry.Clause.Id))
        {
            Start(subject.Id);
            json.WriteString("verdict", clauses.Key.Word());
            Texts("clauses", clauses);
            json.WriteEndObject();
        }
    }

    public void Assumption(Assumption assumption)
    {
        Start(assumption.Subject);
        json.WriteString("code", assumption.Code);
        json.WriteString("name", assumption.Name);
        json.WriteString("kind", assumption.Entry is null ? "default" : "supplied");
        Value(assumption.Value, assumption.Type);
        Text("at", assumption.Entry?.Location.ToString());
        json.WriteEndObject();
    }

    private void Known(SubjectResults subject, IEnumerable<DerivedValue> values)
    {
        foreach (var (definition, _, value, doubt) in values.Where(value => value.Value.IsKnown))
        {
            Start(subject.Id);
            json.WriteString("code", subject.Sheet.Pack.Code);
            json.WriteString("name", definition.Name);
            Value(value, definition.Type);
            json.WriteString("clause", definition.Clause!.Id);
            if (doubt is { Kind: > CauseKind.Unconfirmed })
            {
                json.WriteBoolean("doubtful", true);
            }

            json.WriteEndObject();
        }
    }

    private void Start(string subject)
    {
        json.Flush();
        json.Reset();
        buffer.Write(",\n"u8);
        json.WriteStartObject();
        json.WriteString("subject", subject);
    }

    private void Value(Value value, string type)
    {
        switch (value.Item)
        {
            case null when type == Formula.Flag:
                json.WriteBoolean("value", value.IsTrue);
                break;
            case null:
                Number("value", value.Number, type);
                json.WriteString("unit", type);
                break;
            case string text:
                json.WriteString("value", text);
                break;
        }
    }

    private void Number(string name, double? number, string unit = "")
    {
        if (number is { } known && double.IsFinite(known))
        {
            // Only units with a mass differ from those that the engine computes in. Adding zero turns -0 into 0.
            json.WriteNumber(name, (unit.Contains("kg", StringComparison.Ordinal) ? Unit.Of(unit).FromBase(known) : known) + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private void Text(string name, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            json.WriteString(name, text);
        }
    }

    private void TextsIfAny(string name, IEnumerable<string> texts)
    {
        if (texts.Any())
        {
            Texts(name, texts);
        }
    }

    private void Texts(string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }
}
