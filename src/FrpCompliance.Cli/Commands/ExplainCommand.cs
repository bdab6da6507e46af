using System.CommandLine;
using FrpCompliance.Engine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The submission." };
        var subject = new Argument<string>("SUBJECT") { Description = "A member's id, building, building/X or STOREY/X." };
        var clause = new Argument<string>("CLAUSE") { Description = "A clause's id, whole parts of it, or the name of a value. By default every check.", Arity = ArgumentArity.ZeroOrOne };
        var (settings, rules) = (new ReportSettings(), new RulesOption());
        var command = new Command("explain", "Print how a verdict or value was derived, down to the input lines.") { file, subject, clause, rules };
        settings.Wording.ToList().ForEach(command.Add);
        command.SetAction(parsed =>
        {
            var catalog = rules.Catalog(parsed);
            var results = new Checker(catalog).Check(new SubmissionReader(catalog, SubmissionFiles.OnDisk(parsed.GetRequiredValue(file))).Read());
            RulesOption.WarnIfUnused(catalog, results.Submission, terminal);
            terminal.Write(Explain(results, parsed.GetRequiredValue(subject), parsed.GetValue(clause), settings.Read(parsed)));
        });
        return command;
    }

    private static string Explain(RunResults results, string id, string? wanted, ReportOptions options)
    {
        var subjects = results.Subjects.Where(subject => subject.Id == id).ToList();
        if (subjects.Count == 0)
        {
            throw new UsageException($"There is no subject '{id}'.{Spelling.Suggest(id, results.Subjects.Select(subject => subject.Id))}");
        }

        var text = string.Concat(subjects.Select(subject => Explain(subject, wanted, options)));
        var known = subjects.SelectMany(subject => subject.Findings.Select(finding => finding.Id).Concat(ValuesOf(subject).Select(value => value.Name)));
        return text.Length > 0 ? text : throw new UsageException(
            wanted is null ? $"No clause of these codes is about '{id}'." : $"'{id}' has no check or value '{wanted}'.{Spelling.Suggest(wanted, known)}");
    }

    private static string Explain(SubjectResults subject, string? wanted, ReportOptions options)
    {
        bool Matches(string id) => wanted is null || $"/{id}/".Contains($"/{wanted}/", StringComparison.Ordinal);
        var explanation = new Explanation(subject, options);
        var findings = subject.Findings.Where(finding => Matches(finding.Id)).OrderByDescending(finding => finding.Verdict).ToList();
        findings.ForEach(explanation.Add);
        foreach (var value in findings.Count > 0 ? [] : ValuesOf(subject).Where(value => value.Name == wanted || (Matches(value.Clause!.Id) && value.IsPublished)))
        {
            explanation.Add(value);
        }

        return explanation.ToString();
    }

    private static IEnumerable<Definition> ValuesOf(SubjectResults subject) =>
        subject.Sheet.Pack.DefinitionsOf(subject.Node.Scope).Where(definition => definition.Kind is DefinitionKind.Value or DefinitionKind.Input);
}
