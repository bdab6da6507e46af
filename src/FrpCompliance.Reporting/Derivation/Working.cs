using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Reporting.Derivation;

/// <summary>One value, or one call of a function or table, as it was worked out.</summary>
/// <param name="Trace">Null if the engineer supplied the value.</param>
internal sealed record Step(string Anchor, Definition Definition, Node Node, Value[]? Arguments, Value Value, Trace? Trace, InputUse? Supplied);

internal sealed record InputUse(string Anchor, string Path, Entry Entry);

/// <summary>The steps and inputs behind one subject's findings, each once, and each after those that it reads.</summary>
/// <param name="anchorOf">The anchor of a subject whose own working the report holds; null to work everything out here.</param>
internal sealed class Working(SubjectResults subject, Func<Node, string>? anchorOf = null)
{
    // A function that is called for each of hundreds of points is shown by its formula, not once for each point.
    private const int MostCallsFollowed = 48;

    private readonly Dictionary<Key, Step?> found = [];
    private readonly Dictionary<Entry, InputUse> inputs = [];
    private readonly List<Step> steps = [];
    private readonly string prefix = anchorOf?.Invoke(subject.Node) ?? "";

    public IReadOnlyList<Step> Steps => steps;

    public IEnumerable<InputUse> Inputs => inputs.Values.OrderBy(input => input.Entry.Location.Source.File, StringComparer.Ordinal)
        .ThenBy(input => input.Entry.Location.Line).ThenBy(input => input.Entry.Location.Column);

    /// <summary>Traces an expression, and takes in all that it rests on.</summary>
    public Trace Follow(Definition definition, Node node, Value[]? arguments = null)
    {
        var trace = subject.Sheet.Trace(definition, node, arguments);
        var readings = trace.Readings;
        var followsCalls = readings.Count(reading => reading.Arguments is not null) <= MostCallsFollowed;
        foreach (var reading in readings.Where(reading => followsCalls || reading.Arguments is null))
        {
            Take(reading);
        }

        return trace;
    }

    /// <summary>Takes in the values that have a stated meaning, whether a check needs them or not.</summary>
    public void AddResults()
    {
        foreach (var definition in subject.Sheet.Pack.DefinitionsOf(subject.Node.Scope).Where(IsResult))
        {
            if (subject.ValueOf(definition) is { Value.IsKnown: true } value)
            {
                Take(value);
            }
        }
    }

    public string? Take(DerivedValue value) => Take(new Reading(value.Value) { Definition = value.Definition, Node = value.Node });

    public Step? StepOf(Reading reading) => reading.Definition is null ? null : found.GetValueOrDefault(KeyOf(reading));

    public InputUse? InputOf(Reading reading) => reading.Entry is null ? null : inputs.GetValueOrDefault(reading.Entry);

    public string? Link(Reading reading) => Elsewhere(reading) ?? InputOf(reading)?.Anchor ?? StepOf(reading)?.Anchor;

    // Storeys read each other's values and the building's, so all of those stand once, with their owner.
    private static bool IsResult(Definition definition) =>
        definition is { Kind: DefinitionKind.Value } and ({ Meaning: not null } or { Scope: { IsSubject: true, Root.Name: Subjects.Building } });

    // A report names absent inputs at the check. Only an explanation also shows the formulas that they leave unfinished.
    private bool IsShown(Value value) => value.Gap?.Kind switch { CauseKind.NotApplicable => false, CauseKind.Missing => anchorOf is null, _ => true };

    private static Key KeyOf(Reading reading) => new(reading.Definition!, reading.Node!,
        reading.Arguments is null ? "" : string.Join('|', reading.Arguments.Select(Identity)));

    private static string Identity(Value value) => value.Item switch
    {
        null => BitConverter.DoubleToInt64Bits(value.Number).ToString("x", null),
        Node node => $"{node.Scope.Name}:{node.Index}<{(node.Scope.ListSlot < 0 ? node.SubjectId : Identity(Value.Of(node.Parent)))}",
        Record record => record.Path,
        Value[] items => $"[{string.Join(',', items.Select(Identity))}]",
        var other => other as string ?? "?",
    };

    // Another subject's results stand in its own working, under an anchor that is known in advance.
    private string? Elsewhere(Reading reading) =>
        anchorOf is not null && reading is { Definition: { } definition, Node: { Scope.IsSubject: true } node, Value.IsKnown: true } && node != subject.Node && IsResult(definition)
            ? $"{anchorOf(node)}v{definition.Slot}"
            : null;

    private string? Take(Reading reading)
    {
        if (reading.Entry is { Written: not null } entry)
        {
            Input(entry, reading.Path!);
        }
        else if (reading is { Definition: { Clause: not null } definition, Node: { } node } && Elsewhere(reading) is null
            && IsShown(reading.Value) && KeyOf(reading) is var key && found.TryAdd(key, null))
        {
            var supplied = subject.Sheet.Supplied(definition, node) is var (given, path) ? Input(given, path) : null;
            var trace = supplied is not null || definition.Body is null ? null : Follow(definition, node, reading.Arguments);
            var anchor = node == subject.Node && reading.Arguments is null ? $"{prefix}v{definition.Slot}" : $"{prefix}w{steps.Count}";
            steps.Add(found[key] = new(anchor, definition, node, reading.Arguments, reading.Value, trace, supplied));
        }

        return Link(reading);
    }

    private InputUse Input(Entry entry, string path) =>
        inputs.TryGetValue(entry, out var known) ? known : inputs[entry] = new($"{prefix}i{inputs.Count}", path, entry);

    private sealed record Key(Definition Definition, Node Node, string Arguments);
}
