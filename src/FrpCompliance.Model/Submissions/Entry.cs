using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Model.Submissions;

/// <summary>One value of a submission, with where and how it was written.</summary>
public sealed class Entry(Location location)
{
    /// <summary>The <see cref="Item"/> of a key that says <c>none</c>.</summary>
    public static readonly object None = new();

    public Location Location { get; } = location;

    /// <summary>A quantity in base units, or a flag as 1 or 0.</summary>
    public double Number { get; set; }

    public Unit? Unit { get; set; }

    /// <summary>A scalar as it was written.</summary>
    public string? Written { get; set; }

    /// <summary>Null for a number; else text, a <see cref="Record"/>, a list of entries, records by name, or <see cref="None"/>.</summary>
    public object? Item { get; set; }
}
