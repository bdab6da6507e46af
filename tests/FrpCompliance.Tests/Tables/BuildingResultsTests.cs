using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Tables;

public class BuildingResultsTests
{
    private const string Tables = "building:\n  tables: {file: e.xlsx, cases: {X: EX, Y: EY}}\n";

    private static readonly (string Name, string Rows)[] Export =
    [
        ("Story Definitions", "TABLE:  Story Definitions\nTower|Name|Height|Master Story\n||m\nT1|Roof|3|Yes\nT1|First|4|No"),
        ("Story Drifts", """
            TABLE:  Story Drifts
            Story|Output Case|Case Type|Step Type|Direction|Drift|Label
            |
            Roof|Modal|LinModEigen|Mode|X|0.5|1
            Roof|EX|Combination|Max|X|0.001|1
            Roof|EX|Combination|Min|X|0.0012|1
            Roof|EX|Combination|Max|Y|0.9|1
            Roof|EY|LinRespSpec|Max|Y|0.002|1
            First|EX|Combination|Max|X|0.003|1
            First|EY|LinRespSpec|Max|Y|0.004|1
            """),
        ("Max Avg", """
            Story|Output Case|Direction|Max Drift|Avg Drift|Ratio
            |||mm|mm
            Roof|EX|X|3.6|3|1.2
            Roof|EY|Y|6|4.5|1.333
            First|EX|X|12|10|1.2
            First|EY|Y|16|8|2
            """),
        ("Story Forces", """
            Story|Output Case|Location|P|VX|VY
            |||tonf|tonf|tonf
            Roof|EX|Top|0|-39|1
            Roof|EX|Bottom|0|-40|1
            Roof|EY|Bottom|0|1|41
            First|EX|Bottom|0|-70|2
            First|EY|Bottom|0|2|72
            """),
        ("Stiffness", "Story|Output Case|Stiff X|Stiff Y\n||kN/m|kN/m\nRoof|EX|5000|0\nFirst|EX|6000|0"),
        ("Mass", "Story|UX|UY|UZ\n|kg|kg|kg\nRoof|40000|40000|0\nFirst|80000|80000|0\nGround|900|900|0"),
        ("Modes", "Case|Mode|Period|UX|UY|SumUX|SumUY|RZ\n||sec\nModal|1|0.5|0|0.8|0|0.8|0.02\nModal|2|0.4|0.85|0|0.85|0.8|0"),
        ("Reactions", "Output Case|FX|FY|FZ\n|kN|kN|kN\nEX|-690|3|0\nEY|4|710|0"),
    ];

    [Fact]
    public void Read_WholeExport_FillsTheStoreysBottomFirst()
    {
        var storeys = Written.Read(Tables, File()).Building.Children("storeys").ToList();
        Assert.Equal(["First | 4 m | 784.532 kN", "Roof | 3 m | 392.266 kN"], storeys.Select(storey => storey.Show("id", "height", "weight")));
        Assert.Equal(
            ["0.003 | 0.0025 | 70 tonf | 6000 kN/m", "0.004 | 0.002 | 72 tonf | -", "0.0012 | 0.001 | 40 tonf | 5000 kN/m", "0.002 | 0.0015 | 41 tonf | -"],
            storeys.SelectMany(storey => new[] { storey.Child("X"), storey.Child("Y") }).Select(results => results.Show("drift", "drift_avg", "shear", "stiffness")));
        Assert.Equal("e.xlsx[Story Drifts]:6", storeys[1].Child("X")["drift"].Location.ToString());
    }

    [Fact]
    public void Read_WholeExport_FillsTheAnalysis()
    {
        var analysis = Written.Read(Tables, File()).Building.Child("analysis");
        Assert.Equal(["0.4 sec | 0.5 sec", "690 kN | 710 kN"], [analysis.Child("period").Show("X", "Y"), analysis.Child("base_shear").Show("X", "Y")]);
        Assert.Equal(["0 | 0.8 | 0.02", "0.85 | 0 | 0"], analysis.Children("modes").Select(mode => $"{mode.Child("mass_ratio").Show("X", "Y")} | {mode.Show("rotation_ratio")}"));
    }

    [Fact]
    public void Read_ApiDumps_UseTheStatedUnitsAndDriftRatios()
    {
        var storey = Written.Read(
            "building: {storeys: {id: S1}, tables: {file: [d.csv, m.csv], cases: E, units: {force: tonf, length: m}}}",
            ("d.csv", "Story,OutputCase,CaseType,StepType,Item,Max Drift,Avg Drift\nS1,E,LinStatic,None,Diaph D1 X,0.003,0.002\nS1,E,LinStatic,None,Diaph D1 Y,5E-03,0.004"),
            ("m.csv", "Story,UX,UY,UZ\nS1,10,10,0\nBase,1,1,0")).Building.Children("storeys").Single();
        Assert.Equal("0.005 | 0.004", storey.Child("Y").Show("drift", "drift_avg"));
        Assert.Equal(10 * 9.80665 * 9806.65, storey.Number("weight").Value, 1e-6);
    }

    [Theory]
    [InlineData("X: EX", "X: EZ", "s.yaml:5: The case 'EZ' has no row in Story Drifts")]
    [InlineData("X: EX", "X: Modal", "e.xlsx[Story Drifts]:4: 'Modal' is a modal case")]
    [InlineData("}}\n", "}}\n  storeys: [{id: First}]", "e.xlsx[Story Definitions]:4: The model has storeys that the submission lacks: Roof")]
    [InlineData("}}\n", "}}\n  storeys: [{id: Roof}, {id: First}]", "s.yaml:6: The storeys are not in the model's order")]
    [InlineData("}}\n", "}}\n  storeys: [{id: First, X: {drift: 0.002}}, {id: Roof}]", "s.yaml:6: drift: '0.002' disagrees with 0.003 at e.xlsx[Story Drifts]:9")]
    [InlineData("e.xlsx", "e.xlsx, sheet: Masses", "e.xlsx: The workbook has no sheet 'Masses'")]
    [InlineData("e.xlsx", "other.xlsx", "s.yaml:5: Cannot read 'other.xlsx'")]
    public void Read_SubmissionThatDoesNotMatch_IsAFault(string from, string to, string fault) => Assert.StartsWith(fault, Written.Fault(Tables.Changing(from, to), File()));

    [Fact]
    public void Read_StoreyWithoutADriftRow_IsAFault() =>
        Assert.Contains("Story Drifts has no row for the storey 'First', the case 'EY' and the direction Y", Written.Fault(Tables, File("First|EY|LinRespSpec|Max|Y", "First|EY|LinRespSpec|Max|X")));

    [Fact]
    public void Read_TwoModalCases_AsksForOne() => Assert.Contains("several modal cases", Written.Fault(Tables, File("Modal|2", "Ritz|1")));

    [Fact]
    public void Read_IgnoredStoreysAndKeys_AreLeftAlone()
    {
        var yaml = Tables.Changing("}}\n", "}, ignore_storeys: roof, ignore_keys: weight}\n  storeys: [{id: First, weight: 1 kN}]");
        Assert.Equal("4 m | 1 kN", Written.Read(yaml, File()).Building.Children("storeys").Single().Show("height", "weight"));
    }

    private static (string, object) File(string from = "TABLE", string to = "TABLE") =>
        ("e.xlsx", Sheets.Workbook([.. Export.Select(sheet => (sheet.Name, sheet.Rows.Replace(from, to)))]));
}
