using System.Text.RegularExpressions;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Templates;
using FrpCompliance.Reporting.Views;

namespace FrpCompliance.Reporting.Formats;

internal static partial class MarkdownReport
{
    public static void Write(RunResults results, ReportOptions options, Stream stream) =>
        TemplateRenderer.Render("report.md", new ReportView(results, options), Escape, stream);

    public static string Escape(string text) => Special().Replace(PlainText.OneLine(text), match => match.Value switch
    {
        "<" => "&lt;",
        "&" => "&amp;",
        var sign => "\\" + sign,
    });

    // What is markup anywhere; what would start a list or an automatic link; and '_' where it could open or close emphasis.
    [GeneratedRegex(@"[\\`*\[\]<>|#~&$@]|^[-+=]|(?<=^\d+)[.)](?= |$)|:(?=//)|(?<=www)\.|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Special();
}
