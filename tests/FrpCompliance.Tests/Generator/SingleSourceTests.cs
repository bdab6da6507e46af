using FrpCompliance.LocalRules;
using FrpCompliance.Rules;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Generator;

/// <summary>The rule file is the only source, of the result and of the printed formula.</summary>
public class SingleSourceTests
{
    private const string Code = "aci440.2r-08";
    private const string Term = "0.41 * sqrt";
    private static readonly IReadOnlyList<(string Path, string Text)> Files = CompiledRules.Catalog.Find(Code).Files;
    private static readonly (string Path, string Text) Flexure = Files.Single(file => file.Text.Contains(Term, StringComparison.Ordinal));

    [Fact]
    public void EditingTheDebondingCoefficient_ChangesResultAndFormula()
    {
        using var folder = new ScratchFolder();
        foreach (var (path, text) in Files)
        {
            folder.Write($"edited/{Path.GetFileName(path)}", path == Flexure.Path ? text.Changing(Term, "0.205 * sqrt") : text);
        }

        var submission = Repository.ExampleText("aci-15-3.yaml");
        var before = Run.Check(submission);
        var after = Run.Check(submission.Changing($"[{Code}]", "[edited]"), LocalPacks.Compile(CompiledRules.Catalog, [folder["edited"]]).Catalog);

        Assert.Equal(before.Value("B1", "eps_fd").Value / 2, after.Value("B1", "eps_fd").Value, 12);
        Assert.Contains("<mn>0.41</mn>", before.As("html"), StringComparison.Ordinal);
        Assert.Contains("<mn>0.205</mn>", after.As("html"), StringComparison.Ordinal);
        Assert.DoesNotContain("<mn>0.41</mn>", after.As("html"), StringComparison.Ordinal);
    }

    [Fact]
    public void AddingALengthToTheDebondingStrain_StopsTheBuildAtThatLine()
    {
        var edited = Files.Select(file => Compiler.File(file.Path, file.Path == Flexure.Path ? file.Text.Changing(Term, "2 mm + " + Term) : file.Text));
        var lines = Flexure.Text.Split('\n');
        var line = Array.FindIndex(lines, text => text.Contains(Term, StringComparison.Ordinal));
        var column = lines[line].IndexOf(Term, StringComparison.Ordinal) + "2 mm +".Length;

        var result = Compiler.Run([.. Compiler.Schema(), .. edited]);

        Assert.Equal($"{Flexure.Path}({line + 1},{column}): FRP006: Cannot add a plain number to a length.", Compiler.Line(Assert.Single(result.Diagnostics)));
        Assert.Equal(Microsoft.CodeAnalysis.DiagnosticSeverity.Error, result.Diagnostics[0].Severity);
    }
}
