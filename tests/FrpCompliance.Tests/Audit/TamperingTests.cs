using System.Buffers.Binary;
using System.Text;
using System.Text.Json.Nodes;
using FrpCompliance.Audit.Packages;
using FrpCompliance.Audit.Verifying;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Audit;

public class TamperingTests : PackageTest
{
    public static TheoryData<string> Names => ["submission/beam.yaml", "results.json", "report.html", "rules/aci440.2r-08/pack.yaml", "schema/members.yaml"];

    [Theory]
    [MemberData(nameof(Names))]
    public void Verify_AChangedEntry_IsAltered(string name) =>
        ExpectProblem("altered", $"'{name}' was changed", new Zip(Seal(Beam)).Edit(name, text => text[..^1] + " ").Save());

    [Theory]
    [MemberData(nameof(Names))]
    [InlineData("manifest.json")]
    public void Verify_ARemovedEntry_IsAltered(string name) => ExpectProblem("altered", $"'{name}' was removed", new Zip(Seal(Beam)).Remove(name).Save());

    [Theory]
    [InlineData("approval.txt", "was added")]
    [InlineData("../outside.txt", "was added")]
    [InlineData("extra/", "was added")]
    [InlineData("results.json", "more than once")]
    [InlineData("manifest.json", "more than once")]
    [InlineData("Report.HTML", "more than once")]
    public void Verify_AnAddedOrRepeatedEntry_IsAltered(string name, string problem) => ExpectProblem("altered", problem, new Zip(Seal(Beam)).Add(name, "").Save());

    [Theory]
    [InlineData("approval.txt")]
    [InlineData("rules/../../outside.yaml")]
    public void Verify_AnEntryAddedAndRehashed_IsAltered(string name) => ExpectProblem("altered", name, new Zip(Seal(Beam)).Add(name, "x").Rehash().Save());

    [Fact]
    public void Verify_AVerdictDoctoredAndRehashed_IsAlteredAndNamesIt()
    {
        var zip = new Zip(Seal(Overloaded)).EditJson("manifest.json", manifest => manifest["status"] = "compliant").EditJson("results.json", results =>
            (results["status"], FlexureOf(results)["verdict"]) = ("compliant", "pass"));

        var found = Expect("altered", zip.Rehash().Save());

        Assert.Equal(Flexure, Assert.Single(found.GetProperty("verdicts").EnumerateArray()).GetProperty("clause").GetString());
        Assert.False(found.TryGetProperty("status", out _));
    }

    [Theory]
    [InlineData("value")]
    [InlineData("case")]
    [InlineData("dropped value")]
    [InlineData("repeated check")]
    [InlineData("status")]
    public void Verify_OtherResultsDoctoredAndRehashed_IsAltered(string what) => Expect("altered", new Zip(Seal(Overloaded)).EditJson("results.json", results =>
    {
        switch (what)
        {
            case "value": results["values"][0]["value"] = (double)results["values"][0]["value"] * 1.0001; break;
            case "case": FlexureOf(results)["case"] = "1.4D"; break;
            case "dropped value": results["values"].AsArray().RemoveAt(0); break;
            case "repeated check": results["checks"].AsArray().Add(FlexureOf(results).DeepClone()); break;
            default: results["status"] = "compliant"; break;
        }
    }).Rehash().Save());

    [Theory]
    [InlineData("\"stage\":\"design\"", "\"stage\":\"\\ud800\"")]
    [InlineData("\"format\":1", "\"format\":1e999")]
    [InlineData("\"verdict\":\"fail\"", "\"verdict\":\"pass\",\"verdict\":\"fail\"")]
    [InlineData("\"checks\":[", "\"checks\":[7,")]
    public void Verify_ResultsThatAreOddJson_IsAltered(string from, string to) =>
        Expect("altered", new Zip(Seal(Overloaded)).Edit("results.json", text => text.Changing(from, to)).Rehash().Save());

    [Fact]
    public void Verify_TheSubmissionDoctoredAndRehashed_IsAltered() =>
        Expect("altered", new Zip(Seal(Beam)).Edit("submission/beam.yaml", _ => Overloaded).Rehash().Save());

    [Fact]
    public void Verify_TheReportDoctoredAndRehashed_IsAltered() =>
        ExpectProblem("altered", "report.html", new Zip(Seal(Overloaded)).Edit("report.html", _ => new Zip(Seal(Beam)).Text("report.html")).Rehash().Save());

    [Fact]
    public void Verify_TheReportAndARuleFileDoctoredTogether_DoesNotPass() => Expect("rules-changed", new Zip(Seal(Overloaded))
        .Edit("report.html", _ => "Approved").Edit("rules/aci440.2r-08/pack.yaml", text => text + "# later\n").Rehash().Save());

