using System.Text;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.LocalRules;
using FrpCompliance.Reporting;
using FrpCompliance.Rules;

namespace FrpCompliance.Tests.Support;

/// <summary>The made-up pack in Packs/demo, so that tests of the engine and the reports do not move with the real rules.</summary>
internal static class Demo
{
    private static readonly string Folder = Repository.PathOf("tests", "FrpCompliance.Tests", "Packs");

    public static Catalog Catalog { get; } = LocalPacks.Compile(CompiledRules.Catalog, [Path.Combine(Folder, "demo")]).Catalog;

    public static string Text { get; } = File.ReadAllText(Path.Combine(Folder, "demo.yaml"));

    public static RunResults Check(string yaml = null) => Run.Check(yaml ?? Text, Catalog);

    public static byte[] Bytes(this RunResults results, string format, ReportOptions options = null)
    {
        using var stream = new MemoryStream();
        ReportFormat.Named(format).Write(results, options ?? new(), stream);
        return stream.ToArray();
    }

    public static string As(this RunResults results, string format, ReportOptions options = null) => Encoding.UTF8.GetString(results.Bytes(format, options));
}
