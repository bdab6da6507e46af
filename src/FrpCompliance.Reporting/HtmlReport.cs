using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Templates;
using FrpCompliance.Reporting.Views;

namespace FrpCompliance.Reporting;

/// <summary>The report as one HTML file that needs no network.</summary>
public static class HtmlReport
{
    /// <param name="unfolded">Whether every fold is open, for printing.</param>
    public static void Write(RunResults results, ReportOptions options, Stream stream, bool unfolded = false) =>
        TemplateRenderer.Render("report.html", new ReportView(results, options) { Unfolded = unfolded }, Markup.Escape, stream);
}
