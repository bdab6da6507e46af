using System.ComponentModel;
using System.Diagnostics;
using FrpCompliance.Engine.Results;

namespace FrpCompliance.Reporting.Formats;

/// <summary>Prints the HTML report, with every fold open, through an installed browser.</summary>
internal static class PdfReport
{
    // A member's working takes about ten pages.
    private const int MostInFull = 10;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(30);

    public static void Write(RunResults results, ReportOptions options, Stream stream)
    {
        var browser = Browsers.Find(options.Browser);
        var folder = Directory.CreateTempSubdirectory("frpc-").FullName;
        using var tidy = new Cleanup(() => Directory.Delete(folder, recursive: true));
        var (page, pdf) = (Path.Combine(folder, "report.html"), Path.Combine(folder, "report.pdf"));
        using (var html = File.Create(page))
        {
            HtmlReport.Write(results, options with { Brief = options.Brief ?? results.Submission.Members.Count > MostInFull }, html, unfolded: true);
        }

        var complaint = Print(browser, folder, page, pdf);
        if (complaint is not null || !File.Exists(pdf))
        {
            throw new ReportException($"'{browser}' printed no PDF: {complaint ?? "it wrote no file"}. Name another with --browser, or try --brief for a shorter report.");
        }

        using var printed = File.OpenRead(pdf);
        printed.CopyTo(stream);
    }

    private static string? Print(string browser, string folder, string page, string pdf)
    {
        // Chromium refuses to start as root with its sandbox on.
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
            "--disable-extensions", "--disable-dev-shm-usage", "--no-pdf-header-footer", "--disable-pdf-tagging", $"--user-data-dir={Path.Combine(folder, "profile")}",
            .. OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            $"--print-to-pdf={pdf}", new Uri(page).AbsoluteUri,
        ];
        try
        {
            using var process = Process.Start(new ProcessStartInfo(browser, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            using var stop = new Cleanup(() => process.Kill(entireProcessTree: true));
            var last = "";
            process.ErrorDataReceived += (_, line) => last = line.Data ?? last;
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
            return !process.WaitForExit(Patience) ? "it did not finish in 30 minutes" : process.ExitCode == 0 ? null : $"exit code {process.ExitCode} {last}".TrimEnd();
        }
        catch (Win32Exception problem)
        {
            return problem.Message.TrimEnd('.');
        }
    }
}
