using System.Globalization;

namespace FrpCompliance.Model.Documents;

/// <summary>A file as its user named it, and the sheet if it is a workbook.</summary>
public sealed record Source(string File, string? Sheet = null);

/// <summary>Where something was written. Lines (or rows) and columns count from 1; 0 means the whole file or line.</summary>
public readonly record struct Location(Source Source, int Line = 0, int Column = 0)
{
    public override string ToString() =>
        Source.File + (Source.Sheet is null ? "" : $"[{Source.Sheet}]") + (Line == 0 ? "" : ":" + Line.ToString(CultureInfo.InvariantCulture));
}

/// <summary>Something wrong in a user's file. The message says what, and the remedy.</summary>
public sealed record Fault(Location Location, string Message)
{
    public override string ToString() => $"{Location}: {Message}";
}
