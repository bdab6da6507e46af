using FrpCompliance.Input.Tables.Grids;

namespace FrpCompliance.Input.Tables.Analysis;

internal enum TableKind
{
    Storeys,
    Drifts,
    DiaphragmDrifts,
    MeanDrifts,
    StoreyForces,
    Stiffness,
    Masses,
    Modes,
    BaseReactions,
    BeamForces,
    ColumnForces,
    FrameForces,
    Sections,
    Assignments,
    Concretes,
}

/// <summary>What a column holds, which decides the units that it may have.</summary>
internal enum Measure
{
    Text,
    Ratio,
    Length,
    Force,
    Moment,
    Stiffness,
    Stress,
    Mass,
    Time,
}

/// <summary>A column, with the headings that the programs give it. The first is its name here.</summary>
internal sealed class Field(Measure measure, params string[] headings)
{
    public Measure Measure { get; } = measure;

    public string Name { get; } = headings[0];

    public string[] Keys { get; } = [.. headings.Select(Header.Fold)];
}

/// <summary>A kind of table, known by the columns that it must have and by those that mark a different table.</summary>
internal sealed record Layout(TableKind Kind, string[] Titles, Field[] Required, Field[] Optional, params string[] Foreign)
{
    public Field[] Fields { get; } = [.. Required, .. Optional];

    public bool Fits(ICollection<string> keys) => !Missing(keys).Any() && !Foreign.Any(name => keys.Contains(Header.Fold(name)));

    public IEnumerable<Field> Missing(ICollection<string> keys) => Required.Where(field => !field.Keys.Any(keys.Contains));
}
