using FrpCompliance.Audit.Packages;
using FrpCompliance.Audit.Verifying;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Input.Files;

namespace FrpCompliance.Audit.Revisions;

/// <summary>One side of a comparison: a submission as it checks now, or a package with the verdicts that were sealed.</summary>
public sealed class Revision
{
    private Revision(CheckedSubmission run, RecordedResults results, IEnumerable<MovedVerdict> stale) =>
        (Run, Results, Stale) = (run, results, [.. stale.Select(moved => (moved.Subject, moved.Clause))]);

    public CheckedSubmission Run { get; }

    internal RecordedResults Results { get; }

    /// <summary>The sealed checks that today's rules judge otherwise.</summary>
    internal HashSet<(string Subject, string Clause)> Stale { get; }

    /// <exception cref="Input.InputException">A submission has faults, or a package is altered or cannot be run again.</exception>
    public static Revision At(string path, Catalog catalog)
    {
        if (!Package.IsAt(path))
        {
            var run = CheckedSubmission.Of(catalog, SubmissionFiles.OnDisk(path));
            return new(run, new(PackageContents.Results(run.Results)), []);
        }

        var found = Verification.Of(path, catalog);
        return found is { Result: not VerifyResult.Altered, Replay: { Run: { } again, Sealed: { } recorded, Fresh: { } fresh } }
            ? new(again, recorded, recorded.ChecksMovedTo(fresh))
            : throw Refusal.Of(path, $"{(found.Result == VerifyResult.Altered ? "This package was altered" : "This package cannot be compared")}. {string.Join(" ", found.Problems)}");
    }
}
