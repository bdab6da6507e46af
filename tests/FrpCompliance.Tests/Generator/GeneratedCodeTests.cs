using FrpCompliance.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FrpCompliance.Tests.Generator;

public class GeneratedCodeTests
{
    private const string Schema = """
        submission: {scope: {is: list of choice, of: [flexure]}}
        building: {}
        building_direction: {}
        storey: {}
        storey_direction: {}
        member: {fc: {is: MPa}, demands: {is: list of record, each: demand, keys: {M: {is: kN-m}}}}
        """;

    private const string Rules = """
        - clause: 1/check
          cites: Eq. (2)
          title: {en: Bending, es: Flexión}
          for: each demand of beam
          topic: flexure
          when: has(fc)
          require: M <= Mr
          examples: [{from: Computed, given: {M: 1 kN-m, Mr: 2 kN-m}, then: {verdict: pass}}]
        - clause: 1/strength
          cites: Eq. (1)
          title: Strength
          for: beam
          let:
            Mr: 10 kN-m * sqrt(fc[MPa])
          examples: [{from: Computed, given: {fc: 25 MPa}, then: {Mr: 50 kN-m}}]
        """;

    private static readonly AdditionalText[] Files =
    [
        Compiler.File("schema/all.yaml", Schema),
        Compiler.File("rules/one/pack.yaml", Compiler.Manifest), Compiler.File("rules/one/a.yaml", Rules),
        Compiler.File("rules/two/pack.yaml", Compiler.Manifest), Compiler.File("rules/two/a.yaml", Rules),
    ];

    [Fact]
    public Task Generate_TwoClauses_EmitsATypedRuleForEach()
    {
        var result = Compiler.Run(Files);

        Assert.Empty(result.Diagnostics);
        return Verify(result.GeneratedSources.Single(source => source.HintName == "one.g.cs").SourceText.ToString());
    }

    [Fact]
    public void Generate_AfterEditingOnePack_CompilesOnlyThatPack()
    {
        var driver = Compiler.Driver(Files).RunGenerators(Compiler.Empty);

        driver = driver.ReplaceAdditionalText(Files[4], Compiler.File(Files[4].Path, Rules + "\n# edited")).RunGenerators(Compiler.Empty);

        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Modified], Reasons(driver));
    }

    [Fact]
    public void Generate_AfterEditingCSharp_CompilesNoPack()
    {
        var driver = Compiler.Driver(Files).RunGenerators(Compiler.Empty);

        driver = driver.RunGenerators(Compiler.Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Unrelated;")));

        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], Reasons(driver));
    }

    private static IncrementalStepRunReason[] Reasons(GeneratorDriver driver) =>
        [.. driver.GetRunResult().Results.Single().TrackedSteps[RuleGenerator.CompileStep].SelectMany(step => step.Outputs).Select(output => output.Reason)];
}
