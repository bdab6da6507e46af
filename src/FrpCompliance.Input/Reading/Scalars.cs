using System.Globalization;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Input.Reading;

/// <summary>Reads a number, flag, choice or text.</summary>
internal static class Scalars
{
    public static Entry? Read(DocScalar scalar, Field field, out string? problem)
    {
        var text = scalar.Text.Trim();
        var entry = new Entry(scalar.Location) { Written = text };
        problem = field.Kind switch
        {
            FieldKind.Text => Text(text, entry),
            FieldKind.Choice => Choice(text, field, entry),
            FieldKind.Flag => Flag(text, entry),
            _ => Number(text, field, entry),
        };
        return problem is null ? entry : null;
    }

    private static string? Text(string text, Entry entry)
    {
        entry.Item = text;
        return text.Length == 0 ? "this is blank. Give it some text." : null;
    }

    private static string? Choice(string text, Field field, Entry entry)
    {
        entry.Item = field.Choices.FirstOrDefault(choice => choice.Equals(WideText.Narrow(text), StringComparison.OrdinalIgnoreCase));
        return entry.Item is null ? $"'{text}' is not one of its words.{Spelling.Suggest(text, field.Choices)}" : null;
    }

    private static string? Flag(string text, Entry entry)
    {
        var word = WideText.Narrow(text).ToUpperInvariant();
        entry.Number = word is "TRUE" or "YES" ? 1 : 0;
        return entry.Number == 1 || word is "FALSE" or "NO" ? null : $"'{text}' is neither true nor false. Write one of those.";
    }

    private static string? Number(string text, Field field, Entry entry)
    {
        if (Quantity.TryParse(text, field.Unit, out var quantity) is { } problem)
        {
            return problem;
        }

        (entry.Number, entry.Unit) = quantity;
        string Shown(double bound) => $"{field.Unit.FromBase(bound).ToString("0.######", CultureInfo.InvariantCulture)} {field.Unit.Symbol}".TrimEnd();
        return quantity.Number switch
        {
            var n when field.Kind == FieldKind.Integer && (n != Math.Round(n) || Math.Abs(n) > int.MaxValue) => $"'{text}' must be a whole number.",
            <= 0 when field.Sign == Sign.Positive => $"'{text}' must be greater than zero.",
            < 0 when field.Sign == Sign.NonNegative => $"'{text}' cannot be negative.",
            var n when n < field.Least - (1e-9 * Math.Abs(n)) => $"'{text}' must be at least {Shown(field.Least!.Value)}.",
            var n when n > field.Most + (1e-9 * Math.Abs(n)) => $"'{text}' must be at most {Shown(field.Most!.Value)}. {(field.Unit.Symbol.Length == 0 ? field.About : "Check it and its unit.")}",
            _ => null,
        };
    }
}
