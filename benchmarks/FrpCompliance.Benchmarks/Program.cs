using System.Reflection;
using System.Runtime.InteropServices;
using FrpCompliance.Benchmarks;

// Prints the table of docs/performance.md. Name "rivals", "start", "growth" or "cores" to run only those parts.
var root = typeof(Figure).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(data => data.Key == "RepositoryRoot").Value!;
if (args is [ProgramRace.CheckingTimeArgument])
{
    Console.Write(EngineRace.CheckingTime(root));
    return;
}

bool Wanted(string part) => args.Length == 0 || args.Contains(part);
var program = new ProgramRace(root);
(string Name, Func<IEnumerable<Figure>> Figures)[] parts =
    [("rivals", () => EngineRace.AgainstRivals(root)), ("start", () => [program.ColdStart()]), ("growth", program.Growth), ("cores", program.OnTwoCores)];
if (Wanted("start") || Wanted("growth") || Wanted("cores"))
{
    program.Publish();
}

Console.WriteLine($"{Environment.ProcessorCount} cores, {RuntimeInformation.RuntimeIdentifier}, {RuntimeInformation.FrameworkDescription}\n");
Console.WriteLine("| Figure | Measured | Target | Basis |\n|---|--:|---|---|");
foreach (var figure in parts.Where(part => Wanted(part.Name)).SelectMany(part => part.Figures()))
{
    Console.WriteLine(figure);
}
