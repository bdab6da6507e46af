namespace FrpCompliance.Input.Tables.Analysis;

/// <summary>The columns that are read, under the headings of ETABS 2016, ETABS 18 to 22, their API and SAP2000.</summary>
internal static class Fields
{
    public static readonly Field Story = new(Measure.Text, "Story", "Storey");
    public static readonly Field StoryName = new(Measure.Text, "Name", "Story", "Storey");
    public static readonly Field Case = new(Measure.Text, "Output Case", "Load Case/Combo", "Load Case", "Combo", "Case", "Load");
    public static readonly Field CaseType = new(Measure.Text, "Case Type");
    public static readonly Field Step = new(Measure.Text, "Step Type");
    public static readonly Field Direction = new(Measure.Text, "Direction");
    public static readonly Field Item = new(Measure.Text, "Item");
    public static readonly Field DirectionOrItem = new(Measure.Text, "Direction", "Item");
    public static readonly Field Location = new(Measure.Text, "Location");
    public static readonly Field Mode = new(Measure.Text, "Mode");

    public static readonly Field Height = new(Measure.Length, "Height");
    public static readonly Field Elevation = new(Measure.Length, "Elevation");
    public static readonly Field Drift = new(Measure.Ratio, "Drift");
    public static readonly Field MaxDrift = new(Measure.Ratio, "Max Drift");
    public static readonly Field MeanDrift = new(Measure.Ratio, "Avg Drift");
    public static readonly Field MaxDriftLength = new(Measure.Length, "Max Drift");
    public static readonly Field MeanDriftLength = new(Measure.Length, "Avg Drift");
    public static readonly Field Axial = new(Measure.Force, "P");
    public static readonly Field ShearX = new(Measure.Force, "VX");
    public static readonly Field ShearY = new(Measure.Force, "VY");
    public static readonly Field StiffnessX = new(Measure.Stiffness, "Stiff X", "Stiffness X");
    public static readonly Field StiffnessY = new(Measure.Stiffness, "Stiff Y", "Stiffness Y");
    public static readonly Field MassX = new(Measure.Mass, "UX");
    public static readonly Field MassY = new(Measure.Mass, "UY");
    public static readonly Field Period = new(Measure.Time, "Period");
    public static readonly Field ShareX = new(Measure.Ratio, "UX");
    public static readonly Field ShareY = new(Measure.Ratio, "UY");
    public static readonly Field ShareRZ = new(Measure.Ratio, "RZ");
    public static readonly Field SumX = new(Measure.Ratio, "Sum UX");
    public static readonly Field SumY = new(Measure.Ratio, "Sum UY");
    public static readonly Field ReactionX = new(Measure.Force, "FX", "Global FX");
    public static readonly Field ReactionY = new(Measure.Force, "FY", "Global FY");

    public static readonly Field Beam = new(Measure.Text, "Beam");
    public static readonly Field Column = new(Measure.Text, "Column");
    public static readonly Field Frame = new(Measure.Text, "Frame");
    public static readonly Field Station = new(Measure.Length, "Station", "Loc");
    public static readonly Field V2 = new(Measure.Force, "V2");
    public static readonly Field V3 = new(Measure.Force, "V3");
    public static readonly Field Torsion = new(Measure.Moment, "T");
    public static readonly Field M2 = new(Measure.Moment, "M2");
    public static readonly Field M3 = new(Measure.Moment, "M3");

    public static readonly Field SectionName = new(Measure.Text, "Name", "Section Name");
    public static readonly Field Material = new(Measure.Text, "Material");
    public static readonly Field Shape = new(Measure.Text, "Shape");
    public static readonly Field Depth = new(Measure.Length, "Depth", "t3", "Diameter", "Total Depth");
    public static readonly Field Width = new(Measure.Length, "Width", "t2", "Total Width");
    public static readonly Field Label = new(Measure.Text, "Label", "Frame");
    public static readonly Field Assigned = new(Measure.Text, "Section Property", "Sect Prop", "Analysis Section", "Analysis Sect", "Anal Sect");
    public static readonly Field MaterialName = new(Measure.Text, "Material", "Name");
    public static readonly Field Fc = new(Measure.Stress, "Fc");
}
