using System.Collections.Concurrent;
using FrpCompliance.Engine.Chaining;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine;

/// <summary>
/// Runs the rules. Members go in batches, each with a small session of its own. The building's session fires
/// before them, and again once it has been told that they are done.
/// </summary>
public sealed class Checker(Catalog catalog)
{
    // Enough to share the cost of matching, and few enough for their sheets to stay in the processor's cache.
    private const int MembersInBatch = 16;

    /// <summary>How many batches to check at once. Results do not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Set only to run an example of a rule file.</summary>
    public Overrides? Overrides { get; init; }

    /// <summary>Builds a code and its networks ahead of need, on whatever thread calls it.</summary>
    public void Prepare(string code, IEnumerable<string> memberKinds)
    {
        var pack = catalog.Find(code)?.Pack;
        pack?.NetworkOf(pack.ScopeOf(Subjects.Building));
        foreach (var kind in memberKinds.Intersect(Subjects.MemberKinds))
        {
            pack?.NetworkOf(pack.ScopeOf(kind));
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
        var session = Batch.Start(building);
        var members = new SubjectResults[submission.Members.Count];
        var batches = submission.Members.Index().GroupBy(member => pack.ScopeOf(member.Item.Text("type")!))
            .SelectMany(kind => kind.Chunk(MembersInBatch), (kind, batch) => (Scope: kind.Key, Members: batch)).ToArray();
        Parallel.ForEach(Partitioner.Create(batches, EnumerablePartitionerOptions.NoBuffering), new() { MaxDegreeOfParallelism = Threads, CancellationToken = cancellation }, batch =>
        {
            var sheets = Array.ConvertAll(batch.Members, member => new Sheet(pack, submission, new(batch.Scope, building.Root, Value.Of(member.Item)), Overrides));
            Batch.Start(sheets);
            foreach (var (member, sheet) in batch.Members.Zip(sheets))
            {
                members[member.Index] = new(sheet, sheet.Root, attestations);
            }
        });
        return Finish(session, building, members, attestations).Concat(members);
    }

    /// <summary>Fires the building's session again, now that its members are done, and gives the results of its subjects.</summary>
    internal static SubjectResults[] Finish(Batch session, Sheet building, IEnumerable<SubjectResults> members, Attestations attestations)
    {
        building.Members = [.. members.Select(member => member.Node)];
        session.Chain(new MembersChecked(session));
        return [.. Subjects.Kinds.Except(Subjects.MemberKinds).SelectMany(kind => building.Root.NodesOf(building.Pack.ScopeOf(kind)))
            .Select(node => new SubjectResults(building, node, attestations))];
    }
}
