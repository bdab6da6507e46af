using FrpCompliance.Engine.Packs;
using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Tables.Schedules;

/// <summary>One key on the way to a cell's place in a member. <paramref name="Slot"/> tells the items of a list apart.</summary>
internal readonly record struct Step(string Key, string? Slot = null);

/// <summary>Where a column's cells go. A cell under a record's own name is a word that stands for it, such as <c>none</c>.</summary>
internal sealed record ColumnPath(Step[] Steps, Field Field)
{
    public ColumnPath Under(Step step) => this with { Steps = [step, .. Steps] };

    public override string ToString() => string.Join(' ', Steps.Select(step => $"{step.Key} {step.Slot}".TrimEnd()));
}

/// <summary>Reads a schedule's heading as a path of keys: <c>jacket plies</c>, <c>top bars depth</c>, <c>demands.2.M</c>.</summary>
internal sealed class ColumnPaths(Catalog catalog, SubmissionSchema schema)
{
    private static readonly string[] Faces = ["top", "bottom"];

    // Their keys are plain enough to head a column alone.
    private static readonly string[] Implied = ["section", "frp", "loads"];

    public ColumnPath Resolve(string heading, Location at)
    {
        var member = schema["member"];
        var text = Header.Fold(heading) is "STORY" ? "STOREY" : Header.Fold(heading);
        var face = Array.Find(Faces, word => text.StartsWith(word, StringComparison.OrdinalIgnoreCase));
        List<ColumnPath> Paths(string rest, string? slot) => Match(rest, member, slot).ToList() is { Count: > 0 } direct ? direct
            : [.. Implied.SelectMany(key => Match(rest, member.Find(key)!.Type!, slot).Select(path => path.Under(new(key))))];

        var paths = Paths(text, null) is { Count: > 0 } plain || face is null ? Paths(text, null) : Paths(text[face.Length..], face).FindAll(path => path.Steps.Any(step => step.Slot == face));
        return (paths.Count > 1 ? paths.FindAll(path => heading.EndsWith(path.Field.Name, StringComparison.Ordinal)) : paths) is [var only] ? only
            : throw new TableFault(at, paths.Count > 1
                ? $"The column '{heading}' could be {string.Join(" or ", paths.Select(path => $"'{path}'"))}. Write the one you mean, in its own letter case."
                : $"Unknown column '{heading}'. Start its heading with # to have it passed over.{Spelling.Suggest(heading, Headings(member, 2).Concat(Implied.SelectMany(key => Headings(member.Find(key)!.Type!, 2))))}");
    }

    private static IEnumerable<string> Headings(RecordType type, int depth) => type.Fields.SelectMany(field =>
        (field.Kind == FieldKind.Record && depth > 1 ? Headings(field.Type!, depth - 1).Select(inner => $"{field.Name} {inner}") : []).Prepend(field.Name));

    private IEnumerable<ColumnPath> Match(string text, RecordType type, string? face) =>
        type.Fields.Where(field => text.StartsWith(Header.Fold(field.Name), StringComparison.Ordinal)).SelectMany(field => Match(text[Header.Fold(field.Name).Length..], field, face));

    private IEnumerable<ColumnPath> Match(string rest, Field field, string? face)
    {
        if (field.Kind == FieldKind.PerCode)
        {
            return from entry in catalog.Entries
                   where rest.StartsWith(Header.Fold(entry.Code), StringComparison.Ordinal)
                   let keys = field.Name == "claims" ? catalog.Claims(entry.Pack, Subjects.MemberKinds) : catalog.Inputs(entry.Pack, Subjects.MemberKinds)
                   from path in Match(rest[Header.Fold(entry.Code).Length..], keys, face)
                   select path.Under(new(entry.Code)).Under(new(field.Name));
        }

        if (field.Kind != FieldKind.Record)
        {
            return rest.Length == 0 ? [new([new(field.Name)], field)] : [];
        }

        var number = field.IsList ? string.Concat(rest.TakeWhile(char.IsAsciiDigit)) : "";
        var step = new Step(field.Name, !field.IsList ? null : number.Length > 0 ? number : face ?? "1");
        return rest.Length == number.Length ? [new([step], field)] : Match(rest[number.Length..], field.Type!, field.IsList ? null : face).Select(path => path.Under(step));
    }
}
