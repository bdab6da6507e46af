using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Engine.Packs;

/// <summary>A pack that is built when it is first needed, with the text of the rule files behind it.</summary>
public sealed class PackEntry(string code, Func<Pack> build, Func<(string Path, string Text)[]> files)
{
    private readonly Lazy<Pack> pack = new(build);
    private IReadOnlyCollection<string> localCodes = [];

    public string Code { get; } = code;

    public Pack Pack => pack.Value;

    /// <summary>Its own files and those of the pack that it inherits from.</summary>
    public IReadOnlyList<(string Path, string Text)> Files => field ??= files();

    /// <summary>Whether it was compiled from a user's folder, and is no part of the product.</summary>
    public bool IsLocal => localCodes.Count > 0;

    /// <summary>
    /// What <c>sha256sum CODE/*.yaml | sha256sum</c> gives for its files. For a local pack the built-in files that it
    /// builds on are left out, so that an authority can publish one hash for every release.
    /// </summary>
    public string Sha256 => field ??= Hash(string.Concat(Files
        .Where(file => !IsLocal || localCodes.Contains(CodeOf(file.Path)))
        .OrderBy(file => file.Path, StringComparer.Ordinal)
        .Select(file => $"{Hash(file.Text)}  {file.Path[(file.Path.IndexOf('/') + 1)..]}\n")));

    /// <summary>The pack that a file such as <c>rules/CODE/pack.yaml</c> belongs to.</summary>
    public static string CodeOf(string path) => path.Split('/')[1];

    /// <param name="codes">Every pack that was compiled from a user's folder with this one.</param>
    public PackEntry AsLocal(IReadOnlyCollection<string> codes) => new(Code, () => Pack, () => [.. Files]) { localCodes = codes };

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}

/// <summary>The packs that a submission may name, and the schema that they were compiled against.</summary>
public sealed class Catalog(IReadOnlyList<(string Path, string Text)> schemaFiles, IReadOnlyList<PackEntry> entries)
{
    private readonly Lazy<SubmissionSchema> schema = new(() => SubmissionSchema.Parse(schemaFiles, []));
    private readonly ConcurrentDictionary<(string Code, string Key, string Kinds), RecordType> types = new();

    public IReadOnlyList<(string Path, string Text)> SchemaFiles { get; } = schemaFiles;

    public SubmissionSchema Schema => schema.Value;

    public IReadOnlyList<PackEntry> Entries { get; } = entries;

    public IEnumerable<string> Codes => Entries.Select(entry => entry.Code);

    public PackEntry? Find(string code) => Entries.FirstOrDefault(entry => entry.Code == code);

    /// <summary>The keys of <c>inputs: {CODE: …}</c> that serve these kinds of subject.</summary>
    public RecordType Inputs(Pack pack, IReadOnlyList<string> kinds) => Keys(pack, "inputs", kinds, definition =>
        definition.Declaration is { } text
            ? new FieldParser(Schema, []).Parse(definition.Name, DocumentLoader.Load(text, definition.Location.Source, [])!)
            : null);

    /// <summary>The keys of <c>claims: {CODE: …}</c>.</summary>
    public RecordType Claims(Pack pack, IReadOnlyList<string> kinds) => Keys(pack, "claims", kinds, definition =>
        definition.IsPublished ? new(definition.Name, FieldKind.Number) { Unit = Unit.Of(definition.Type), Sign = Sign.Any } : null);

    private RecordType Keys(Pack pack, string key, IReadOnlyList<string> kinds, Func<Definition, Field?> declare) =>
        types.GetOrAdd((pack.Code, key, string.Join(' ', kinds)), _ => kinds
            .SelectMany(kind => pack.DefinitionsOf(pack.ScopeOf(kind)))
            .Select(definition => declare(definition) is { } field ? field with { About = definition.Meaning?.En ?? definition.Clause!.Title.En } : null)
            .OfType<Field>()
            .DistinctBy(field => field.Name)
            .Aggregate(new RecordType($"{pack.Code} {key}"), (type, field) => type.Add(field)));
}
