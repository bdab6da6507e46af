using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Tables;

public class MemberForcesTests
{
    private const string Storeys = "building: {storeys: [{id: L1}, {id: L2}]}\n";

    private const string Beams = """
        TABLE:  Element Forces - Beams
        Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
        ,,,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
        L2,B1,9,U1,Combination,,0,0,-1,0,0,0,-99
        L1,B1,7,U1,Combination,,0,0,-8,0,0,0,-6
        L1,B1,7,U1,Combination,,1,0,-4,0,0,0,1
        L1,B1,7,U1,Combination,,2,0,0.5,0,0,0,4
        L1,B1,7,U1,Combination,,4,0,9,0,0,0,-5
        L1,B1,7,U2,Combination,Max,0,0,-2,0,0,0,3
        L1,B1,7,U2,Combination,Max,4,0,3,0,0,0,2.5
        L1,B1,7,U2,Combination,Min,0,0,-10,0,0,0,-12
        L1,B1,7,U2,Combination,Min,4,0,-1,0,0,0,1.5
        L1,B1,7,Dead,LinStatic,,0,0,-4,0,0,0,-3
        L1,B1,7,Dead,LinStatic,,2,0,0,0,0,0,2
        L1,B1,7,Finish,LinStatic,,0,0,-1,0,0,0,-0.5
        L1,B1,7,Finish,LinStatic,,2,0,0,0,0,0,0.25
        L1,B1,7,Modal,LinModEigen,Mode,0,0,0.01,0,0,0,0.01
        """;

    private const string Columns = """
        Story,Column,Unique Name,Load Case/Combo,Station,P,V2,V3,T,M2,M3
        ,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
        L1,C1,3,U1,0,-900,12,5,0,7,30
        L1,C1,3,U2 Max,0,-300,20,4,0,6,50
        L1,C1,3,U2 Min,0,-700,-25,-9,0,-8,-40
        L1,C1,3,EQ Max,0,200,22,6,0,5,45
        """;

    [Fact]
    public void Read_Beam_KeepsEachCasesGoverningStationsWithTheirRows()
    {
        var demands = Written.Read(Yaml("combinations: all", "id: B1, type: beam, storey: L1"), ("f.csv", Beams)).Members[0].Children("demands");
        Assert.Equal(
            [
                "U1 at 0 m | -6 tonf-m | -8 tonf @ f.csv:5", "U1 at 2 m | 4 tonf-m | 0.5 tonf @ f.csv:7", "U1 at 4 m | -5 tonf-m | 9 tonf @ f.csv:8",
                "U2 Max at 0 m | 3 tonf-m | -10 tonf @ f.csv:9", "U2 Min at 0 m | -12 tonf-m | -10 tonf @ f.csv:11",
            ],
            demands.Select(demand => $"{demand.Show("case", "M", "V")} @ {demand["M"].Location}"));
    }

    [Theory]
    [InlineData("stations: start", "-6 1")]
    [InlineData("stations: middle", "1 4")]
    [InlineData("stations: [start, end]", "-6 1 -5")]
    [InlineData("station_from: 150 cm, station_to: 2 m", "4")]
    public void Read_Stretch_TakesOnlyItsStations(string stretch, string moments) =>
        Assert.Equal(moments, string.Join(' ', Demands("u1", $"id: b1/part, type: beam, storey: L1, {stretch}", Beams, "M")).Replace(" tonf-m", ""));

    [Fact]
    public void Read_Column_MakesCompressionPositive() =>
        Assert.Equal(["900 kN | 30 kN-m | 12 kN | 7 kN-m"], Demands("U1", "id: C1, type: column", Columns, "P", "M", "V", "My"));

    [Fact]
    public void Read_ColumnBentAboutItsOtherAxis_SwapsTheForces() =>
        Assert.Equal(["7 kN-m | 5 kN | 30 kN-m"], Demands("U1", "id: turned, label: C1, type: column, bending: M2", Columns, "M", "V", "My"));

    [Fact]
    public void Read_Envelope_PairsEachBoundOfPWithEachOfM() => Assert.Equal(
        ["700 kN | 50 kN-m | -25 kN", "300 kN | 50 kN-m | -25 kN", "700 kN | -40 kN-m | -25 kN", "300 kN | -40 kN-m | -25 kN"],
        Demands("U2", "id: C1, type: column", Columns, "P", "M", "V"));

