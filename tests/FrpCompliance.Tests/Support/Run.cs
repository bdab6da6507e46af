using System.Text;
using System.Text.Json;
using FrpCompliance.Cli;
using FrpCompliance.Engine;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Rules;

namespace FrpCompliance.Tests.Support;

internal sealed record CommandResult(int ExitCode, byte[] Bytes, string Errors)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public JsonElement Json => JsonElement.Parse(Bytes);
}

/// <summary>Runs the product in this process.</summary>
internal static class Run
{
    public static CommandResult Frpc(params string[] arguments)
    {
        using MemoryStream output = new(), errors = new();
        var exitCode = App.Run(arguments, new(output, errors));
        return new(exitCode, output.ToArray(), Encoding.UTF8.GetString(errors.ToArray()));
    }

    public static RunResults Check(string yaml, Catalog catalog = null)
    {
        var files = SubmissionFiles.InMemory("submission.yaml", new Dictionary<string, byte[]> { ["submission.yaml"] = Encoding.UTF8.GetBytes(yaml) });
        catalog ??= CompiledRules.Catalog;
        return new Checker(catalog) { Threads = 1 }.Check(new SubmissionReader(catalog, files).Read());
    }

    /// <summary>The finding whose id ends as given.</summary>
    public static Finding Of(this RunResults results, string subject, string clause) =>
        Assert.Single(results.Findings, finding => finding.Subject == subject && finding.Id.EndsWith(clause, StringComparison.Ordinal));

    /// <summary>A published value in base units, or null if it is unknown.</summary>
    public static double? Value(this RunResults results, string subject, string name, string code = null) => results.Subjects
        .Where(one => one.Id == subject && (code is null || one.Sheet.Pack.Code == code)).SelectMany(one => one.Values)
        .Where(value => value.Definition.Name == name && value.Value.IsKnown).Select(value => (double?)value.Value.Number).SingleOrDefault();

    /// <summary>Replaces text that must be there, so that a test cannot pass by changing nothing.</summary>
    public static string Changing(this string text, string from, string to)
    {
        Assert.Contains(from, text, StringComparison.Ordinal);
        return text.Replace(from, to, StringComparison.Ordinal);
    }
}
