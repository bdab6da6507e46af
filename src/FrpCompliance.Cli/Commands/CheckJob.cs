using System.Runtime.ExceptionServices;
using FrpCompliance.Engine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli.Commands;

/// <summary>Checks one submission and writes what <c>frpc check</c> was asked for.</summary>
internal sealed class CheckJob(Catalog catalog, ReportOptions options, string? folder, IReadOnlyList<ReportFormat> formats, Terminal terminal)
{
    private const long LargeHeap = 500_000_000;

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
        // Beside files, the summary is made while they are written, and printed only once they are in place.
        using var summary = new MemoryStream();
        var results = Check(path, Folder, found => Printed.Write(found, Options, Folder is null ? terminal.Output : summary));
        summary.WriteTo(terminal.Output);
        foreach (var file in Folder is null ? [] : Written)
        {
            terminal.Write($"{(file == Written[0] ? "\n" : "")}→ {PlainText.OneLine(Path.Combine(Folder!, file.FileName))}\n");
        }

        return (int)results.Status;
    }

    public RunResults Check(string path, string? into, Action<RunResults> alongside)
    {
        var files = SubmissionFiles.OnDisk(path);
        var checker = new Checker(catalog) { Threads = Threads };
        var submission = Read(new(catalog, files), checker);
        RulesOption.WarnIfUnused(catalog, submission, terminal);
        if (GC.GetTotalMemory(forceFullCollection: false) > LargeHeap)
        {
            // The parsed documents are garbage now, and as large as the results will be. Left alone, the collector would keep both.
            GC.Collect();
        }

        var results = checker.Check(submission);
        var inputs = files.Read.Keys.Select(name => Path.GetFullPath(Path.Combine(Path.GetDirectoryName(path) ?? "", name))).ToList();
        var targets = (into is null ? [] : Written).ToDictionary(format => format, format => Path.Combine(into!, format.FileName));
        if (targets.Values.FirstOrDefault(target => inputs.Contains(Path.GetFullPath(target))) is { } taken)
        {
            throw new UsageException($"'{taken}' is one of the inputs. Choose another folder for --out.");
        }

        using var outputs = new OutputFiles();
        try
        {
            var writers = targets.Select(target => (Action)(() => outputs.Add(target.Value, stream => target.Key.Write(results, Options, stream))));
            Parallel.Invoke(new() { MaxDegreeOfParallelism = Threads }, [.. writers, () => alongside(results)]);
        }
        catch (AggregateException problems)
        {
            ExceptionDispatchInfo.Throw(problems.InnerExceptions[0]);
        }

        outputs.Commit();
        return results;
    }

    // Most of a small check is loading code, so another core gets the schema, the rules and the templates ready meanwhile.
    private Submission Read(SubmissionReader reader, Checker checker)
    {
        if (Threads == 1)
        {
            return reader.Read();
        }

        Task.Run(() => catalog.Schema);
        var document = reader.Load();
        var members = (document["members"] as DocList)?.Items.OfType<DocMap>().Select(member => member.Text("type") ?? "").ToList() ?? [];
        var codes = (document["codes"] as DocList)?.Items.OfType<DocScalar>().ToList() ?? [];
        Task.Run(() =>
        {
            Enumerable.Reverse(codes).ToList().ForEach(code => checker.Prepare(code.Text, members));
            if (Folder is not null || Printed == ReportFormat.Html)
            {
                HtmlReport.Prepare();
            }
        });
        return reader.Bind(reader.Expand(document));
    }

    private IReadOnlyList<ReportFormat> Written => formats.Count > 0 ? formats : [ReportFormat.Html, ReportFormat.Json];
}
