using ClosedXML.Excel;
using FrpCompliance.Input.Files;

namespace FrpCompliance.Tests.Tables;

public class ScheduleTests
{
    private const string Schedules = "schedules: {file: m, defaults: {type: beam, steel: S, concrete: C}}\n";

    private const string Spanish = """
        Cuadro de vigas, edificio A

        ID;Shape;b (cm);h [cm];Top bars;top bars depth (cm);Bottom bars;bottom_bars_depth (cm);Stirrups;Stirrups legs;Top flexure system;demands.2.M (tonf·m);Demands 1 M (tonf-m);# Eje;Notes
        V-101;Rectangle;30;52,5;2Ø1" + 1Ø5/8";5;5 Ø 3/4";47,5;Ø3/8" @ 15 cm;2;F;-12,25;8;A;ver plano
        ;;;;;;;;;;;;;;
        V-102;rectangle;0,25 m;40;-;;3 #9;35;none;;;;;B;
        """;

    [Theory]
    [InlineData(65001)]
    [InlineData(1252)]
    [InlineData(1200)]
    public void Read_ScheduleAsASpanishExcelSavesIt_GivesItsMembers(int codePage)
    {
        var members = Written.Read(Schedules, ("m", TextDecoding.Strict(codePage).GetBytes(Spanish))).Members;
        Assert.Equal(["30 cm | 52.5 cm", "0.25 m | 40 cm"], members.Select(member => member.Child("section").Show("b", "h")));
        Assert.Equal(
            ["1219 mm2 | 3 | - | 5 cm | S", "1420 mm2 | 5 | 19.1 mm | 47.5 cm | S", "3 in2 | 3 | 1.128 in | 35 cm | S"],
            members.SelectMany(member => member.Children("bars")).Select(layer => layer.Show("area", "count", "diameter", "depth", "steel")));
        Assert.Equal(["142 mm2 | 15 cm", "none"], [members[0].Child("stirrups").Show("area", "spacing"), members[1].Show("stirrups")]);
        Assert.Equal("top", members[0].Child("frp").Children("flexure").Single().Text("face"));
        Assert.Equal(["-12.25 tonf·m", "8 tonf-m"], members[0].Children("demands").Select(demand => demand.Show("M")));
        Assert.Equal("m:6", members[1].Child("section")["h"].Location.ToString());
    }

    [Fact]
    public void Read_WorkbookWithAUnitsRowAndMergedCells_GivesItsMembers()
    {
        var book = Sheets.Workbook(sheet => sheet.Range("B3:B4").Merge(), ("Columns", "id|type|shape|D\n|||in\nC1|column|circle|20\nC2||circle|24"), ("Notes", "see drawing|S-01"));
        var members = Written.Read("schedules: m", ("m", book)).Members;
        Assert.Equal(["column 20 in", "column 24 in"], members.Select(member => $"{member.Text("type")} {member.Child("section").Show("D")}"));
        Assert.Equal("m[Columns]:4", members[1].Location.ToString());
    }

    [Theory]
    [InlineData("id,jacket plys\nB1,2", "m:1: Unknown column 'jacket plys'")]
    [InlineData("id,shape,D (mm),section D (cm)\nB1,circle,2,3", "m:1: The column 'section D' repeats 'D'")]
    [InlineData("id,shape,D\nB1,circle,500", "m:2: D: '500' has no unit")]
    [InlineData("id;shape;D (mm)\nB1;circle;1,200", "m:2: '1,200' in the column 'D' could be 1200 or 1.2")]
    [InlineData("id,shape,D (m)\nB1,circle,1,2", "m:2: This row has more cells than its header")]
    [InlineData("id,exposure\n,interior", "m:2: This member lacks 'id'")]
    [InlineData("id,frp,jacket plies\nB1,none,2", "m:2: This row gives 'frp' both as 'none' and key by key")]
    [InlineData("id,shape,D (m)\n-,-,cm\nB1,circle,1", "m:2: The heading gives the unit 'm' and this row gives 'cm'")]
    [InlineData("name,b\nB1,3", "m: No members were found here")]
    public void Read_FaultySchedule_NamesTheRow(string text, string fault) => Assert.StartsWith(fault, Written.Fault(Schedules, ("m", text)));

    [Fact]
    public void Read_FullWidthTypingInShiftJis_GivesPlainValues()
    {
        var member = Written.Read(Schedules, ("m", TextDecoding.Strict(932).GetBytes("id,shape,Ｄ（㎝）,bars\n1階柱,ｃｉｒｃｌｅ,６２．５,８－Ｄ２２"))).Members[0];
        Assert.Equal(("1階柱", 625, 8), (member.Label, member.Child("section").Number("D"), member.Children("bars").Single().Number("count")));
    }

    [Fact]
    public void Read_CellWithAnError_IsNotTakenAsEmpty() => Assert.StartsWith(
        "m[S]:2: The cell under 'exposure' holds an error",
        Written.Fault(Schedules, ("m", Sheets.Workbook(sheet => sheet.Cell("B2").Value = XLError.CellReference, ("S", "id|exposure\nB1")))));

    [Fact]
    public void Read_NamedSectionsAndLayouts_YieldToTheMemberAndOutrankTheDefaults()
    {
        var members = Written.Read("""
            sections:
              V1: {shape: rectangle, b: 30 cm, h: 50 cm, exposure: exterior, bars: 4-D22, frp: strips}
            frp_layouts:
              strips: {shear: {system: F, plies: 1}}
              wrap: {jacket: {system: F, plies: 3}}
            members: [{id: A, type: beam, section: V1, exposure: aggressive, frp: wrap}]
            schedules: {file: m, defaults: {type: beam, exposure: interior}}
            """, ("m", "id,section\nB,V1")).Members;
        Assert.Equal(["aggressive", "exterior"], members.Select(member => member.Text("exposure")));
        Assert.Equal([(false, true), (true, false)], members.Select(member => (member.Child("frp")["shear"] is not null, member.Child("frp")["jacket"] is not null)));
        Assert.All(members, member => Assert.Equal("50 cm 1548.4 mm2", $"{member.Child("section").Show("h")} {member.Children("bars").Single().Show("area")}"));
    }
}
