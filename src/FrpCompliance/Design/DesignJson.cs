using System.Text.Encodings.Web;
using System.Text.Json;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Reporting;

namespace FrpCompliance.Design;

/// <summary>Writes a design as JSON. docs/design.md describes it.</summary>
internal sealed class DesignJson(Utf8JsonWriter json)
{
    public static void Write(DesignResults design, Amendment? amendment, Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            new DesignJson(json).Write(design, amendment);
        }

        stream.Write("\n"u8);
    }

    private static string Word(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private void Write(DesignResults design, Amendment? amendment)
    {
        json.WriteStartObject();
        json.WriteNumber("format", ResultsJson.Format);
        json.WriteString("status", design.Status.Word());
        json.WriteString("version", Product.Version);
        json.WriteString("submission", design.Submission.File);
        json.WriteNumber("max_plies", design.MostPlies);
        Texts("scope", design.Submission.Scope);
        Rows("designs", design.Codes.SelectMany(code => code.Members.Select(member => (Code: code.Codes[0], Member: member))), row => Member(row.Code, row.Member));
        Rows("obstacles", design.Codes.SelectMany(code => code.Obstacles), Obstacle);
        Rows("open", design.Codes.SelectMany(code => code.Open), Check);
        Rows("totals", design.Codes.Where(code => code.Members.Count > 0), code =>
        {
            json.WriteString("code", code.Codes[0]);
            json.WriteNumber("area", code.Area);
            json.WriteNumber("members_left_out", code.Unmeasured);
        });
        if (amendment is not null)
        {
            Amended(amendment);
        }

        json.WriteEndObject();
    }

    private void Member(string code, MemberDesign member)
    {
        json.WriteString("subject", member.Member.Label);
        json.WriteString("code", code);
        Number("plies", member.Plies);
        json.WriteString("governing_clause", member.Governing?.Id);
        json.WriteString("answer", Word(member.Answer));
        Number("utilization", member.Governing?.Outcome.Utilization);
        Texts("unconfirmed", member.Governing?.CausesOf(CauseKind.Unconfirmed).Select(cause => cause.Clause!.Id).Distinct() ?? []);
        Number("area", member.Area);
        json.WriteBoolean("exhaustive", member.IsExhaustive);
        Rows("items", member.Items, item =>
        {
            json.WriteString("item", item.Item.Name);
            json.WriteString("key", item.Item.Key);
            Number("submitted", item.Item.Submitted);
            Number("amount", item.Amount);
            json.WriteString("governing_clause", item.Governing?.Id);
        });
        json.WriteStartArray("fails_again");
        member.FailsAgain.ToList().ForEach(json.WriteNumberValue);
        json.WriteEndArray();
        Rows("obstacles", member.Obstacles, Obstacle);
        Rows("open", member.Open, Check);
    }

    private void Obstacle(Obstacle obstacle)
    {
        Check(obstacle.Finding);
        json.WriteString("why", Word(obstacle.Why));
        Number("at_plies", obstacle.Plies);
    }

    private void Check(Finding finding)
    {
        json.WriteString("subject", finding.Subject);
        json.WriteString("clause", finding.Id);
        json.WriteString("verdict", finding.Verdict.Word());
        Number("utilization", finding.Outcome.Utilization);
        json.WriteString("reason", string.Join("; ", finding.Reasons("en")));
        Texts("missing", finding.Missing);
    }

    private void Amended(Amendment amendment)
    {
        json.WriteStartObject("amended");
        json.WriteString("file", amendment.Results.Submission.File);
        json.WriteString("status", amendment.Results.Status.Word());
        json.WriteString("layout", Word(amendment.Layout));
        Rows("changes", amendment.Changes, change =>
        {
            json.WriteString("subject", change.Member);
            json.WriteString("item", change.Item.Name);
            json.WriteString("key", change.Item.Key);
            Number("submitted", change.Item.Submitted);
            json.WriteNumber("amount", change.Amount);
        });
        json.WriteEndObject();
    }

    private void Rows<T>(string name, IEnumerable<T> rows, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var row in rows)
        {
            json.WriteStartObject();
            write(row);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void Texts(string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        texts.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
    }

    private void Number(string name, double? number)
    {
        if (number is { } known && double.IsFinite(known))
        {
            json.WriteNumber(name, known);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
