using System.Text.RegularExpressions;
using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Generator.Parsing;

internal sealed record SectionSyntax(DocScalar Number, WordsSyntax Title, string Status, WordsSyntax? Reason)
{
    public bool HasClauses => Status is "automated" or "judgement";
}

internal sealed record ManifestSyntax(
    string Code, string Name, WordsSyntax Title, string Edition, string Kind, string? SupersededBy, WordsSyntax? Remark, IReadOnlyList<SectionSyntax> Sections)
{
    /// <summary>Puts clauses in the order of the sections, and checks that each side accounts for the other.</summary>
    public List<ClauseSyntax> Arrange(List<ClauseSyntax> clauses, Problems problems)
    {
        var places = clauses.Select(PlaceOf).ToList();
        foreach (var clause in clauses.Where((_, i) => places[i] < 0 || !Sections[places[i]].HasClauses))
        {
            problems.Add(Faults.Manifest, clause.Id.Location, $"List section {clause.Section} in {RuleFile.ManifestName} as automated or judgement.");
        }

        var complete = !problems.Any;
        foreach (var section in Sections.Where((section, i) => complete && section.HasClauses && !places.Contains(i) && section.Reason is null))
        {
            problems.Add(Faults.Manifest, section.Number.Location,
                $"Section {section.Number.Text} is marked {section.Status} but has no clause. Add one, or say under 'why' which clause covers it.");
        }

        return [.. clauses.Select((clause, i) => (clause, i)).OrderBy(entry => places[entry.i]).Select(entry => entry.clause)];
    }

    // A clause of 10.2.8 belongs to 10.2.8 if that is listed, else to 10.2, else to 10.
    private int PlaceOf(ClauseSyntax clause) => Sections.Select((section, place) => (section.Number.Text, place))
        .Where(entry => (clause.Section + ".").StartsWith(entry.Text + ".", StringComparison.Ordinal))
        .OrderByDescending(entry => entry.Text.Length).Select(entry => entry.place).DefaultIfEmpty(-1).First();
}

internal static class ManifestParser
{
    private static readonly Regex CodeForm = new(@"^[a-z0-9][a-z0-9.-]*\z");

    public static ManifestSyntax Parse(string code, DocMap map, Problems problems)
    {
        var keys = new Keys(map, problems, "name", "title", "edition", "kind", "superseded_by", "remark", "inherits", "amends", "sections");
        if (!CodeForm.IsMatch(code) || code == "claims")
        {
            problems.Add(Faults.Manifest, map.Location, $"The folder's name is the pack's code, and '{code}' cannot be one. Use small letters, digits, '.' and '-'.");
        }

        keys.Required("kind");
        var sections = (keys.Required("sections") as DocMap)?.Entries ?? [];
        return new(
            code, keys.Scalar("name", required: true)?.Text ?? "", keys.RequiredWords("title"), keys.Scalar("edition", required: true)?.Text ?? "",
            keys.Choice("kind", "code", "guide", "research-model") ?? "", keys.Scalar("superseded_by")?.Text, keys.Words("remark"),
            [.. sections.Select(entry => Section(entry.Key, new(entry.Value, problems, "title", "is", "why")))]);
    }

    private static SectionSyntax Section(DocScalar number, Keys keys)
    {
        keys.Required("is");
        var status = keys.Choice("is", "automated", "judgement", "informative", "not-covered") ?? "";
        return new(number, keys.RequiredWords("title"), status, status == "not-covered" ? keys.RequiredWords("why") : keys.Words("why"));
    }
}
