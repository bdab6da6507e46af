using System.CommandLine;
using FrpCompliance.Cli.Commands;
using FrpCompliance.Input;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli;

/// <summary>The <c>frpc</c> command line.</summary>
internal static class App
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Checks FRP strengthening of concrete structures, clause by clause.")
        {
            CheckCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            DesignCommand.Create(terminal),
            SpectrumCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            TemplatesCommand.Create(terminal),
            InitCommand.Create(terminal),
            SchemaCommand.Create(terminal),
            RulesCommand.Create(terminal),
            SealCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            DiffCommand.Create(terminal),
        };
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            return terminal.Refuse([.. parsed.Errors.Select(error => error.Message), "Run 'frpc --help' for the commands and their options."]);
        }

        try
        {
            using var help = new StringWriter { NewLine = "\n" };
            var exitCode = parsed.Invoke(new() { Output = help, Error = help, EnableDefaultExceptionHandler = false });
            terminal.Write(help.ToString());
            return exitCode;
        }
        catch (OperationCanceledException)
        {
            return Terminal.Interrupted;
        }
        catch (InputException problem)
        {
            return terminal.Refuse(problem.Faults.Select(fault => fault.ToString()));
        }
        catch (Exception problem) when (problem is UsageException or ReportException or IOException or UnauthorizedAccessException)
        {
            return terminal.Refuse([problem.Message]);
        }
    }
}
