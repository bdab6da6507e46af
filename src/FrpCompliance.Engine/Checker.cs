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

    /// <summary>Builds a code and its networks ahead of need, on whatever thread calls it.</summary>
    public void Prepare(string code, IEnumerable<string> memberKinds, int members)
    {
        var pack = catalog.Find(code)?.Pack;
        pack?.NetworkOf(pack.ScopeOf(Subjects.Building))?.For(0);
        foreach (var kind in memberKinds.Intersect(Subjects.MemberKinds))
        {
            pack?.NetworkOf(pack.ScopeOf(kind))?.For(members);
        }
    }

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
        return Finish(session, building, members, attestations).Concat(members);
    }

    /// <summary>Fires the building's session again, now that its members are done, and gives the results of its subjects.</summary>
    internal static SubjectResults[] Finish(ISession? session, Sheet building, IEnumerable<SubjectResults> members, Attestations attestations)
    {
        building.Members = [.. members.Select(member => member.Node)];
        Chain(session, new MembersChecked(building));
        return [.. Subjects.Kinds.Except(Subjects.MemberKinds).SelectMany(kind => building.Root.NodesOf(building.Pack.ScopeOf(kind)))
            .Select(node => new SubjectResults(building, node, attestations))];
    }

    internal static ISession? Start(Sheet sheet)
    {
        var session = sheet.Pack.NetworkOf(sheet.Root.Scope)?.For(sheet.Root.Parent is null ? 0 : sheet.Submission.Members.Count).CreateSession();
        Chain(session, new SubjectRead(sheet));
        return session;
    }

    // An insert visits every fact type of the network, so the facts of all the rules that have fired go in together.
    private static void Chain(ISession? session, Fact first)
    {
        var announced = first.Sheet.Announced;
        announced.Add(first);
        while (session is not null && announced.Count > 0)
        {
            session.InsertAll(announced);
            announced.Clear();
            session.Fire();
        }
    }
}
