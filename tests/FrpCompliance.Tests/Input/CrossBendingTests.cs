using FrpCompliance.Input;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Input;

public class CrossBendingTests
{
    private const string Column = """
        format: 1
        codes: [aci440.2r-08]
        members:
          - id: C1
            type: column
            section: {shape: rectangle, b: 300 mm, h: 500 mm}
            bars: [{area: 800 mm2, depth: 50 mm}, {area: 800 mm2, depth: 450 mm}]
            bars_across: [{area: 801 mm2, depth: 50 mm}, {area: 801 mm2, depth: 250 mm}]
            loads: {dead: {My: 1 kN-m}}
          - {id: B1, type: beam, loads: {dead: {M: 2 kN-m}}}
        """;

    [Theory]
    [InlineData("depth: 250 mm", "depth: 450 mm", 8, "lies outside the section")]
    [InlineData("801 mm2, depth: 50", "1600 mm2, depth: 50", 8, "its total area differs")]
    [InlineData("{M: 2 kN-m}", "{My: 2 kN-m}", 10, "it is for columns")]
    public void Read_ImpossibleKeysForTheOtherAxis_IsAFaultAtItsLine(string from, string to, int line, string message)
    {
        var fault = Assert.Single(Assert.Throws<InputException>(() => Run.Check(Column.Changing(from, to))).Faults);

        Assert.Equal(line, fault.Location.Line);
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }
}
