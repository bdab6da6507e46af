using System.Diagnostics;
using System.Runtime.Versioning;

namespace FrpCompliance.Benchmarks;

internal static class Timing
{
    /// <summary>The median seconds of each job. They take turns, so that a busy spell falls on all alike.</summary>
    /// <param name="runsPerTurn">Several for a short job, so that it pays for collecting its own garbage.</param>
    public static double[] Medians(int warmUps, int rounds, int runsPerTurn, params Action[] jobs)
    {
        var seconds = jobs.Select(_ => new List<double>()).ToArray();
        for (var round = -warmUps; round < rounds; round++)
        {
            foreach (var (i, job) in jobs.Index())
            {
                GC.Collect();
                var watch = Stopwatch.StartNew();
                for (var run = 0; run < runsPerTurn; run++)
                {
                    job();
                }

                seconds[i].AddRange(round < 0 ? [] : [watch.Elapsed.TotalSeconds / runsPerTurn]);
            }
        }

        return [.. seconds.Select(Median)];
    }

    public static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);

    /// <summary>Holds the programs that a job starts to the first cores: they inherit this process's affinity.</summary>
    [SupportedOSPlatform("linux")]
    [SupportedOSPlatform("windows")]
    public static Action OnCores(int cores, Action job) => () =>
    {
        using var self = Process.GetCurrentProcess();
        var all = self.ProcessorAffinity;
        self.ProcessorAffinity = (1 << cores) - 1;
        job();
        self.ProcessorAffinity = all;
    };

    /// <summary>Runs a program to its end, and gives the most memory that it held and what it printed.</summary>
    public static (long Peak, string Output) Run(string program, IEnumerable<string> arguments, params int[] exitCodes)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(100))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the wait and the reading.
            }
        }

        return exitCodes.Contains(process.ExitCode) ? (peak, output.Result) : throw new InvalidOperationException($"{program} gave exit code {process.ExitCode}.\n{output.Result}");
    }
}
