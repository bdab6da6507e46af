using System.CommandLine;
using System.Text;
using FrpCompliance.Input.Starters;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var output = new Option<string>("--out") { Description = "The file to write, in place of standard output.", HelpName = "FILE" };
        var rules = new RulesOption();
        var command = new Command("schema", "Print the JSON Schema of a submission, for completion in editors.") { output, rules };
        command.SetAction(parsed =>
        {
            var text = JsonSchema.Write(rules.Catalog(parsed));
            if (parsed.GetValue(output) is { Length: > 0 } path)
            {
                OutputFiles.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
            }
            else
            {
                terminal.Write(text);
            }
        });
        return command;
    }
}
