using System.CommandLine;
using System.Globalization;
using FrpCompliance.Audit.Signing;
using FrpCompliance.Audit.Verifying;

namespace FrpCompliance.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var package = new Argument<string>("PACKAGE") { Description = "A zip that 'frpc seal' wrote." };
        var trusted = new Option<string[]>("--trust") { Description = "Require a signature by this certificate, or by one that it issued. It may be repeated.", HelpName = "CERT.pem" };
        var at = new Option<string>("--at") { Description = "Judge the certificates as of this date, such as the day the package was received, and not as of now.", HelpName = "YYYY-MM-DD" };
        var format = new Option<string>("--format") { Description = "What to write.", DefaultValueFactory = _ => "text" }.AcceptOnlyFromAmong("text", "json");
        var rules = new RulesOption();
        var command = new Command("verify", "Check that a package is unchanged and still gives the same verdicts.") { package, trusted, at, format, rules };
        command.SetAction(parsed =>
        {
            var trust = parsed.GetValue(trusted) is { Length: > 0 } paths ? Trust.Load(paths, Moment(parsed.GetValue(at)))
                : parsed.GetValue(at) is null ? null : throw new UsageException("--at is the date for --trust. Give both, or neither.");
            var found = Verification.Of(parsed.GetRequiredValue(package), rules.Catalog(parsed), trust);
            terminal.Write(parsed.GetValue(format) == "json" ? VerificationOutput.Json(found) : VerificationOutput.Text(found));
            return found.Result switch
            {
                VerifyResult.Verified => 0,
                VerifyResult.NeedsRules => 3,
                _ => 1,
            };
        });
        return command;
    }

    // A day counts at its end, so that a certificate issued on it is valid.
    private static DateTimeOffset Moment(string? date) => date is null ? DateTimeOffset.UtcNow
        : DateOnly.TryParseExact(date, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? new(day, new(23, 59, 59), TimeSpan.Zero)
        : throw new UsageException($"'{date}' is not a date. Write --at as YYYY-MM-DD.");
}