    [Fact]
    public void Read_EnvelopeOnAColumnWithBarsAcross_TakesBothBoundsOfMy() =>
        Assert.Equal(["6 kN-m", "-8 kN-m"], Demands("U2", "id: C1, type: column, steel: S, bars_across: {bars: 4Ø20}", Columns, "My").Distinct());

    [Fact]
    public void Read_SpectrumCase_GivesBothSigns() => Assert.Equal(
        ["200 kN | 45 kN-m", "-200 kN | 45 kN-m", "200 kN | -45 kN-m", "-200 kN | -45 kN-m"],
        Demands("EQ", "id: C1, type: column", Columns, "P", "M"));

    [Theory]
    [InlineData("bottom", "2.25 tonf-m | -5 tonf")]
    [InlineData("top", "-3.5 tonf-m | -5 tonf")]
    public void Read_Loads_AddsTheCasesWhereTheFrpIsMostStrained(string face, string dead)
    {
        var yaml = Yaml("combinations: U1, loads: {dead: [Dead, Finish], installation: Dead}",
            $"id: B1, type: beam, storey: L1, frp: {{flexure: {{system: F, face: {face}}}}}, loads: {{installation: {{M: 0 kN-m}}}}");
        var loads = Written.Read(yaml, ("f.csv", Beams)).Members[0].Child("loads");
        Assert.Equal([dead, "0 kN-m"], [loads.Child("dead").Show("M", "V"), loads.Child("installation").Show("M")]);
    }

    [Theory]
    [InlineData("combinations: U1", "id: B7, type: beam", "s.yaml:6: The forces have no row for the label 'B7'")]
    [InlineData("combinations: U1", "id: B1, type: beam", "s.yaml:6: The label of 'B1' stands on several storeys")]
    [InlineData("combinations: U1", "id: B1, type: beam, label_storey: L3", "s.yaml:6: The forces have no row for 'B1' on the storey 'L3', only on L2, L1")]
    [InlineData("combinations: [U1, U3]", "id: B1, type: beam, storey: L1", "s.yaml:5: The case 'U3' has no row")]
    [InlineData("combinations: all", "id: B1, type: beam, storey: L2", "s.yaml:6: 'B1' has no row for the case 'U2'")]
    [InlineData("combinations: U2", "id: B1, type: beam, storey: L1, stations: middle", "s.yaml:6: 'B1' has no station in its stretch")]
    [InlineData("combinations: Modal", "id: B1, type: beam, storey: L1", "f.csv:17: 'Modal' is a modal case")]
    [InlineData("loads: {dead: Dead}", "id: B1, type: beam, storey: L1", "s.yaml:5: 'loads' are taken at one station")]
    [InlineData("combinations: U1, loads: {dead: U2}", "id: B1, type: beam, storey: L1", "f.csv:9: The case 'U2' has steps or bounds")]
    [InlineData("combinations: U1, loads: {dead: Dead}", "id: B1, type: beam, storey: L1, frp: {flexure: [{system: F, face: top}, {system: F, face: bottom}]}", "s.yaml:6: 'B1' has FRP on both faces")]
    [InlineData("decimal: point", "id: B1, type: beam, storey: L1", "s.yaml:5: Nothing is taken from these tables")]
    [InlineData("combinatoins: U1", "id: B1, type: beam, storey: L1", "s.yaml:5: Unknown key 'combinatoins'")]
    public void Read_NoRowOrDoubtfulRows_IsAFault(string settings, string member, string fault) =>
        Assert.StartsWith(fault, Written.Fault(Yaml(settings, member), ("f.csv", Beams)));

    [Fact]
    public void Read_EnvelopeWithItsMinRowsFilteredOut_IsAFault() => Assert.StartsWith(
        "f.csv:4: The case 'U2' has a Max row but no Min",
        Written.Fault(Yaml("combinations: U2", "id: C1, type: column"), ("f.csv", Columns.Changing("U2 Min", "U9 Min"))));

