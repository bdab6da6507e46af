using System.CommandLine;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE") { Description = "Submissions, in YAML or JSON.", Arity = ArgumentArity.OneOrMore };
        var folder = new Option<string>("--out") { Description = "Write into this folder: report.html and results.json, unless --format says otherwise.", HelpName = "DIR" };
        var formats = new Option<string[]>("--format") { Description = "What to write. With --out it may be repeated." };
        var threads = new Option<int?>("--threads") { Description = "How many cores to use. By default all.", HelpName = "N" };
        var (settings, rules) = (new ReportSettings(), new RulesOption());
        var command = new Command("check", "Check submissions. Exit code: 0 compliant, 1 non-compliant, 2 bad input, 3 incomplete.")
        {
            files, folder, formats.AcceptOnlyFromAmong([.. ReportFormat.All.Select(format => format.Name)]), rules, threads,
        };
        settings.All.ToList().ForEach(command.Add);
        command.SetAction(parsed =>
        {
            var paths = parsed.GetRequiredValue(files);
            if (Array.Find(paths, path => path.StartsWith("--", StringComparison.Ordinal) && !File.Exists(path)) is { } unknown)
            {
                throw new UsageException($"Unknown option '{unknown}'.{Model.Documents.Spelling.Suggest(unknown, command.Options.Select(option => option.Name))}");
            }

            var job = new CheckJob(rules.Catalog(parsed), settings.Read(parsed), parsed.GetValue(folder), [.. (parsed.GetValue(formats) ?? []).Distinct().Select(ReportFormat.Named)], terminal)
            {
                Threads = parsed.GetValue(threads) is < 1 ? throw new UsageException("--threads must be at least 1.") : parsed.GetValue(threads) ?? Environment.ProcessorCount,
            };
            return paths is [var only] ? job.Run(only) : new Batch(job, paths, terminal).Run();
        });
        return command;
    }
}
