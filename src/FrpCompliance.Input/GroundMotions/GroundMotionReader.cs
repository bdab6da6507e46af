using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Input.GroundMotions;

public static class GroundMotionReader
{
    /// <summary>
    /// Reads a PEER <c>.AT2</c>, a CISMID or a plain column file, told apart by content. Gives null after adding a fault.
    /// The <paramref name="unit"/> and the <paramref name="timeStep"/> (in s) are needed where the file does not state
    /// them, and must agree with it where it does.
    /// </summary>
    public static GroundMotion? Read(string text, Source source, ICollection<Fault> faults, Unit? unit = null, double? timeStep = null)
    {
        var file = new RecordFile(text, source, unit, timeStep);
        try
        {
            return PeerFormat.Matches(file) ? PeerFormat.Read(file)
                : CismidFormat.Matches(file) ? CismidFormat.Read(file)
                : ColumnFormat.Read(file);
        }
        catch (RecordFaultException stop)
        {
            faults.Add(stop.Fault);
            return null;
        }
    }
}

/// <summary>Reading ends at the first fault: one slip in a record would otherwise be reported on thousands of lines.</summary>
internal sealed class RecordFaultException(Fault fault) : Exception(fault.Message)
{
    public Fault Fault { get; } = fault;
}
