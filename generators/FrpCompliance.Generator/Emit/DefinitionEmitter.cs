using System.Text;
using FrpCompliance.Generator.Binding;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;
using static FrpCompliance.Generator.Emit.CSharp;

namespace FrpCompliance.Generator.Emit;

/// <summary>Writes definitions, and gathers the static methods and fields that one class needs for them.</summary>
internal sealed class DefinitionEmitter(int indent)
{
    private readonly StringBuilder members = new();
    private readonly Dictionary<string, string> fields = [];
    private readonly string margin = "\n" + new string(' ', indent);
    private int methods;

    public string Members => members.ToString();

    public string Location(Location at) => $"new({Field("Source", $"new({Literal(at.Source.File)})")}, {at.Line}, {at.Column})";

    public string Constant(Bound value) => new CodeEmitter(Field).Emit(value);

    public string Emit(Symbol? symbol, BoundOperator? comparison = null, bool printed = true)
    {
        if (symbol is null)
        {
            return "null";
        }

        var tree = printed && symbol.Body is not (null or BoundTable) ? $"static () => {TreeEmitter.Emit(symbol.Body)}" : "null";
        var options = symbol.Syntax?.Options;
        (string Name, string Value)[] properties =
        [
            ("Slot", symbol.Kind == SymbolKind.Unnamed ? "null" : Whole(symbol.Slot)),
            ("Type", Literal(symbol.Type.Tag)),
            ("IsList", symbol.Type is ListType ? "true" : "null"),
            ("Text", symbol.Text.Length == 0 ? "null" : Literal(symbol.Text)),
            ("Parameters", symbol.Parameters.Count == 0 ? "null" : $"[{Join(symbol.Parameters, p => $"({Literal(p.Name)}, {Literal(p.Type.Tag)}, {Literal(p.ShownIn)})")}]"),
            ("Declaration", Literal(symbol.Declaration)),
            ("ShownIn", Literal(options?.Text("unit"))),
            ("Symbol", Literal(options?.Text("symbol"))),
            ("Strength", Literal(options?.Text("strength"))),
            ("Meaning", Literal(symbol.Syntax?.Meaning)),
            ("Items", symbol.Items is null ? "null" : $"s[{symbol.Items.Index}]"),
        ];
        return $"new Definition(DefinitionKind.{symbol.Kind}, {Literal(symbol.Name)}, s[{symbol.Scope.Index}], {Location(symbol.Location)}, {Method(symbol, comparison)}, {tree}) "
            + $"{{ {Join(properties.Where(property => property.Value != "null"), property => $"{property.Name} = {property.Value}")} }}";
    }

    private string Method(Symbol symbol, BoundOperator? comparison)
    {
        var code = new CodeEmitter(Field, symbol.Body is BoundTable ? 0 : symbol.Parameters.Count);
        var body = symbol switch
        {
            { Items.Name: Subjects.Direction } => "e.Directions(n)",
            { Items.Name: Subjects.Storey } => "e.Storeys(n)",
            { Body: null } => null,
            { Items: { } items } => $"e.Items(n, {items.Index}, {code.Emit(symbol.Body)})",
            { Body: BoundTable table } => code.Lookup(table),
            _ => comparison is null ? code.Emit(symbol.Body) : code.Requirement(comparison),
        };
        var name = body is null ? "null" : $"{(symbol.Name.Length == 0 ? "Expression" : symbol.Name)}_{++methods}";
        var block = code.Preamble.Count == 0 ? $" =>{margin}    {body};"
            : $"{margin}{{{string.Concat(code.Preamble.Select(line => $"{margin}    {line}"))}{margin}    return {body};{margin}}}";
        members.Append(body is null ? "" : $"\n{margin}private static Value {name}(Evaluator e, Node n, System.ReadOnlySpan<Value> a){block}");
        return name;
    }

    private string Field(string type, string value)
    {
        if (!fields.TryGetValue(value, out var name))
        {
            name = fields[value] = $"{type}{fields.Count + 1}";
            members.Insert(0, $"{margin}private static readonly {type} {name} = {value};");
        }

        return name;
    }
}
