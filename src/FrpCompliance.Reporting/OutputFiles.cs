namespace FrpCompliance.Reporting;

/// <summary>
/// Files that appear whole or not at all. Each is written beside its place under a temporary name, and
/// <see cref="Commit"/> moves them all into place; disposing without it leaves what was there before.
/// </summary>
public sealed class OutputFiles : IDisposable
{
    private readonly List<(string Temporary, string Path)> staged = [];
    private readonly Cleanup cleanup;

    public OutputFiles() => cleanup = new(() => staged.ForEach(file => File.Delete(file.Temporary)));

    public static void Write(string path, Action<Stream> write)
    {
        using var files = new OutputFiles();
        files.Add(path, write);
        files.Commit();
    }

    public void Add(string path, Action<Stream> write)
    {
        if (Directory.Exists(path))
        {
            throw new IOException($"Cannot write '{path}': it is a folder.");
        }

        FileStream stream = null!;
        Cleanup.Uninterrupted(() =>
        {
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
            staged.Add((Path.Combine(folder, $".frpc-{Path.GetRandomFileName()}"), path));
            stream = new(staged[^1].Temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        });
        using (stream)
        {
            write(stream);
        }
    }

    public void Commit() => Cleanup.Uninterrupted(() =>
    {
        staged.ForEach(file => File.Move(file.Temporary, file.Path, overwrite: true));
        staged.Clear();
    });

    public void Dispose() => cleanup.Dispose();
}
