namespace FrpCompliance.Reporting.Formats;

/// <summary>Finds an installed Chromium, Chrome or Edge.</summary>
public static class Browsers
{
    public const string Setting = "FRPC_BROWSER";

    private static readonly string[] Commands =
        ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge", "microsoft-edge-stable", "msedge"];

    /// <param name="named">A path or a command; null to use the setting, or else to look on PATH and in the usual places.</param>
    public static string Find(string? named = null)
    {
        named ??= Environment.GetEnvironmentVariable(Setting);
        if (!string.IsNullOrEmpty(named))
        {
            return OnPath(named).Prepend(named).FirstOrDefault(File.Exists) is { } path
                ? Path.GetFullPath(path)
                : throw new ReportException($"There is no browser '{named}'. Give --browser or {Setting} the path of Chromium, Chrome or Edge.");
        }

        return Commands.SelectMany(OnPath).Concat(UsualPlaces()).FirstOrDefault(File.Exists) ?? throw new ReportException(
            $"A PDF needs Chromium, Chrome or Edge, and none is on PATH. Install one, name it with --browser or {Setting}, or use --format html and print from any browser.");
    }

    private static IEnumerable<string> OnPath(string command) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries).Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? command + ".exe" : command));

    private static IEnumerable<string> UsualPlaces() => OperatingSystem.IsWindows()
        ? new[] { Environment.SpecialFolder.ProgramFiles, Environment.SpecialFolder.ProgramFilesX86, Environment.SpecialFolder.LocalApplicationData }
            .Select(Environment.GetFolderPath)
            .SelectMany(root => (string[])[Path.Combine(root, @"Google\Chrome\Application\chrome.exe"), Path.Combine(root, @"Microsoft\Edge\Application\msedge.exe")])
        : ((string[])["Google Chrome", "Chromium", "Microsoft Edge"]).Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}");
}