    [Theory]
    [InlineData("status", "\"compliant\"")]
    [InlineData("version", "\"0.0.1\"")]
    [InlineData("submission", "\"/elsewhere/other.yaml\"")]
    [InlineData("report", "{\"lang\": \"../x\", \"units\": \"si\"}")]
    [InlineData("inputs", "[null]")]
    [InlineData("entries", "null")]
    [InlineData("format", "\"one\"")]
    public void Verify_TheManifestDoctored_IsAltered(string key, string json) =>
        Expect("altered", new Zip(Seal(Overloaded)).EditJson("manifest.json", manifest => manifest[key] = JsonNode.Parse(json)).Save());

    [Theory]
    [InlineData("cut", "cut short")]
    [InlineData("appended", "appended")]
    [InlineData("joined", "does not list")]
    [InlineData("renamed in one header", "headers")]
    public void Verify_AZipThatToolsReadDifferently_IsAltered(string how, string problem)
    {
        var package = Seal(Beam);
        var bytes = File.ReadAllBytes(package);
        var name = bytes.AsSpan().IndexOf("manifest.json"u8);
        File.WriteAllBytes(package, how switch
        {
            "cut" => bytes[..(bytes.Length / 2)],
            "appended" => [.. bytes, .. "more"u8],
            "joined" => [.. File.ReadAllBytes(Seal(Overloaded)), .. bytes],
            _ => [.. bytes[..name], (byte)'M', .. bytes[(name + 1)..]],
        });

        ExpectProblem("altered", problem, package);
    }

    [Fact]
    public void Verify_AnEntryLongerThanItsStatedSize_IsAltered()
    {
        var zip = new Zip(Seal(Beam));
        var size = zip["report.html"].Length;

        ExpectProblem("altered", "'report.html' was changed", WithStatedSize(zip.Edit("report.html", text => text + "<p>Approved</p>").Save(), "report.html", (uint)size));
    }

    [Fact]
    public void Verify_AnEntryPastTheLimit_IsNotUnpacked() => ExpectProblem("altered", "limit of 1024 MiB", WithStatedSize(Seal(Beam), "report.html", 3u << 30));

    [Fact]
    public void Open_RandomDamage_IsReportedOrChangesNoEntry()
    {
        var package = Seal(Beam);
        var (bytes, manifest, random, reported) = (File.ReadAllBytes(package), Package.Open(package).Read("manifest.json"), new Random(8), 0);
        for (var i = 0; i < 200; i++)
        {
            // Most of the structure lies in the directory at the end.
            var damaged = bytes.ToArray();
            damaged[i % 2 == 0 ? random.Next(4, bytes.Length) : bytes.Length - random.Next(1, 600)] ^= (byte)(1 << random.Next(8));
            File.WriteAllBytes(package, damaged);
            try
            {
                Assert.Equal(manifest, Package.Open(package).Read("manifest.json"));
            }
            catch (AlteredPackageException)
            {
                reported++;
            }
        }

        Assert.InRange(reported, 150, 200);
    }

    [Fact]
    public void Verify_AnEntryNameWithEscapes_StaysText()
    {
        var output = Run.Frpc("verify", new Zip(Seal(Beam)).Add("x\u001b[2J\nverified: fine", "").Save()).Output;

        Assert.Contains(@"x\u001b[2J\u000averified", output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<td>0.902</td> of 353.3.", "<td>0.903</td> of 353.2.", true)]
    [InlineData("99.9 kN", "100.0 kN", true)]
    [InlineData("0.902", "0.904", false)]
    [InlineData("1.04", "1", false)]
    [InlineData("2 fail", "1 fail", false)]
    [InlineData("B101", "B102", false)]
    [InlineData("0.902 fail", "0.902 pass", false)]
    [InlineData("0.902", "0.902 and more", false)]
    [InlineData("0.902", "-0.902", false)]
    public void DifferOnlyInRounding_TwoTexts_ExcusesOnlyALastDigit(string one, string other, bool excused) =>
        Assert.Equal(excused, PrintedNumbers.DifferOnlyInRounding(Encoding.UTF8.GetBytes(one), Encoding.UTF8.GetBytes(other)));

    // The size stands 8 bytes before the name in an entry's own header, and 22 before it in the directory.
    private static string WithStatedSize(string package, string name, uint size)
    {
        var bytes = File.ReadAllBytes(package);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes(name)) - 8), size);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(bytes.AsSpan().LastIndexOf(Encoding.UTF8.GetBytes(name)) - 22), size);
        File.WriteAllBytes(package, bytes);
        return package;
    }
}
