namespace FrpCompliance.Reporting.Formulas;

/// <summary>A name of the rule files as an engineer writes it: <c>eps_fd</c> is ε with the subscript fd, <c>phi_Mn</c> is φM with n.</summary>
/// <param name="IsWord">Whether it is a plain word, which stays upright and whole.</param>
internal sealed record SymbolName(string Letters, string Subscript, bool IsWord)
{
    private static readonly Dictionary<string, string> Greek =
        "alpha:α beta:β gamma:γ delta:δ eps:ε epsilon:ε zeta:ζ eta:η theta:θ kappa:κ lambda:λ mu:μ nu:ν xi:ξ rho:ρ sigma:σ tau:τ phi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Sigma:Σ Phi:Φ Omega:Ω"
            .Split(' ').Select(pair => pair.Split(':')).ToDictionary(pair => pair[0], pair => pair[1]);

    private static readonly HashSet<string> ShortWords = [.. "age all any arm bar cap cut end far frp gap has hot id is key lap leg low max min net new no nsm one out own per ply raw row set sum tie top two use web wet".Split(' ')];

    /// <param name="label">A name or a dotted path.</param>
    /// <param name="symbol">The definition's own <c>symbol</c>, if it has one.</param>
    public static SymbolName Of(string label, string? symbol = null)
    {
        var path = label.Split('.');
        var name = Parse(symbol ?? path[^1]);

        // What it is read from tells like symbols apart, unless that is only the letter that runs over a list.
        var owner = path.Length > 1 && path[^2].Length > 2 ? path[^2].Replace('_', ' ') : "";
        return owner.Length == 0 ? name
            : name.IsWord ? name with { Letters = $"{path[^2]}.{name.Letters}" }
            : name with { Subscript = name.Subscript.Length == 0 ? owner : $"{name.Subscript},{owner}" };
    }

    private static SymbolName Parse(string name)
    {
        if (name is ['√', _, ..] && Parse(name[1..]) is var rooted)
        {
            return rooted with { Letters = "√" + rooted.Letters };
        }

        var parts = name.Split('_');
        if (parts is ["phi", [>= 'A' and <= 'Z', ..], ..] && Parse(name[4..]) is { IsWord: false } factored)
        {
            return factored with { Letters = "φ" + factored.Letters };
        }

        var (head, primes) = (parts[0].TrimEnd('\'', '*'), parts[0] switch { [.., '\''] => "′", [.., '*'] => "*", _ => "" });
        var stem = head.TrimEnd("0123456789".ToCharArray());
        var rest = parts.Skip(1).Select(part => Greek.GetValueOrDefault(part, part));
        SymbolName Lettered(string letter, string tail) => new(letter + primes, string.Join(',', rest.Prepend(tail).Where(part => part.Length > 0)), false);
        return Greek.TryGetValue(stem, out var greek) ? Lettered(greek, head[stem.Length..])
            : head.Length > 0 && stem.Length <= (char.IsUpper(head[0]) ? 4 : 3) && !ShortWords.Contains(head) ? Lettered(head[..1], head[1..])
            : new(name, "", true);
    }
}
