using System.Text;
using System.Xml;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Reporting.Views;

namespace FrpCompliance.Reporting.Formats;

/// <summary>A suite for each subject. Only not-applicable is "skipped": what is incomplete counts as an error, so that a build cannot go green on it.</summary>
internal static class JUnitReport
{
    public static void Write(RunResults results, ReportOptions options, Stream stream)
    {
        var display = new Display(options, results.Submission);
        using var xml = XmlWriter.Create(stream, new() { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false) });
        Start(xml, "testsuites", results.Submission.ProjectName ?? results.Submission.File, results.Findings);
        foreach (var subject in results.Findings.GroupBy(finding => finding.Subject))
        {
            Start(xml, "testsuite", subject.Key, [.. subject]);
            subject.ToList().ForEach(finding => Case(xml, finding, CheckRow.Of(finding, display)));
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
        xml.WriteWhitespace("\n");
    }

    private static string? ElementOf(Verdict verdict) => verdict switch { Verdict.Pass => null, Verdict.Fail => "failure", Verdict.NotApplicable => "skipped", _ => "error" };

    private static void Start(XmlWriter xml, string element, string name, IReadOnlyList<Finding> findings)
    {
        xml.WriteStartElement(element);
        xml.WriteAttributeString("name", PlainText.OneLine(name));
        xml.WriteAttributeString("tests", XmlConvert.ToString(findings.Count));
        foreach (var (attribute, kind) in new[] { ("failures", "failure"), ("errors", "error"), ("skipped", "skipped") })
        {
            xml.WriteAttributeString(attribute, XmlConvert.ToString(findings.Count(finding => ElementOf(finding.Verdict) == kind)));
        }
    }

    private static void Case(XmlWriter xml, Finding finding, CheckRow row)
    {
        xml.WriteStartElement("testcase");
        xml.WriteAttributeString("classname", PlainText.OneLine(finding.Subject));
        xml.WriteAttributeString("name", finding.Id);
        var message = PlainText.OneLine(string.Join(" · ", new[] { row.Title, row.Citation, row.Case, row.Detail }.Where(part => !string.IsNullOrEmpty(part))));
        xml.WriteStartElement(ElementOf(finding.Verdict) ?? "system-out");
        if (finding.Verdict == Verdict.Pass)
        {
            xml.WriteString(message);
        }
        else
        {
            xml.WriteAttributeString("message", message);
        }

        if (finding.Verdict > Verdict.Pass)
        {
            xml.WriteAttributeString("type", finding.Verdict.Word());
        }

        xml.WriteEndElement();
        xml.WriteEndElement();
    }
}
