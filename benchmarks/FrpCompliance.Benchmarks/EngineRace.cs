using System.Text;
using FrpCompliance.Engine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.LocalRules;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Rules;
using RulesEngine.Models;

namespace FrpCompliance.Benchmarks;

/// <summary>Evaluation alone, in this process. Every contender starts from inputs that are already in memory.</summary>
internal static class EngineRace
{
    private const int Members = 2000;

    public static IEnumerable<Figure> AgainstRivals(string root)
    {
        var (catalog, submission) = Prepared(root);
        var cases = submission.Members.Select(CasesOf).ToArray();
        var rival = new RulesEngine.RulesEngine([new Workflow
        {
            WorkflowName = "beams",
            Rules = [.. Clauses.ForRulesEngine.Select((expression, i) => new Rule { RuleName = $"r{i}", Expression = expression })],
        }]);
        (RunResults ours, bool[][] theirs, double[][] loop) = (null!, [], []);

        var seconds = Timing.Medians(2, 5, 8,
            () => ours = Traced(new Checker(catalog) { Threads = 1 }.Check(submission)),
            () => theirs = Array.ConvertAll(cases, beam => ByRulesEngine(rival, beam)),
            () => loop = Array.ConvertAll(cases, ByLoop));

        var found = ours.Findings.Zip(theirs.SelectMany(beam => beam), loop.SelectMany(beam => beam)).ToList();
        if (found.Count != Members * Clauses.ForRulesEngine.Length || !found.TrueForAll(all =>
            all.First.Verdict == (all.Second ? Verdict.Pass : Verdict.Fail) && Math.Abs(all.First.Outcome.Utilization!.Value - all.Third) <= 1e-9 * all.Third))
        {
            throw new InvalidOperationException("The three contenders do not agree.");
        }

        var agreed = $"{found.Count} checks agree, {found.Count(all => !all.Second)} of them failures";
        yield return new("Speed against RulesEngine", seconds[1] / seconds[0], $"{seconds[0]:0.000} s against {seconds[1]:0.000} s; {agreed}", AtLeast: 2);
        yield return new("Speed against a plain loop", seconds[2] / seconds[0], $"{seconds[0]:0.000} s against {seconds[2]:0.000} s");
    }

    /// <summary>The seconds that checking takes on all the cores that this process has.</summary>
    public static double CheckingTime(string root)
    {
        var (catalog, submission) = Prepared(root);
        return Timing.Medians(4, 9, 16, () => new Checker(catalog).Check(submission))[0];
    }

    private static (Catalog, Submission) Prepared(string root)
    {
        var catalog = LocalPacks.Compile(CompiledRules.Catalog, [Path.Combine(root, "benchmarks", "FrpCompliance.Benchmarks", "closed-form")]).Catalog;
        var files = new Dictionary<string, byte[]> { ["building.yaml"] = Encoding.UTF8.GetBytes(Buildings.Make("closed-form", Members, withColumns: false)) };
        return (catalog, new SubmissionReader(catalog, SubmissionFiles.InMemory("building.yaml", files)).Read());
    }

    // The product traces on demand, so the race asks for the trace of every verdict.
    private static RunResults Traced(RunResults results) =>
        results.Findings.All(finding => finding.Sheet.Trace(finding.Outcome.Requirement!.Test, finding.Outcome.Node).Result.IsTrue == finding.Outcome.Met)
            ? results
            : throw new InvalidOperationException("A trace does not agree with its verdict.");

    private static bool[] ByRulesEngine(RulesEngine.RulesEngine engine, LoadCase[] beam)
    {
        var passes = Array.ConvertAll(Clauses.ForRulesEngine, _ => true);
        foreach (var load in beam)
        {
            var results = engine.ExecuteAllRulesAsync("beams", new RuleParameter("c", load)).AsTask().Result;
            for (var i = 0; i < passes.Length; i++)
            {
                passes[i] &= results[i].IsSuccess;
            }
        }

        return passes;
    }

    private static double[] ByLoop(LoadCase[] beam)
    {
        var worst = new double[Clauses.ForRulesEngine.Length];
        Array.ForEach(beam, load => Clauses.InCSharp(load, worst));
        return worst;
    }

    private static LoadCase[] CasesOf(Record beam)
    {
        static double Of(Record? record, string key) => record!.Number(key)!.Value;
        var (section, bar, stirrups, layer) = (beam.Child("section"), beam.Children("bars").First(), beam.Child("stirrups"), beam.Child("frp")!.Children("flexure").First());
        return [.. beam.Children("demands").Select(load => new LoadCase(
            Of(section, "b"), Of(section, "h"), Of(bar, "depth"), Of(bar, "area"), Of(beam.Child("concrete"), "fc"), Of(bar.Child("steel"), "fy"),
            Of(stirrups, "area"), Of(stirrups, "spacing"), Of(layer, "plies"), Of(layer.Child("system"), "tf"), Of(layer.Child("system"), "Ef"),
            Of(load, "M"), Of(load, "V"), Of(load, "P")))];
    }
}
