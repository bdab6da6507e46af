using System.Text;
using FrpCompliance.Engine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Input.Tables;
using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Validation;

/// <summary>Makes a submission of each row in a table of tested beams, and checks it as any other.</summary>
internal static class BeamTests
{
    private static readonly TestLayout[] Layouts = [new FlexureLayout(), new ShearLayout()];

    /// <exception cref="InputException">The file cannot be read as such a table.</exception>
    public static TestedBeams Run(string path, Catalog catalog)
    {
        var (files, faults) = (SubmissionFiles.OnDisk(path), new List<Fault>());
        var source = new Source(files.Main);
        var tested = files.Bytes(files.Main, new(source), faults) is { } bytes
            ? TableFault.Catch(faults, () => Run(Grid.Open(bytes, source, new()), source, catalog))
            : null;
        return tested ?? throw new InputException([.. faults.Select(files.ForUser)]);
    }

    private static TestedBeams Run(Grid grid, Source source, Catalog catalog)
    {
        var rows = grid.Rows.ToList();
        if (rows.Count < 2)
        {
            throw new TableFault(new(source), "The file has no tests. Give a row of headings, then one row for each beam.");
        }

        var (layout, columns) = Recognise(rows[0]);
        rows.ForEach(row => Array.ForEach(row.Cells, cell => grid.Numbers.Notice(cell)));
        return new(source.File, layout.Topic, [.. rows.Skip(1).Select(row => row.Cells.Skip(rows[0].Cells.Length).All(cell => cell.IsEmpty)
            ? Predict(new(row, columns, grid.Numbers), layout, catalog)
            : throw Grid.Shifted(row))]);
    }

    private static (TestLayout Layout, Dictionary<string, int> Columns) Recognise(Row headings)
    {
        var columns = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (var (index, cell) in headings.Cells.Index())
        {
            if (Header.Fold(cell.Text) is { Length: > 0 } key && !columns.TryAdd(key, index))
            {
                throw new TableFault(headings.At(index), $"The column {cell.Text} stands twice. Delete one.");
            }
        }

        var layout = Array.Find(Layouts, one => columns.ContainsKey(Header.Fold(one.Columns[0]))) ?? throw new TableFault(
            headings.Location, $"This is not a table of tested beams. It needs a column {string.Join(" or ", Layouts.Select(one => one.Columns[0]))}.");
        var absent = string.Join(", ", layout.Columns.Where(column => !columns.ContainsKey(Header.Fold(column))));
        return absent.Length == 0 ? (layout, columns) : throw new TableFault(headings.Location, $"A table of {layout.Topic} tests also needs: {absent}. Add those columns.");
    }

    private static TestedBeam Predict(TestRow row, TestLayout layout, Catalog catalog)
    {
        const string Name = "test.yaml";
        var text = $"format: 1\ncodes: [{TestLayout.Code}]\nscope: [{layout.Topic}]\n{layout.Describe(row)}\n";
        var beam = new TestedBeam(row.Line, row.Text("reference"), row.Text("specimen"), row.Lacking.Count == 0);
        if (!beam.IsComplete)
        {
            return beam with { Problem = $"no usable {string.Join(", ", row.Lacking)}" };
        }

        Submission submission;
        try
        {
            submission = new SubmissionReader(catalog, SubmissionFiles.InMemory(Name, new Dictionary<string, byte[]> { [Name] = Encoding.UTF8.GetBytes(text) })).Read();
        }
        catch (InputException problem)
        {
            return beam with { Problem = problem.Faults[0].Message };
        }

        var results = new Checker(catalog) { Threads = 1 }.Check(submission).Subjects[^1];
        Comparison[] comparisons = [.. layout.Compare(row, results)];
        return comparisons[0] is { Tested: > 0, Predicted: > 0, Design: > 0 }
            ? beam with { Comparisons = comparisons, Groups = [.. layout.Groups(row, results)] }
            : beam with { Problem = comparisons[0].Tested > 0 ? $"the rules give no {comparisons[0].Measure}" : $"{layout.Columns[0]} must be more than zero" };
    }
}
