using System.Diagnostics;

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

        return [.. seconds.Select(times => times.Order().ElementAt(times.Count / 2))];
    }

    /// <summary>Runs a program to its end, and gives the most memory that it held.</summary>
    public static long Run(string program, IEnumerable<string> arguments, params int[] exitCodes)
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

        return exitCodes.Contains(process.ExitCode) ? peak : throw new InvalidOperationException($"{program} gave exit code {process.ExitCode}.\n{output.Result}");
    }
}
