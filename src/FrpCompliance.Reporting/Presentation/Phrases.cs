using System.Globalization;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Reporting.Presentation;

/// <summary>The words of a report in one language, from <c>reports/LANGUAGE.yaml</c>. An office's file need hold only what it changes.</summary>
public sealed class Phrases
{
    private readonly Dictionary<string, string> phrases = [];

    public Phrases(string language, Assets assets)
    {
        var name = $"{language}.yaml";
        Add(Assets.BuiltIn(name) ?? throw new ReportException($"There is no language '{language}'. Use en or es."), name);
        if (assets.Own(name) is { } own)
        {
            Add(assets.Text(name), own);
        }
    }

    public IReadOnlyDictionary<string, string> All => phrases;

    /// <summary>The phrase, or the key itself if there is none, as for a word of the submission.</summary>
    public string this[string key] => phrases.GetValueOrDefault(key, key);

    public string Format(string key, params object?[] parts) =>
        string.Concat(this[key].Split('{', '}').Select((piece, i) =>
            i % 2 == 1 && int.TryParse(piece, out var at) && at >= 0 && at < parts.Length ? Convert.ToString(parts[at], CultureInfo.InvariantCulture) : piece));

    /// <summary>"1 subject", "24 subjects".</summary>
    public string Count(int count, string noun) => Format(count == 1 ? $"one_{noun}" : $"many_{noun}", count);

    private void Add(string text, string file)
    {
        var faults = new List<Fault>();
        foreach (var (key, value) in (DocumentLoader.Load(text, new(file), faults) as DocMap)?.Entries ?? [])
        {
            phrases[key.Text] = (value as DocScalar)?.Text ?? "";
        }

        if (faults.Count > 0)
        {
            throw new ReportException(faults[0].ToString());
        }
    }
}
