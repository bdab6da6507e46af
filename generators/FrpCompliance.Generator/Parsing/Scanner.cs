using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Model.Documents;
using Microsoft.CodeAnalysis;

namespace FrpCompliance.Generator.Parsing;

internal sealed class SyntaxFault(DiagnosticDescriptor fault, int offset, string message) : Exception(message)
{
    public DiagnosticDescriptor Fault { get; } = fault;

    public int Offset { get; } = offset;
}

/// <summary>Steps through the text of one expression.</summary>
internal sealed class Scanner(DocScalar scalar)
{
    private readonly string text = scalar.Text;
    private int at;

    /// <summary>The end of what was last taken.</summary>
    public int End { get; private set; }

    /// <summary>The start of what comes next.</summary>
    public int Start
    {
        get
        {
            while (at < text.Length && char.IsWhiteSpace(text[at]))
            {
                at++;
            }

            return at;
        }
    }

    public char Next => Start < text.Length ? text[at] : '\0';

    public bool AtEnd => Start == text.Length;

    public static bool IsName(string word) => word.Length > 0 && IsLetter(word[0]) && word.All(IsNamePart);

    public static bool IsLetter(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsNamePart(char c) => IsLetter(c) || IsDigit(c) || c == '_';

    public Span From(int start) => new(scalar, start, End);

    /// <summary>The run of accepted characters that comes next, without taking it.</summary>
    public string Peek(Func<char, bool> accepts)
    {
        var end = Start;
        while (end < text.Length && accepts(text[end]))
        {
            end++;
        }

        return text.Substring(at, end - at);
    }

    public bool Sees(string token) => IsLetter(token[0]) ? Peek(IsNamePart) == token : string.CompareOrdinal(text, Start, token, 0, token.Length) == 0;

    public bool Take(string token) => Sees(token) && Skip(token.Length);

    public bool Skip(int length)
    {
        End = at = Start + length;
        return true;
    }

    public void Expect(string token)
    {
        if (!Take(token))
        {
            throw Unexpected($"'{token}'");
        }
    }

    /// <summary>Takes everything up to a closing character, and that character.</summary>
    public string Until(char closing)
    {
        var end = text.IndexOf(closing, at);
        var inner = end < 0 ? throw new SyntaxFault(Faults.Syntax, at - 1, $"The closing {closing} is missing.") : text.Substring(at, end - at);
        End = at = end + 1;
        return inner;
    }

    public string Number()
    {
        var end = Start;
        bool Digit(int i) => i < text.Length && IsDigit(text[i]);
        while (Digit(end) || (end < text.Length && text[end] == '.' && Digit(end + 1)))
        {
            end++;
        }

        var signed = end + 1 < text.Length && text[end + 1] is '+' or '-' ? 1 : 0;
        if (end < text.Length && text[end] is 'e' or 'E' && Digit(end + 1 + signed))
        {
            for (end += 1 + signed; Digit(end); end++)
            {
            }
        }

        var digits = text.Substring(at, end - at);
        Skip(digits.Length);
        return digits;
    }

    /// <summary>The first character after the next word.</summary>
    public char After(string word) => text.Substring(Start + word.Length).TrimStart().FirstOrDefault();

    public SyntaxFault Unexpected(string wanted) => new(Faults.Syntax, Start,
        $"Expected {wanted}, but found {(AtEnd ? "the end of the expression" : $"'{(IsLetter(Next) ? Peek(IsNamePart) : Next.ToString())}'")}.");
}
