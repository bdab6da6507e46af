namespace FrpCompliance.Model.Submissions;

/// <summary>A submission that has been read without fault.</summary>
public sealed class Submission(Record root)
{
    public const int Format = 1;

    public Record Root { get; } = root;

    public string File => Root.Location.Source.File;

    /// <summary>The text of that file, for the report to list.</summary>
    public string? Text { get; init; }

    public string? ProjectName => Root.Child("project")?.Text("name");

    public string Stage => Root.Text("stage") ?? "design";

    public IReadOnlyList<string> Codes { get; } = [.. root.Texts("codes")];

    /// <summary>The topics to check; empty for all.</summary>
    public IReadOnlyList<string> Scope { get; } = [.. root.Texts("scope")];

    public Record Building { get; } = root.ChildOrEmpty("building");

    public IReadOnlyList<Record> Members { get; } = [.. root.Children("members")];

    public IReadOnlyList<Attestation> Attestations { get; } = [.. root.Children("attestations").Select(record => new Attestation(record))];
}
