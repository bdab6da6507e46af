using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.LocalRules;

/// <summary>A user's folder that holds one pack. Its name is the pack's code.</summary>
/// <param name="Path">As the user gave it.</param>
public sealed record PackFolder(string Code, string Path)
{
    private const string Manifest = "pack.yaml";

    /// <summary>The folder itself if it is a pack, or else the packs directly in it.</summary>
    public static IReadOnlyList<PackFolder> In(string folder, ICollection<Fault> faults)
    {
        var exists = Directory.Exists(folder);
        IEnumerable<string> candidates = !exists ? [] : IsPack(folder) ? [folder] : Directory.GetDirectories(folder).Where(IsPack).Order(StringComparer.Ordinal);
        List<PackFolder> packs = [.. candidates.Select(path => new PackFolder(new DirectoryInfo(path).Name, path))];
        if (packs.Count == 0)
        {
            faults.Add(new(new(new(folder)), $"{(exists ? "There is no pack here" : "There is no such folder")}. Name a folder that holds a {Manifest}, or a folder of such folders."));
        }

        return packs;
    }

    /// <summary>Its rule files. The compiler takes a file's pack from the last folder of its path.</summary>
    internal List<(string Path, string Text)> Read(ICollection<Fault> faults)
    {
        var folder = System.IO.Path.GetFileName(System.IO.Path.TrimEndingDirectorySeparator(Path)) == Code ? Path : System.IO.Path.GetFullPath(Path);
        List<(string, string)> files = [];
        foreach (var name in Directory.GetFiles(Path).Select(path => System.IO.Path.GetFileName(path)).Where(IsRuleFile).Order(StringComparer.Ordinal))
        {
            var path = System.IO.Path.Combine(folder, name);
            var (reader, found) = (SubmissionFiles.OnDisk(path), new List<Fault>());

            // Passing over a misnamed file would drop its clauses in silence.
            if (!name.EndsWith(".yaml", StringComparison.Ordinal) || name.Any(c => c is '\\' or ':' || char.IsControl(c)))
            {
                found.Add(new(new(new(name)), "Rename it: a rule file's name ends in '.yaml', and holds no backslash, colon or control character."));
            }
            else if (reader.Text(name, new(new(name)), found) is { } text)
            {
                files.Add((path, text));
            }

            found.ForEach(fault => faults.Add(reader.ForUser(fault)));
        }

        return files;
    }

    private static bool IsPack(string folder) => File.Exists(System.IO.Path.Combine(folder, Manifest));

    // Editors and file managers leave hidden copies beside a file.
    private static bool IsRuleFile(string name) => name[0] != '.' && System.IO.Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML";
}
