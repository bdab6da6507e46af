namespace FrpCompliance.Reporting;

/// <summary>The units in which a report shows its numbers.</summary>
public enum UnitSystem
{
    /// <summary>mm, kN and MPa.</summary>
    Si,

    /// <summary>in, kip and ksi.</summary>
    Us,

    /// <summary>cm, tf and kgf/cm².</summary>
    Mks,
}

/// <summary>How a report is written. None of it changes a verdict.</summary>
public sealed record ReportOptions
{
    /// <summary><c>en</c> or <c>es</c>.</summary>
    public string Language { get; init; } = "en";

    /// <summary>Null for the system in which most of the submission is written.</summary>
    public UnitSystem? Units { get; init; }

    /// <summary>A folder whose files replace the built-in templates, styles and translations of the same name.</summary>
    public string? Templates { get; init; }

    /// <summary>Whether to leave out the working, the rule text and the submission's listing. Null does so only in a PDF of many members.</summary>
    public bool? Brief { get; init; }

    /// <summary>The browser that prints a PDF. Null to use <c>FRPC_BROWSER</c>, or else to look for one.</summary>
    public string? Browser { get; init; }
}

/// <summary>A report cannot be written as asked. The message says why and what to do.</summary>
public sealed class ReportException(string message) : Exception(message);
