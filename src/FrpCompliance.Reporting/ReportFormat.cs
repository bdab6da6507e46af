using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Formats;

namespace FrpCompliance.Reporting;

/// <summary>A way to write results, with the name of its file.</summary>
public sealed record ReportFormat(string Name, string FileName, Action<RunResults, ReportOptions, Stream> Write)
{
    public static ReportFormat Text { get; } = new("text", "summary.txt", TextSummary.Write);

    public static ReportFormat Json { get; } = new("json", "results.json", (results, _, stream) => ResultsJson.Write(results, stream));

    public static ReportFormat Html { get; } = new("html", "report.html", (results, options, stream) => HtmlReport.Write(results, options, stream));

    public static IReadOnlyList<ReportFormat> All { get; } =
    [
        Text, Json, Html, new("md", "report.md", MarkdownReport.Write), new("pdf", "report.pdf", PdfReport.Write),
        new("xlsx", "results.xlsx", XlsxReport.Write), new("csv", "results.csv", CsvReport.Write), new("junit", "junit.xml", JUnitReport.Write),
    ];

    public static ReportFormat Named(string name) => All.First(format => format.Name == name);
}
