using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Values;

/// <summary>A way from a record to an input, such as <c>frp.jacket.plies</c>, as positions of keys in the schema.</summary>
/// <param name="text">The dotted names; <c>*</c> stands for the subject's direction.</param>
/// <param name="steps">One position for each name; -1 for the direction.</param>
public sealed class InputPath(string text, params int[] steps)
{
    private readonly string[] rests = Rests(text);

    public string Text { get; } = text;

    /// <summary>The key's position if the path is one plain key, as most in a loop over load cases are; else -1.</summary>
    internal int OnlyStep { get; } = steps is [var only] ? only : -1;

    internal bool NeedsDirection { get; } = steps.Contains(-1);

    /// <summary>Follows the path. <paramref name="owner"/> ends as the last record reached.</summary>
    internal Value Follow(ref Record owner, int direction, out Entry? entry)
    {
        for (var i = 0; ; i++)
        {
            entry = owner[steps[i] < 0 ? direction : steps[i]];
            if (entry is null)
            {
                return Gap.Missing(owner, NeedsDirection ? rests[i].Replace("*", Subjects.Directions[direction], StringComparison.Ordinal) : rests[i]);
            }

            if (i == steps.Length - 1)
            {
                return entry.Item is null ? entry.Number : ValueOf(entry, owner.Type.Fields[steps[i] < 0 ? direction : steps[i]].IsList);
            }

            if (entry.Item is not Record next)
            {
                return Reasons.StatedNone;
            }

            owner = next;
        }
    }

    internal string LastKey(int direction) => steps[^1] < 0 ? Subjects.Directions[direction] : rests[^1];

    internal static Value ValueOf(Entry entry, bool isList) => entry.Item switch
    {
        null => entry.Number,
        Entry[] items => Value.List(Array.ConvertAll(items, static item => new Value(item.Number, item.Item))),
        _ when isList => Value.List(),
        var item => Value.Of(item),
    };

    private static string[] Rests(string text)
    {
        var names = text.Split('.');
        return [.. names.Select((_, i) => string.Join('.', names[i..]))];
    }
}
