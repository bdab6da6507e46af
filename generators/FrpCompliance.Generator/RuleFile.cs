namespace FrpCompliance.Generator;

/// <summary>A YAML file given to the compiler. Its folder says which pack it belongs to, or that it is part of the schema.</summary>
internal sealed record RuleFile(string Path, string Text)
{
    public const string ManifestName = "pack.yaml";
    private const string SchemaFolder = "schema";

    public string Folder => Part(1);

    public bool IsSchema => Folder == SchemaFolder;

    public bool IsManifest => Part(0) == ManifestName;

    /// <summary>How results cite it, whatever machine built it.</summary>
    public string Name => $"{(IsSchema ? "" : "rules/")}{Folder}/{Part(0)}";

    private string Part(int fromEnd) => Enumerable.Reverse(Path.Split('/', '\\')).ElementAtOrDefault(fromEnd) ?? "";
}
