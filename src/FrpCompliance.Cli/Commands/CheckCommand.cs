using System.CommandLine;
using FrpCompliance.Engine;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Reporting;
using FrpCompliance.Rules;

namespace FrpCompliance.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The submission, in YAML or JSON." };
        var format = new Option<string>("--format") { Description = "What to write." }.AcceptOnlyFromAmong("json");
        var command = new Command("check", "Check a submission.") { file, format };
        command.SetAction(parsed =>
        {
            var submission = new SubmissionReader(CompiledRules.Catalog, SubmissionFiles.OnDisk(parsed.GetRequiredValue(file))).Read();
            var results = new Checker(CompiledRules.Catalog).Check(submission);
            ResultsJson.Write(results, terminal.Output);
            return (int)results.Status;
        });
        return command;
    }
}
