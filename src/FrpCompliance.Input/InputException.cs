using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input;

/// <summary>A submission cannot be checked. It lists every fault that was found, in the order of the files.</summary>
public sealed class InputException(IReadOnlyList<Fault> faults) : Exception(string.Join('\n', faults))
{
    public IReadOnlyList<Fault> Faults { get; } = faults;
}
