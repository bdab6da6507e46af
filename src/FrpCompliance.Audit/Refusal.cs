using FrpCompliance.Input;

namespace FrpCompliance.Audit;

/// <summary>A file that cannot be used at all, which is bad input and no finding about a package.</summary>
internal static class Refusal
{
    public static InputException Of(string path, string message) => new([new(new(new(path)), message)]);

    public static byte[] ReadAll(string path, long limit)
    {
        if (!File.Exists(path))
        {
            throw Of(path, Directory.Exists(path) ? "This is a folder. Name a file." : "There is no such file.");
        }

        using var stream = File.OpenRead(path);
        if (!stream.CanSeek || stream.Length > limit)
        {
            throw Of(path, stream.CanSeek ? $"This file is larger than the limit of {limit >> 20} MiB." : "This is not an ordinary file.");
        }

        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
