using System.Text;
using System.Text.RegularExpressions;
using FrpCompliance.Reporting.Formats;
using FrpCompliance.Reporting.Views;
using FrpCompliance.Tests.Reporting;
using FrpCompliance.Tests.Support;
using PuppeteerSharp;

namespace FrpCompliance.Tests.Browser;

public sealed class ReportBrowserTests : IDisposable
{
    private const int Patience = 180_000;
    private static readonly string Huaraz = Repository.Example("huaraz.yaml");
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [BrowserFact]
    public Task Filter_ByVerdictAndText_ShowsOnlyWhatMatches() => Open(Html(Huaraz), async page =>
    {
        foreach (var verdict in new[] { "error", "missing-data", "review", "pass", "not-applicable" })
        {
            await page.ClickAsync($"#filter [value={verdict}]");
        }

        var failing = await Visible(page, ".subject > summary strong");
        await page.TypeAsync("#search", "piso 2 drift");

        Assert.Superset(new HashSet<string> { "Piso 2/X", "Piso 3/X", "Piso 4/X", "Piso 2/Y", "Piso 3/Y", "Piso 4/Y" }, failing.ToHashSet());
        Assert.DoesNotContain("Piso 1/X", failing);
        Assert.Subset(failing.ToHashSet(), (await Visible(page, ".tile span")).ToHashSet());
        await page.EvaluateExpressionAsync("search.value = ''");
        await page.TypeAsync("#search", "piso 2/y drift");
        Assert.Equal(["Piso 2/Y"], await Visible(page, ".subject > summary strong"));
    });

    [BrowserFact]
    public Task Click_FromAFailedDrift_ReachesItsInputLine() => Open(Html(Huaraz), async page =>
    {
        var line = Array.FindIndex(File.ReadAllLines(Huaraz), text => text.Contains("Y: {drift: 0.001757}", StringComparison.Ordinal)) + 1;

        await Follow(page, "#summary .group.fail a", "Piso 2/Y");
        var target = await Follow(page, ".target .test a", "0.01054");

        // Each step links the number that it was made from, until that is an input.
        for (var step = 0; step < 4 && !target.Contains("huaraz.yaml", StringComparison.Ordinal); step++)
        {
            target = await Follow(page, ".target a", step == 0 ? "0.001757" : "drift");
        }

        Assert.Contains("building.storeys[Piso 2].Y.drift", target, StringComparison.Ordinal);
        Assert.Contains("Y: {drift: 0.001757}", await Follow(page, ".target a", $"huaraz.yaml:{line}"), StringComparison.Ordinal);
        Assert.EndsWith($"#L{line}", page.Url, StringComparison.Ordinal);
    });

    [BrowserFact]
    public Task LargeReport_WithScripts_BuildsAWorkingWhenALinkLeadsThere() => Open(Large(), async page =>
    {
        Assert.Empty(await page.QuerySelectorAllAsync(".check"));

        Assert.Contains("Bending", await Follow(page, "#summary .group.fail a", "B251"), StringComparison.Ordinal);
        Assert.Contains("1000 mm²", await Follow(page, ".target .test a", "128"), StringComparison.Ordinal);
    });

    [BrowserFact]
    public Task LargeReport_WithoutScripts_OpensByKeyboard() => Open(Large(), scripts: false, test: async page =>
    {
        await page.FocusAsync(".subject:last-of-type > summary");
        await page.Keyboard.PressAsync("Enter");

        Assert.Contains(await Visible(page, ".subject:last-of-type .check .test"), text => text.Contains("251 kN·m", StringComparison.Ordinal));
        Assert.Empty(await Visible(page, "#search"));
    });

    [BrowserFact]
    public Task Print_OnA4_ClipsNothing() => Open(Html(Repository.Example("aci-15-3.yaml")), async page =>
    {
        // A4 less its margins, in CSS pixels.
        await page.SetViewportAsync(new() { Width = 695, Height = 1000 });
        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);

        var clipped = await page.EvaluateExpressionAsync<string[]>("""
            all("details").forEach(fold => fold.open = true);
            all("math, table, pre, svg").filter(item => item.getBoundingClientRect().right > 696).map(item => item.textContent.slice(0, 80))
            """);

        Assert.NotEmpty(await Visible(page, ".steps mfrac"));
        Assert.Empty(clipped);
    });

    [BrowserFact]
    public void Check_AsPdf_PrintsPages()
    {
        var pdf = Encoding.Latin1.GetString(Demo.Check().Bytes("pdf"));

        Assert.StartsWith("%PDF-", pdf, StringComparison.Ordinal);
        Assert.True(Regex.Count(pdf, @"/Type /Page\b") >= 3);
    }

    private static string Html(string submission) => Run.Frpc("check", submission, "--format", "html").Output;

    private static string Large() => Demo.Check(ReportTests.Many(ReportView.MostInFull + 1)).As("html");

    private static Task<string[]> Visible(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].filter(item => item.checkVisibility()).map(item => item.textContent)", selector);

    /// <summary>Clicks the first link with this text, and gives the text of what it leads to, which must be in view.</summary>
    private static async Task<string> Follow(IPage page, string selector, string text)
    {
        var link = (IElementHandle)await page.EvaluateFunctionHandleAsync("(selector, text) => all(selector).find(link => link.textContent.includes(text))", selector, text);
        var id = await link.EvaluateFunctionAsync<string>("link => link.hash.slice(1)");
        await link.ClickAsync();
        var target = await page.WaitForSelectorAsync($"#{id}.target", new() { Visible = true, Timeout = Patience });
        Assert.True(await target.IsIntersectingViewportAsync());
        return await target.EvaluateFunctionAsync<string>("target => target.textContent");
    }

    private async Task Open(string html, Func<IPage, Task> test, bool scripts = true)
    {
        await using var browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Browsers.Find(),
            Timeout = Patience,
            Args = ["--disable-gpu", "--disable-quic", "--disable-component-update", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>()],
            DefaultViewport = new() { Width = 1200, Height = 900 },
        });
        var page = await browser.NewPageAsync();
        List<string> problems = [];
        page.PageError += (_, error) => problems.Add(error.Message);
        page.Request += (_, request) => problems.AddRange(request.Request.IsNavigationRequest ? [] : [request.Request.Url]);
        await page.SetJavaScriptEnabledAsync(scripts);
        await page.GoToAsync(new Uri(folder.Write("report.html", html)).AbsoluteUri, Patience);
        await test(page);
        Assert.Empty(problems);
    }
}
