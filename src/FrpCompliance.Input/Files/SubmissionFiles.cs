using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Files;

/// <summary>The one way to a submission and the files that it names. It remembers what was read, so that all of it can be sealed.</summary>
public sealed class SubmissionFiles
{
    private readonly string? folder;
    private readonly IReadOnlyDictionary<string, byte[]>? held;
    private readonly SortedDictionary<string, byte[]> read = new(StringComparer.Ordinal);

    private SubmissionFiles(string main, string? folder, IReadOnlyDictionary<string, byte[]>? held) => (Main, this.folder, this.held) = (main, folder, held);

    /// <summary>The submission's own name. Results cite files by their names from its folder, wherever the command was run.</summary>
    public string Main { get; }

    /// <summary>Each file that has been read, by the name that the submission gives it.</summary>
    public IReadOnlyDictionary<string, byte[]> Read => read;

    public static SubmissionFiles OnDisk(string path) => new(Path.GetFileName(path), Path.GetDirectoryName(path) ?? "", null);

    /// <summary>Files that are held in memory. Nothing is read from disk.</summary>
    public static SubmissionFiles InMemory(string main, IReadOnlyDictionary<string, byte[]> files) => new(main, null, files);

    /// <summary>A fault with the path by which the user can open its file.</summary>
    public Fault ForUser(Fault fault) => string.IsNullOrEmpty(folder)
        ? fault
        : fault with { Location = fault.Location with { Source = fault.Location.Source with { File = Path.Combine(folder, fault.Location.Source.File) } } };

    /// <param name="namedAt">Where a fault is reported.</param>
    public byte[]? Bytes(string name, Location namedAt, ICollection<Fault> faults)
    {
        name = name.Replace('\\', '/');
        if (read.TryGetValue(name, out var bytes))
        {
            return bytes;
        }

        var problem = held is null ? FromDisk(name, out bytes) : held.TryGetValue(name, out bytes) ? null : "it is not among the files given";
        if (problem is not null)
        {
            faults.Add(new(namedAt, $"Cannot read '{name}': {problem}."));
            return null;
        }

        return read[name] = bytes!;
    }

    public string? Text(string name, Location namedAt, ICollection<Fault> faults, string? encoding = null) =>
        Bytes(name, namedAt, faults) is { } bytes ? TextDecoding.Decode(bytes, new(name), faults, encoding) : null;

    private string? FromDisk(string name, out byte[]? bytes)
    {
        bytes = null;
        try
        {
            var path = Path.Combine(folder!, name);
            if (!File.Exists(path))
            {
                return Directory.Exists(path) ? "it is a folder" : "there is no such file";
            }

            // A spreadsheet that is open in Excel can still be read.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var limit = name == Main ? Limits.LargestSubmission : Limits.LargestFile;
            if (!stream.CanSeek || stream.Length > limit)
            {
                return stream.CanSeek ? $"it is larger than the limit of {limit >> 20} MiB" : "it is not an ordinary file";
            }

            bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return null;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return problem.Message.TrimEnd('.');
        }
    }
}
