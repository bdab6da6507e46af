using FrpCompliance.Model.Documents;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Location = FrpCompliance.Model.Documents.Location;

namespace FrpCompliance.Generator.Diagnostics;

internal sealed record Problem(DiagnosticDescriptor Fault, string File, int Line, int Column, string Message)
{
    public Diagnostic ToDiagnostic()
    {
        var place = new LinePosition(Math.Max(Line, 1) - 1, Math.Max(Column, 1) - 1);
        return Diagnostic.Create(Fault, Microsoft.CodeAnalysis.Location.Create(File, default, new(place, place)), Message);
    }
}

/// <summary>Gathers the faults of one pack, each at its own line and column.</summary>
internal sealed class Problems(IEnumerable<RuleFile> files)
{
    private readonly Dictionary<string, RuleFile> byName = files.GroupBy(file => file.Name).ToDictionary(group => group.Key, group => group.First());
    private readonly List<Problem> found = [];

    public IEnumerable<Problem> All => found.Distinct().OrderBy(p => p.File, StringComparer.Ordinal).ThenBy(p => p.Line).ThenBy(p => p.Column);

    public bool Any => found.Count > 0;

    public void Add(DiagnosticDescriptor fault, Location at, string message) =>
        found.Add(new(fault, byName[at.Source.File].Path, at.Line, at.Column, message));

    public void Add(DiagnosticDescriptor fault, IEnumerable<Fault> faults)
    {
        foreach (var (at, message) in faults)
        {
            Add(fault, at, message);
        }
    }

    /// <summary>Reports at a character of an expression, however YAML quoted or folded it.</summary>
    public void Add(DiagnosticDescriptor fault, DocScalar expression, int offset, string message)
    {
        var lines = byName[expression.Location.Source.File].Text.Split('\n');
        var (line, column) = (expression.Location.Line - 1, expression.Location.Column - 1);
        if (expression.Quoted && line < lines.Length && column < lines[line].Length)
        {
            (line, column) = lines[line][column] is '>' or '|' ? (line + 1, 0) : (line, column + 1);
        }

        var place = expression.Location;
        foreach (var c in expression.Text.Take(offset + 1).Where(c => !char.IsWhiteSpace(c)))
        {
            while (line < lines.Length && lines[line].IndexOf(c, column) < 0)
            {
                (line, column) = (line + 1, 0);
            }

            column = line < lines.Length ? lines[line].IndexOf(c, column) + 1 : 0;
            place = line < lines.Length ? place with { Line = line + 1, Column = column } : expression.Location;
        }

        Add(fault, place, message);
    }
}
