using System.Text.Json.Nodes;

namespace FrpCompliance.Reporting.Coverage;

/// <summary>What <c>frpc rules --format json</c> writes. docs/local-rules.md describes it.</summary>
public sealed class CoverageJson(string language)
{
    public string Of(IEnumerable<CodeCoverage> codes) => JsonText.Of(new { format = 1, codes = codes.Select(Code) });

    public string Of(IEnumerable<ClauseText> clauses) => JsonText.Of(new { format = 1, clauses = clauses.Select(Written) });

    private object Code(CodeCoverage code) => new
    {
        code.Entry.Code,
        code.Manifest.Name,
        title = code.Manifest.Title.In(language),
        code.Manifest.Edition,
        code.Manifest.Kind,
        code.Manifest.SupersededBy,
        remark = code.Manifest.Remark?.In(language),
        local = code.Entry.IsLocal,
        code.Entry.Sha256,
        sections = code.Manifest.Sections.Select(section => new { section = section.Number, title = section.Title.In(language), section.Status, why = section.Reason?.In(language) }),
        clauses = code.Clauses.Select(Clause),
        inputs = code.Inputs.Select(input => new { input.Name, input.Subjects, input.Takes, input.Default, computed = input.IsComputed, meaning = input.Meaning.In(language) }),
    };

    private JsonNode Clause(ListedClause clause) => JsonText.Node(new
    {
        clause = clause.Id,
        title = clause.Title.In(language),
        clause.Cites,
        clause.Kind,
        clause.Subjects,
        clause.Topics,
        clause.Reading,
        clause.Rule,
    });

    private JsonNode Written(ClauseText written)
    {
        var clause = Clause(written.Clause);
        clause["entries"] = JsonText.Node(written.Entries.Select(entry => new { rule = entry.Place, entry.Text }));
        return clause;
    }
}
