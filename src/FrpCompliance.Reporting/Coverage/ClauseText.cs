using FrpCompliance.Engine.Packs;
using FrpCompliance.Reporting.Views;

namespace FrpCompliance.Reporting.Coverage;

/// <summary>A clause as it is written: its own entries in the rule files, then those that they inherit from.</summary>
public sealed record ClauseText(ListedClause Clause, IReadOnlyList<RuleText> Entries)
{
    /// <summary>The clause with this id; or else those of a section such as <c>CODE/10.2</c>, or whose ids end as given.</summary>
    public static IReadOnlyList<ClauseText> Find(Catalog catalog, string name)
    {
        var entries = catalog.Find(name.Split('/')[0]) is { } named ? [named] : catalog.Entries;
        var stem = name.TrimEnd('/');
        return
        [
            .. from entry in entries
               from clause in entry.Pack.Clauses
               where clause.Id == name || clause.Id.EndsWith($"/{name}", StringComparison.Ordinal)
                   || clause.Id.StartsWith($"{stem}/", StringComparison.Ordinal) || clause.Id.StartsWith($"{stem}.", StringComparison.Ordinal)
               group (entry, clause) by clause.Id into variants
               select new ClauseText(
                   CodeCoverage.List(variants.Select(one => one.clause)),
                   [.. variants.SelectMany(one => RuleText.Of(one.entry, one.clause)).Distinct()]),
        ];
    }
}
