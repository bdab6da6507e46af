using System.Reflection;
using System.Runtime.InteropServices;
using FrpCompliance.Benchmarks;

// Prints the table of docs/performance.md. Name "start", "growth", "rivals" or "cores" to run only those parts.
var root = typeof(Figure).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(data => data.Key == "RepositoryRoot").Value!;
bool Wanted(string part) => args.Length == 0 || args.Contains(part);
var program = new ProgramRace(root);
if (Wanted("growth") || Wanted("start"))
{
    program.Publish();
}

Console.WriteLine($"{Environment.ProcessorCount} cores, {RuntimeInformation.RuntimeIdentifier}, {RuntimeInformation.FrameworkDescription}\n");
Console.WriteLine("| Figure | Measured | Target | Basis |\n|---|--:|---|---|");
foreach (var figure in Figures())
{
    Console.WriteLine(figure);
}

IEnumerable<Figure> Figures()
{
    if (Wanted("start"))
    {
        yield return program.ColdStart();
    }

    foreach (var figure in (Wanted("growth") ? program.Growth() : []).Concat(Wanted("rivals") ? EngineRace.AgainstRivals(root) : []))
    {
        yield return figure;
    }

    if (Wanted("cores"))
    {
        yield return EngineRace.AciOnTwoCores();
    }
}
