using System.CommandLine;
using FrpCompliance.Audit.Revisions;

namespace FrpCompliance.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        var old = new Argument<string>("OLD") { Description = "The earlier submission or package." };
        var now = new Argument<string>("NEW") { Description = "The later submission or package." };
        var format = new Option<string>("--format") { Description = "What to write.", DefaultValueFactory = _ => "text" }.AcceptOnlyFromAmong("text", "json");
        var exitCode = new Option<bool>("--exit-code") { Description = "Exit with 1 if the revisions differ." };
        var rules = new RulesOption();
        var command = new Command("diff", "Show which inputs changed between two revisions, and which verdicts they moved.") { old, now, format, exitCode, rules };
        command.SetAction(parsed =>
        {
            var catalog = rules.Catalog(parsed);
            var (earlier, later) = (Revision.At(parsed.GetRequiredValue(old), catalog), Revision.At(parsed.GetRequiredValue(now), catalog));
            RulesOption.WarnIfUnused(catalog, later.Run.Results.Submission, terminal);
            var difference = Difference.Between(earlier, later);
            terminal.Write(parsed.GetValue(format) == "json" ? difference.ToJson() : difference.ToText());
            return parsed.GetValue(exitCode) && !difference.IsEmpty ? 1 : 0;
        });
        return command;
    }
}
