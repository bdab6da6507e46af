using FrpCompliance.Engine.Packs;
using FrpCompliance.Model.Schema;

namespace FrpCompliance.Reporting.Coverage;

/// <summary>One clause id, over all the kinds of subject that it is written for.</summary>
/// <param name="Kind">check, judgement or values.</param>
public sealed record ListedClause(string Id, Words Title, string Cites, string Kind, IReadOnlyList<string> Subjects, IReadOnlyList<string> Topics, string? Reading, string Rule);

/// <summary>A key of <c>inputs: {CODE: …}</c>.</summary>
/// <param name="Takes">A unit, the words of a choice, or a kind of value.</param>
/// <param name="IsComputed">Whether the pack computes it unless an engineer supplies it.</param>
public sealed record ListedInput(string Name, IReadOnlyList<string> Subjects, string Takes, string? Default, bool IsComputed, Words Meaning);

/// <summary>What one pack checks, what it leaves out and what it asks for.</summary>
public sealed class CodeCoverage(Catalog catalog, PackEntry entry)
{
    public static IReadOnlyList<string> Statuses { get; } = ["automated", "judgement", "informative", "not-covered"];

    public PackEntry Entry { get; } = entry;

    public Manifest Manifest => Entry.Pack.Manifest;

    public IReadOnlyList<ListedClause> Clauses => field ??= [.. Entry.Pack.Clauses.GroupBy(clause => clause.Id).Select(List)];

    public int Checks => Clauses.Count(clause => clause.Kind != "values");

    public IEnumerable<ListedInput> Inputs =>
        from clause in Entry.Pack.Clauses
        from definition in clause.Inputs.Concat(clause.Definitions)
        where definition.Declaration is not null
        let computed = definition.Kind == DefinitionKind.Value
        let takes = Takes(catalog.Inputs(Entry.Pack, [clause.Subject.Name]).Find(definition.Name)!)
        group clause.Subject.Name by new ListedInput(
            definition.Name, [], takes, computed || definition.Body is null ? null : definition.Text, computed, definition.Meaning ?? clause.Title) into input
        orderby input.Key.IsComputed
        select input.Key with { Subjects = [.. input.Distinct()] };

    public int Count(string status) => Manifest.Sections.Count(section => section.Status == status);

    internal static ListedClause List(IEnumerable<Clause> variants)
    {
        var all = variants.ToList();
        var requirements = all.SelectMany(clause => clause.Requirements).ToList();
        return new(
            all[0].Id, all[0].Title, string.Join("; ", all.Select(clause => clause.Cites).Distinct()),
            requirements.Count == 0 ? "values" : requirements.All(requirement => requirement.IsJudgement) ? "judgement" : "check",
            [.. all.Select(clause => clause.Subject.Name)], [.. all.SelectMany(clause => clause.Topics).Distinct()],
            all.Select(clause => clause.Reading).FirstOrDefault(reading => reading is not null), all[0].Location.ToString());
    }

    private static string Takes(Field field) => (field.IsList ? "list of " : "") + field.Kind switch
    {
        FieldKind.Number when field.Unit.Symbol.Length > 0 => field.Unit.Symbol,
        FieldKind.Choice => string.Join(" / ", field.Choices),
        FieldKind.Flag => "true / false",
        FieldKind.Record => $"{{{string.Join(", ", field.Type!.Fields.Select(key => $"{key.Name}: {Takes(key)}"))}}}",
        FieldKind.Reference => $"name of {field.Type!.Name}",
        var kind => kind.ToString().ToLowerInvariant(),
    };
}
