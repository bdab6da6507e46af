namespace FrpCompliance.Benchmarks;

/// <summary>One load case of one beam, in N and mm, as RulesEngine and the plain loop take it.</summary>
public sealed record LoadCase(
    double B, double H, double D, double As, double Fc, double Fy, double Av, double S, double N, double Tf, double Ef, double M, double V, double P);

/// <summary>The clauses of closed-form/clauses.yaml, in their order, for the two rivals.</summary>
internal static class Clauses
{
    public static readonly string[] ForRulesEngine =
    [
        "Math.Abs(c.M) <= 0.9 * c.As * c.Fy * (c.D - c.As * c.Fy / (1.7 * c.Fc * c.B))",
        "Math.Abs(c.M) <= 0.9 * (c.As * c.Fy * 0.9 * c.D + 0.85 * c.N * c.Tf * c.B * c.Ef * 0.004 * 0.9 * c.H)",
        "Math.Abs(c.M) / (0.9 * c.H * (c.As * 200000 + c.N * c.Tf * c.B * c.Ef)) <= 0.41 * Math.Sqrt(c.Fc / (c.N * c.Ef * c.Tf))",
        "0.7 * Math.Abs(c.M) / (c.As * 0.875 * c.D) <= 0.8 * c.Fy",
        "0.7 * Math.Abs(c.M) / (0.16 * c.B * c.D * c.D) <= 0.45 * c.Fc",
        "0.2 * Math.Abs(c.M) <= 0.62 * Math.Sqrt(c.Fc) * c.B * c.H * c.H / 6",
        "Math.Abs(c.V) <= 0.75 * 0.17 * Math.Sqrt(c.Fc) * c.B * c.D",
        "Math.Abs(c.V) <= 0.75 * (0.17 * Math.Sqrt(c.Fc) * c.B * c.D + c.Av * c.Fy * c.D / c.S)",
        "Math.Abs(c.V) <= 0.75 * (0.17 * Math.Sqrt(c.Fc) * c.B * c.D + c.Av * c.Fy * c.D / c.S + 0.95 * 2 * c.N * c.Tf * c.Ef * 0.004 * c.D)",
        "Math.Abs(c.V) <= 0.75 * 0.83 * Math.Sqrt(c.Fc) * c.B * c.D",
        "Math.Abs(c.V) <= 0.75 * (1 + c.P / (14 * c.B * c.H)) * 0.17 * Math.Sqrt(c.Fc) * c.B * c.D + c.Av * c.Fy * c.D / c.S",
        "Math.Abs(c.V) <= 0.75 * 0.6 * (c.As * c.Fy + c.P)",
        "c.P <= 0.52 * (0.85 * c.Fc * (c.B * c.H - c.As) + c.Fy * c.As)",
        "c.P <= 0.1 * c.Fc * c.B * c.H",
        "c.P / (0.55 * c.Fc * c.B * c.H) + Math.Abs(c.M) / (0.8 * c.As * c.Fy * c.D) <= 1",
        "Math.Abs(c.M) <= 4 * c.H * c.P + 0.5 * c.As * c.Fy * c.D",
        "Math.Abs(c.M) / (0.9 * c.D) + Math.Abs(c.V) / 2 <= c.As * c.Fy",
        "Math.Abs(c.V) / (0.9 * c.D * c.B) <= Math.Min(0.2 * Math.Sqrt(c.Fc), 1.2)",
        "Math.Abs(c.V) <= 0.67 * 0.17 * Math.Sqrt(c.Fc) * c.B * c.D + 2 * c.N * c.Tf * c.Ef * 0.001 * c.D",
        "Math.Sqrt((c.P / (c.B * c.H)) * (c.P / (c.B * c.H)) + 4 * (c.V / (c.B * c.H)) * (c.V / (c.B * c.H))) <= Math.Max(0.08 * c.Fc, 2.0)",
    ];

