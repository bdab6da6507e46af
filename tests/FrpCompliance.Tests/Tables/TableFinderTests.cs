using System.IO.Compression;
using System.Text;
using FrpCompliance.Input.Files;
using FrpCompliance.Input.Tables;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Input.Tables.Grids;

namespace FrpCompliance.Tests.Tables;

public class TableFinderTests
{
    private const string Heights = "Name;Height\n;m\n";

    [Theory]
    [InlineData("Storeys", "Name,Height,Elevation,Master Story,Similar To,Splice Story")]
    [InlineData("Storeys", "Tower,Name,Height,Master Story,Similar To")]
    [InlineData("Drifts", "Story,Load Case/Combo,Direction,Drift,Label,X,Y,Z")]
    [InlineData("Drifts", "STORY,OUTPUTCASE,CASETYPE,STEPTYPE,STEPNUMBER,DIRECTION,DRIFT")]
    [InlineData("MeanDrifts", "Story,Output Case,Case Type,Direction,Max Drift,Avg Drift,Ratio")]
    [InlineData("DiaphragmDrifts", "Story,OutputCase,CaseType,Item,Max Drift,Avg Drift,Ratio,Label")]
    [InlineData("StoreyForces", "Story,Output Case,Location,P,VX,VY,T,MX,MY")]
    [InlineData("Stiffness", "Story,Load Case,Shear X,Drift X,Stiffness X,Shear Y,Drift Y,Stiffness Y")]
    [InlineData("Stiffness", "Story,Output Case,Shear X,Drift X,Stiff X,Shear Y,Drift Y,Stiff Y")]
    [InlineData("Masses", "Story,UX,UY,UZ")]
    [InlineData("Modes", "Case,Mode,Period,UX,UY,UZ,Sum UX,Sum UY,Sum UZ")]
    [InlineData("BaseReactions", "Load Case/Combo,FX,FY,FZ,MX,MY,MZ,X,Y,Z")]
    [InlineData("BeamForces", "Story,Beam,Unique Name,Load Case/Combo,Station,P,V2,V3,T,M2,M3")]
    [InlineData("ColumnForces", "Story,Column,Unique Name,Output Case,Step Type,Station,P,V2,V3,T,M2,M3")]
    [InlineData("FrameForces", "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3")]
    [InlineData("Sections", "Name,Material,From File?,Depth,Width")]
    [InlineData("Sections", "Name,Material,Shape,t3,t2")]
    [InlineData("Assignments", "Story,Label,UniqueName,Shape,Auto Select List,Section Property")]
    [InlineData("Assignments", "Story,Label,Unique Name,Design Type,Analysis Section,Design Section")]
    [InlineData(null, "Story,Label,Unique Name,Output Case,FX,FY,FZ")]
    [InlineData(null, "Story,Diaphragm,Output Case,UX,UY,RZ")]
    [InlineData(null, "Story,Output Case,Direction,Maximum,Average,Ratio")]
    [InlineData(null, "Case,Mode,Period,UX,UY,UZ,RZ")]
    [InlineData(null, "Story,Pier,Output Case,Location,P,V2,V3,T,M2,M3")]
    public void Find_HeadersAlone_TellTheKind(string? kind, string header) =>
        Assert.Equal(kind, Find(header + "\n" + string.Join(",", header.Split(',').Select(_ => "1"))).SingleOrDefault()?.Layout.Kind.ToString());

    [Fact]
    public void Find_WorkbookEditedByItsUser_KeepsSheetRowAndUnit()
    {
        var tables = Find(Sheets.Workbook(("Notes", "nothing here"), ("Hoja2", """
            TABLE:  Mass Summary by Story
            Story|UX|UY|UZ
            |kg|kg|kg
            Roof|9000.5|9000.5|0|12

            First|8000|8000|0|7
            |Mass|||Shape
            |17000.5|||19
            Story|UX|UY|UZ
            Base|100|100|0
            """)));
        Assert.Equal(
            ["t[Hoja2]:4 Roof 9000.5 kg", "t[Hoja2]:6 First 8000 kg", "t[Hoja2]:10 Base 100 kg"],
            tables.SelectMany(table => table.Rows).Select(row => $"{row.Location} {row.Text(Fields.Story)} {row[Fields.MassX]}"));
    }

    [Fact]
    public void Find_PrintedText_KeepsNamesWithSpacesAndBlankCells()
    {
        var table = Assert.Single(Find("""
            SAP2000 v20.0.0    1/2/24 9:00:00

            Table:  Element Forces - Frames

                   Frame     Station  OutputCase    StepType           P          V2          M3   FrameElem ElemStation
                                   m                                  KN          KN        KN-m                       m

                      12     0,00000       CARGA                   1,250     -14,371  -4,330E-16        12-1     0,00000
                      12     2,50000     SISMO X         Max       0,500      10,000     18,0206        12-1     2,50000

            SAP2000 v20.0.0    1/2/24 9:00:00   Page 2
                      13     0,00000     SISMO X         Max       0,000       1,000      2,0000        13-1     0,00000

            Table:  Joint Reactions

                   Joint  OutputCase          F1          F2
                       1       CARGA     -20,000       0,000
            """));
        Assert.Equal(
            ["8 CARGA  -14.371 KN", "9 SISMO X Max 10 KN", "12 SISMO X Max 1 KN"],
            table.Rows.Where(row => row.Case is "CARGA" or "SISMO X").Select(row => $"{row.Location.Line} {row.Case} {row.Step} {row[Fields.V2]}"));
    }

