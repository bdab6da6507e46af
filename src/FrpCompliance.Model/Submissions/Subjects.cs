namespace FrpCompliance.Model.Submissions;

/// <summary>The kinds of thing that a clause can be about.</summary>
public static class Subjects
{
    public const string Building = "building";
    public const string Direction = "direction";
    public const string Storey = "storey";

    public static IReadOnlyList<string> MemberKinds { get; } = ["beam", "column", "joint"];

    public static IReadOnlyList<string> Kinds { get; } = [Building, Direction, Storey, .. MemberKinds];

    public static IReadOnlyList<string> Directions { get; } = ["X", "Y"];

    /// <summary>The subject id of the building or a storey in one direction.</summary>
    public static string Along(string owner, string direction) => $"{owner}/{direction}";
}
