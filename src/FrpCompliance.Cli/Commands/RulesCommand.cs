using System.CommandLine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Model.Documents;
using FrpCompliance.Reporting.Coverage;

namespace FrpCompliance.Cli.Commands;

internal static class RulesCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("CODE|CLAUSE") { Description = "A code, one of its sections or a clause. Without it, every code.", Arity = ArgumentArity.ZeroOrOne };
        var format = new Option<string>("--format") { Description = "What to write.", DefaultValueFactory = _ => "text" }.AcceptOnlyFromAmong("text", "json", "md");
        var language = new Option<string>("--lang") { Description = "The language of titles and headings.", DefaultValueFactory = _ => "en" }.AcceptOnlyFromAmong("en", "es");
        var test = new Option<string>("--test") { Description = "Compile the local rules in this folder and run their examples.", HelpName = "DIR" };
        var rules = new RulesOption();
        var command = new Command("rules", "List the codes, what each covers, and the text of a clause.") { name, format, language, rules, test };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(test) is { } folder)
            {
                return parsed.GetValue(name) is null && parsed.GetValue(format) == "text"
                    ? RuleTests.Run(folder, parsed.GetValue(rules) ?? [], terminal)
                    : throw new UsageException("--test runs every example in its folder and prints text. Leave out the code and --format.");
            }

            terminal.Write(Describe(rules.Catalog(parsed), parsed.GetValue(name), parsed.GetRequiredValue(format), parsed.GetRequiredValue(language)));
            return 0;
        });
        return command;
    }

    private static string Describe(Catalog catalog, string? name, string format, string language)
    {
        var (pages, json) = (new CoveragePages(language, markdown: format == "md"), format == "json" ? new CoverageJson(language) : null);
        if (name is null)
        {
            List<CodeCoverage> codes = [.. catalog.Entries.Select(entry => new CodeCoverage(catalog, entry))];
            return json?.Of(codes) ?? pages.Of(codes);
        }

        if (catalog.Find(name) is { } found)
        {
            var code = new CodeCoverage(catalog, found);
            return json?.Of([code]) ?? pages.Of(code);
        }

        if (ClauseText.Find(catalog, name) is { Count: > 0 } clauses)
        {
            return json?.Of(clauses) ?? pages.Of(clauses);
        }

        var known = name.Contains('/') ? catalog.Entries.SelectMany(entry => entry.Pack.Clauses).Select(clause => clause.Id) : catalog.Codes;
        throw new UsageException($"There is no code or clause '{name}'.{Spelling.Suggest(name, known)}");
    }
}
