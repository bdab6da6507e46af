using FrpCompliance.Input.Files;
using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Tables;

/// <summary>Opens the files that an item of <c>tables</c> or <c>schedules</c> names.</summary>
internal static class TableFiles
{
    /// <summary>What <paramref name="read"/> gives for each file, or null if any is at fault.</summary>
    public static List<T>? Read<T>(Record item, SubmissionFiles files, List<Fault> faults, Func<Grid, Source, byte[], List<T>> read)
    {
        var options = new GridOptions(item.Text("sheet"), item.Text("encoding"), item.Text("decimal") switch { "point" => '.', "comma" => ',', _ => null });
        var found = item.List("file").Select(file =>
        {
            var source = new Source(((string)file.Item!).Replace('\\', '/'));
            return files.Bytes(source.File, file.Location, faults) is { } bytes
                ? TableFault.Catch(faults, () => read(Grid.Open(bytes, source, options), source, bytes))
                : null;
        }).ToList();
        return found.Contains(null) ? null : [.. found.SelectMany(part => part!)];
    }
}
