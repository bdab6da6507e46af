using static FrpCompliance.Input.Tables.Analysis.Fields;

namespace FrpCompliance.Input.Tables.Analysis;

/// <summary>Every table that is read. Headings decide, since sheets get renamed and pasted tables have no title.</summary>
internal static class Layouts
{
    private static readonly Field[] Steps = [CaseType, Step];
    private static readonly Field[] MemberExtras = [CaseType, Step, V3, Torsion, M2];

    public static IReadOnlyList<Layout> All { get; } =
    [
        new(TableKind.Drifts, ["Story Drifts"], [Story, Case, DirectionOrItem, Drift], Steps),
        new(TableKind.DiaphragmDrifts, ["Diaphragm Max Over Avg Drifts", "Diaphragm Max/Avg Drifts"], [Story, Case, Item, MaxDrift, MeanDrift], Steps),
        new(TableKind.MeanDrifts, ["Story Max Over Avg Drifts", "Story Max/Avg Drifts"], [Story, Case, Direction, MaxDriftLength, MeanDriftLength], Steps),
        new(TableKind.StoreyForces, ["Story Forces"], [Story, Case, Location, ShearX, ShearY], [.. Steps, Axial]),
        new(TableKind.Stiffness, ["Story Stiffness"], [Story, Case, StiffnessX, StiffnessY], Steps),
        new(TableKind.Modes, ["Modal Participating Mass Ratios"], [Period, ShareX, ShareY, SumX, SumY], [Case, Mode, ShareRZ]),
        new(TableKind.BaseReactions, ["Base Reactions"], [Case, ReactionX, ReactionY], Steps, "Story", "Label", "Joint", "Joint Label", "Unique Name", "Point", "Section Cut", "Name"),
        new(TableKind.BeamForces, ["Element Forces - Beams", "Beam Forces"], [Story, Beam, Case, Station, Axial, V2, M3], MemberExtras),
        new(TableKind.ColumnForces, ["Element Forces - Columns", "Column Forces"], [Story, Column, Case, Station, Axial, V2, M3], MemberExtras),
        new(TableKind.FrameForces, ["Element Forces - Frames"], [Frame, Case, Station, Axial, V2, M3], MemberExtras),
        new(TableKind.Masses, ["Mass Summary by Story"], [Story, MassX, MassY], [], "Output Case", "Load Case/Combo", "Load Case", "Load", "Case", "Label", "Diaphragm", "Unique Name", "Point"),
        new(TableKind.Storeys, ["Story Definitions", "Story Data"], [StoryName, Height], [Elevation], "Label", "Pier", "Spandrel", "Material", "Output Case", "Load Case/Combo", "Drift", "Width"),
        new(TableKind.Sections, ["Frame Section Property Definitions - Concrete Rectangular", "Frame Sections"], [SectionName, Material, Depth], [Width, Shape]),
        new(TableKind.Assignments, ["Frame Assignments - Section Properties", "Frame Assignments - Sections"], [Label, Assigned], [Story], "Property Type"),
        new(TableKind.Concretes, ["Material Properties - Concrete Data"], [MaterialName, Fc], []),
    ];

    public static string Title(TableKind kind) => All.First(layout => layout.Kind == kind).Titles[0];
}
