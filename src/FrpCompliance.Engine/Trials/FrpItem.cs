using System.Globalization;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Trials;

/// <summary>One step on the way into a record: a key, and a place from 0 if the key holds a list.</summary>
public readonly record struct Step(string Key, int? Place = null);

/// <summary>A part of a member's FRP whose amount is a whole number: the plies of a sheet or laminate, or a count of NSM bars.</summary>
/// <param name="Steps">From the member to <paramref name="Record"/>.</param>
/// <param name="Key"><c>plies</c> or <c>count</c>.</param>
public sealed record FrpItem(IReadOnlyList<Step> Steps, Record Record, string Key)
{
    /// <summary>Stands for no plies, since some formulas divide by the thickness.</summary>
    public const double Vanishing = 1e-12;

    /// <summary>Such as <c>frp.flexure[0]</c>.</summary>
    public string Name => string.Join('.', Steps.Select(step => step.Place is { } place ? string.Create(CultureInfo.InvariantCulture, $"{step.Key}[{place}]") : step.Key));

    public bool IsBars => Key == "count";

    /// <summary>The amount that the submission gives.</summary>
    public int? Submitted => (int?)Record.Number(Key);

    public static IReadOnlyList<FrpItem> Of(Record member) => member.Child("frp") is { } frp ? [.. Within(frp, [new("frp")])] : [];

    /// <summary>A copy of the member with this item's amount changed, or unknown if null.</summary>
    public Record WithAmount(Record member, double? amount) =>
        Changed(member, 0, item => item.With(Key, amount is { } number ? new(item[Key]?.Location ?? item.Location) { Number = number } : null))!;

    /// <summary>A copy of the member without this item. Later items of the same list move up.</summary>
    public Record RemovedFrom(Record member) => Changed(member, 0, _ => null)!;

    private static IEnumerable<FrpItem> Within(Record record, Step[] steps)
    {
        // Beside a ratio, plies are proportions and not an amount.
        if (record["ratio"] is not null)
        {
            return [];
        }

        if (record.Type.Find("plies") is not null)
        {
            return [new(steps, record, record.Child("system")?.Text("form") == "nsm" ? "count" : "plies")];
        }

        return record.Type.Fields.SelectMany(field => record[field.Index]?.Item switch
        {
            Record child when child.Parent == record => Within(child, [.. steps, new(field.Name)]),
            Entry[] => record.Children(field.Name).SelectMany((child, place) => Within(child, [.. steps, new(field.Name, place)])),
            _ => [],
        });
    }

    private Record? Changed(Record record, int depth, Func<Record, Record?> change)
    {
        if (depth == Steps.Count)
        {
            return change(record);
        }

        var (key, place) = Steps[depth];
        Entry Renewed(Entry entry) => new(entry.Location) { Item = Changed((Record)entry.Item!, depth + 1, change) ?? Entry.None };
        if (place is null)
        {
            return record.With(key, Renewed(record[key]!));
        }

        Entry[] items = [.. record.List(key).Select((entry, i) => i == place ? Renewed(entry) : entry).Where(entry => entry.Item != Entry.None)];
        return record.With(key, new(record[key]!.Location) { Item = items.Length == 0 ? Entry.None : items });
    }
}
