using System.CommandLine;
using System.Text;
using FrpCompliance.Reporting;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Cli.Commands;

internal static class TemplatesCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "Where to put them. A file that is already there is kept." };
        var command = new Command("templates", "Copy out the report's templates, to change them and use with --templates.") { folder };
        command.SetAction(parsed =>
        {
            var added = Assets.Names.Select(name => (name, path: Path.Combine(parsed.GetRequiredValue(folder), name))).Where(file => !File.Exists(file.path)).ToList();
            using var files = new OutputFiles();
            added.ForEach(file => files.Add(file.path, stream => stream.Write(Encoding.UTF8.GetBytes(Assets.BuiltIn(file.name)!))));
            files.Commit();
            added.ForEach(file => terminal.Write($"→ {PlainText.OneLine(file.path)}\n"));
        });
        return command;
    }
}
