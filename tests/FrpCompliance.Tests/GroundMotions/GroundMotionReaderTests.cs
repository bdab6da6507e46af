using FrpCompliance.Input.GroundMotions;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Tests.GroundMotions;

public class GroundMotionReaderTests
{
    private const string Peer = """
        PEER NGA STRONG MOTION DATABASE RECORD
        Test shake, 1/1/2000, Station 1, 090
        ACCELERATION TIME SERIES IN UNITS OF G
        NPTS=      3, DT=   .0050 SEC,
           .1000000E+00-.2000000E+00
           .1000000E+01
        """;

    private const string Cismid = """
        SAMPLING FREQUENCY (Hz)    :   50

        NUMBER OF SAMPLES          :      3
        DATA UNITS                 :  cm/s2
        5. ACCELERATION DATA
               T       EW      NS      UD
          0.0000     -1.5     2.0     3.0
          0.0200      2.5    -4.0     1.0
          0.0400      0.5     6.0    -1.0
        """;

    [Theory]
    [InlineData("NPTS=      3, DT=   .0050 SEC,")]
    [InlineData("   3    0.00500    NPTS, DT")]
    public void Read_Peer_ConvertsFromG(string size)
    {
        var motion = Read(Peer.Replace("NPTS=      3, DT=   .0050 SEC,", size));

        var component = Assert.Single(motion.Components);
        Assert.Equal((0.005, "090"), (motion.TimeStep, component.Name));
        Assert.Equal([980.665, -1961.33, 9806.65], component.Accelerations, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Read_Cismid_GivesThreeNamedComponents(string lineEnd)
    {
        var motion = Read(Cismid.ReplaceLineEndings(lineEnd));

        Assert.Equal(0.02, motion.TimeStep);
        Assert.Equal(["EW", "NS", "UD"], motion.Components.Select(component => component.Name));
        Assert.Equal([20.0, -40, 60], motion.Components[1].Accelerations);
    }

    [Theory]
    [InlineData("1.5\n-2\n3e0\n", "cm/s2", 0.01, "1")]
    [InlineData("0 1.5\n0.01 -2\n# a remark\n0.02 3", "gal", null, "1")]
    [InlineData("0 1.5\n0.01 -2\n0.02 3", "gal", 0.01, "1")]
    [InlineData("-9 1.5\n4 -2\n1 3", "gal", 0.01, "2")]
    [InlineData("\uFEFFtime (s),NS (cm/s2)\n0,1.5\n0.01,-2\n0.02,3", null, null, "NS")]
    [InlineData("Tiempo;EO [cm/s²]\n0;1,5\n0,01;-2\n0,02;3", null, null, "EO")]
    [InlineData("\"0\",\"1.5\",\n\"0.01\",\"\u22122\",\n\"0.02\",\"3\",\n,,", "gal", null, "1")]
    public void Read_Columns_GivesTheSameRecordInAnyLayout(string text, string? unit, double? step, string name)
    {
        var motion = Read(text, unit, step);

        Assert.Equal((0.01, name), (motion.TimeStep, motion.Components[^1].Name));
        Assert.Equal([15.0, -20, 30], motion.Components[^1].Accelerations);
    }

    [Theory]
    [InlineData(Peer, "=      3", "= 4", 4, "says 4 samples, but the file holds 3")]
    [InlineData(Peer, "OF G", "OF CM/S", 3, "not a unit of acceleration")]
    [InlineData(Peer, ".0050", "0", 4, "time step of 0 s")]
    [InlineData(Peer, ".1000000E+01", "NaN", 6, "'NaN' is not a number")]
    [InlineData(Cismid, ":      3", ": 2", 3, "says 2 samples, but the file holds 3")]
    [InlineData(Cismid, ":   50", ": 100", 1, "says 100 Hz")]
    [InlineData(Cismid, "0.0400", "0.0600", 9, "uneven at 0.06 s")]
    [InlineData(Cismid, "-4.0", "", 8, "3 columns, but the first has 4")]
    [InlineData(Cismid, "cm/s2", "", 0, "does not state the unit")]
    [InlineData(Cismid, "5. ACCELERATION DATA", "", 3, "are missing")]
    public void Read_DamagedFile_NamesTheLine(string text, string sound, string damaged, int line, string message) =>
        AssertFault(text.Replace(sound, damaged), null, null, line, message);

    [Theory]
    [InlineData("", "g", 0.01, 0, "fewer than two rows")]
    [InlineData("1\n-2", null, 0.01, 0, "does not state the unit")]
    [InlineData("1\n-2", "g", null, 0, "does not state its time step")]
    [InlineData("1\n-2", "mm", 0.01, 0, "not a unit of acceleration")]
    [InlineData("0,5\n-0,25", "g", 0.01, 1, "decimal marks or separators")]
    [InlineData("0 1\n0.01 2\n0.01 3\n0.02 1\n0.03 1", "g", 0.01, 3, "uneven")]
    [InlineData("0 1\n0.01 2\n0.02 3", "g", 0.02, 1, "step given for it is 0.02 s")]
    [InlineData("0 1\n10 2\n20 3", "g", null, 1, "Times are in seconds")]
    [InlineData("0.0,1,2\n0.1,,3", "g", null, 2, "'' is not a number")]
    [InlineData("1 -2 3 4 5\n-1 2 3 4 5", "g", 0.01, 1, "write one to a row")]
    [InlineData("t (s) a (g) v (cm/s)\n0 1 2\n0.1 2 3", null, null, 1, "different units")]
    [InlineData(Peer, "cm/s2", null, 3, "unit given for it is cm/s2")]
    [InlineData("#\nn/a,1.5\n0.01,2\n0.02,3", "g", null, 2, "'n/a' is not a number")]
    [InlineData("NS,time\n-1.5,0\n-2,0.01", "g", 0.01, 1, "not the first column")]
    public void Read_UnclearRecord_IsNotGuessed(string text, string? unit, double? step, int line, string message) =>
        AssertFault(text, unit, step, line, message);

    private static GroundMotion Read(string text, string? unit = null, double? step = null)
    {
        List<Fault> faults = [];
        var motion = GroundMotionReader.Read(text, new("record.txt"), faults, unit is null ? null : Unit.Of(unit), step);
        Assert.Empty(faults);
        return motion;
    }

    private static void AssertFault(string text, string? unit, double? step, int line, string message)
    {
        List<Fault> faults = [];
        Assert.Null(GroundMotionReader.Read(text, new("record.txt"), faults, unit is null ? null : Unit.Of(unit), step));
        var fault = Assert.Single(faults);
        Assert.Contains(message, fault.Message);
        Assert.Equal(line, fault.Location.Line);
    }
}
