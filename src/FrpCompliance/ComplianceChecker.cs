using System.Text;
using FrpCompliance.Engine;
using FrpCompliance.Input;
using FrpCompliance.Input.Files;
using FrpCompliance.Rules;

namespace FrpCompliance;

/// <summary>Checks submissions against the built-in codes. Its methods may be called from several threads at once.</summary>
public static class ComplianceChecker
{
    /// <summary>The codes that a submission may name.</summary>
    public static IReadOnlyList<string> Codes { get; } = [.. CompiledRules.Catalog.Codes];

    /// <summary>Checks a YAML or JSON file. The files that it names are read from its folder.</summary>
    /// <exception cref="SubmissionException">The file cannot be read, or has faults.</exception>
    public static ComplianceResult CheckFile(string path, CancellationToken cancellation = default) => Check(SubmissionFiles.OnDisk(path), cancellation);

    /// <summary>Checks YAML or JSON text. Nothing is read from disk, so this suits text from someone else.</summary>
    /// <param name="text">The submission.</param>
    /// <param name="files">The tables and records that it names, by those names.</param>
    /// <param name="cancellation">Stops the check.</param>
    /// <exception cref="SubmissionException">The submission has faults.</exception>
    public static ComplianceResult CheckText(string text, IReadOnlyDictionary<string, byte[]>? files = null, CancellationToken cancellation = default)
    {
        const string name = "submission.yaml";
        return Check(SubmissionFiles.InMemory(name, new Dictionary<string, byte[]>(files ?? new Dictionary<string, byte[]>()) { [name] = Encoding.UTF8.GetBytes(text) }), cancellation);
    }

    private static ComplianceResult Check(SubmissionFiles files, CancellationToken cancellation)
    {
        try
        {
            return new(new Checker(CompiledRules.Catalog).Check(new SubmissionReader(CompiledRules.Catalog, files).Read(), cancellation));
        }
        catch (InputException problem)
        {
            throw new SubmissionException(problem.Message, [.. problem.Faults.Select(fault =>
                new SubmissionFault(fault.Location.Source.File, fault.Location.Source.Sheet, fault.Location.Line, fault.Message))]);
        }
    }
}
