using FrpCompliance.Engine.Chaining;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;
using NRules;

namespace FrpCompliance.Engine;

/// <summary>
/// Runs the rules. NRules joins are nested loops, so each member has a small session of its own. The building's
/// session fires before them, and again once it has been told that they are done.
/// </summary>
public sealed class Checker(Catalog catalog)
{
    /// <summary>How many members to check at once. Results do not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Set only to run an example of a rule file.</summary>
    public Overrides? Overrides { get; init; }

    public RunResults Check(Submission submission, CancellationToken cancellation = default)
    {
        PackEntry[] packs = [.. submission.Codes.Select(code => catalog.Find(code)!)];
        var attestations = new Attestations(submission);
        return new(submission, packs, [.. packs.SelectMany(entry => Check(entry.Pack, submission, attestations, cancellation))]);
    }

    private IEnumerable<SubjectResults> Check(Pack pack, Submission submission, Attestations attestations, CancellationToken cancellation)
    {
        var building = new Sheet(pack, submission, new(pack.ScopeOf(Subjects.Building), null, Value.Of(submission.Building)), Overrides);
        var session = Start(building);
        var members = new SubjectResults[submission.Members.Count];
        Parallel.For(0, members.Length, new() { MaxDegreeOfParallelism = Threads, CancellationToken = cancellation }, i =>
        {
            var member = submission.Members[i];
            var sheet = new Sheet(pack, submission, new(pack.ScopeOf(member.Text("type")!), building.Root, Value.Of(member)), Overrides);
            Start(sheet);
            members[i] = new(sheet, sheet.Root, attestations);
        });
        building.Members = Array.ConvertAll(members, member => member.Node);
        session?.Insert(new MembersChecked(building));
        session?.Fire(cancellation);
        return new[] { Subjects.Building, Subjects.Direction, Subjects.Storey }
            .SelectMany(kind => building.Root.NodesOf(pack.ScopeOf(kind)))
            .Select(node => new SubjectResults(building, node, attestations))
            .Concat(members);
    }

    internal static ISession? Start(Sheet sheet)
    {
        var session = sheet.Pack.FactoryFor(sheet.Root.Scope)?.CreateSession();
        session?.Insert(new SubjectRead(sheet));
        session?.Fire();
        return session;
    }
}
