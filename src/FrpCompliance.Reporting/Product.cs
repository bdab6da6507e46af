namespace FrpCompliance.Reporting;

public static class Product
{
    public const string Name = "FrpCompliance";

    public static string Version { get; } = typeof(Product).Assembly.GetName().Version!.ToString(3);
}
