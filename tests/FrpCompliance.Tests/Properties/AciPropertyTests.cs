using System.Text.RegularExpressions;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Tests.Fuzzing;

namespace FrpCompliance.Tests.Properties;

public partial class AciPropertyTests
{
    public static TheoryData<string, string> Kinds => new()
    {
        { "flexure", "10.1/flexural-strength" },
        { "shear", "11.3/shear-strength" },
        { "column", "12.2/axial-and-bending" },
    };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Check_InAnotherSystemOfUnits_GivesTheSameResults(string kind, string strength) => ForDesigns(kind, strength, 60, (design, results) =>
    {
        foreach (var other in new[] { design.Check(Design.UnitSystem.Us), design.Check(Design.UnitSystem.Mks) })
        {
            Assert.Equal(Verdicts(results), Verdicts(other));
            var (expected, actual) = (Values(results), Values(other));
            Assert.Equal(expected.Keys, actual.Keys);
            Assert.All(expected, value => Assert.True(Math.Abs(value.Value - actual[value.Key]) <= (1e-6 * Math.Abs(value.Value)) + 1e-9, $"{value} became {actual[value.Key]}"));
        }
    });

    // Compression alone can add strength, so it grows only with the rest.
    [Theory]
    [MemberData(nameof(Kinds))]
    public void Check_WithMoreDemand_NeverTurnsFailIntoPass(string kind, string strength) => ForDesigns(kind, strength, 80, (design, results) =>
    {
        string[] growing = kind == "column" ? ["", ".V"] : ["", ".V", ".M"];
        foreach (var (ending, factor) in growing.SelectMany(ending => new[] { (ending, 1.05), (ending, 2) }))
        {
            var more = Verdicts(design.Scaled(path => Load().IsMatch(path) && path.EndsWith(ending, StringComparison.Ordinal), factor).Check());
            Assert.DoesNotContain(Verdicts(results), before => before.Value == Verdict.Fail && more[before.Key] == Verdict.Pass);
        }
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Check_WithoutAnInputThatHasNoDefault_NeverTurnsACheckIntoPass(string kind, string strength) => ForDesigns(kind, strength, 20, (design, results) =>
    {
        var paths = design.Keys.SelectMany(key => key.Split('.').Select((_, i) => string.Join('.', key.Split('.')[..(i + 1)]))).Distinct();
        var before = Verdicts(results);
        foreach (var path in paths.Where(path => !HasStatedDefault(design, path) && !ChangesTheDesign().IsMatch(path)))
        {
            var gained = CheckIfReadable(design.Without(path))?.Findings.Where(after => after.Verdict == Verdict.Pass && before[after.Id] != Verdict.Pass) ?? [];
            Assert.Empty(gained.Select(finding => $"without {path}, {finding.Id} goes from {before[finding.Id]} to pass"));
        }
    });

    // Each property must meet members that pass and members that fail, or it shows nothing.
    private static void ForDesigns(string kind, string strength, int count, Action<Design, RunResults> property)
    {
        var seen = new HashSet<Verdict>();
        Fuzz.Run(Designs.Of(kind), count, design =>
        {
            var results = design.Check();
            Assert.Empty(results.Findings.Where(finding => finding.Verdict == Verdict.Error).Select(finding => $"{finding.Id}: {string.Join("; ", finding.Reasons("en"))}"));
            seen.Add(Verdicts(results)[$"aci440.2r-08/{strength}"]);
            property(design, results);
        });
        Assert.Superset(new HashSet<Verdict> { Verdict.Pass, Verdict.Fail }, seen);
    }

    // Without demands the loads are combined; without My, or P on a beam, there is none. The report lists the other defaults.
    private static bool HasStatedDefault(Design design, string path) => path.Split('.')[^1] switch
    {
        "demands" or "My" or "Es" or "angle" => true,
        "P" => design["type"] is "beam",
        _ => path == "frp.shear.depth" && design["frp.shear.scheme"] is "full-wrap",
    };

    private static RunResults CheckIfReadable(Design design)
    {
        try
        {
            return design.Check();
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static Dictionary<string, Verdict> Verdicts(RunResults results) => results.Findings.ToDictionary(finding => finding.Id, finding => finding.Verdict);

    private static Dictionary<string, double> Values(RunResults results) =>
        results.Subjects[^1].Values.Where(value => value.Value.IsKnown).ToDictionary(value => value.Definition.Name, value => value.Value.Number);

    [GeneratedRegex(@"^(demands|loads\.(dead|live))\.")]
    private static partial Regex Load();

    // Another member, with a layer, a load case or its FRP taken away.
    [GeneratedRegex(@"\.\d$|^frp(\.\w+)?$")]
    private static partial Regex ChangesTheDesign();
}
