using System.Text;
using FrpCompliance.Reporting;

namespace FrpCompliance.Cli;

/// <summary>Standard output and standard error, in UTF-8 with the same line ends everywhere.</summary>
internal sealed class Terminal(Stream output, Stream errors)
{
    public const int BadInput = 2;
    public const int Interrupted = 130;

    public Stream Output { get; } = output;

    public Stream Errors { get; } = errors;

    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether standard output is a screen, where a binary file would do harm.</summary>
    public bool ShowsOutput { get; init; }

    /// <summary>Writes text as it is. Pass anything that a user wrote through <see cref="PlainText.OneLine"/> first.</summary>
    public void Write(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    public void Warn(string line) => Errors.Write(Encoding.UTF8.GetBytes(PlainText.OneLine(line) + "\n"));

    /// <summary>Reports bad input or usage, and gives its exit code.</summary>
    public int Refuse(IEnumerable<string> lines)
    {
        lines.ToList().ForEach(Warn);
        return BadInput;
    }
}
