using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;

namespace FrpCompliance.Reporting.Views;

/// <summary>The ids of the HTML report. They are made of numbers only, so no user's text reaches an attribute.</summary>
internal sealed class Anchors(RunResults results)
{
    private readonly Dictionary<Node, int> subjects = results.Subjects.Index().ToDictionary(entry => entry.Item.Node, entry => entry.Index);
    private readonly Dictionary<Clause, int> clauses = results.Packs.SelectMany(entry => entry.Pack.Clauses).Index().ToDictionary(entry => entry.Item, entry => entry.Index);

    public string Of(Node subject) => $"s{subjects[subject]}";

    public string Of(Clause clause) => $"c{clauses[clause]}";

    public string Of(Finding finding) => Of(finding.SubjectNode) + finding switch
    {
        { Claim.Definition: var value } => $"q{finding.Sheet.Pack.DefinitionsOf(finding.SubjectNode.Scope).TakeWhile(other => other != value).Count()}",
        { Clause: { } clause } => $"k{clause.Index}",
        _ => "",
    };
}
