using FrpCompliance.Input;
using FrpCompliance.Input.Files;

namespace FrpCompliance.Audit.Packages;

/// <summary>The entries of a package do not agree with its manifest.</summary>
public sealed class AlteredPackageException(IReadOnlyList<string> problems) : Exception(string.Join('\n', problems))
{
    public IReadOnlyList<string> Problems { get; } = problems;
}

/// <summary>A package whose entries are exactly those of its manifest. It is held in memory: nothing is unpacked to disk.</summary>
public sealed class Package
{
    private readonly StrictZip zip;
    private readonly Dictionary<string, StrictZip.Item> items;

    private Package(StrictZip zip)
    {
        this.zip = zip;
        Expect(zip.Items.CountBy(item => item.Name, StringComparer.OrdinalIgnoreCase).Where(name => name.Value > 1).Select(name => $"'{name.Key}' is there more than once."));
        Expect(zip.Items.Where(item => item.Size > LimitOf(item.Name)).Select(item => $"'{item.Name}' unpacks to more than the limit of {LimitOf(item.Name) >> 20} MiB."));
        Expect(zip.Items.Sum(item => item.Size) > PackageLimits.LargestUnpacked ? [$"It unpacks to more than the limit of {PackageLimits.LargestUnpacked >> 20} MiB."] : []);
        items = zip.Items.ToDictionary(item => item.Name);
        Expect(items.ContainsKey(EntryNames.Manifest) ? [] : [$"'{EntryNames.Manifest}' was removed, or this zip is not a package."]);
        Manifest = PackageManifest.Parse(Read(EntryNames.Manifest));
        Expect(FaultsOfManifest());
        Expect(Manifest.Entries.Select(Compare).OfType<string>().Concat(Added().Select(name => $"'{name}' was added.")));
    }

    public PackageManifest Manifest { get; }

    internal byte[]? Signature => items.ContainsKey(EntryNames.Signature) ? Read(EntryNames.Signature) : null;

    /// <summary>Whether a file is a zip, and so no submission.</summary>
    public static bool IsAt(string path)
    {
        using var stream = File.Exists(path) ? File.OpenRead(path) : Stream.Null;
        Span<byte> start = stackalloc byte[4];
        return stream.CanSeek && StrictZip.StartsLikeZip(start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)]);
    }

    /// <exception cref="InputException">The file is no zip, or is of a later format.</exception>
    /// <exception cref="AlteredPackageException">It is not intact.</exception>
    public static Package Open(string path)
    {
        var file = Refusal.ReadAll(path, PackageLimits.LargestFile);
        try
        {
            return StrictZip.StartsLikeZip(file) ? new(new(file)) : throw Refusal.Of(path, "This is not a package. Make one with 'frpc seal'.");
        }
        catch (InvalidDataException problem)
        {
            throw new AlteredPackageException([problem.Message]);
        }
        catch (NotSupportedException problem)
        {
            throw Refusal.Of(path, problem.Message);
        }
    }

    /// <summary>The submission and the files that it names, to be run again.</summary>
    public SubmissionFiles Inputs() => SubmissionFiles.InMemory(Manifest.Submission, Manifest.Inputs.ToDictionary(input => input.Name, input => Read(input.Entry)));

    internal byte[] Read(string name) => zip.Read(items[name]);

    internal static long LimitOf(string name) => name is EntryNames.Manifest or EntryNames.Signature ? PackageLimits.LargestManifest : PackageLimits.LargestUnpackedEntry;

    private IEnumerable<string> FaultsOfManifest()
    {
        var listed = Manifest.Entries.Select(entry => entry.Name).ToList();
        string[] needed = [EntryNames.Results, EntryNames.Report, .. Manifest.Inputs.Select(input => input.Entry)];
        return
        [
            .. listed.Where(name => !EntryNames.IsPlain(name)).Select(name => $"The manifest lists '{name}', which is not a plain name."),
            .. needed.Except(listed).Select(name => $"The manifest does not list '{name}'."),
            .. listed.Except(needed).Where(name => !EntryNames.IsRule(name)).Select(name => $"'{name}' was added."),
            .. new[] { listed, needed, Manifest.Inputs.Select(input => input.Name), Manifest.Codes.Select(code => code.Code) }
                .SelectMany(names => names.CountBy(name => name)).Where(name => name.Value > 1).Select(name => $"The manifest lists '{name.Key}' more than once."),
            .. new[] { Manifest.Submission }.Except(Manifest.Inputs.Select(input => input.Name)).Select(name => $"The manifest does not list '{name}'."),
        ];
    }

    private string? Compare(SealedEntry entry)
    {
        try
        {
            return !items.TryGetValue(entry.Name, out var item) ? $"'{entry.Name}' was removed."
                : item.Size != entry.Size || zip.Sha256(item) != entry.Sha256 ? $"'{entry.Name}' was changed."
                : null;
        }
        catch (InvalidDataException)
        {
            return $"'{entry.Name}' was changed or damaged.";
        }
    }

    // Zip tools write an empty entry for each folder, so those may appear when a package is unpacked and packed again.
    private IEnumerable<string> Added() => items.Keys.Except([EntryNames.Manifest, EntryNames.Signature, .. Manifest.Entries.Select(entry => entry.Name)])
        .Where(name => !(name.EndsWith('/') && items[name] is { Size: 0, PackedSize: <= 2 } && Manifest.Entries.Any(entry => entry.Name.StartsWith(name, StringComparison.Ordinal))));

    private static void Expect(IEnumerable<string> problems)
    {
        if (problems.ToList() is { Count: > 0 } found)
        {
            throw new AlteredPackageException(found);
        }
    }
}
