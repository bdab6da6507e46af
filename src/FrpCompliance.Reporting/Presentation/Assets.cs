namespace FrpCompliance.Reporting.Presentation;

/// <summary>The files of <c>reports/</c>: an office's own where it has one, else the embedded one.</summary>
public sealed class Assets(string? folder)
{
    public static IEnumerable<string> Names => typeof(Assets).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);

    public static string? BuiltIn(string name)
    {
        using var stream = typeof(Assets).Assembly.GetManifestResourceStream(name);
        return stream is null ? null : new StreamReader(stream).ReadToEnd();
    }

    /// <summary>The path of an office's own file, or null.</summary>
    public string? Own(string name) =>
        folder is null ? null
        : !Directory.Exists(folder) ? throw new ReportException($"There is no folder of templates '{folder}'.")
        : Path.Combine(folder, Path.GetFileName(name)) is var path && File.Exists(path) ? path
        : null;

    public string Text(string name) =>
        (Own(name) is { } path ? File.ReadAllText(path).ReplaceLineEndings("\n") : BuiltIn(name)) ?? throw new ReportException($"There is no template '{name}'.");
}
