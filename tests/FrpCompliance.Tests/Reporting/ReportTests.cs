using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ClosedXML.Excel;
using FrpCompliance.Reporting;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Reporting;

public partial class ReportTests
{
    private const string Hostile = "=1+1 <img src=x onerror=alert(1)> </noscript> [a](b) | {{ 7 * 7 }} \"q\" \e[2J\nnext";
    private static readonly string HostileSubmission = Demo.Text.Changing("id: B1", $"id: {Quoted}").Changing("case: quake", $"case: {Quoted}").Changing("name: Demo", $"name: {Quoted}");

    public static TheoryData<string> Examples => Rules.ExampleSubmissionTests.Files;

    private static string Quoted => System.Text.Json.JsonSerializer.Serialize(Hostile);

    public static string Many(int members)
    {
        var start = Demo.Text.IndexOf("  - id: B1", StringComparison.Ordinal);
        return Demo.Text[..start] + string.Concat(Enumerable.Range(1, members).Select(i => Demo.Text[start..].Changing("B1", $"B{i}").Changing("64 kN-m", $"{i} kN-m")));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Html_OfEveryExample_HasNoDeadLinkAndNoRepeatedId(string name) =>
        AssertLinksHold(Run.Frpc("check", Repository.Example(name), "--format", "html", "--lang", "es").Output);

    [Fact]
    public void Html_PastScribansLimits_IsWhole()
    {
        var html = Demo.Check(Many(1200)).As("html");

        Assert.True(html.Length > 2 << 20);
        Assert.Equal(1200 + 2, Regex.Count(html, "<details class=\"subject\""));
        Assert.EndsWith("</html>\n", html, StringComparison.Ordinal);
        AssertLinksHold(html);
    }

    [Fact]
    public void Html_Brief_HasTheChecksButNoWorking()
    {
        var html = Demo.Check().As("html", new() { Brief = true });

        Assert.Contains("class=\"check pass\"", html, StringComparison.Ordinal);
        Assert.DoesNotContain("class=\"working\"", html, StringComparison.Ordinal);
        AssertLinksHold(html);
    }

    [Fact]
    public void FirstPage_OfHuaraz_TellsWhatAReviewerMustKnow()
    {
        var html = Run.Frpc("check", Repository.Example("huaraz.yaml"), "--format", "html").Output;
        var page = Tags().Replace(html[html.IndexOf("<header>", StringComparison.Ordinal)..html.IndexOf("</section>", StringComparison.Ordinal)], "");

        string[] inOrder =
        [
            "Non-compliant", "FRP adds no lateral stiffness", "Piso 2/Y: 0.01054 &gt; 0.007", "Piso 4/X: 0.00729 &gt; 0.007",
            "Eq. (10-2)", "claimed 28552 kgf/cm², recomputed 6963 kgf/cm²", "claimed 303 tf, recomputed 284.9 tf", "1.699 &gt; 1.6", "plastic hinge", "precured plates",
            "demands", "Superseded by",
        ];
        Assert.All(inOrder, text => Assert.Contains(text, page, StringComparison.Ordinal));
        Assert.Equal(inOrder, inOrder.OrderBy(text => page.IndexOf(text, StringComparison.Ordinal)));
        Assert.Equal(1, Regex.Count(page, "precured plates"));
    }

    [Theory]
    [InlineData("html", "<img", "&lt;img src=x")]
    [InlineData("md", "<img", @"\[a\](b) \|")]
    [InlineData("text", "\e", @"\u001b[2J\u000anext")]
    [InlineData("csv", "\"=1+1", "\"'=1+1")]
    public void Write_UsersText_StaysText(string format, string absent, string present)
    {
        var report = Demo.Check(HostileSubmission).As(format);

        Assert.DoesNotContain(absent, report, StringComparison.Ordinal);
        Assert.DoesNotContain("\e", report, StringComparison.Ordinal);
        Assert.Contains(present, report, StringComparison.Ordinal);
    }

    [Fact]
    public void Xlsx_UsersText_IsTextAndNumbersAreNumbers()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Demo.Check(HostileSubmission).Bytes("xlsx")));

        var row = workbook.Worksheet("Checks").RowsUsed().Single(cells => cells.Cell(2).GetText() == "demo/1/bending");
        Assert.Equal(PlainText.OneLine(Hostile), row.Cell(1).GetText());
        Assert.Equal((0.75, 96, "kN·m"), (Math.Round(row.Cell(4).GetDouble(), 9), row.Cell(5).GetDouble(), row.Cell(7).GetText()));
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public void JUnit_UsersText_IsWellFormed() =>
        Assert.Equal(PlainText.OneLine(Hostile), XDocument.Parse(Demo.Check(HostileSubmission).As("junit")).Root.Attribute("name").Value);

    [Theory]
    [InlineData("json")]
    [InlineData("html")]
    public void Check_InAnyCultureAndOnAnyThreads_GivesTheSameBytes(string format)
    {
        byte[] Report(string culture, string threads)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new(culture);
            try
            {
                return Run.Frpc("check", Repository.Example("huaraz.yaml"), "--format", format, "--threads", threads).Bytes;
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        var plain = Report("", "1");

        Assert.NotEmpty(plain);
        Assert.Equal(plain, Report("tr-TR", "4"));
        Assert.Equal(plain, Report("sv-SE", "2"));
    }

    [Theory]
    [InlineData(UnitSystem.Si, "96 kN·m ≤ 128 kN·m")]
    [InlineData(UnitSystem.Us, "70.81 kip·ft ≤ 94.41 kip·ft")]
    [InlineData(UnitSystem.Mks, "9.789 tf·m ≤ 13.05 tf·m")]
    public void Units_ConvertWhatIsShown(UnitSystem units, string shown) =>
        Assert.Contains(shown, Demo.Check().As("md", new() { Units = units }), StringComparison.Ordinal);

    [Theory]
    [InlineData(1.0004, "1.001")]
    [InlineData(1.0, "1.00")]
    [InlineData(0.9021, "0.90")]
    public void Utilization_JustAboveOne_NeverReadsAsOne(double ratio, string shown) => Assert.Equal(shown, Display.Utilization(ratio));

    [Fact]
    public void Defaults_ThatManyMembersUse_ShareOneRow()
    {
        var row = Assert.Single(Run.Frpc("check", Repository.Example("huaraz.yaml"), "--format", "md").Output.Split('\n'), line => line.Contains("].continuous | yes", StringComparison.Ordinal));

        Assert.Equal(24, Regex.Count(row, "support|midspan"));
    }

    [Fact]
    public void Json_States_NameTheModeOfFailure()
    {
        var states = Run.Frpc("check", Repository.Example("aci-15-3.yaml"), "--format", "json").Json.GetProperty("states");

        Assert.Equal([("failure", "frp")], states.EnumerateArray().Select(row => (row.GetProperty("name").GetString(), row.GetProperty("value").GetString())).Distinct());
    }

    [Fact]
    public void FirstPage_InSpanish_NamesTheSectionsNotChecked() =>
        Assert.Contains("Anexo 1 (Zonas por distrito)", Run.Frpc("check", Repository.Example("e030-office.yaml"), "--format", "html", "--lang", "es").Output, StringComparison.Ordinal);

    [Fact]
    public void Phrases_InSpanish_HaveEveryEnglishKey() =>
        Assert.Empty(new Phrases("en", new(null)).All.Keys.Except(new Phrases("es", new(null)).All.Keys));

    [Fact]
    public void Templates_OfAnOffice_ReplaceOnlyWhatTheyName()
    {
        using var folder = new ScratchFolder();
        folder.Write("title-block.html", "<h1>Office of {{ report.title }}</h1><img src=\"{{ picture \"logo.svg\" }}\">");
        folder.Write("logo.svg", "<svg/>");
        folder.Write("en.yaml", "failures: Shortfalls");

        var html = Demo.Check().As("html", new() { Templates = folder.Root });

        Assert.All(["<h1>Office of Demo</h1>", "data:image/svg+xml;base64,PHN2Zy8+", "<h2>Shortfalls</h2>", "By clause"], text => Assert.Contains(text, html, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("line one\n{{ if }}")]
    [InlineData("line one\n{{ report.titel }}")]
    public void Templates_WithAFault_GiveItsLineAndLeaveTheOldReport(string template)
    {
        using var folder = new ScratchFolder();
        var (path, old) = (folder.Write("office/title-block.html", template), folder.Write("out/report.html", "old"));

        var run = Run.Frpc("check", Repository.Example("aci-15-3.yaml"), "--out", folder["out"], "--templates", folder["office"]);

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith($"{path}:2: ", run.Errors, StringComparison.Ordinal);
        Assert.Equal([old], Directory.GetFiles(folder["out"]));
        Assert.Equal("old", File.ReadAllText(old));
    }

    private static void AssertLinksHold(string html)
    {
        var ids = Ids().Matches(html).Select(match => match.Groups[1].Value).ToList();
        var targets = Links().Matches(html).Select(match => match.Groups[1].Value).ToHashSet();

        Assert.NotEmpty(targets);
        Assert.Empty(targets.Except(ids));
        Assert.Empty(ids.CountBy(id => id).Where(count => count.Value > 1).Select(count => count.Key).ToList());
    }

    [GeneratedRegex("<[a-z]+ (?:[^<>]* )?id=\"?([\\w-]+)")]
    private static partial Regex Ids();

    [GeneratedRegex("<a [^<>]*?href=\"?#([\\w-]*)")]
    private static partial Regex Links();

    [GeneratedRegex("<[^>]+>")]
    private static partial Regex Tags();
}