    /// <summary>Raises each clause's utilization to that of this case.</summary>
    public static void InCSharp(LoadCase c, double[] worst)
    {
        Raise(ref worst[0], Math.Abs(c.M), 0.9 * c.As * c.Fy * (c.D - c.As * c.Fy / (1.7 * c.Fc * c.B)));
        Raise(ref worst[1], Math.Abs(c.M), 0.9 * (c.As * c.Fy * 0.9 * c.D + 0.85 * c.N * c.Tf * c.B * c.Ef * 0.004 * 0.9 * c.H));
        Raise(ref worst[2], Math.Abs(c.M) / (0.9 * c.H * (c.As * 200000 + c.N * c.Tf * c.B * c.Ef)), 0.41 * Math.Sqrt(c.Fc / (c.N * c.Ef * c.Tf)));
        Raise(ref worst[3], 0.7 * Math.Abs(c.M) / (c.As * 0.875 * c.D), 0.8 * c.Fy);
        Raise(ref worst[4], 0.7 * Math.Abs(c.M) / (0.16 * c.B * c.D * c.D), 0.45 * c.Fc);
        Raise(ref worst[5], 0.2 * Math.Abs(c.M), 0.62 * Math.Sqrt(c.Fc) * c.B * c.H * c.H / 6);
        Raise(ref worst[6], Math.Abs(c.V), 0.75 * 0.17 * Math.Sqrt(c.Fc) * c.B * c.D);
        Raise(ref worst[7], Math.Abs(c.V), 0.75 * (0.17 * Math.Sqrt(c.Fc) * c.B * c.D + c.Av * c.Fy * c.D / c.S));
        Raise(ref worst[8], Math.Abs(c.V), 0.75 * (0.17 * Math.Sqrt(c.Fc) * c.B * c.D + c.Av * c.Fy * c.D / c.S + 0.95 * 2 * c.N * c.Tf * c.Ef * 0.004 * c.D));
        Raise(ref worst[9], Math.Abs(c.V), 0.75 * 0.83 * Math.Sqrt(c.Fc) * c.B * c.D);
        Raise(ref worst[10], Math.Abs(c.V), 0.75 * (1 + c.P / (14 * c.B * c.H)) * 0.17 * Math.Sqrt(c.Fc) * c.B * c.D + c.Av * c.Fy * c.D / c.S);
        Raise(ref worst[11], Math.Abs(c.V), 0.75 * 0.6 * (c.As * c.Fy + c.P));
        Raise(ref worst[12], c.P, 0.52 * (0.85 * c.Fc * (c.B * c.H - c.As) + c.Fy * c.As));
        Raise(ref worst[13], c.P, 0.1 * c.Fc * c.B * c.H);
        Raise(ref worst[14], c.P / (0.55 * c.Fc * c.B * c.H) + Math.Abs(c.M) / (0.8 * c.As * c.Fy * c.D), 1);
        Raise(ref worst[15], Math.Abs(c.M), 4 * c.H * c.P + 0.5 * c.As * c.Fy * c.D);
        Raise(ref worst[16], Math.Abs(c.M) / (0.9 * c.D) + Math.Abs(c.V) / 2, c.As * c.Fy);
        Raise(ref worst[17], Math.Abs(c.V) / (0.9 * c.D * c.B), Math.Min(0.2 * Math.Sqrt(c.Fc), 1.2));
        Raise(ref worst[18], Math.Abs(c.V), 0.67 * 0.17 * Math.Sqrt(c.Fc) * c.B * c.D + 2 * c.N * c.Tf * c.Ef * 0.001 * c.D);
        Raise(ref worst[19], Math.Sqrt((c.P / (c.B * c.H)) * (c.P / (c.B * c.H)) + 4 * (c.V / (c.B * c.H)) * (c.V / (c.B * c.H))), Math.Max(0.08 * c.Fc, 2.0));
    }

    private static void Raise(ref double worst, double demand, double capacity) => worst = Math.Max(worst, demand / capacity);
}
