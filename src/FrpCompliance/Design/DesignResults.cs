using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Trials;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Design;

/// <summary>How the search for one member ended.</summary>
internal enum Answer
{
    /// <summary>Every check of the member passes with the amounts found.</summary>
    Passes,

    /// <summary>Nothing fails with the amounts found, but some checks stay open.</summary>
    Provisional,

    NonePasses,

    /// <summary>The checks that would decide the amount cannot be evaluated.</summary>
    Undetermined,

    /// <summary>No check of this code reads an amount of FRP on the member.</summary>
    NotDesigned,
}

/// <summary>Why a check fails whatever was tried.</summary>
internal enum Hindrance
{
    /// <summary>The amount of FRP does not enter it.</summary>
    Independent,

    /// <summary>More FRP stops helping, or harms.</summary>
    LevelsOff,

    /// <summary>It was still improving at the most plies tried.</summary>
    Bound,

    /// <summary>It passes only with amounts that fail another check.</summary>
    Conflict,
}

/// <param name="Finding">The check where it came nearest to passing.</param>
/// <param name="Plies">The amount that it had there.</param>
internal sealed record Obstacle(Finding Finding, Hindrance Why, int? Plies = null);

/// <param name="Amount">Null where it could not be found.</param>
/// <param name="Governing">The check that stands against one fewer, as it is with this amount.</param>
internal sealed record ItemDesign(FrpItem Item, int? Amount, Finding? Governing);

/// <summary>The least FRP for one member.</summary>
internal sealed record MemberDesign(Record Member, Answer Answer, IReadOnlyList<ItemDesign> Items)
{
    public IReadOnlyList<Obstacle> Obstacles { get; init; } = [];

    /// <summary>The checks that neither pass nor fail with these amounts.</summary>
    public IReadOnlyList<Finding> Open { get; init; } = [];

    /// <summary>For a member with one item, the larger amounts that fail again.</summary>
    public IReadOnlyList<int> FailsAgain { get; init; } = [];

    /// <summary>False if there were more combinations than could be tried.</summary>
    public bool IsExhaustive { get; init; } = true;

    public bool IsFound => Answer is Answer.Passes or Answer.Provisional;

    /// <summary>The largest amount among the items.</summary>
    public int? Plies => IsFound ? Items.Max(item => item.Amount) : null;

    public Finding? Governing => Obstacles.Count > 0 ? Obstacles[0].Finding : Items.MaxBy(item => item.Amount ?? -1)?.Governing;

    /// <summary>In mm², null unless it is known for every item.</summary>
    public double? Area => IsFound ? Items.Aggregate((double?)0, (sum, item) => sum + FrpArea.Of(Member, item.Item, item.Amount)) : null;
}

/// <summary>The design under one code, or under several at once.</summary>
/// <param name="Obstacles">Checks of the building and its storeys that still fail.</param>
/// <param name="Open">Those that neither pass nor fail.</param>
internal sealed record CodeDesign(IReadOnlyList<string> Codes, IReadOnlyList<MemberDesign> Members, IReadOnlyList<Obstacle> Obstacles, IReadOnlyList<Finding> Open)
{
    /// <summary>In mm², of the members whose area is known.</summary>
    public double Area => Members.Sum(member => member.Area ?? 0);

    /// <summary>The members with FRP to design that <see cref="Area"/> leaves out.</summary>
    public int Unmeasured => Members.Count(member => member.Items.Count > 0 && member.Area is null);
}

/// <summary>The design under each code of a submission.</summary>
internal sealed record DesignResults(Submission Submission, int MostPlies, IReadOnlyList<CodeDesign> Codes)
{
    public Status Status =>
        Codes.Any(code => code.Obstacles.Count > 0 || code.Members.Any(member => member.Answer == Answer.NonePasses)) ? Status.NonCompliant
        : Codes.Any(code => code.Open.Count > 0 || code.Members.Any(member => member.Open.Count > 0)) ? Status.Incomplete
        : Codes.Any(code => code.Members.Any(member => member.IsFound)) ? Status.Compliant
        : Status.Incomplete;
}
