using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables;

/// <summary>Stops the reading of one table or one member. The expansion that catches it reports the fault and goes on.</summary>
internal sealed class TableFault(Fault fault) : Exception(fault.ToString())
{
    public TableFault(Location location, string message)
        : this(new Fault(location, message))
    {
    }

    public Fault Fault { get; } = fault;

    /// <summary>The result, or null with the fault recorded.</summary>
    public static T? Catch<T>(ICollection<Fault> faults, Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (TableFault problem)
        {
            faults.Add(problem.Fault);
            return null;
        }
    }
}
