namespace FrpCompliance.Audit.Packages;

/// <summary>Where things lie in a package.</summary>
internal static class EntryNames
{
    public const string Manifest = "manifest.json";
    public const string Signature = "manifest.json.p7s";
    public const string Results = "results.json";
    public const string Report = "report.html";

    /// <summary>The schema counts as rules: it decides what a submission means.</summary>
    public static bool IsRule(string name) => name.StartsWith("rules/", StringComparison.Ordinal) || name.StartsWith("schema/", StringComparison.Ordinal);

    /// <summary>Whether any tool would unpack it under that name, within its own folder.</summary>
    public static bool IsPlain(string name) => name.Split('/').All(part => part is not ("" or "." or "..") && !part.Any(c => c is '\\' or ':' || char.IsControl(c)));

    /// <summary>A file keeps its name from the submission's folder if it can, so that an unpacked package can be checked as it is.</summary>
    public static List<SealedInput> OfInputs(string main, IEnumerable<string> names)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return [.. names.OrderBy(name => name != main).ThenBy(name => name, StringComparer.Ordinal).Select((name, i) =>
        {
            var tidy = name.StartsWith("./", StringComparison.Ordinal) ? name[2..] : name;
            var last = string.Concat(name.Split('/')[^1].Select(c => char.IsLetterOrDigit(c) || c is '.' or '-' ? c : '_'));
            return new SealedInput(name, IsPlain(tidy) && taken.Add(tidy) ? $"submission/{tidy}" : FormattableString.Invariant($"elsewhere/{i}-{last}"));
        })];
    }
}
