using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Reporting;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Cli.Commands;

/// <summary>Checks many submissions at once. A bad one is reported and does not stop the rest.</summary>
internal sealed class Batch(CheckJob job, string[] paths, Terminal terminal)
{
    private const string BadInput = "bad-input";
    private static readonly Verdict[] Columns = [Verdict.Fail, Verdict.Error, Verdict.MissingData, Verdict.Review, Verdict.Pass];

    // From the gravest: the first of these that any file has is the batch's.
    private static readonly (string Status, int ExitCode)[] Outcomes =
        [(BadInput, Terminal.BadInput), .. new[] { Status.NonCompliant, Status.Incomplete, Status.Compliant }.Select(status => (status.Word(), (int)status))];

    private readonly Lock progress = new();
    private int done;

    public int Run()
    {
        if (job.Printed != ReportFormat.Text && job.Printed != ReportFormat.Json)
        {
            throw new UsageException($"With several files, --format {job.Printed.Name} needs --out DIR.");
        }

        var (rows, folders) = (new Row[paths.Length], Folders());
        var phrases = new Phrases(job.Options.Language, new(job.Options.Templates));

        // Files are handed out one at a time, since their sizes differ widely.
        var queue = Partitioner.Create(Enumerable.Range(0, paths.Length), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(queue, new() { MaxDegreeOfParallelism = job.Threads }, i => rows[i] = Check(paths[i], folders[i]));
        Progress("");
        terminal.Refuse(rows.SelectMany(row => row.Faults));
        var (status, exitCode) = Outcomes.First(outcome => rows.Any(row => row.Status == outcome.Status));
        if (job.Printed == ReportFormat.Json)
        {
            WriteJson(rows, status);
        }
        else
        {
            WriteTable(rows, phrases);
        }

        return exitCode;
    }

    private Row Check(string path, string? folder)
    {
        try
        {
            using var json = new MemoryStream();
            var results = job.Check(path, folder, job.Printed == ReportFormat.Json ? found => ResultsJson.Write(found, json) : _ => { });
            return new(path, results.Status.Word(), [.. Columns.Select(verdict => $"{results.Findings.Count(finding => finding.Verdict == verdict)}")], folder, json.ToArray(), []);
        }
        catch (Exception problem) when (problem is InputException or UsageException or ReportException or IOException or UnauthorizedAccessException or OperationCanceledException)
        {
            string[] faults = problem is InputException input ? [.. input.Faults.Select(fault => fault.ToString())] : [$"{path}: {problem.Message}"];
            return new(path, BadInput, [.. Columns.Select(_ => "")], null, [], faults);
        }
        finally
        {
            Progress($"{Interlocked.Increment(ref done)}/{paths.Length} {PlainText.OneLine(Path.GetFileName(path))}");
        }
    }

    // Each submission gets a folder by its name; a name that is taken gets a number.
    private string?[] Folders()
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        string Free(string name) => Enumerable.Range(1, paths.Length).Select(n => n == 1 ? name : $"{name}-{n}").First(taken.Add);
        return [.. paths.Select(path => job.Folder is null ? null : Path.Combine(job.Folder, Free(Path.GetFileNameWithoutExtension(path).Trim('.') is { Length: > 0 } name ? name : "submission")))];
    }

    private void Progress(string line)
    {
        lock (progress)
        {
            terminal.Errors.Write(terminal.IsInteractive ? Encoding.UTF8.GetBytes($"\r\e[K{line}") : []);
        }
    }

    private void WriteTable(Row[] rows, Phrases t)
    {
        List<string[]> table =
        [
            [t["file"], t["status"], .. Columns.Select(verdict => t[verdict.Word()]), ""],
            .. rows.Select(row => (string[])[PlainText.OneLine(row.Path), t[row.Status], .. row.Counts, row.Folder is null ? "" : $"→ {PlainText.OneLine(row.Folder)}"]),
        ];
        var widths = table[0].Select((_, column) => table.Max(line => line[column].Length)).ToArray();
        string Cell(string text, int column) => column >= 2 && column < widths.Length - 1 ? text.PadLeft(widths[column]) : text.PadRight(widths[column]);
        table.ForEach(line => terminal.Write(string.Join("  ", line.Select(Cell)).TrimEnd() + "\n"));
    }

    private void WriteJson(Row[] rows, string status)
    {
        terminal.Write($"{{\"format\":{ResultsJson.Format},\"status\":\"{status}\",\"submissions\":[");
        foreach (var (i, row) in rows.Index())
        {
            var faults = string.Join(',', row.Faults.Select(fault => $"\"{JsonEncodedText.Encode(fault)}\""));
            terminal.Write($"{(i == 0 ? "" : ",")}\n{{\"file\":\"{JsonEncodedText.Encode(row.Path)}\",\"status\":\"{row.Status}\",\"faults\":[{faults}],\"results\":");
            terminal.Output.Write(row.Json.Length == 0 ? "null"u8 : row.Json);
            terminal.Write("}");
        }

        terminal.Write("]}\n");
    }

    private sealed record Row(string Path, string Status, string[] Counts, string? Folder, byte[] Json, string[] Faults);
}
