using System.CommandLine;
using FrpCompliance.Design;
using FrpCompliance.Engine;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli.Commands;

internal static class DesignCommand
{
    private const int LargestBound = 100;

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The submission, in YAML or JSON." };
        var format = new Option<string>("--format") { Description = "What to print.", DefaultValueFactory = _ => "text" }.AcceptOnlyFromAmong("text", "json");
        var language = new Option<string>("--lang") { Description = "The language of the text.", DefaultValueFactory = _ => "en" }.AcceptOnlyFromAmong("en", "es");
        var most = new Option<int>("--max-plies") { Description = "The most plies, or NSM bars, to try in one item.", HelpName = "N", DefaultValueFactory = _ => Designer.UsualMost };
        var write = new Option<string>("--write") { Description = "Write the submission with the amounts found to this new file.", HelpName = "NEW" };
        var rules = new RulesOption();
        var command = new Command("design", "Find the fewest plies that pass, for each member and code.") { file, format, language, most, write, rules };
        command.SetAction(parsed =>
        {
            var (path, target, bound) = (parsed.GetRequiredValue(file), parsed.GetValue(write), parsed.GetValue(most));
            if (bound is < 1 or > LargestBound)
            {
                throw new UsageException($"--max-plies takes a whole number from 1 to {LargestBound}.");
            }

            var (catalog, files) = (rules.Catalog(parsed), SubmissionFiles.OnDisk(path));
            var submission = new SubmissionReader(catalog, files).Read();
            RulesOption.WarnIfUnused(catalog, submission, terminal);
            GuardInputs(target, files);
            var designer = new Designer(new Checker(catalog).Check(submission), bound);
            var design = designer.ByCode();
            var amendment = target is null ? null
                : Amendment.Of(catalog, files, submission, designer.Together(), Path.GetFileName(target), FolderOf(target) == FolderOf(path));
            if (amendment is not null)
            {
                OutputFiles.Write(target!, stream => stream.Write(amendment.Bytes));
            }

            if (parsed.GetValue(format) == "json")
            {
                DesignJson.Write(design, amendment, terminal.Output);
            }
            else
            {
                terminal.Write(new DesignText(design, parsed.GetRequiredValue(language)).Write(amendment));
            }

            // The codes may each have an answer and none in common.
            return (int)(amendment?.Results.Status ?? design.Status);
        });
        return command;
    }

    private static string? FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path));

    // Files are told apart by their content, since links and letter case give one file many names.
    private static void GuardInputs(string? target, SubmissionFiles files)
    {
        if (target is not null && (string.IsNullOrWhiteSpace(Path.GetFileName(target)) || Directory.Exists(target)))
        {
            throw new UsageException("--write needs the name of a file.");
        }

        if (File.Exists(target) && SubmissionFiles.OnDisk(target).Bytes(Path.GetFileName(target), default, []) is var held
            && (held is null || files.Read.Values.Any(input => input.AsSpan().SequenceEqual(held))))
        {
            throw new UsageException($"Will not write over '{target}': it is the submission, a file that it names, a copy of one, or unreadable. Give --write a new name.");
        }
    }
}