    [Fact]
    public void Read_CaseThatLostTheMembersEnd_IsAFault() => Assert.StartsWith(
        "f.csv:8: The case 'U1' covers less of this member than 'U2'",
        Written.Fault(Yaml("combinations: all", "id: B1, type: beam, storey: L1"), ("f.csv", Beams.Changing("U1,Combination,,4,", "U1,Combination,,3,"))));

    [Theory]
    [InlineData("0.2", "- - -")]
    [InlineData("0.4", "0 0.4 0 0")]
    public void Read_BeamBentSideways_CarriesMyOnlyBeyondATrace(string moment, string expected) => Assert.Equal(expected, string.Join(' ',
        Demands("U1", "id: B1, type: beam, storey: L1", Beams.Changing(",1,0,-4,0,0,0,1", $",1,0,-4,0,0,{moment},1"), "My")).Replace(" tonf-m", ""));

    [Theory]
    [InlineData("0.4,0.05", "- | -, - | -, - | -")]
    [InlineData("-0.5,0.05", "0 tonf | -, -0.5 tonf | -, 0 tonf | -, 0 tonf | -")]
    [InlineData("0.4,-0.07", "- | 0 tonf-m, - | -0.07 tonf-m, - | 0 tonf-m, - | 0 tonf-m")]
    public void Read_BeamShearedSidewaysOrTwisted_KeepsThatStationOnlyBeyondATrace(string forces, string expected) => Assert.Equal(expected, string.Join(", ",
        Demands("U1", "id: B1, type: beam, storey: L1", Beams.Changing(",1,0,-4,0,0,0,1", $",1,0,-4,{forces},0,1"), "Vy", "T")));

    [Theory]
    [InlineData("U1", "M3", "5 kN | -")]
    [InlineData("U1", "M2", "12 kN | -")]
    [InlineData("U2", "M3", "-9 kN | -3 kN-m")]
    public void Read_Column_CarriesTheLargestOtherShearAndTorsion(string combination, string bending, string expected) => Assert.Equal(
        [expected], Demands(combination, $"id: C1, type: column, bending: {bending}", Columns.Changing("-25,-9,0,", "-25,-9,-3,"), "Vy", "T").Distinct());

    [Fact]
    public void Read_AllWithoutCaseTypes_IsAFault() =>
        Assert.Contains("List the factored cases by name", Written.Fault(Yaml("combinations: all", "id: C1, type: column"), ("f.csv", Columns)));

    [Fact]
    public void Read_MemberOutsideTheModel_KeepsItsOwnDemands()
    {
        var yaml = Yaml("combinations: U1", "id: C1, type: column}, {id: X, type: beam, demands: {M: 1 kN-m}}, {id: Y, type: beam, label: none");
        Assert.Equal([1, 1, 0], Written.Read(yaml, ("f.csv", Columns)).Members.Select(member => member.List("demands").Count));
    }

    [Fact]
    public void Read_MemberWithoutASection_TakesTheModels()
    {
        var export = Sheets.Workbook(
            ("Forces", Columns.Replace(',', '|')),
            ("Sec", "TABLE:  Frame Section Property Definitions - Concrete Rectangular\nName|Material|From File?|Depth|Width\n|||cm|cm\nC30x50|C|No|50|30"),
            ("Assigns", "Story|Label|UniqueName|Shape|Section Property\n\nL1|C1|3|Concrete Rectangular|C30x50"));
        var member = Written.Read(Yaml("combinations: U1", "id: C1, type: column, section: {corner_radius: 2 cm}"), ("f.csv", export)).Members[0];
        Assert.Equal("rectangle | 30 cm | 50 cm | 2 cm", member.Child("section").Show("shape", "b", "h", "corner_radius"));
        Assert.Equal(("C", "f.csv[Sec]:4"), (member.Show("concrete"), member.Child("section")["h"].Location.ToString()));
    }

    private static string Yaml(string settings, string member) => $"{Storeys}tables: {{file: f.csv, {settings}}}\nmembers: [{{{member}}}]";

    private static IEnumerable<string> Demands(string combination, string member, string table, params string[] keys) =>
        Written.Read(Yaml($"combinations: {combination}", member), ("f.csv", table)).Members[0].Children("demands").Select(demand => demand.Show(keys));
}
