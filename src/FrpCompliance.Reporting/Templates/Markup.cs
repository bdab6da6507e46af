using System.Text;

namespace FrpCompliance.Reporting.Templates;

/// <summary>Text that is already markup. Templates escape everything else.</summary>
public sealed record Markup(string Text)
{
    /// <summary>Makes text safe in HTML and SVG, within an element or a quoted attribute.</summary>
    public static string Escape(string text)
    {
        StringBuilder? escaped = null;
        for (var i = 0; i < text.Length; i++)
        {
            var entity = text[i] switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\'' => "&#39;",
                '\n' or '\t' or (>= ' ' and <= '~') => null,
                var other => PlainText.Spelled(other),
            };
            if (entity is not null)
            {
                (escaped ??= new(text, 0, i, text.Length + 16)).Append(entity);
            }
            else
            {
                escaped?.Append(text[i]);
            }
        }

        return escaped?.ToString() ?? text;
    }

    public override string ToString() => Text;
}
