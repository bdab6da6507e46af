namespace FrpCompliance.Reporting;

/// <summary>
/// Files that appear whole or not at all. Each is written beside its place under a temporary name, and
/// <see cref="Commit"/> moves them all into place; disposing without it leaves what was there before.
/// </summary>
public sealed class OutputFiles : IDisposable
{
    private readonly List<(string Temporary, string Path)> staged = [];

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

        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        var temporary = Path.Combine(folder, $".frpc-{Path.GetRandomFileName()}");
        staged.Add((temporary, path));
        using var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        write(stream);
    }

    public void Commit()
    {
        staged.ForEach(file => File.Move(file.Temporary, file.Path, overwrite: true));
        staged.Clear();
    }

    public void Dispose() => staged.ForEach(file => File.Delete(file.Temporary));
}
