using FrpCompliance.Engine;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Rules;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Seismic;

public sealed class NamedRecordTests : IDisposable
{
    private const string Submission = """
        format: 1
        codes: [e030-2016]
        building:
          zone: 4
          soil: S1
          category: C
          analysis:
            period: 0.4 s
            time_history:
              records:
                - id: Step
                  X: {file: records/step.txt, unit: g, component: EW}
                  Y: {file: records/step.txt, unit: g, component: 2}
        """;

    private readonly ScratchFolder folder = new();

    public NamedRecordTests() => folder.Write("records/step.txt", "time EW NS\n0.00 0.4 0.3\n0.08 0.4 0.3\n0.16 0.4 0.3\n0.24 0.4 0.3\n0.32 0.4 0.3\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Read_RecordNamedInASubmission_ReachesTheRulesAndTheFilesToSeal()
    {
        var files = SubmissionFiles.OnDisk(folder.Write("site.yaml", Submission));

        var results = new Checker(CompiledRules.Catalog).Check(new SubmissionReader(CompiledRules.Catalog, files).Read());

        // A sudden steady acceleration, here 0.5 g by SRSS, is amplified by 1 + exp(-πβ/√(1 - β²)).
        Assert.Equal(0.5 * 1.85447, results.Value("building/X", "Sa_records").Value / 9806.65, 0.001);
        Assert.Equal(["records/step.txt", "site.yaml"], files.Read.Keys);
    }

    [Theory]
    [InlineData(", component: EW", "", "site.yaml:12: 'records/step.txt' has several components. Set 'component' to one of: EW, NS.")]
    [InlineData("component: 2", "component: 3", "site.yaml:13: 'records/step.txt' has no component '3'.")]
    [InlineData("unit: g, component: EW", "unit: kN, component: EW", "site.yaml:12: 'kN' is not a unit of acceleration.")]
    [InlineData("unit: g, component: EW", "component: EW", "step.txt: The file does not state the unit")]
    [InlineData("X: {file: records/step.txt", "X: {file: lost.txt", "site.yaml:12: Cannot read 'lost.txt'")]
    [InlineData("X: {file: records/step.txt,", "X: {", "site.yaml:12: A ground motion needs either a 'file'")]
    [InlineData("component: EW", "component: EW, accelerations: [1 g, 0 g]", "site.yaml:12: A ground motion needs either a 'file'")]
    public void Read_FaultyRecord_SaysWhereAndWhat(string from, string to, string message)
    {
        var result = Run.Frpc("check", folder.Write("site.yaml", Submission.Changing(from, to)));

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(message, result.Errors, StringComparison.Ordinal);
    }
}
