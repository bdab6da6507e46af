using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Trials;

namespace FrpCompliance.Design;

/// <summary>Finds the fewest plies that pass, by running the rules that checked the submission on other amounts.</summary>
/// <param name="most">The largest amount to try for any item.</param>
internal sealed class Designer(RunResults results, int most, CancellationToken cancellation = default)
{
    public const int UsualMost = 10;

    private readonly Rechecker rechecker = new(results.Submission);

    /// <summary>Each code on its own. An item that a member can do without gets 0.</summary>
    public DesignResults ByCode() => new(results.Submission, most, [.. results.Submission.Codes.Select(code => Design([code], 0))]);

    /// <summary>Amounts that meet all the codes at once and can stand in a submission, which has no item of 0 plies.</summary>
    public CodeDesign Together() => Design(results.Submission.Codes, 1);

    private CodeDesign Design(IReadOnlyList<string> codes, int least)
    {
        var count = results.Submission.Members.Count;
        var submitted = codes.Select(code => results.Subjects.Where(subject => subject.Sheet.Pack.Code == code).TakeLast(count).ToArray()).ToArray();
        var (members, chosen) = (new MemberTrials[count], new (MemberDesign, Trial)[count]);
        Parallel.For(0, count, new() { CancellationToken = cancellation }, m =>
        {
            members[m] = new(rechecker, [.. submitted.Select(subjects => subjects[m])], most);
            chosen[m] = new MemberSearch(members[m], least, most).Find();
        });
        return new BuildingSearch(rechecker, results, codes, members, chosen, most).Find(cancellation);
    }
}
