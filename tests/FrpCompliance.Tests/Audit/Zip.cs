using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace FrpCompliance.Tests.Audit;

/// <summary>A package's entries, to be edited as someone with a zip tool would.</summary>
internal sealed class Zip
{
    private readonly string path;

    public Zip(string path)
    {
        this.path = path;
        using var zip = ZipFile.OpenRead(path);
        foreach (var entry in zip.Entries)
        {
            using var bytes = new MemoryStream();
            using var stream = entry.Open();
            stream.CopyTo(bytes);
            Entries.Add((entry.FullName, bytes.ToArray()));
        }
    }

    public List<(string Name, byte[] Bytes)> Entries { get; } = [];

    public byte[] this[string name] => Entries.Single(entry => entry.Name == name).Bytes;

    public string Text(string name) => Encoding.UTF8.GetString(this[name]);

    public Zip Add(string name, string text) => Add(name, Encoding.UTF8.GetBytes(text));

    public Zip Add(string name, byte[] bytes)
    {
        Entries.Add((name, bytes));
        return this;
    }

    public Zip Remove(string name)
    {
        Assert.Equal(1, Entries.RemoveAll(entry => entry.Name == name));
        return this;
    }

    public Zip Edit(string name, Func<string, string> change)
    {
        var text = Text(name);
        Assert.NotEqual(text, change(text));
        return Remove(name).Add(name, change(text));
    }

    public Zip EditJson(string name, Action<JsonNode> change)
    {
        var json = JsonNode.Parse(this[name]);
        change(json);
        return Remove(name).Add(name, json.ToJsonString());
    }

    /// <summary>Makes the manifest agree with the entries again.</summary>
    public Zip Rehash() => EditJson("manifest.json", manifest => manifest["entries"] = new JsonArray(
    [
        .. Entries.Where(entry => !entry.Name.StartsWith("manifest.json", StringComparison.Ordinal)).Select(entry =>
            new JsonObject { ["name"] = entry.Name, ["size"] = entry.Bytes.Length, ["sha256"] = Convert.ToHexStringLower(SHA256.HashData(entry.Bytes)) }),
    ]));

    /// <summary>As an earlier release, with a report of another design, would have written it.</summary>
    public Zip FromOlderVersion() => EditJson("manifest.json", manifest => manifest["version"] = "0.0.1").EditJson("results.json", results => results["version"] = "0.0.1")
        .Edit("report.html", _ => "<html>An older layout</html>");

    public string Save()
    {
        using var zip = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        foreach (var (name, bytes) in Entries)
        {
            using var stream = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
            stream.Write(bytes);
        }

        return path;
    }
}
