namespace FrpCompliance.Mechanics.Joints;

/// <summary>Something that can happen to the panel, and the test of whether it has.</summary>
internal sealed record PanelLimit(string Name, Func<JointState, bool> IsReached);

/// <summary>The states that a panel passes through as the strain along the beam grows, up to its first failure.</summary>
internal sealed record LoadPath(JointState[] Curve, JointEvent[] Events)
{
    private const double FirstStep = 2e-5;
    private const double Growth = 1.08;

    // Softening ends every path, but that of a joint with next to no steel only at a strain with no physical meaning.
    private const double LargestStrain = 1e3;

    public string Failure => Events[^1].Name;

    public double Peak => Curve.Max(state => state.ShearStress);

    public static LoadPath Trace(PanelEquilibrium panel, JointState initial, PanelLimit[] failures)
    {
        if (!panel.HasStrut)
        {
            return new([initial], [new("unrestrained", initial.ShearStrain, 0)]);
        }

        List<JointState> curve = [initial];
        var strain = initial.StrainT;
        for (var step = FirstStep; !failures.Any(limit => limit.IsReached(curve[^1])); step *= Growth)
        {
            strain += step;
            Expect.That(strain < LargestStrain, "the joint panel reaches none of its limits");
            if ((curve.Count == 1 ? panel.Sheared(strain) : panel.At(strain)) is { } state)
            {
                curve.Add(state);
            }
        }

        var (failure, last) = failures.Where(limit => limit.IsReached(curve[^1]))
            .Select(limit => (limit.Name, State: Locate(panel, curve, limit)))
            .MinBy(reached => reached.State.StrainT);
        curve[^1] = last;

        PanelLimit[] yields = [new("yield-t", state => panel.T.HasYielded(state.StrainT)), new("yield-l", state => panel.L.HasYielded(state.StrainL))];
        var yielded = yields.Where(limit => !limit.IsReached(initial) && curve.Exists(limit.IsReached.Invoke))
            .Select(limit => (limit.Name, State: Locate(panel, curve, limit)))
            .OrderBy(reached => reached.State.StrainT)
            .ToArray();
        return new(
            [.. curve.Concat(yielded.Select(reached => reached.State)).OrderBy(state => state.StrainT)],
            [.. yielded.Append((Name: failure, State: last)).Select(reached => new JointEvent(reached.Name, reached.State.ShearStrain, reached.State.ShearStress))]);
    }

    private static JointState Locate(PanelEquilibrium panel, List<JointState> curve, PanelLimit limit)
    {
        var after = curve.FindIndex(limit.IsReached.Invoke);
        bool IsReached(double strain) => panel.Sheared(strain) is { } state && limit.IsReached(state);
        return panel.At(Threshold.Between(curve[after - 1].StrainT, curve[after].StrainT, IsReached, halvings: 36));
    }
}
