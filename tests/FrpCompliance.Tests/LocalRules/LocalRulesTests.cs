using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text;
using FrpCompliance.Cli;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.LocalRules;
using FrpCompliance.Rules;
using FrpCompliance.Tests.Audit;
using FrpCompliance.Tests.Support;
using Microsoft.CodeAnalysis;

namespace FrpCompliance.Tests.LocalRules;

public class LocalRulesTests : PackageTest
{
    private static readonly string Shipped = Repository.Example("local-rules");

    [Fact]
    public void Compile_TheExampleAmendment_ChangesOneClauseAddsOneAndKeepsTheRest()
    {
        var catalog = LocalPacks.Compile(CompiledRules.Catalog, [Shipped]).Catalog;
        var yaml = File.ReadAllText(Path.Combine(Shipped, "beam.yaml"));

        var results = Run.Check(yaml, catalog);

        Assert.Equal(Status.Compliant, results.Status);
        Assert.Equal(((1.2 * 70) + (0.75 * 80)) * 1e6, results.Value("B1", "M_limit").Value, 1e-3);
        Assert.Equal(21 / 30.0, results.Of("B1", "L1/concrete-strength").Outcome.Utilization.Value, 1e-12);
        Assert.Equal(353.28e6, results.Value("B1", "phi_Mn").Value, 0.04e6);
        Assert.Contains("Give them under 'example-city'",
            Assert.Throws<InputException>(() => Run.Check(yaml + "    inputs: {aci440.2r-08: {sustained_live_load: true}}\n", catalog)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Generate_EveryBuiltInPack_CompilesAgainstTheRunningAssemblies()
    {
        var catalog = CompiledRules.Catalog;

        var compilation = LocalPacks.Generate([.. catalog.SchemaFiles, .. catalog.Entries.SelectMany(entry => entry.Files).Distinct()], [.. catalog.Codes]);

        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
    }

    [Fact]
    public void Sha256_OfALocalPack_IsThatOfItsChecksumList()
    {
        static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

        var catalog = LocalPacks.Compile(CompiledRules.Catalog, [Folder.WritePack(clause: SmallPack.Clause.Replace("\n", "\r\n", StringComparison.Ordinal)) + "/."]).Catalog;

        Assert.Equal(Hash($"{Hash(SmallPack.Manifest)}  town/pack.yaml\n{Hash(SmallPack.Clause)}  town/sizes.yaml\n"), catalog.Find("town").Sha256);
        Assert.Equal(["town"], catalog.Entries.Where(entry => entry.IsLocal).Select(entry => entry.Code));
    }

    [Fact]
    public void Rules_AFaultyPack_GivesTheBuildsDiagnosticAtItsLineAndColumn()
    {
        var run = Run.Frpc("rules", "--rules", Folder.WritePack(clause: SmallPack.Clause.Changing(">= least", ">= leest")));

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.StartsWith($"{Path.Combine(Folder["town"], "sizes.yaml")}:8: FRP005, column 25: ", run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("aci440.2r-08", "amends: aci440.2r-08")]
    [InlineData("schema", "cannot be one")]
    [InlineData("ACI440.2R-08", "cannot be one")]
    public void Rules_APackWithAReservedName_IsRefused(string name, string message) => ExpectRefusal(message, "--rules", Folder.WritePack(name));

    [Fact]
    public void Rules_FoldersThatWouldLoseRules_AreRefused()
    {
        ExpectRefusal("no such folder", "--rules", Folder["absent"]);
        ExpectRefusal("no pack here", "--rules", Folder.Root);
        ExpectRefusal("Give only one", "--rules", Folder.WritePack("a/town"), "--rules", Folder.WritePack("b/town"));
        Folder.Write("a/town/more.yml", SmallPack.Clause);
        ExpectRefusal("Rename it", "--rules", Folder["a"]);
    }

    [Fact]
    public void Schema_WithRules_OffersTheLocalCode() =>
        Assert.Contains("\"town\"", Run.Frpc("schema", "--rules", Folder.WritePack()).Output, StringComparison.Ordinal);

    [Fact]
    public void Check_WithRules_AppliesThemOrWarnsThatItDidNot()
    {
        var used = Run.Frpc("check", Folder.Write("town.yaml", SmallPack.Beam.Changing("b: 300", "b: 200")), "--rules", Folder.WritePack(), "--format", "json");
        var unused = Run.Frpc("check", Folder.Write("beam.yaml", Beam), "--rules", Folder["town"], "--format", "json");

        Assert.Equal((1, "", 0), (used.ExitCode, used.Errors, unused.ExitCode));
        Assert.Contains("no local rule was applied", unused.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Test_TheExamplePack_Holds()
    {
        var run = Run.Frpc("rules", "--test", Shipped);

        Assert.Equal((0, "example-city: 3 of 3 examples hold.\n"), (run.ExitCode, run.Output));
    }

    [Fact]
    public void Test_AnExampleThatDoesNotHold_FailsAtItsLine()
    {
        Folder.Write("town/examples/narrow.yaml", SmallPack.Beam.Changing("b: 300", "b: 200"));

        var run = Run.Frpc("rules", "--test", Folder.WritePack(clause: SmallPack.Clause.Changing("given: {section.b: 1 m}", "in: narrow.yaml")));

        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith($"{Path.Combine(Folder["town"], "sizes.yaml")}:10: the verdict is fail, not pass", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Verify_APackageOfLocalRules_UsesOnlyTheUsersOwnCopy()
    {
        var package = Seal(SmallPack.Beam, "--rules", Folder.WritePack());

        Assert.Equal(SmallPack.Clause, new Zip(package).Text("rules/town/sizes.yaml"));
        ExpectProblem("needs-rules", "--rules", package);
        var hash = Expect("verified", package, "--rules", Folder["town"]).GetProperty("codes")[0].GetProperty("sha256").GetString();
        Assert.Contains(hash, new Zip(package).Text("report.html"), StringComparison.Ordinal);

        var stricter = Expect("rules-changed", package, "--rules", Folder.WritePack(clause: SmallPack.Clause.Changing("240 mm", "400 mm")));
        Assert.Equal("fail", Assert.Single(stricter.GetProperty("verdicts").EnumerateArray()).GetProperty("new").GetString());
        Expect("rules-changed", new Zip(package).FromOlderVersion().Rehash().Save(), "--rules", Folder.WritePack(clause: SmallPack.Clause + "# A remark\n"));
    }

    [Fact]
    public void Check_WithoutRules_LoadsNoCompiler()
    {
        var context = new Watching();
        var cli = context.LoadFromAssemblyPath(typeof(App).Assembly.Location);
        var terminal = Activator.CreateInstance(cli.GetType(typeof(Terminal).FullName), Stream.Null, Stream.Null);

        var exitCode = cli.GetType(typeof(App).FullName).GetMethod(nameof(App.Run)).Invoke(null, [new[] { "check", Repository.Example("office-beam.yaml"), "--format", "json" }, terminal]);

        Assert.Equal(0, exitCode);
        Assert.Contains("FrpCompliance.Engine", context.Asked);
        Assert.DoesNotContain(context.Asked, name => name is "Microsoft.CodeAnalysis" or "FrpCompliance.LocalRules" or "FrpCompliance.Generator" or "FrpCompliance.Audit");
    }

    private static void ExpectRefusal(string message, params string[] options)
    {
        var run = Run.Frpc(["rules", .. options]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Errors, StringComparison.Ordinal);
    }

    // Notes what the command line's assembly asks for, whatever other tests have loaded.
    private sealed class Watching : AssemblyLoadContext
    {
        public System.Collections.Concurrent.ConcurrentBag<string> Asked { get; } = [];

        protected override Assembly Load(AssemblyName name)
        {
            Asked.Add(name.Name);
            return null;
        }
    }
}
