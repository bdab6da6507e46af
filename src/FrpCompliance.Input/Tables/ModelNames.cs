namespace FrpCompliance.Input.Tables;

/// <summary>Compares names of storeys, labels and cases as the analysis programs do, without regard to letter case.</summary>
internal static class ModelNames
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? a, string? b) => Comparer.Equals(a, b);
}
