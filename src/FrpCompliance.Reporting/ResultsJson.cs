using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Reporting;

/// <summary>Writes the results JSON, one check or value to a line, without holding it in memory. docs/results.md describes it.</summary>
public sealed class ResultsJson : IDisposable
{
    public const int Format = 1;
    private const string Language = "en";

    private readonly Stream stream;
    private readonly ArrayBufferWriter<byte> buffer = new(1 << 16);
    private readonly Utf8JsonWriter json;

    private ResultsJson(Stream stream)
    {
        this.stream = stream;
        json = new(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true });
    }

    public static void Write(RunResults results, Stream stream)
    {
        using var writer = new ResultsJson(stream);
        writer.Write(results);
    }

    public void Dispose() => json.Dispose();

    private void Write(RunResults results)
    {
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("status", results.Status.Word());
        json.WriteString("version", Product.Version);
        json.WriteString("submission", results.Submission.File);
        json.WriteString("stage", results.Submission.Stage);
        Texts("codes", results.Submission.Codes);
        Texts("scope", results.Submission.Scope);
        Texts("out_of_scope", results.OutOfScope.Select(clause => clause.Id));
        Rows("checks", results.Findings, Check);
        Rows("values", results.Subjects.SelectMany(subject => subject.Values.Where(value => value.Value.IsKnown).Select(value => (subject, value))), Value);
        Rows("not_computed", results.Subjects.SelectMany(subject => subject.NotComputed.GroupBy(entry => entry.Gap.AsVerdict(), entry => entry.Clause.Id)
            .Select(clauses => (subject, clauses))), NotComputed);
        Rows("assumptions", results.Assumptions, Assumption);
        Raw("}\n"u8);
        stream.Write(buffer.WrittenSpan);
    }

    private void Check(Finding finding)
    {
        var outcome = finding.Outcome;
        json.WriteString("subject", finding.Subject);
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
    }

    private void Value((SubjectResults Subject, DerivedValue Value) row)
    {
        var definition = row.Value.Definition;
        json.WriteString("subject", row.Subject.Id);
        json.WriteString("code", row.Subject.Sheet.Pack.Code);
        json.WriteString("name", definition.Name);
        Number("value", row.Value.Value.Number, definition.Type);
        json.WriteString("unit", definition.Type);
        json.WriteString("clause", definition.Clause!.Id);
        if (row.Value.Doubt is { Kind: > CauseKind.Unconfirmed })
        {
            json.WriteBoolean("doubtful", true);
        }
    }

    private void NotComputed((SubjectResults Subject, IGrouping<Verdict, string> Clauses) row)
    {
        json.WriteString("subject", row.Subject.Id);
        json.WriteString("verdict", row.Clauses.Key.Word());
        Texts("clauses", row.Clauses);
    }

    private void Assumption(Assumption assumption)
    {
        json.WriteString("subject", assumption.Subject);
        json.WriteString("code", assumption.Code);
        json.WriteString("name", assumption.Name);
        json.WriteString("kind", assumption.Entry is null ? "default" : "supplied");
        switch (assumption.Value.Item)
        {
            case null when assumption.Type == Engine.Packs.Formula.Flag:
                json.WriteBoolean("value", assumption.Value.IsTrue);
                break;
            case null:
                Number("value", assumption.Value.Number, assumption.Type);
                json.WriteString("unit", assumption.Type);
                break;
            case string text:
                json.WriteString("value", text);
                break;
        }

        Text("at", assumption.Entry?.Location.ToString());
    }

    private void Rows<T>(string name, IEnumerable<T> rows, Action<T> write)
    {
        Raw(Encoding.UTF8.GetBytes($",\n\"{name}\":["));
        var first = true;
        foreach (var row in rows)
        {
            Raw(first ? "\n"u8 : ",\n"u8);
            first = false;
            json.WriteStartObject();
            write(row);
            json.WriteEndObject();
        }

        Raw("]"u8);
    }

    private void Raw(ReadOnlySpan<byte> bytes)
    {
        json.Flush();
        json.Reset();
        buffer.Write(bytes);
        if (buffer.WrittenCount > buffer.Capacity / 2)
        {
            stream.Write(buffer.WrittenSpan);
            buffer.ResetWrittenCount();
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
