using System.Text.Json;
using FrpCompliance.Reporting;
using static System.FormattableString;

namespace FrpCompliance.Audit.Verifying;

/// <summary>What <c>frpc verify</c> prints. docs/packages.md describes the JSON.</summary>
public static class VerificationOutput
{
    // A changed coefficient can move a value on every member. The JSON lists them all.
    private const int MostValuesShown = 20;

    public static string Json(Verification found) => JsonText.Of(new
    {
        format = 1,
        result = Word(found.Result),
        intact = found.Result != VerifyResult.Altered,
        signed = found.Manifest is null ? default(bool?) : found.Signer is not null,
        found.Trusted,
        found.Signer,
        found.Manifest?.Submission,
        found.Manifest?.Version,
        status = found.Result == VerifyResult.Altered ? null : found.Manifest?.Status,
        statusNow = found.Replay?.Status,
        found.Manifest?.Codes,
        reportCompared = found.Replay?.ReportCompared ?? false,
        changedRules = found.Replay?.ChangedRules ?? [],
        verdicts = found.Replay?.MovedVerdicts ?? [],
        values = found.Replay?.MovedValues ?? [],
        found.Problems,
    });

    public static string Text(Verification found) => string.Concat(Lines(found).Select(line => PlainText.OneLine(line) + "\n"));

    internal static string Line(MovedVerdict moved) => $"{moved.Subject}  {moved.Clause}: {Side(moved.Old, moved.OldUtilization)} -> {Side(moved.New, moved.NewUtilization)}";

    private static string Side(string? verdict, double? utilization) => (verdict ?? "no check") + (utilization is null ? "" : Invariant($" ({utilization:0.000})"));

    private static string Word(VerifyResult result) => JsonNamingPolicy.KebabCaseLower.ConvertName(result.ToString());

    private static IEnumerable<string> Lines(Verification found) =>
    [
        $"{Word(found.Result)}: {Headline(found)}",
        .. found.Problems.Select(problem => $"  {problem}"),
        .. found.Manifest is null ? [] : Facts(found),
        .. Section("Rule files that differ", found.Replay?.ChangedRules),
        .. Section("Verdicts that moved", found.Replay?.MovedVerdicts.Select(Line)),
        .. Section("Values that moved", found.Replay is null ? null : Values(found.Replay.MovedValues)),
    ];

    private static string Headline(Verification found) => found.Result switch
    {
        VerifyResult.Verified => "the package is intact, and its submission gives the same verdicts and values.",
        VerifyResult.NeedsRules => "the hashes match, but the submission could not be run again.",
        VerifyResult.VersionChanged => $"the rules are the same, but version {Product.Version} does not give the sealed results.",
        VerifyResult.RulesChanged => "the rules have changed since it was sealed." + (found.Replay is { Status: not null, MovedVerdicts: [] } ? " No verdict moved." : ""),
        VerifyResult.Unsigned => "nobody vouches for this package.",
        VerifyResult.Untrusted => "the signature is sound, but its signer is not trusted.",
        _ => "this is not the package as it was sealed.",
    };

    private static IEnumerable<string> Facts(Verification found)
    {
        var (manifest, replay) = (found.Manifest!, found.Replay!);
        yield return "";
        yield return $"Submission  {manifest.Submission}, sealed by version {manifest.Version}";
        if (found.Result != VerifyResult.Altered)
        {
            yield return $"Status      {manifest.Status}{(replay.Status is { } now && now != manifest.Status ? $" when sealed, {now} now" : "")}. Sealing is not approval.";
            yield return "Report      " + (replay.ReportCompared ? "as this version writes it" : "its hash matches; only the version and rules that wrote it could compare its content");
        }

        yield return $"Codes       {string.Join(", ", manifest.Codes.Select(code => code.Local ? $"{code.Code} (local, SHA-256 {code.Sha256})" : code.Code))}";
        yield return "Signature   " + (found.Signer is not { } signer ? "unsigned: anyone could have sealed it"
            : $"{found.Trusted switch { true => "trusted", false => "not trusted", null => "sound; pass --trust to check who signed" }}: {signer.Subject} (SHA-256 {signer.Sha256})");
    }

    private static IEnumerable<string> Values(IReadOnlyList<MovedValue> values) => values.Take(MostValuesShown)
        .Select(value => Invariant($"{value.Subject}  {value.Code}/{value.Name}: {value.Old:G8} -> {value.New:G8} {value.Unit}").TrimEnd())
        .Concat(values.Count > MostValuesShown ? [Invariant($"and {values.Count - MostValuesShown} more, which --format json lists")] : []);

    internal static IEnumerable<string> Section(string title, IEnumerable<string>? lines) =>
        lines?.ToList() is { Count: > 0 } some ? ["", $"{title}:", .. some.Select(line => $"  {line}")] : [];
}
