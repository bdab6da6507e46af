using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Reporting.Presentation;

/// <summary>Puts values into the words and units of one report. The decimal sign is a point in every language.</summary>
public sealed partial class Display
{
    private const int MostListed = 8;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public Display(ReportOptions options, Submission submission)
    {
        (Options, Assets) = (options, new(options.Templates));
        (Phrases, Units) = (new(options.Language, Assets), new(options.Units ?? DisplayUnits.Of(submission)));
    }

    public ReportOptions Options { get; }

    public Assets Assets { get; }

    public Phrases Phrases { get; }

    public DisplayUnits Units { get; }

    /// <summary>The full citation of each clause, which is the same for every subject.</summary>
    internal ConcurrentDictionary<object, string> Citations { get; } = new();

    public string Language => Options.Language;

    /// <summary>Four significant digits, but every digit of a whole number below a million.</summary>
    public static string Number(double number)
    {
        var size = Math.Abs(number);
        if (size == 0 || !double.IsFinite(size))
        {
            return size == 0 ? "0" : double.IsNaN(size) ? "?" : "∞";
        }

        var exponent = (int)Math.Floor(Math.Log10(size * (1 + 1e-12)));
        var text = exponent is < -4 or > 5
            ? $"{(size / Math.Pow(10, exponent)).ToString("0.###", CultureInfo.InvariantCulture)}×10{Raised(exponent)}"
            : Math.Round(size, Math.Max(0, 3 - exponent), MidpointRounding.AwayFromZero).ToString("0.#######", CultureInfo.InvariantCulture);
        return number < 0 ? "−" + text : text;
    }

    /// <summary>Two decimals, rounded away from 1 where plain rounding would make an excess look like a pass.</summary>
    public static string? Utilization(double? ratio) => ratio is not { } known ? null
        : known is > 1 + Logic.Tolerance and < 1.005 ? (Math.Ceiling(known * 1000) / 1000).ToString("0.000", CultureInfo.InvariantCulture)
        : known.ToString("0.00", CultureInfo.InvariantCulture);

    public string Words(Words? words) => words?.In(Language) ?? "";

    /// <summary>Rule files cite in English, with few words: each has its phrase, such as <c>cite_table</c>.</summary>
    public string Citation(string cites) => Language == "en" ? cites : Word().Replace(cites, word =>
        Phrases.All.GetValueOrDefault($"cite_{word.Value.ToLowerInvariant()}") is not { } translated ? word.Value
        : char.IsUpper(word.Value[0]) && translated.Length > 0 ? char.ToUpperInvariant(translated[0]) + translated[1..]
        : translated);

    public string Name(Verdict verdict) => Phrases[verdict.Word()];

    public (string Number, string Unit) Parts(double number, string type, string? shownIn = null) =>
        Units.For(type, shownIn) is var unit ? (Number(unit.FromBase(number)), unit.Symbol == "year" ? Phrases["years"] : unit.Symbol) : default;

    public string Quantity(double number, string type, string? shownIn = null) =>
        Parts(number, type, shownIn) is var (digits, unit) && unit is "" or "°" ? digits + unit : $"{digits} {unit}";

    public string Of(Value value, string type, string? shownIn = null) => value.Item switch
    {
        null => Formula.IsNumeric(type) ? Quantity(value.Number, type, shownIn) : Phrases[value.IsTrue ? "yes" : "no"],
        Gap gap => Name(gap.AsVerdict()),
        string text => text,
        Node node => ItemName(node),
        Record record => record.Label ?? record.Path,
        Value[] { Length: 0 } => Phrases["none"],
        Value[] items when items.Length > MostListed || (!Formula.IsNumeric(type) && items.Any(item => item.Item is null or Value[]) && type != Formula.Flag) =>
            Formula.IsNumeric(type) || items.All(item => item.Item is Node or Record or string) ? Phrases.Count(items.Length, "item") : Phrases["kernel_result"],
        Value[] items => $"[{string.Join(", ", items.Select(item => Of(item, type, shownIn)))}]",
        _ => Phrases["none"],
    };

    /// <summary>Where an item lies in its subject, such as "bottom, rebar 1".</summary>
    public string Context(Node node) => node.Scope.IsSubject ? "" : string.Join(", ", new[] { Context(node.Parent), ItemName(node) }.Where(part => part.Length > 0));

    private string ItemName(Node node) =>
        node.Scope.IsSubject ? node.SubjectId
        : node.Source.Item is string word ? Phrases.All.GetValueOrDefault($"item_{word}", word)
        : node.IsNamed ? node.Name
        : $"{Phrases.All.GetValueOrDefault($"item_{node.Scope.Name}", node.Scope.Name.Replace('_', ' '))} {node.Name}";

    [GeneratedRegex("[A-Za-z]{2,}")]
    private static partial Regex Word();

    private static string Raised(int exponent) =>
        string.Concat(exponent.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : Superscripts[c - '0']));
}
