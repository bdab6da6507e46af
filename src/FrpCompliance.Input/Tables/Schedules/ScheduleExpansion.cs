using FrpCompliance.Engine.Packs;
using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Files;
using FrpCompliance.Input.Reading;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Schedules;

/// <summary>Replaces <c>schedules</c> with the members in their rows.</summary>
internal sealed class ScheduleExpansion(Catalog catalog, Shorthands shorthands, SubmissionFiles files, List<Fault> faults)
{
    /// <param name="complete">Puts in what a row takes from named sections and layouts, which outranks the schedule's defaults.</param>
    public DocMap Expand(DocMap document, Func<DocMap, DocMap> complete)
    {
        var scheduled = document.Items("schedules").SelectMany(item => Members(item, complete)).ToList();
        var plain = document.Without("schedules");
        return scheduled.Count == 0 ? plain : plain.With("members", new DocList((document["members"] ?? document["schedules"]!).Location, [.. document.Items("members"), .. scheduled]));
    }

    private IEnumerable<DocMap> Members(DocNode item, Func<DocMap, DocMap> complete)
    {
        var given = (item as DocMap)?.Given("defaults");
        if (given is not (null or DocMap))
        {
            faults.Add(new(given.Location, "'defaults' needs a mapping with a member's keys."));
        }

        var paths = new ColumnPaths(catalog, shorthands.Schema);
        var rows = shorthands.Bind((item as DocMap)?.Without("defaults") ?? item, "schedule") is { } settings
            ? TableFiles.Read(settings, files, faults, (grid, source, bytes) => new Schedule(grid, paths, faults).Read(source, bytes))
            : null;
        return (rows ?? []).Select(row => given is DocMap defaults ? complete(row).OnTopOf(complete(defaults)) : row);
    }
}
