using System.Text.Json;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.LocalRules;
using FrpCompliance.Rules;
using FrpCompliance.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FrpCompliance.Tests.LocalRules;

/// <summary>Rule text may be refused, or become a string. It may never become anything else in the generated C#.</summary>
public class InjectionTests
{
    private const string Marker = "Injected";

    // Each @name@ is a place where a rule file holds free text or a name.
    private const string Manifest = """
        name: "Town@name@"
        title: {en: "Rules@title@", es: "Reglas@title@"}
        edition: "1@edition@"
        kind: "code@kind@"
        superseded_by: "Later@later@"
        remark: "Remark@remark@"
        sections:
          "1": {title: "Sizes@section@", is: automated}
          "2@number@": {title: Other, is: not-covered, why: "Because@why@"}
        """;

    private const string Clause = """
        - clause: "1/width@id@"
          cites: "Article@cites@"
          title: "Width@heading@"
          note: "Note@note@"
          for: "beam@for@"
          topic: "general@topic@"
          inputs:
            "factor@input@": {is: "mm@takes@", default: 1 mm, means: "Factor@means@"}
            method: {is: ["plain@choice@", other], default: "plain@choice@", means: Method}
            groups: {is: list of record, keys: {"size@key@": {is: number}}, means: Groups}
          let:
            "spare@value@": {is: "2 mm@unit@", symbol: "s@symbol@", unit: "mm@shown@"}
            "twice(x@parameter@ [mm@type@])": 2 mm
            words: "'word@text@'"
            plain: "section.b[mm@bracket@] + section.h@path@ / 1 mm"
            total: "sum(1 for v@variable@ in [1, 2])"
            lookup: {table: {"row@row@": plain, other: "word@cell@"}}
            parts: {each: "part@item@", from: "[1, 2]"}
          require: {that: section.b >= 240 mm, because: "Too narrow@because@"}
          figures:
            - title: "Figure@figure@"
              x: {title: "X@axis@", unit: "mm@scale@"}
              y: {title: Y}
              series: [{name: "Series@series@", style: "line@style@", x: "[1 mm]", y: "[1]"}]
          examples:
            - from: "Computed@from@"
              in: "file@in@.yaml"
              subject: "B1@subject@"
              with: {"id@with@": "B1@with@"}
              given: {"section.b@given@": 1 m}
              then: {verdict: "pass@verdict@", case: "case@case@"}
        """;

    private static readonly string[] Attempts =
    [
        $"\"); {Marker}(); (\"", $"\\\"); {Marker}(); //", $"\n{Marker}();\n", $"*/ {Marker} /*", $"\"\"\" {Marker} \"\"\"", $"{{{Marker}}}",
        $"\u2028{Marker}\u0085", $"\n#line 1 \"{Marker}\"\n", $"\\u0022 + {Marker} + \\u0022", $"() {{ }} class {Marker} {{", $") => {Marker}(",
    ];

    private static readonly string[] Places = [.. $"{Manifest}{Clause}".Split('@').Where((_, i) => i % 2 == 1).Distinct()];

    [Fact]
    public void Generate_CodeInEachPlace_IsRefusedOrStaysAString()
    {
        var plain = Tokens(Generate("", []));
        var accepted = new HashSet<string>();
        foreach (var (place, attempt) in Places.SelectMany(place => Attempts.Select(attempt => (place, attempt))))
        {
            try
            {
                Assert.True(plain.SequenceEqual(Tokens(Generate(attempt, [place]))), $"{place}: {attempt}");
                accepted.Add(place);
            }
            catch (InputException refusal)
            {
                Assert.All(refusal.Faults, fault => Assert.StartsWith("FRP0", fault.Message, StringComparison.Ordinal));
            }
        }

        Assert.Superset(new HashSet<string> { "name", "title", "cites", "heading", "symbol", "text", "row", "from", "in" }, accepted);
        Assert.Empty(accepted.Intersect(["id", "input", "value", "parameter", "variable", "item", "unit", "path"]));
    }

    [Fact]
    public void Compile_CodeInTextsAndPaths_ComesBackAsTheSameText()
    {
        using var folder = new ScratchFolder();
        var text = string.Concat(Attempts);
        var (outer, file) = OperatingSystem.IsWindows() ? ("a;{b}", "c;{d}.yaml") : ($"\"); {Marker}(\n\\", $"\"); {Marker}(); {{\".yaml");
        folder.Write($"{outer}/town/pack.yaml", Fill(Manifest, text, ["name"]));
        folder.Write($"{outer}/town/{file}", Fill(Clause, text, ["heading", "cites"]));

        var catalog = LocalPacks.Compile(CompiledRules.Catalog, [folder[outer]]).Catalog;

        var finding = Run.Check(SmallPack.Beam, catalog).Of("B1", "1/width");
        Assert.Equal((Verdict.Pass, "Town" + text, "Width" + text), (finding.Verdict, catalog.Find("town").Pack.Manifest.Name, finding.Clause.Title.En));
        Assert.Equal($"rules/town/{file}", finding.Clause.Location.Source.File);
    }

    [Fact]
    public void Compile_NamesThatCSharpOrTheEngineUses_AreOrdinaryNames()
    {
        using var folder = new ScratchFolder();
        string[] names = ["class", "System", "Value", "e", "n", "a", "s", "t1", "item1", "Source1", "Describe", "unsafe"];
        var lets = string.Concat(names.Select(name => $"\n    {name}: sum({name}0 for {name}0 in [1, 2])\n    f_{name}({name}): 2 * {name}"));

        var catalog = LocalPacks.Compile(CompiledRules.Catalog, [folder.WritePack(clause: SmallPack.Clause.Changing("  let:", "  let:" + lets))]).Catalog;

        Assert.All(names, name => Assert.Equal(3, Run.Check(SmallPack.Beam, catalog).Value("B1", name)));
    }

    private static Compilation Generate(string text, string[] places) => LocalPacks.Generate(
        [.. CompiledRules.Catalog.SchemaFiles, ("town/pack.yaml", Fill(Manifest, text, places)), ("town/sizes.yaml", Fill(Clause, text, places))], ["town"]);

    private static string Fill(string template, string text, string[] places) =>
        string.Concat(template.Split('@').Select((part, i) => i % 2 == 0 ? part : places.Contains(part) ? JsonSerializer.Serialize(text)[1..^1] : ""));

    // Longer text moves the columns that the code records, so numbers are masked like strings.
    private static List<string> Tokens(Compilation compilation) =>
    [
        .. compilation.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantTokens()).Select(token =>
            token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.NumericLiteralToken ? $"{token.LeadingTrivia}{token.Kind()}{token.TrailingTrivia}" : token.ToFullString()),
    ];
}
