using FrpCompliance.Audit.Packages;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Input;
using FrpCompliance.Reporting;

namespace FrpCompliance.Audit.Verifying;

/// <summary>A package's submission, run again with the user's own rules and compared with what was sealed. The package's rule files are only hashed.</summary>
public sealed class Replay
{
    private readonly Package package;
    private readonly List<string> problems = [];

    internal Replay(Package package, Catalog catalog)
    {
        this.package = package;
        try
        {
            Sealed = new(package.Read(EntryNames.Results));
            Result = Sealed.Status == Manifest.Status && Sealed.Version == Manifest.Version
                ? Compare(catalog, Sealed)
                : Fail(VerifyResult.Altered, "The manifest and the results give different statuses or versions.");
        }
        catch (InvalidDataException problem)
        {
            Result = Fail(VerifyResult.Altered, problem.Message);
        }
    }

    public VerifyResult Result { get; }

    public IReadOnlyList<string> Problems => problems;

    /// <summary>The status that the submission has now; null if it could not be run.</summary>
    public string? Status => Fresh?.Status;

    /// <summary>The rule files that differ from the sealed ones, or that only one side has.</summary>
    public IReadOnlyList<string> ChangedRules { get; private set; } = [];

    public IReadOnlyList<MovedVerdict> MovedVerdicts { get; private set; } = [];

    public IReadOnlyList<MovedValue> MovedValues { get; private set; } = [];

    /// <summary>Only the version and the rules that wrote a report can write it again.</summary>
    public bool ReportCompared { get; private set; }

    internal RecordedResults? Sealed { get; }

    internal RecordedResults? Fresh { get; private set; }

    internal CheckedSubmission? Run { get; private set; }

    private PackageManifest Manifest => package.Manifest;

    private bool IsSameVersion => Manifest.Version == Product.Version;

    private VerifyResult Compare(Catalog catalog, RecordedResults recorded)
    {
        if (Manifest.Codes.Where(code => code.Local && catalog.Find(code.Code) is null).ToList() is { Count: > 0 } absent)
        {
            return Fail(VerifyResult.NeedsRules, [.. absent.Select(code =>
                $"It was checked against the local rules '{code.Code}' (SHA-256 {code.Sha256}). Pass your own copy with --rules; the package's copy is never run.")]);
        }

        var packs = Manifest.Codes.Select(code => catalog.Find(code.Code)).OfType<PackEntry>().ToList();
        var differing = Manifest.Entries.Where(entry => EntryNames.IsRule(entry.Name)).ToHashSet();
        differing.SymmetricExceptWith(PackageContents.Rules(catalog, packs).Select(PackageContents.Describe));
        ChangedRules = [.. differing.Select(entry => entry.Name).Distinct().Order(StringComparer.Ordinal)];
        var ifDifferent = ChangedRules.Count > 0 ? VerifyResult.RulesChanged : IsSameVersion ? VerifyResult.Altered : VerifyResult.VersionChanged;
        try
        {
            Run = CheckedSubmission.Of(catalog, package.Inputs());
        }
        catch (InputException problem)
        {
            return Fail(ifDifferent, ["The sealed submission cannot be checked:", .. problem.Faults.Select(fault => fault.ToString())]);
        }

        var json = PackageContents.Results(Run.Results);
        Fresh = new(json);
        var checks = recorded.ChecksMovedTo(Fresh).ToList();
        MovedVerdicts = checks.FindAll(check => check.Old != check.New);
        MovedValues = [.. recorded.ValuesMovedTo(Fresh)];
        if (ifDifferent == VerifyResult.Altered)
        {
            return recorded.IsAlike(Fresh) ? CompareTheRest(Run, json) : Fail(ifDifferent, "results.json is not what its submission gives under the same rules and version.");
        }

        if (checks.Count + MovedValues.Count > 0 || recorded.Status != Fresh.Status)
        {
            return Fail(ifDifferent, [.. checks.Where(check => check.Old == check.New).Select(check =>
                FormattableString.Invariant($"The utilization of {check.Subject} in {check.Clause} went from {check.OldUtilization:G6} to {check.NewUtilization:G6}."))]);
        }

        // Built-in rules change from one release to another. Any other difference means that other rules were used than these.
        return ChangedRules.Count > 0 && (IsSameVersion || ChangedRules.Any(name => IsLocal(name, catalog))) ? VerifyResult.RulesChanged : VerifyResult.Verified;
    }

    private VerifyResult CompareTheRest(CheckedSubmission run, byte[] json)
    {
        if (Manifest.Product != Product.Name || !Manifest.Codes.SequenceEqual(PackageContents.Codes(run.Results))
            || !Manifest.Inputs.SequenceEqual(EntryNames.OfInputs(run.Files.Main, run.Files.Read.Keys)) || !Manifest.Report.IsKnown)
        {
            return Fail(VerifyResult.Altered, "The manifest does not describe this submission's codes, files and report.");
        }

        ReportCompared = true;
        var (recorded, fresh) = (package.Read(EntryNames.Report), PackageContents.Report(run.Results, Manifest.Report));

        // Rounding is excused only where the results show that another machine's arithmetic differed.
        return recorded.SequenceEqual(fresh) || (!json.SequenceEqual(package.Read(EntryNames.Results)) && PrintedNumbers.DifferOnlyInRounding(recorded, fresh))
            ? VerifyResult.Verified
            : Fail(VerifyResult.Altered, "report.html is not what its submission gives under the same rules and version.");
    }

    private bool IsLocal(string ruleFile, Catalog catalog) => PackEntry.CodeOf(ruleFile) is var code
        && (catalog.Find(code) is { IsLocal: true } || Manifest.Codes.Any(one => one.Local && one.Code == code));

    private VerifyResult Fail(VerifyResult result, params string[] why)
    {
        problems.AddRange(why);
        return result;
    }
}
