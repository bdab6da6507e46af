using CsCheck;
using FrpCompliance.Generator;
using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Model.Documents;
using FrpCompliance.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace FrpCompliance.Tests.Fuzzing;

public class ExpressionFuzzTests
{
    private static readonly string[] Pieces =
    [
        "1", "0.41", "1e999", " mm", " kgf/cm2", " %", "section", "bars", "b", "x", ".", ",", "(", ")", "[", "]", "[MPa]", "min(", "sum(", " + ", "-", " * ", "/", "^", " <= ", " == ",
        " if ", " then ", " else ", " and ", " or ", "not ", " for x in ", " from ", " to ", " is ", "none", "'", "\"", " ", "\n",
    ];

    private const string Formula = "if section.b > 0 mm and not has(bars) then min(0.41 * sqrt(section.h[mm] / 2), sum(b.area[mm2] ^ 2 for b in bars if b.depth < 5 cm)) else -1";

    private static readonly AdditionalText[] Fixed =
    [
        .. Directory.GetFiles(Repository.PathOf("schema")).Select(path => new Text(path, File.ReadAllText(path))),
        new Text("rules/fuzz/pack.yaml", "name: Fuzz\ntitle: {en: a, es: a}\nedition: '1'\nkind: guide\nsections:\n  '1': {title: a, is: automated}"),
    ];

    [Fact]
    public void Compile_TheUndamagedFormula_HasNoFault() => Assert.Empty(Compile(Formula));

    [Fact]
    public void Compile_AnyText_GivesOnlyDiagnostics() => Fuzz.Run(Fuzz.TextOf(Pieces).Array[50], 60, texts => Compile(texts));

    [Fact]
    public void Compile_DamagedFormula_GivesOnlyDiagnostics() => Fuzz.Run(Fuzz.Damaged(Formula, Pieces), 400, text => Compile(text));

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("not ")]
    [InlineData("2^")]
    [InlineData("a.")]
    [InlineData("1+")]
    [InlineData("if a then b else ")]
    public void Compile_EndlessNesting_IsRefusedWithoutOverflow(string opening) =>
        Assert.Contains(Compile(string.Concat(Enumerable.Repeat(opening, 20_000)) + "x"), fault => fault.StartsWith(Faults.Syntax.Id, StringComparison.Ordinal));

    private static List<string> Compile(params string[] expressions)
    {
        var clauses = string.Concat(expressions.Select((text, i) => $$$"""
            - clause: 1/c{{{i}}}
              cites: a
              title: {en: a, es: a}
              for: beam
              topic: flexure
              let: {v{{{i}}}: {{{FlowWriter.Write(new DocScalar(default, text, quoted: true))}}} }
              examples: [{from: a, then: {v{{{i}}}: 1}}]

            """));
        var result = CSharpGeneratorDriver.Create([new RuleGenerator().AsSourceGenerator()], [.. Fixed, new Text("rules/fuzz/a.yaml", clauses)])
            .RunGenerators(CSharpCompilation.Create("fuzz")).GetRunResult().Results.Single();
        Assert.Null(result.Exception);
        return [.. result.Diagnostics.Select(fault => $"{fault.Id} {fault.GetMessage(System.Globalization.CultureInfo.InvariantCulture)}")];
    }

    private sealed class Text(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
