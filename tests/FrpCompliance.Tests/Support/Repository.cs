using System.Reflection;

namespace FrpCompliance.Tests.Support;

internal static class Repository
{
    public static string Root { get; } =
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(data => data.Key == "RepositoryRoot").Value;

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public static string Example(string name) => PathOf("examples", name);

    public static string ExampleText(string name) => File.ReadAllText(Example(name));
}
