using System.CommandLine;
using FrpCompliance.Engine.Results;
using FrpCompliance.Rules;
using FrpCompliance.Validation;

namespace FrpCompliance.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A CSV of beams tested in flexure or in shear, one to a row." };
        var format = new Option<string>("--format") { Description = "text gives the statistics; json adds every beam." }.AcceptOnlyFromAmong("text", "json");
        var command = new Command("validate", "Compare the strengths of tested beams with those of ACI 440.2R-08.") { file, format };
        command.SetAction(parsed =>
        {
            var tests = BeamTests.Run(parsed.GetRequiredValue(file), CompiledRules.Catalog);
            terminal.Write(parsed.GetValue(format) == "json" ? ValidationReport.Json(tests) : ValidationReport.Text(tests));
            return tests.AllComputed ? 0 : (int)Status.Incomplete;
        });
        return command;
    }
}
