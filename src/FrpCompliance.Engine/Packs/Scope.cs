using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Packs;

/// <summary>What a clause can be evaluated for: a kind of subject, or the items of a list within one.</summary>
/// <param name="listSlot">Where the parent holds the list of these; -1 for the building and for members.</param>
/// <param name="stored">How many of its slots hold a value. The rest are functions.</param>
public sealed class Scope(string name, Scope? parent, int listSlot, int stored, int slots)
{
    public string Name { get; } = name;

    public Scope? Parent { get; } = parent;

    public int ListSlot { get; } = listSlot;

    public int Stored { get; } = stored;

    public bool IsSubject { get; } = Subjects.Kinds.Contains(name);

    public Scope Subject => IsSubject ? this : Parent!.Subject;

    /// <summary>The building or a kind of member: one rule session serves each of these.</summary>
    public Scope Root => ListSlot < 0 ? this : Parent!.Root;

    /// <summary>Why a check on each item does not apply where the list is empty.</summary>
    internal Gap NoItems => field ??= Gap.Because(CauseKind.NotApplicable, new($"count({Parent!.Definitions[ListSlot].Name}) > 0"));

    internal Definition[] Definitions { get; } = new Definition[slots];

    /// <summary>The definition that a plain name means here.</summary>
    public Definition? Find(string name) => Array.Find(Definitions, definition => definition?.Name == name) ?? (ListSlot < 0 ? null : Parent!.Find(name));

    public bool IsWithin(Scope other) => this == other || (ListSlot >= 0 && Parent!.IsWithin(other));
}
