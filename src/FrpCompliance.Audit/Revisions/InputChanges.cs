using System.Globalization;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Audit.Revisions;

/// <summary>An input that differs between two revisions. A side is null where it is not given.</summary>
public sealed record InputChange(string Path, string? Old, string? New, string? OldAt, string? NewAt)
{
    /// <summary>The entries, of either revision, whose reading shows that a verdict rests on this change.</summary>
    internal IReadOnlyList<Entry> Entries { get; init; } = [];

    /// <summary>The id of the member that it belongs to.</summary>
    internal string? Member { get; init; }
}

/// <summary>Compares two submissions as they were read, so that layout, comments, units and the files that values came from make no difference.</summary>
internal sealed class InputChanges
{
    private const int MostItemsShown = 12;
    private readonly List<InputChange> changes = [];
    private string? member;

    public static List<InputChange> Between(Submission old, Submission now)
    {
        var comparer = new InputChanges();
        comparer.Compare(old.Root, now.Root, "");
        return comparer.changes;
    }

    private void Compare(Record old, Record now, string prefix)
    {
        foreach (var field in now.Type.Fields)
        {
            Compare(field, old[field.Name], now[field.Index], prefix + field.Name);
        }
    }

    private void Compare(Field field, Entry? old, Entry? now, string path)
    {
        switch (field.Kind, old?.Item, now?.Item)
        {
            case (FieldKind.Record, Record one, Record other) when one.Type == other.Type:
                Compare(one, other, path + ".");
                break;
            case (FieldKind.Record, Entry[] or null, Entry[] or null) when field.IsList:
                CompareLists(field, old, now, path);
                break;
            case (FieldKind.Materials or FieldKind.PerCode, _, _):
                var (olds, news) = (Named(old), Named(now));
                foreach (var name in news.Keys.Union(olds.Keys))
                {
                    CompareNamed(field, olds.GetValueOrDefault(name), news.GetValueOrDefault(name), $"{path}.{name}");
                }

                break;
            case var _ when !Same(field, old, now):
                Add(path, Show(field, old), Show(field, now), old, now);
                break;
        }
    }

    // Pack inputs and claims are listed key by key even where one revision has none.
    private void CompareNamed(Field field, Record? old, Record? now, string path)
    {
        var any = (now ?? old)!;
        if (field.Kind == FieldKind.PerCode)
        {
            (old, now) = (old ?? new(any.Type, any.Location), now ?? new(any.Type, any.Location));
        }

        static Entry? AsEntry(Record? record) => record is null ? null : new(record.Location) { Item = record };
        Compare(field with { Kind = FieldKind.Record }, AsEntry(old), AsEntry(now), path);
    }

    private void CompareLists(Field field, Entry? old, Entry? now, string path)
    {
        var (olds, news) = (Labelled(old), Labelled(now));
        List<string> before = [.. olds.Keys.Where(news.ContainsKey)], after = [.. news.Keys.Where(olds.ContainsKey)];
        if (!before.SequenceEqual(after))
        {
            // Storeys stand on one another, so their order is an input. That of members moves no verdict.
            changes.Add(new(path, $"in the order {Brief(before)}", $"in the order {Brief(after)}", old!.Location.ToString(), now!.Location.ToString())
            {
                Entries = path == "members" ? [] : [.. Within(now)],
                Member = member,
            });
        }

        foreach (var label in news.Keys.Union(olds.Keys))
        {
            member = path == "members" ? label : member;
            var (one, other) = (olds.GetValueOrDefault(label), news.GetValueOrDefault(label));
            if (one is null || other is null)
            {
                var item = field with { IsList = false };
                Add($"{path}[{label}]", Show(item, one), Show(item, other), one, other, [old, now]);
            }
            else
            {
                Compare((Record)one.Item!, (Record)other.Item!, $"{path}[{label}].");
            }
        }

        member = path == "members" ? null : member;
    }

    private void Add(string path, string? oldText, string? newText, Entry? old, Entry? now, Entry?[]? lists = null) =>
        changes.Add(new(path, oldText, newText, old?.Location.ToString(), now?.Location.ToString())
        {
            Entries = [.. Within(old), .. Within(now), .. (lists ?? []).OfType<Entry>()],
            Member = member,
        });

    private static bool Same(Field field, Entry? old, Entry? now) => old is null || now is null ? old == now : (old.Item, now.Item) switch
    {
        // Converting between units costs the last digit.
        (null, null) => Math.Abs(old.Number - now.Number) <= 1e-12 * Math.Abs(now.Number),
        (Entry[] olds, Entry[] news) => olds.Length == news.Length && olds.Zip(news).All(pair => Same(field, pair.First, pair.Second)),
        (Record, Record) => field.Kind == FieldKind.Reference && old.Written == now.Written,
        var (one, other) => Equals(one, other),
    };

    private static string? Show(Field field, Entry? entry) => entry?.Item switch
    {
        _ when entry is null => null,
        Entry[] items => $"[{Brief([.. items.Select(item => Show(field, item)!)])}]",
        Record record when field.Kind != FieldKind.Reference => $"{{{string.Join(", ", record.Type.Fields.Where(key => record[key.Index] is not null).Select(key =>
            $"{key.Name}: {(key.Kind is FieldKind.Record or FieldKind.PerCode && record[key.Index]!.Item != Entry.None ? "…" : Show(key, record[key.Index]))}"))}}}",
        _ => entry.Written ?? entry.Item as string ?? $"{field.Unit.FromBase(entry.Number).ToString("G12", CultureInfo.InvariantCulture)} {field.Unit.Symbol}".TrimEnd(),
    };

    private static string Brief(List<string> items) =>
        string.Join(", ", items.Take(MostItemsShown)) + (items.Count > MostItemsShown ? FormattableString.Invariant($", … ({items.Count} in all)") : "");

    private static Dictionary<string, Record> Named(Entry? entry) => entry?.Item as Dictionary<string, Record> ?? [];

    // Items pair up by id or load case, and otherwise by place.
    private static OrderedDictionary<string, Entry> Labelled(Entry? list)
    {
        OrderedDictionary<string, Entry> items = [];
        foreach (var item in list?.Item as Entry[] ?? [])
        {
            var label = ((Record)item.Item!).Label ?? items.Count.ToString(CultureInfo.InvariantCulture);
            for (var (name, copy) = (label, 2); !items.TryAdd(name, item); copy++)
            {
                name = FormattableString.Invariant($"{label} #{copy}");
            }
        }

        return items;
    }

    // A trace holds only the last step of a path, so a changed reference stands for all that it names.
    private static IEnumerable<Entry> Within(Entry? entry) => entry is null ? [] : (entry.Item switch
    {
        Entry[] items => items.Where(item => item.Item is Record).SelectMany(Within),
        Record record => Within(record),
        Dictionary<string, Record> named => named.Values.SelectMany(Within),
        _ => [],
    }).Prepend(entry);

    private static IEnumerable<Entry> Within(Record record) => record.Type.Fields.SelectMany(field => Within(record[field.Index]));
}
