using System.Text.RegularExpressions;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Examples;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Rules;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Rules;

public class RuleExampleTests
{
    private static readonly Catalog Catalog = CompiledRules.Catalog;

    public static TheoryData<string> Codes => [.. Catalog.Codes];

    public static TheoryData<string> Clauses => [.. Catalog.Entries.SelectMany(entry => entry.Pack.Clauses).Select(clause => clause.Id).Distinct()];

    [Theory]
    [MemberData(nameof(Clauses))]
    public void Examples_OfEveryClause_Hold(string id)
    {
        var pack = Catalog.Find(id.Split('/')[0]).Pack;
        var runner = new ExampleRunner(Catalog, (_, example) =>
            [Repository.PathOf("rules", pack.Code, "examples"), Repository.PathOf(Path.GetDirectoryName(example.Location.Source.File), "examples"), Repository.PathOf("examples")]);
        var examples = ExampleRunner.ExamplesOf(pack).Where(entry => entry.Clause.Id == id).ToList();

        var differences = examples.SelectMany(entry => runner.Run(pack, entry.Clause, entry.Example)).ToList();

        Assert.NotEmpty(examples);
        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Citations_OfEveryPack_HoldOnlyWordsThatSpanishHas(string code)
    {
        var phrases = new Phrases("es", new(null)).All;

        var words = Catalog.Find(code).Pack.Clauses.SelectMany(clause => Regex.Matches(clause.Cites, @"\b[A-Za-z][a-z]{2,}\b")).Select(word => word.Value.ToLowerInvariant());

        Assert.Empty(words.Distinct().Except(["fig", "figs", "iii"]).Where(word => !phrases.ContainsKey($"cite_{word}")).ToList());
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Words_OfEveryPack_AreInSpanishToo(string code)
    {
        var pack = Catalog.Find(code).Pack;
        var words = pack.Clauses.SelectMany(clause => (IEnumerable<Words>)
        [
            clause.Title, clause.Note,
            .. clause.Inputs.Concat(clause.Definitions).Select(definition => definition.Meaning),
            .. clause.Valid.Concat(clause.Requirements).Select(requirement => requirement.Because),
            .. (clause.Figures?.Invoke() ?? []).SelectMany(figure => figure.Series.Select(series => series.Name).Concat([figure.Title, figure.X.Title, figure.Y.Title])),
        ]);

        var english = words.Concat([pack.Manifest.Title, pack.Manifest.Remark]).Where(text => text is { Es: null }).Select(text => text.En).ToList();

        Assert.True(english.Count == 0, string.Join('\n', english));
    }
}
