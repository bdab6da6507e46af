using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Generator.Parsing;

internal sealed record ClauseSource(DocMap Map, int LastLine);

/// <summary>Loads a pack's files, and fills in what its clauses inherit from an earlier edition.</summary>
internal sealed class ClauseSources(IReadOnlyList<RuleFile> files, Problems problems)
{
    // The clause, its `let` or `inputs`, and one definition or `each` block.
    private const int MergedLevels = 2;
    private readonly HashSet<string> entered = [];

    /// <summary>The pack that a manifest <c>inherits</c> chosen clauses from, or <c>amends</c> as a whole.</summary>
    public static DocScalar? ParentOf(DocMap manifest) => (manifest["inherits"] ?? manifest["amends"]) as DocScalar;

    public DocMap? ManifestOf(string code)
    {
        var own = files.Where(file => file.Folder == code).ToList();
        if (own.Find(file => file.IsManifest) is not { } file)
        {
            problems.Add(Faults.Manifest, new(new(own[0].Name), 1, 1), $"The folder '{code}' has no {RuleFile.ManifestName}.");
            return null;
        }

        var manifest = Load(file) is { } root ? root as DocMap ?? new(root.Location, []) : null;
        if (manifest?["amends"] is DocScalar { Text: var parent } && parent != code && manifest["sections"] is var sections
            && files.FirstOrDefault(other => other.Folder == parent && other.IsManifest) is { } parentFile
            && (Load(parentFile) as DocMap)?["sections"] is DocMap inherited)
        {
            return manifest.With("sections", sections is DocMap added ? inherited.Overlay(added, depth: 0) : inherited);
        }

        return manifest;
    }

    public List<ClauseSource> ClausesOf(string code)
    {
        var manifest = entered.Add(code) ? ManifestOf(code) : null;
        var parent = manifest is null ? null : ParentOf(manifest);
        var exists = parent is not null && !entered.Contains(parent.Text) && files.Any(file => file.Folder == parent.Text && !file.IsSchema);
        if (parent is not null && !exists)
        {
            problems.Add(Faults.Inheritance, parent.Location, $"There is no other pack '{parent.Text}' to build on.");
        }

        var inherited = exists ? ClausesOf(parent!.Text) : [];
        List<ClauseSource> own = [.. files.Where(file => file.Folder == code && !file.IsManifest).SelectMany(Entries).SelectMany(entry => Inherit(entry, inherited))];
        var replaced = new HashSet<string?>(own.SelectMany(entry => new[] { entry.Map.Text("clause"), entry.Map.Text("inherits") }));
        return manifest?["amends"] is null ? own : [.. inherited.Where(entry => !replaced.Contains(entry.Map.Text("clause"))), .. own];
    }

    private IEnumerable<ClauseSource> Inherit(ClauseSource entry, List<ClauseSource> inherited)
    {
        if (entry.Map["inherits"] is not DocScalar id)
        {
            return [entry];
        }

        var parents = inherited.FindAll(other => other.Map.Text("clause") == id.Text);
        if (parents.Count == 0)
        {
            problems.Add(Faults.Inheritance, id.Location,
                $"The pack that this one builds on has no clause '{id.Text}'.{Spelling.Suggest(id.Text, inherited.Select(other => other.Map.Text("clause") ?? ""))}");
        }

        // Each edition cites its own text.
        return parents.Select(parent => entry with { Map = parent.Map.Without("cites").Overlay(entry.Map, MergedLevels) });
    }

    private IEnumerable<ClauseSource> Entries(RuleFile file)
    {
        var root = Load(file);
        var items = (root as DocList)?.Items ?? [];
        foreach (var stray in (root is null or DocList ? items : [root]).Where(item => item is not DocMap || item == root))
        {
            problems.Add(Faults.Malformed, stray.Location, "A rule file is a list of clauses, each starting with '- clause:'.");
        }

        var lines = file.Text.Split('\n');
        return items.Select((item, i) => item is DocMap map
            ? new ClauseSource(map, LastLine(lines, i + 1 < items.Count ? items[i + 1].Location.Line - 1 : lines.Length))
            : null).OfType<ClauseSource>();
    }

    private static int LastLine(string[] lines, int line)
    {
        while (line > 1 && (lines[line - 1].Trim().Length == 0 || lines[line - 1][0] == '#'))
        {
            line--;
        }

        return line;
    }

    private DocNode? Load(RuleFile file)
    {
        var faults = new List<Fault>();
        var root = DocumentLoader.Load(file.Text, new(file.Name), faults);
        problems.Add(Faults.Malformed, faults);
        return root;
    }
}
