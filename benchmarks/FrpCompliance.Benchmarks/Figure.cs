namespace FrpCompliance.Benchmarks;

/// <summary>A measured ratio, and the bounds that it must keep.</summary>
internal sealed record Figure(string Name, double Value, string Basis, double? AtLeast = null, double? AtMost = null)
{
    private bool Holds => !(Value < AtLeast || Value > AtMost);

    public override string ToString()
    {
        var target = AtLeast is null ? (AtMost is null ? "" : $"≤ {AtMost}") : $"≥ {AtLeast}";
        return $"| {Name} | {Value:0.00} | {target}{(Holds ? "" : ", missed")} | {Basis} |";
    }
}
