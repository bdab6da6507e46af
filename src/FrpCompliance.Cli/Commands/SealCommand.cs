using System.CommandLine;
using FrpCompliance.Audit;
using FrpCompliance.Audit.Packages;
using FrpCompliance.Audit.Signing;
using FrpCompliance.Engine.Results;
using FrpCompliance.Input.Files;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli.Commands;

internal static class SealCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "The submission, in YAML or JSON." };
        var output = new Option<string>("--out") { Description = "The zip to write.", HelpName = "PACKAGE", Required = true };
        var certificate = new Option<string>("--cert") { Description = "Sign with this key. Its password is read from FRPC_CERT_PASSWORD.", HelpName = "KEY.pfx" };
        var (settings, rules) = (new ReportSettings(), new RulesOption());
        var command = new Command("seal", "Pack a submission with its rules, results and report, so that it can be proved unchanged.") { file, output, certificate, rules };
        settings.Wording.ToList().ForEach(command.Add);
        command.SetAction(parsed =>
        {
            var (path, options) = (parsed.GetRequiredValue(output), settings.Read(parsed));
            using var key = parsed.GetValue(certificate) is { } pfx ? SigningKey.Load(pfx, Environment.GetEnvironmentVariable(SigningKey.PasswordVariable)) : null;
            var run = CheckedSubmission.Of(rules.Catalog(parsed), SubmissionFiles.OnDisk(parsed.GetRequiredValue(file)));
            RulesOption.WarnIfUnused(run.Catalog, run.Results.Submission, terminal);
            ProtectOtherFiles(path, run, Path.GetDirectoryName(parsed.GetRequiredValue(file)) ?? "");
            OutputFiles.Write(path, stream => Sealer.Seal(run, options.Language, options.Units, key, stream));
            terminal.Write(PlainText.OneLine($"Sealed {path}, {(key is null ? "unsigned" : $"signed by {key.Signer.Subject}")}.") + "\n");
            terminal.Write($"Status: {run.Results.Status.Word()}. Sealing is not approval.\n");
            return 0;
        });
        return command;
    }

    // A slip in --out must not cost a submission, a workbook (which is a zip too) or a key.
    private static void ProtectOtherFiles(string path, CheckedSubmission run, string folder)
    {
        if (path.Length == 0 || Path.EndsInDirectorySeparator(path))
        {
            throw new UsageException("--out needs the name of the file to write, such as package.zip.");
        }

        var isInput = run.Files.Read.Keys.Any(name => Path.GetFullPath(Path.Combine(folder, name)).Equals(Path.GetFullPath(path), StringComparison.OrdinalIgnoreCase));
        if (isInput || (new FileInfo(path) is { Exists: true, Length: > 0 } && !Package.IsAt(path)))
        {
            throw new UsageException($"'{path}' exists and is not a package, so it was left as it is. Give --out another name.");
        }
    }
}
