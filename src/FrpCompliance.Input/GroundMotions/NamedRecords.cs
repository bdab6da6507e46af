using System.Globalization;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Input.GroundMotions;

/// <summary>Fills each <c>ground_motion</c> of a submission, pack inputs included, with the samples of the file that it names.</summary>
internal sealed class NamedRecords(SubmissionFiles files, List<Fault> faults)
{
    private const string TypeName = "ground_motion";

    public void Fill(Record record)
    {
        if (record.Type.Name == TypeName)
        {
            Read(record);
            return;
        }

        foreach (var field in record.Type.Fields)
        {
            if (field.Kind is FieldKind.Record or FieldKind.PerCode && record[field.Index] is { } entry)
            {
                foreach (var inner in Within(entry))
                {
                    Fill(inner);
                }
            }
        }
    }

    private static IEnumerable<Record> Within(Entry entry) => entry.Item switch
    {
        Record one => [one],
        Entry[] items => items.SelectMany(Within),
        Dictionary<string, Record> byCode => byCode.Values,
        _ => [],
    };

    private void Read(Record motion)
    {
        if (motion["file"] is not { Item: string name } named || motion["accelerations"] is not null)
        {
            if (motion["file"] is not null || motion.List("accelerations").Count < 2 || motion["time_step"] is null)
            {
                faults.Add(new(motion.Location, "A ground motion needs either a 'file', or a 'time_step' with at least two 'accelerations'."));
            }

            return;
        }

        var unit = motion.Text("unit") is { } symbol ? RecordFile.AccelerationUnit(symbol) : null;
        if (unit is null && motion["unit"] is { } wrong)
        {
            faults.Add(new(wrong.Location, $"'{wrong.Written}' is not a unit of acceleration. Give one such as g, cm/s2 or m/s2."));
        }
        else if (files.Text(name, named.Location, faults) is { } text
            && GroundMotionReader.Read(text, new(name), faults, unit, motion.Number("time_step")) is { } read
            && Choose(read.Components, motion, name) is { } component)
        {
            var at = component.Location;
            motion[motion.Type.Find("time_step")!.Index] = motion["time_step"] ?? new(at) { Number = read.TimeStep, Unit = Unit.Of("s") };
            motion[motion.Type.Find("accelerations")!.Index] = new(at) { Item = Array.ConvertAll(component.Accelerations, sample => new Entry(at) { Number = sample }) };
        }
    }

    private GroundMotionComponent? Choose(IReadOnlyList<GroundMotionComponent> components, Record motion, string file)
    {
        var wanted = motion.Text("component");
        var chosen = wanted is null ? (components.Count == 1 ? components[0] : null)
            : components.FirstOrDefault(one => one.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? (int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out var place) ? components.ElementAtOrDefault(place - 1) : null);
        if (chosen is null)
        {
            faults.Add(new(
                motion["component"]?.Location ?? motion.Location,
                $"'{file}' has {(wanted is null ? "several components" : $"no component '{wanted}'")}. Set 'component' to one of: {string.Join(", ", components.Select(one => one.Name))}."));
        }

        return chosen;
    }
}
