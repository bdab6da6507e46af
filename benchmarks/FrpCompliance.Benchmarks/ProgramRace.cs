using System.Globalization;
using System.Runtime.InteropServices;

namespace FrpCompliance.Benchmarks;

/// <summary>The self-contained ReadyToRun build, run as users run it.</summary>
internal sealed class ProgramRace(string root)
{
    public const string CheckingTimeArgument = "checking-time";
    private const double GiB = 1 << 30;
    private static readonly int[] Verdicts = [0, 1, 3];
    private readonly string folder = Path.Combine(root, "artifacts", "benchmark");
    private long peak;

    private string Frpc => Path.Combine(folder, "frpc", "frpc");

    public void Publish()
    {
        var runtime = RuntimeInformation.RuntimeIdentifier;
        Timing.Run("dotnet", ["publish", Path.Combine(root, "src", "FrpCompliance.Cli"), "-r", runtime, "-o", Path.Combine(folder, "frpc"), "--disable-build-servers"], 0);
        Timing.Run("dotnet", ["publish", Path.Combine(root, "benchmarks", "Empty"), "-o", Path.Combine(folder, "empty"), "--disable-build-servers"], 0);
    }

    public IEnumerable<Figure> Growth()
    {
        var seconds = Timing.Medians(0, 3, 1, Check(2000), Check(20000));
        yield return new("Time for 20,000 members against 2,000", seconds[1] / seconds[0], $"{seconds[1]:0.0} s against {seconds[0]:0.0} s", AtMost: 12);
        yield return new("Peak memory for 20,000 members, in GiB", peak / GiB, "the largest of three runs", AtMost: 2);
    }

    public IEnumerable<Figure> OnTwoCores()
    {
        if (OperatingSystem.IsLinux() || OperatingSystem.IsWindows())
        {
            List<double>[] alone = [[], []];
            Timing.Medians(0, 7, 1, Timing.OnCores(1, () => alone[0].Add(CheckingTime())), Timing.OnCores(2, () => alone[1].Add(CheckingTime())));
            var (one, two) = (Timing.Median(alone[0]), Timing.Median(alone[1]));
            yield return new("Two cores against one, the race's clauses", one / two, $"{two:0.000} s against {one:0.000} s", AtLeast: 1.6);

            var check = Check(20000);
            var seconds = Timing.Medians(0, 3, 1, Timing.OnCores(1, check), Timing.OnCores(2, check));
            yield return new("Two cores against one, 20,000 members from file to JSON", seconds[0] / seconds[1], $"{seconds[1]:0.0} s against {seconds[0]:0.0} s");
        }
    }

    public Figure ColdStart()
    {
        var seconds = Timing.Medians(1, 11, 1,
            () => Timing.Run(Frpc, ["check", Path.Combine(root, "examples", "huaraz.yaml"), "--out", Path.Combine(folder, "out")], Verdicts),
            () => Timing.Run(Path.Combine(folder, "empty", "Empty"), [], 0));
        return new("Huaraz from a cold start against an empty program", seconds[0] / seconds[1], $"{seconds[0]:0.000} s against {seconds[1]:0.000} s", AtMost: 20);
    }

    // A process of its own, so that the collector's threads are held to the same cores.
    private static double CheckingTime() => double.Parse(Timing.Run(Environment.ProcessPath!, [CheckingTimeArgument], 0).Output, CultureInfo.InvariantCulture);

    private Action Check(int members)
    {
        var path = Path.Combine(folder, $"members-{members}.yaml");
        File.WriteAllText(path, Buildings.Make("aci440.2r-08", members, withColumns: true));
        return () => peak = Math.Max(peak, Timing.Run(Frpc, ["check", path, "--format", "json", "--out", Path.Combine(folder, "out")], Verdicts).Peak);
    }
}
