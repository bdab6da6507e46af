using System.Globalization;
using System.Text;
using System.Text.Json;
using FrpCompliance.Reporting;

namespace FrpCompliance.Validation;

internal static class ValidationReport
{
    private static readonly JsonSerializerOptions Options = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n" };

    public static string Json(TestedBeams tests) =>
        JsonSerializer.Serialize(new { Format = 1, TestLayout.Code, tests.File, tests.Topic, tests.Statistics, tests.Beams }, Options) + "\n";

    public static string Text(TestedBeams tests)
    {
        var text = new StringBuilder();
        void Line(FormattableString line) => text.Append(PlainText.OneLine(line.ToString(CultureInfo.InvariantCulture)).TrimEnd()).Append('\n');

        Line($"{tests.File}: {tests.Beams.Count(beam => beam.Problem is null)} of {tests.Beams.Count} {tests.Topic} tests computed by {TestLayout.Code}");
        foreach (var measure in tests.Statistics.GroupBy(group => group.Measure))
        {
            Line($"");
            Line($"{"Test / " + measure.Key,-32}    n   mean    CoV  median  least      below 1  {(measure.First().BelowDesign is null ? "" : "below design")}");
            foreach (var group in measure)
            {
                Line($"{group.Group,-32} {group.Count,4} {group.Mean,6:F2} {group.Variation,6:F2} {group.Median,7:F2} {group.Least,6:F2} {Share(group.BelowPredicted, group),12} {Share(group.BelowDesign, group),13}");
            }
        }

        foreach (var (index, beam) in tests.Beams.Where(beam => beam.Problem is not null).Index())
        {
            text.Append(index == 0 ? "\nNot computed\n" : "");
            Line($"{tests.File}:{beam.Line}: {$"{beam.Reference} {beam.Specimen}".Trim()}: {beam.Problem}");
        }

        return text.ToString();
    }

    private static string Share(int? count, GroupStatistics group) =>
        count is null ? "" : string.Create(CultureInfo.InvariantCulture, $"{count} ({100.0 * count / group.Count:F1}%)");
}
