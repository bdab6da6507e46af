using System.CommandLine;
using FrpCompliance.Reporting;
using FrpCompliance.Reporting.Formats;

namespace FrpCompliance.Cli.Commands;

/// <summary>The options that say how a report is written.</summary>
internal sealed class ReportSettings
{
    private readonly Option<string> language = new Option<string>("--lang") { Description = "The language of the report." }.AcceptOnlyFromAmong("en", "es");
    private readonly Option<string> units = new Option<string>("--units") { Description = "The units shown. By default, those of the submission." }.AcceptOnlyFromAmong("si", "us", "mks");
    private readonly Option<string> templates = new("--templates") { Description = "A folder whose templates replace the built-in ones.", HelpName = "DIR" };
    private readonly Option<bool> brief = new("--brief") { Description = "Leave the working, the rule text and the listing out of the HTML or PDF." };
    private readonly Option<bool> full = new("--full") { Description = "Keep them in a PDF of more than 10 members, which is brief by default." };
    private readonly Option<string> browser = new("--browser") { Description = $"Chromium, Chrome or Edge, to print a PDF. By default {Browsers.Setting}, or the first on PATH.", HelpName = "PATH" };

    /// <summary>Those that any output takes.</summary>
    public Option[] Wording => [language, units];

    public Option[] All => [language, units, templates, brief, full, browser];

    public ReportOptions Read(ParseResult parsed) => new()
    {
        Language = parsed.GetValue(language) ?? "en",
        Units = parsed.GetValue(units) is { } system ? Enum.Parse<UnitSystem>(system, ignoreCase: true) : null,
        Templates = parsed.GetValue(templates),
        Brief = (parsed.GetValue(brief), parsed.GetValue(full)) switch
        {
            (true, true) => throw new UsageException("Give --brief or --full, not both."),
            (false, false) => null,
            var (isBrief, _) => isBrief,
        },
        Browser = parsed.GetValue(browser),
    };
}
