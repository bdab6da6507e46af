using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Templates;
using FrpCompliance.Reporting.Views;

namespace FrpCompliance.Reporting;

/// <summary>The report as one HTML file that needs no network.</summary>
public static class HtmlReport
{
    /// <param name="unfolded">Whether every fold is open, for printing.</param>
    public static void Write(RunResults results, ReportOptions options, Stream stream, bool unfolded = false)
    {
        var view = new ReportView(results, options) { Unfolded = unfolded };
        view.StartWorkings();
        TemplateRenderer.Render("report.html", view, Markup.Escape, stream);
    }

    /// <summary>Parses the built-in templates ahead of need, on whatever thread calls it.</summary>
    public static void Prepare() => TemplateRenderer.Prepare();
}
