using FrpCompliance.Rules;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.LocalRules;

public class RulesCommandTests
{
    [Fact]
    public void Rules_AsMarkdown_IsTheCoveragePage() => Assert.True(
        Run.Frpc("rules", "--format", "md").Output == File.ReadAllText(Repository.PathOf("docs", "coverage.md")),
        "The coverage page is stale. Run: dotnet run --project src/FrpCompliance.Cli -- rules --format md > docs/coverage.md");

    [Fact]
    public void Rules_AsJson_ListsEveryCodeWithEveryClause()
    {
        var codes = Run.Frpc("rules", "--format", "json").Json.GetProperty("codes").EnumerateArray().ToList();

        Assert.Equal(CompiledRules.Catalog.Codes, codes.Select(code => code.GetProperty("code").GetString()));
        Assert.Equal(
            CompiledRules.Catalog.Entries.SelectMany(entry => entry.Pack.Clauses).Select(clause => clause.Id).Distinct(),
            codes.SelectMany(code => code.GetProperty("clauses").EnumerateArray()).Select(clause => clause.GetProperty("clause").GetString()));
    }

    [Fact]
    public void Rules_ACode_ListsItsSectionsClausesAndInputs()
    {
        var (english, spanish) = (Run.Frpc("rules", "aci440.2r-08").Output, Run.Frpc("rules", "aci440.2r-08", "--lang", "es").Output);

        Assert.Matches(@"\n16 +informative +References", english);
        Assert.Matches(@"\nsustained_live_load +beam, column +true / false +false +the live load", english);
        Assert.Matches(@"\n9.2/strengthening-limit +verificación +viga, columna +Resistencia", spanish);
    }

    [Fact]
    public void Rules_AnAmendedClause_PrintsItsTextAndWhatItInherits()
    {
        var entries = Run.Frpc("rules", "example-city/9.2/reduced-load", "--rules", Repository.Example("local-rules"), "--format", "json")
            .Json.GetProperty("clauses")[0].GetProperty("entries").EnumerateArray().Select(entry => entry.GetProperty("text").GetString()).ToList();

        Assert.Collection(entries,
            own => Assert.Matches(@"(?s)^- clause: 9.2/reduced-load\n.*limit_dead_factor: 1.2\n.*0.75}\z", own),
            inherited => Assert.Contains("sustained_live_load", inherited, StringComparison.Ordinal));
    }

    [Fact]
    public void Rules_EachSectionOfEveryCode_PrintsTextThatStartsAClause() => Assert.All(
        CompiledRules.Catalog.Codes.SelectMany(code => Run.Frpc("rules", code + "/", "--format", "json").Json.GetProperty("clauses").EnumerateArray()),
        clause => Assert.Contains(clause.GetProperty("clause").GetString().Split('/', 2)[1], clause.GetProperty("entries")[0].GetProperty("text").GetString().Split('\n')[0], StringComparison.Ordinal));

    [Fact]
    public void Rules_AMistypedName_SuggestsTheNearest()
    {
        var run = Run.Frpc("rules", "aci440.2r-08/10.1/flexural-strenght");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("Did you mean 'aci440.2r-08/10.1/flexural-strength'?", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Rules_MarkupInATitle_StaysText()
    {
        using var folder = new ScratchFolder();

        var page = Run.Frpc("rules", "town", "--format", "md", "--rules", folder.WritePack(clause: SmallPack.Clause.Changing("Least width", "\"<b>|[a](b)\\e\\nc\"")));

        Assert.Contains(@"| &lt;b\>\|\[a\](b)\\u001b\\u000ac: Article 1 |", page.Output, StringComparison.Ordinal);
    }
}
