using FrpCompliance.Engine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli.Commands;

/// <summary>Checks one submission and writes what <c>frpc check</c> was asked for.</summary>
internal sealed class CheckJob(Catalog catalog, ReportOptions options, string? folder, IReadOnlyList<ReportFormat> formats, Terminal terminal)
{
    public required int Threads { get; init; }

    public ReportOptions Options { get; } = options;

    public string? Folder { get; } = folder is "" ? throw new UsageException("--out needs the name of a folder.") : folder;

    /// <summary>What goes to standard output.</summary>
    public ReportFormat Printed { get; } = (folder, formats) switch
    {
        (not null, _) or (_, []) => ReportFormat.Text,
        (_, [{ Name: "pdf" or "xlsx" } binary]) when terminal.ShowsOutput => throw new UsageException($"--format {binary.Name} is not text. Add --out DIR, or send the output to a file."),
        (_, [var only]) => only,
        _ => throw new UsageException("Standard output takes one format. Add --out DIR to write several."),
    };

    public int Run(string path)
    {
        var results = Check(path, Folder, Threads);
        Printed.Write(results, Options, terminal.Output);
        foreach (var file in Folder is null ? [] : Written)
        {
            terminal.Write($"{(file == Written[0] ? "\n" : "")}→ {PlainText.OneLine(Path.Combine(Folder!, file.FileName))}\n");
        }

        return (int)results.Status;
    }

    public RunResults Check(string path, string? into, int threads)
    {
        var files = SubmissionFiles.OnDisk(path);
        var submission = new SubmissionReader(catalog, files).Read();
        RulesOption.WarnIfUnused(catalog, submission, terminal);
        var results = new Checker(catalog) { Threads = threads }.Check(submission);
        var inputs = files.Read.Keys.Select(name => Path.GetFullPath(Path.Combine(Path.GetDirectoryName(path) ?? "", name))).ToList();
        using var outputs = new OutputFiles();
        foreach (var format in into is null ? [] : Written)
        {
            var target = Path.Combine(into!, format.FileName);
            outputs.Add(
                inputs.Contains(Path.GetFullPath(target)) ? throw new UsageException($"'{target}' is one of the inputs. Choose another folder for --out.") : target,
                stream => format.Write(results, Options, stream));
        }

        outputs.Commit();
        return results;
    }

    private IReadOnlyList<ReportFormat> Written => formats.Count > 0 ? formats : [ReportFormat.Html, ReportFormat.Json];
}
