using System.Text.Json;
using System.Text.Json.Nodes;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Audit;

/// <summary>A folder to seal a small beam in.</summary>
public abstract class PackageTest : IDisposable
{
    internal const string Flexure = "aci440.2r-08/10.1/flexural-strength";

    internal static string Beam { get; } = Repository.ExampleText("office-beam.yaml");

    internal static string Overloaded { get; } = Beam.Changing("M: 310 kN-m", "M: 410 kN-m");

    internal ScratchFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    internal string Seal(string yaml, params string[] options)
    {
        var path = Folder[Path.GetRandomFileName() + ".zip"];
        var sealing = Run.Frpc(["seal", Folder.Write("beam.yaml", yaml), "--out", path, .. options]);
        Assert.True(sealing.ExitCode == 0, sealing.Errors);
        return path;
    }

    internal static JsonElement Expect(string result, string package, params string[] options)
    {
        var run = Run.Frpc(["verify", package, "--format", "json", .. options]);
        Assert.True(run.ExitCode != 2, run.Errors);
        Assert.True(result == run.Json.GetProperty("result").GetString(), run.Output);
        Assert.Equal(result switch { "verified" => 0, "needs-rules" => 3, _ => 1 }, run.ExitCode);
        return run.Json;
    }

    internal static void ExpectProblem(string result, string problem, string package, params string[] options) =>
        Assert.Contains(problem, Expect(result, package, options).GetProperty("problems").ToString(), StringComparison.Ordinal);

    internal static JsonNode FlexureOf(JsonNode results) => results["checks"].AsArray().Single(check => (string)check["clause"] == Flexure);
}
