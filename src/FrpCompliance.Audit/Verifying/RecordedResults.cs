using System.Text.Json;

namespace FrpCompliance.Audit.Verifying;

/// <summary>A check's verdict on two runs. It is null on a run that has no such check.</summary>
public sealed record MovedVerdict(string Subject, string Clause, string? Old, string? New, double? OldUtilization, double? NewUtilization);

public sealed record MovedValue(string Subject, string Code, string Name, double? Old, double? New, string Unit);

/// <summary>A <c>results.json</c> of any release, read by the fields that every release keeps.</summary>
internal sealed class RecordedResults
{
    // Machines differ in the last digits of exp, pow and sin, and root searches magnify that.
    private const double RelativeTolerance = 1e-7, AbsoluteTolerance = 1e-10;

    private readonly JsonElement root;
    private readonly OrderedDictionary<(string Subject, string Clause), (string Verdict, double? Utilization)> checks = [];
    private readonly OrderedDictionary<(string Subject, string Code, string Name), (double? Number, string Unit)> values = [];

    /// <exception cref="InvalidDataException">It is malformed.</exception>
    public RecordedResults(byte[] json)
    {
        try
        {
            root = JsonElement.Parse(json, new() { AllowDuplicateProperties = false });
            (Status, Version) = (Text(root, "status"), Text(root, "version"));
            foreach (var row in root.GetProperty("checks").EnumerateArray())
            {
                checks.Add((Text(row, "subject"), Text(row, "clause")), (Text(row, "verdict"), Number(row, "utilization")));
            }

            foreach (var row in root.GetProperty("values").EnumerateArray())
            {
                values.Add((Text(row, "subject"), Text(row, "code"), Text(row, "name")), (Number(row, "value"), Text(row, "unit")));
            }
        }
        catch (Exception problem) when (problem is JsonException or InvalidOperationException or KeyNotFoundException or ArgumentException or FormatException)
        {
            throw new InvalidDataException("results.json is malformed, or has a check or a value twice.", problem);
        }
    }

    public string Status { get; }

    public string Version { get; }

    public static bool Agree(double? one, double? other) => one is { } a && other is { } b
        ? a == b || (double.IsFinite(a - b) && Math.Abs(a - b) <= AbsoluteTolerance + (RelativeTolerance * Math.Max(Math.Abs(a), Math.Abs(b))))
        : one == other;

    /// <summary>Checks whose verdict or utilization differs. One that does not apply is as good as none.</summary>
    public IEnumerable<MovedVerdict> ChecksMovedTo(RecordedResults later) =>
        from key in later.checks.Keys.Union(checks.Keys)
        let old = checks.GetValueOrDefault(key)
        let now = later.checks.GetValueOrDefault(key)
        where (old.Verdict ?? "not-applicable") != (now.Verdict ?? "not-applicable") || !Agree(old.Utilization, now.Utilization)
        select new MovedVerdict(key.Subject, key.Clause, old.Verdict, now.Verdict, old.Utilization, now.Utilization);

    /// <summary>Values that both runs publish. A release may publish more of its working, or less.</summary>
    public IEnumerable<MovedValue> ValuesMovedTo(RecordedResults later) =>
        from old in values
        where later.values.TryGetValue(old.Key, out var now) && !(now.Unit == old.Value.Unit && Agree(old.Value.Number, now.Number))
        select new MovedValue(old.Key.Subject, old.Key.Code, old.Key.Name, old.Value.Number, later.values[old.Key].Number, old.Value.Unit);

    /// <summary>Whether every field agrees, as it must under one version and one set of rules.</summary>
    public bool IsAlike(RecordedResults other)
    {
        try
        {
            return Alike(root, other.root);
        }
        catch (Exception problem) when (problem is InvalidOperationException or FormatException)
        {
            // JSON admits half a surrogate pair and numbers beyond a double, which no run writes.
            return false;
        }
    }

    private static bool Alike(JsonElement one, JsonElement other) => one.ValueKind == other.ValueKind && one.ValueKind switch
    {
        JsonValueKind.Number => Agree(one.GetDouble(), other.GetDouble()),
        JsonValueKind.Array => one.GetArrayLength() == other.GetArrayLength() && one.EnumerateArray().Zip(other.EnumerateArray(), Alike).All(alike => alike),
        JsonValueKind.Object => one.GetPropertyCount() == other.GetPropertyCount()
            && other.EnumerateObject().All(property => one.TryGetProperty(property.Name, out var value) && Alike(value, property.Value)),
        _ => JsonElement.DeepEquals(one, other),
    };

    private static string Text(JsonElement row, string name) => row.GetProperty(name).GetString() ?? throw new JsonException();

    private static double? Number(JsonElement row, string name) => !row.TryGetProperty(name, out var value) || value.ValueKind == JsonValueKind.Null ? null
        : value.GetDouble() is var number && double.IsFinite(number) ? number : throw new JsonException();
}
