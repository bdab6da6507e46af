using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Reading;

/// <summary>Ties names of materials and storeys to their records, once the whole file has been read.</summary>
internal sealed class References(List<Fault> faults)
{
    private readonly List<(Entry Entry, RecordType Type)> waiting = [];
    private readonly HashSet<string> excused = [];

    public Entry Later(DocScalar name, RecordType type)
    {
        // Until it is resolved it names nothing, so the checks that follow pass over a dangling name.
        var entry = new Entry(name.Location) { Written = name.Text.Trim(), Item = Entry.None };
        waiting.Add((entry, type));
        return entry;
    }

    /// <summary>A material whose own fault has been reported is not reported again at each use.</summary>
    public void Excuse(string name) => excused.Add(name);

    public void Resolve(Record root)
    {
        var materials = root["materials"]?.Item as Dictionary<string, Record> ?? [];
        var storeys = (root.Child("building")?.Children("storeys") ?? []).Where(storey => storey.Label is not null)
            .DistinctBy(storey => storey.Label).ToDictionary(storey => storey.Label!);
        foreach (var (entry, type) in waiting.Where(reference => !excused.Contains(reference.Entry.Written!)))
        {
            var (known, place) = type.Name == Subjects.Storey ? (storeys, "building.storeys") : (materials, "materials");
            if (known.GetValueOrDefault(entry.Written!) is { } record && record.Type == type)
            {
                entry.Item = record;
                continue;
            }

            var fitting = known.Where(other => other.Value.Type == type).Select(other => other.Key);
            faults.Add(new(entry.Location, known.TryGetValue(entry.Written!, out var other)
                ? $"'{entry.Written}' is {other.Type.Name}, but {type.Name} is needed here.{Spelling.Suggest(entry.Written!, fitting)}"
                : $"There is no {type.Name} '{entry.Written}'. Define it under {place}, or correct the name.{Spelling.Suggest(entry.Written!, fitting)}"));
        }
    }
}
