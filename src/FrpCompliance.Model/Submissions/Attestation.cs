using FrpCompliance.Model.Documents;

namespace FrpCompliance.Model.Submissions;

/// <summary>An engineer's named statement that settles a <c>review</c>.</summary>
public sealed class Attestation(Record record)
{
    private readonly HashSet<string> subjects = [.. record.Texts("subjects")];

    public string Clause { get; } = record.Text("clause")!;

    public string By { get; } = record.Text("by")!;

    public string Reason { get; } = record.Text("reason")!;

    public Location Location { get; } = record.Location;

    /// <summary>Without <c>subjects</c>, it covers every subject of the clause.</summary>
    public bool Covers(string subject) => subjects.Count == 0 || subjects.Contains(subject);
}
