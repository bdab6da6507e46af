using FrpCompliance.Generator.Kernels;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Generator;

/// <summary>All that one pack is compiled from. While it stays equal, the pack is not compiled again.</summary>
/// <param name="Files">The schema, the pack's own files and those of the packs that it inherits from.</param>
internal sealed record PackSources(string Code, IReadOnlyList<RuleFile> Files, KernelSet Kernels)
{
    public static IEnumerable<PackSources> Group(IEnumerable<RuleFile> files, KernelSet kernels)
    {
        var sorted = files.OrderBy(file => file.Name, StringComparer.Ordinal).ToList();
        var packs = sorted.Where(file => !file.IsSchema).ToLookup(file => file.Folder);
        foreach (var pack in packs)
        {
            List<string> lineage = [pack.Key];
            while (ParentOf(packs[lineage[lineage.Count - 1]]) is { } parent && !lineage.Contains(parent))
            {
                lineage.Add(parent);
            }

            yield return new(pack.Key, [.. sorted.Where(file => file.IsSchema || lineage.Contains(file.Folder))], kernels);
        }
    }

    public bool Equals(PackSources? other) => other is not null && Code == other.Code && Kernels == other.Kernels && Files.SequenceEqual(other.Files);

    public override int GetHashCode() => Code.GetHashCode();

    private static string? ParentOf(IEnumerable<RuleFile> pack) =>
        pack.FirstOrDefault(file => file.IsManifest) is { } manifest && DocumentLoader.Load(manifest.Text, new(manifest.Name), []) is DocMap map
            ? ClauseSources.ParentOf(map)?.Text
            : null;
}
