using System.Text;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Reporting.Views;

namespace FrpCompliance.Reporting.Formats;

/// <summary>The report's first page, for a terminal.</summary>
internal static class TextSummary
{
    private const int MostListed = 8;
    private const int MostNamed = 3;

    public static void Write(RunResults results, ReportOptions options, Stream stream) =>
        stream.Write(Encoding.UTF8.GetBytes(string.Concat(Lines(new ReportView(results, options), MostListed).Select(line => PlainText.OneLine(line) + "\n"))));

    /// <param name="mostListed">Beyond this many rows in a group, the rest are counted.</param>
    public static IEnumerable<string> Lines(ReportView view, int mostListed)
    {
        var (summary, t) = (view.Summary, view.Display.Phrases);
        List<string> lines =
        [
            $"{view.Title}: {summary.StatusName.ToUpperInvariant()}",
            string.Join(", ", summary.Counts.Where(count => count.Count > 0).Select(count => $"{count.Name} {count.Count}")),
            .. summary.Sections.SelectMany(section => Titled(section.Title, section.Groups.SelectMany(group => Lines(group, mostListed)))),
            .. Titled(t["missing_title"], summary.NothingChecked.Select(name => $"{name}: {t["nothing_checked"]}").Concat(summary.Missing.Select(group =>
                $"{group.Owner}: {string.Join(", ", group.Keys.Select(key => key.Count > 1 ? $"{key.Key} ({key.Count})" : key.Key))}"))),
            .. Titled(t["passed_title"], summary.Passed.Take(mostListed).Select(link => link.Text)),
            .. Titled(t["scope_and_editions"], Scope(summary, t).Concat(summary.Editions.Select(edition =>
                string.Join(' ', edition.Warnings.Prepend($"{edition.Name} ({edition.Kind}).").Append(edition.Remark)).TrimEnd()))),
        ];
        return lines;
    }

    private static IEnumerable<string> Scope(Summary summary, Phrases t) => summary.Scope.Count == 0 ? [] :
        [$"{t["limited_to"]}: {string.Join(", ", summary.Scope)}. {t["left_out"]}: {string.Join(", ", summary.LeftOut.DefaultIfEmpty(t["nothing"]))}."];

    private static IEnumerable<string> Titled(string title, IEnumerable<string> lines) => lines.Any() ? ["", title, .. lines.Select(line => "  " + line)] : [];

    private static IEnumerable<string> Lines(FindingGroup group, int mostListed)
    {
        var mostNamed = mostListed == MostListed ? MostNamed : mostListed;
        string Row(FindingRow row) => string.Join(", ", row.Subjects.Take(mostNamed).Select(link => link.Text)) + Rest(row.Subjects.Count - mostNamed)
            + (row.Detail.Length == 0 ? "" : $": {row.Detail}") + (row.Utilization is null ? "" : $" ({row.Utilization})");
        IEnumerable<string> body = [.. group.Reasons, .. group.Rows.Take(mostListed).Select(row => "- " + Row(row)), Rest(group.Rows.Count - mostListed).Trim()];
        return body.Where(line => line.Length > 0).Select(line => "  " + line).Prepend($"{group.Title} [{group.Citation}], {group.Count}");
    }

    private static string Rest(int count) => count > 0 ? $" +{count}" : "";
}
