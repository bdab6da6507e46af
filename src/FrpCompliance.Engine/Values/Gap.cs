using System.Runtime.CompilerServices;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Values;

/// <summary>The causes for which a value is unknown, or for which a known one is in doubt.</summary>
public sealed class Gap
{
    private const int MostScanned = 16;
    private readonly Cause[] causes;

    public Gap(Cause cause)
        : this([cause], cause.Kind)
    {
    }

    private Gap(Cause[] causes, CauseKind kind) => (this.causes, Kind) = (causes, kind);

    public IReadOnlyList<Cause> Causes => causes;

    /// <summary>The gravest of its causes.</summary>
    public CauseKind Kind { get; }

    public static Gap Missing(Record? owner, string key) => new(new(CauseKind.Missing, Owner: owner, Key: key));

    public static Gap Because(CauseKind kind, Words words, Clause? clause = null) => new(new(kind, clause, words));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gap? Merge(Gap? a, Gap? b) => a is null ? b : b is null ? a : a.With(b);

    /// <summary>Only the causes of one kind, or null if there are none.</summary>
    public Gap? Only(CauseKind kind) => Array.FindAll(causes, cause => cause.Kind == kind) is { Length: > 0 } kept ? new(kept, kind) : null;

    /// <summary>Names the clause in causes that arose in a function that knows no clause.</summary>
    internal Gap ArisingIn(Clause? clause) =>
        Kind != CauseKind.Missing && Array.Exists(causes, IsUnplaced)
            ? new(Array.ConvertAll(causes, cause => IsUnplaced(cause) ? cause with { Clause = clause } : cause), Kind)
            : this;

    private static bool IsUnplaced(Cause cause) => cause is { Clause: null, Kind: not CauseKind.Missing };

    // Few causes are the rule, and scanning them costs less than a set does.
    private Gap With(Gap other)
    {
        if (ReferenceEquals(this, other))
        {
            return this;
        }

        var all = causes;
        if (causes.Length + other.causes.Length > MostScanned)
        {
            all = [.. causes.Union(other.causes)];
        }
        else
        {
            foreach (var cause in other.causes)
            {
                all = Array.IndexOf(causes, cause) < 0 ? [.. all, cause] : all;
            }
        }

        return all.Length == causes.Length ? this : new(all, Kind > other.Kind ? Kind : other.Kind);
    }
}
