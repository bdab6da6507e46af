namespace FrpCompliance.Engine.Packs;

/// <summary>Text in English and Spanish. Where one is lacking, the other serves.</summary>
public sealed record Words(string En, string? Es = null)
{
    public string In(string language) => language == "es" ? Es ?? En : En;
}
