using FrpCompliance.Input.Expansions;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Starters;

/// <summary>A submission to start from, and the rows of its schedule if its members stand in one.</summary>
public sealed record Starter(string Yaml, ScheduleTemplate? Schedule)
{
    /// <summary>One beam, with comments.</summary>
    /// <param name="schedule">The workbook that is to hold the members, as the submission names it.</param>
    public static Starter Blank(string? schedule)
    {
        var text = WrittenSchema.Resource("starter.yaml");
        return schedule is null ? new(text, null) : new(text[..text.IndexOf("\nmembers:", StringComparison.Ordinal)] + "\n" + Schedules(schedule), ScheduleTemplate.Example);
    }

    internal static string Schedules(string file) => $"schedules:  # one row for each member or section\n  - {{file: {Name(file)}}}\n";

    /// <summary>A name from a user's file, quoted unless YAML reads it back as it is.</summary>
    internal static string Name(string text) =>
        text is [var first, ..] && char.IsLetter(first) && text[^1] != ' ' && text.All(c => char.IsLetterOrDigit(c) || c is ' ' or '.' or '_' or '-' or '/')
        && text.ToUpperInvariant() is not ("NULL" or "TRUE" or "FALSE")
            ? text
            : FlowWriter.Write(new DocScalar(default, text, quoted: true));
}