    [Theory]
    [InlineData(Heights + "A;3,250\nB;2,5", 3.25)]
    [InlineData(Heights + "A;3.250\nB;2.5", 3.25)]
    [InlineData(Heights + "A;3.250\nB;1.002,5", 3250)]
    [InlineData(Heights + "A;3 250,5", 3250.5)]
    [InlineData("Name,Height (m)\nA,3.250", 3.25)]
    [InlineData("Name,Height (m)\nA,\"3,25\"", 3.25)]
    [InlineData("sep=;\r\nPlan, revised\r\n\r\nName;Height [m]\r\n \"A;1\" ;\u00A03,25", 3.25)]
    [InlineData("Name\tHeight\r\tm\rA 12\"\t3,25\rB 14\"\t1", 3.25)]
    public void Find_NumbersThatTheFileSettles_AreRead(string text, double height) =>
        Assert.Equal(height, Find(text)[0].Rows.First()[Fields.Height].Number);

    [Theory]
    [InlineData(Heights + "A;3,250\nB;3", "t:3: '3,250' in the column Height could be 3250 or 3.25")]
    [InlineData(Heights + "A;3.250\nB;2,5", "t:3: '3.250' in the column Height could be 3250 or 3.25")]
    [InlineData(Heights + "A;NaN", "t:3: 'NaN' in the column Height is not a usable number")]
    [InlineData(Heights + "A;1e999", "t:3: '1e999' in the column Height is not a usable number")]
    [InlineData(Heights + "\"A;3\nB;3", "t:3: A cell starts with a quote")]
    [InlineData("Name,Height\n,m\nA,3,25", "t:3: This row has more cells than its header")]
    [InlineData("Name;Height\nA;3", "t:1: The table gives no unit for Height")]
    [InlineData("Name;Height\n;kN\nA;3", "t:1: The unit 'kN' does not suit the column Height")]
    [InlineData("TABLE:  Story Drifts\nStory,Output Case,Direction\nA,E,X", "t:2: The table Story Drifts lacks the column Drift")]
    [InlineData("Story,Output Case,Direction,Drift\nA,E,X,1\n,F,X,2", "t:3: This row has results but no Story")]
    [InlineData("Story,Case,Direction,Drift,,Story,Case,Direction,Drift", "t:1: Two tables of Story Drifts stand side by side")]
    public void Find_Doubt_IsAFaultAtItsRow(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<TableFault>(() => Find(text)[0].Rows.First()[Fields.Height]).Message);

    [Theory]
    [InlineData('.', 3250)]
    [InlineData(',', 3.25)]
    public void Find_StatedDecimalMark_SettlesTheDoubt(char mark, double height) =>
        Assert.Equal(height, Find(Encoding.UTF8.GetBytes(Heights + "A;3,250"), new(DecimalMark: mark))[0].Rows.First()[Fields.Height].Number);

    [Fact]
    public void Find_PastALimit_Refuses()
    {
        Assert.Contains("rows, which is the limit", Assert.Throws<TableFault>(() => Find("a,b" + new string('\n', Limits.MostRows + 1))).Message);
        Assert.Contains("columns, which is the limit", Assert.Throws<TableFault>(() => Find(new string(',', Limits.MostColumns))).Message);
        Assert.Contains("characters, which is the limit", Assert.Throws<TableFault>(() => Find("a,b" + new string('x', Limits.LongestRow))).Message);
    }

    [Fact]
    public void Find_WorkbookThatUnpacksPastTheLimit_IsRefusedUnopened()
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            using var entry = zip.CreateEntry("xl/workbook.xml").Open();
            entry.Write("<a/>"u8);
        }

        // The unpacked size stands 24 bytes into the entry's record in the central directory.
        var bytes = stream.ToArray();
        BitConverter.GetBytes(3_000_000_000u).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Contains("unpacks to more than", Assert.Throws<TableFault>(() => Find(bytes)).Message);
    }

    [Fact]
    public void Find_TruncatedWorkbook_SaysItIsDamaged() =>
        Assert.Contains("damaged", Assert.Throws<TableFault>(() => Find(Sheets.Workbook(("S", "a|b"))[..900])).Message);

    private static List<Table> Find(string text) => Find(Encoding.UTF8.GetBytes(text));

    private static List<Table> Find(byte[] bytes, GridOptions options = null) => TableFinder.Find(Grid.Open(bytes, new("t"), options ?? new()), null);
}
