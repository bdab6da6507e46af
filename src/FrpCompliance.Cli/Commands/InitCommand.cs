using System.CommandLine;
using System.Text;
using FrpCompliance.Input.Starters;
using FrpCompliance.Reporting;
using FrpCompliance.Reporting.Formats;
using FrpCompliance.Rules;

namespace FrpCompliance.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var exports = new Argument<string[]>("EXPORT") { Description = "Tables from ETABS or SAP2000 to draft the submission from.", Arity = ArgumentArity.ZeroOrMore };
        var output = new Option<string>("--out") { Description = "The submission to write, in place of standard output.", HelpName = "FILE.yaml" };
        var schedule = new Option<string>("--schedule") { Description = "Put the members in this new workbook.", HelpName = "FILE.xlsx" };
        var units = new Option<string>("--table-units") { Description = "The units of tables that have no units row, such as tonf,m.", HelpName = "FORCE,LENGTH" };
        var command = new Command("init", "Write a commented starter, or draft a submission from exported tables.") { exports, output, schedule, units };
        command.SetAction(parsed => Run(terminal, parsed.GetValue(exports) ?? [], parsed.GetValue(output), parsed.GetValue(schedule), parsed.GetValue(units)));
        return command;
    }

    private static void Run(Terminal terminal, string[] exports, string? output, string? schedule, string? units)
    {
        if (Array.Find(exports, path => path.Length == 0 || Is(path, ".yaml", ".yml") || path.StartsWith('-')) is { } mistaken)
        {
            throw new UsageException($"'{mistaken}' is not an export. To write the submission to a file, use --out FILE.yaml.");
        }

        Require(output is null || Is(output, ".yaml", ".yml"), "--out names the submission, which ends in .yaml. For a workbook, use --schedule FILE.xlsx.");
        Require(schedule is null || Is(schedule, ".xlsx"), "--schedule names a workbook, which ends in .xlsx.");
        foreach (var path in new[] { output, schedule })
        {
            Require(!Path.Exists(path), $"'{path}' already exists, and init overwrites nothing. Choose another name, or remove it.");
        }

        var folder = output is null ? "." : Path.GetDirectoryName(Path.GetFullPath(output))!;
        string Named(string path) => Path.GetRelativePath(folder, path).Replace('\\', '/');
        var workbook = schedule is null ? null : Named(schedule);
        var starter = exports.Length == 0 ? Starter.Blank(workbook) : Draft.From([.. exports.Select(path => new ExportFile(path, Named(path)))], Units(units), workbook);

        using var files = new OutputFiles();
        if (starter.Schedule is { } template)
        {
            files.Add(schedule!, stream => StableWorkbook.Write(stream, template.Write));
        }

        if (output is not null)
        {
            files.Add(output, stream => stream.Write(Encoding.UTF8.GetBytes(starter.Yaml)));
        }

        files.Commit();
        terminal.Write(output is null ? starter.Yaml : PlainText.OneLine($"Wrote {output}{(schedule is null ? "" : $" and {schedule}")}. Fill in your structure, then run 'frpc check'.") + "\n");
    }

    private static (string Force, string Length)? Units(string? text)
    {
        var known = Input.Expansions.WrittenSchema.Of(CompiledRules.Catalog)["table_units"].Fields;
        var words = text?.Split(',', StringSplitOptions.TrimEntries);
        return words?.Zip(known, (word, unit) => unit.Choices.FirstOrDefault(choice => choice.Equals(word, StringComparison.OrdinalIgnoreCase))).ToList() switch
        {
            null => null,
            [{ } force, { } length] when words.Length == 2 => (force, length),
            _ => throw new UsageException($"--table-units takes a force ({string.Join(", ", known[0].Choices)}), a comma and a length ({string.Join(", ", known[1].Choices)})."),
        };
    }

    private static bool Is(string path, params string[] extensions) => extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new UsageException(message);
        }
    }
}
