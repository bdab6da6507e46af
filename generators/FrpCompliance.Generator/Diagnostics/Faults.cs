using Microsoft.CodeAnalysis;

namespace FrpCompliance.Generator.Diagnostics;

/// <summary>Every fault that the compiler reports. docs/diagnostics.md explains each.</summary>
public static class Faults
{
    private static readonly List<DiagnosticDescriptor> Known = [];

    public static readonly DiagnosticDescriptor Malformed = Add("FRP001", "Malformed rule file");
    public static readonly DiagnosticDescriptor UnknownKey = Add("FRP002", "Unknown key");
    public static readonly DiagnosticDescriptor MissingKey = Add("FRP003", "Missing key");
    public static readonly DiagnosticDescriptor Syntax = Add("FRP004", "Malformed expression");
    public static readonly DiagnosticDescriptor UnknownName = Add("FRP005", "Unknown name");
    public static readonly DiagnosticDescriptor Dimensions = Add("FRP006", "Dimensions do not agree");
    public static readonly DiagnosticDescriptor Types = Add("FRP007", "Wrong kind of value");
    public static readonly DiagnosticDescriptor Cycle = Add("FRP008", "Circular definition");
    public static readonly DiagnosticDescriptor Duplicate = Add("FRP009", "Duplicate id or name");
    public static readonly DiagnosticDescriptor NoCitation = Add("FRP010", "Missing citation");
    public static readonly DiagnosticDescriptor NoExample = Add("FRP011", "Missing example");
    public static readonly DiagnosticDescriptor UnknownUnit = Add("FRP012", "Unknown unit");
    public static readonly DiagnosticDescriptor Manifest = Add("FRP013", "Manifest and clauses disagree");
    public static readonly DiagnosticDescriptor BadExample = Add("FRP014", "Malformed example");
    public static readonly DiagnosticDescriptor Inheritance = Add("FRP015", "Nothing to inherit");
    public static readonly DiagnosticDescriptor Declaration = Add("FRP016", "Malformed declaration of a key");

    public static IReadOnlyList<DiagnosticDescriptor> All => Known;

    private static DiagnosticDescriptor Add(string id, string title)
    {
        Known.Add(new(id, title, "{0}", "FrpCompliance.Rules", DiagnosticSeverity.Error, isEnabledByDefault: true));
        return Known[Known.Count - 1];
    }
}
