using FrpCompliance.Reporting;
using FrpCompliance.Reporting.Formats;

namespace FrpCompliance.Tests.Browser;

/// <summary>A test that needs Chromium, Chrome or Edge. Without one it is skipped, except in CI, where it fails.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute()
    {
        try
        {
            Browsers.Find();
        }
        catch (ReportException problem)
        {
            Skip = Environment.GetEnvironmentVariable("CI") is null ? problem.Message : null;
        }
    }
}
