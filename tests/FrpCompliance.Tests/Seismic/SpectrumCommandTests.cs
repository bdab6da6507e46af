using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Seismic;

public sealed class SpectrumCommandTests : IDisposable
{
    private const string Site = """
        format: 1
        codes: [e030-2016, e030-2026]
        building:
          zone: 4
          soil: S1
          category: C
          system: {X: rc-frame, Y: rc-wall}
          declared: {Ia: 1, Ip: 1}
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    // 0.45 C / R, with TP = 0.4 s and TL = 2.5 s.
    [Theory]
    [InlineData("e030-2016", "X", "design", "0.0000\t0.1406250")]
    [InlineData("e030-2026", "X", "design", "0.0000\t0.0562500")]
    [InlineData("e030-2026", "Y", "design", "1.0000\t0.0750000")]
    [InlineData("e030-2026", "Y", "vertical", "1.0000\t0.0500000")]
    [InlineData("e030-2026", "X", "elastic", "10.0000\t0.0112500")]
    public void Spectrum_OfEachCodeAndKind_HasTheStandardsOrdinates(string code, string direction, string kind, string line)
    {
        var result = Spectrum(Site, "--code", code, "--direction", direction, "--kind", kind);

        Assert.Equal(0, result.ExitCode);
        Assert.Contains(line, result.Output.Split('\n'));
    }

    [Fact]
    public void Spectrum_WithAnInterpolatedCorner_HasItAmongStrictlyRisingPeriods()
    {
        var lines = Spectrum(Site.Changing("soil: S1", "Vs30: 495 m/s"), "--code", "e030-2026", "--direction", "X").Output.TrimEnd().Split('\n');
        var periods = lines.Select(line => decimal.Parse(line.Split('\t')[0], System.Globalization.CultureInfo.InvariantCulture)).ToList();

        Assert.Contains(0.455m, periods);
        Assert.Equal(periods.Distinct().Order(), periods);
    }

    [Fact]
    public void Spectrum_OfABuildingWhoseDataProveASoftStorey_UsesTheLowerR()
    {
        var result = Run.Frpc("spectrum", Repository.PathOf("examples", "e030-modal.yaml"));

        // 0.35 × 2.5 × 1.15 / 6
        Assert.Contains("0.6000\t0.1677083", result.Output.Split('\n'));
    }

    [Theory]
    [InlineData("zone: 4", "zone: 4", "--direction", "X", "Set --code")]
    [InlineData("zone: 4", "zone: 4", "--code", "e030-2026", "Choose one with --direction")]
    [InlineData("category: C", "", "--code", "e030-2026", "give building.category")]
    [InlineData("soil: S1", "soil: S4", "--code", "e030-2026", "e030-2026/17/site-parameters")]
    [InlineData("zone: 4", "zone: 4\n  inverted_pendulum: true", "--code", "e030-2016", "inverted pendulum")]
    public void Spectrum_ThatIsAmbiguousOrUnknown_IsRefused(string from, string to, string option, string value, string message)
    {
        var result = Spectrum(Site.Changing(from, to), option, value);

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(message, result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Spectrum_WithOut_WritesTheSameTextToTheFile()
    {
        var printed = Spectrum(Site, "--code", "e030-2026", "--direction", "X");
        var written = Spectrum(Site, "--code", "e030-2026", "--direction", "X", "--out", folder["x.txt"]);

        Assert.Equal("", written.Output);
        Assert.Equal(printed.Bytes, File.ReadAllBytes(folder["x.txt"]));
    }

    [Fact]
    public void Spectrum_WithTheSubmissionAsOut_LeavesItIntact()
    {
        var result = Spectrum(Site, "--code", "e030-2026", "--direction", "X", "--out", folder["site.yaml"]);

        Assert.Equal(2, result.ExitCode);
        Assert.Equal(Site, File.ReadAllText(folder["site.yaml"]));
    }

    private CommandResult Spectrum(string submission, params string[] options) => Run.Frpc(["spectrum", folder.Write("site.yaml", submission), .. options]);
}
