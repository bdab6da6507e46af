namespace FrpCompliance.Engine.Packs;

/// <summary>A plot or drawing that a clause adds to the report.</summary>
/// <param name="ToScale">Whether both axes share one scale, as in the drawing of a section.</param>
public sealed record Figure(Words Title, Axis X, Axis Y, bool ToScale, Series[] Series);

/// <param name="Type">The base unit.</param>
/// <param name="Reversed">Whether it grows downwards or to the left.</param>
public sealed record Axis(Words Title, string Type, string? ShownIn, bool Reversed);

/// <param name="Style">line, dashed, points, steps, bars or area.</param>
/// <param name="Labels">A text for each point, or null.</param>
public sealed record Series(Words Name, string Style, Definition X, Definition Y, Definition? Labels);
