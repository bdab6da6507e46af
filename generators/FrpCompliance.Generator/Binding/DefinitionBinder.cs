using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Generator.Kernels;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Generator.Binding;

/// <summary>Binds each definition when it is first named, which finds both its type and any cycle.</summary>
internal sealed class DefinitionBinder(SubmissionSchema schema, Scopes scopes, KernelSet kernels, Problems problems)
{
    private const string ListPrefix = "list of ";
    private const int LongestChain = 150;
    private readonly List<Symbol> underway = [];
    private readonly HashSet<Symbol> bound = [];

    public Scopes Scopes { get; } = scopes;

    public KernelSet Kernels { get; } = kernels;

    public Problems Problems { get; } = problems;

    /// <param name="use">Where it is named; a cycle is reported there.</param>
    public void Bind(Symbol symbol, Span? use)
    {
        if (symbol.Syntax is not { } syntax || bound.Contains(symbol))
        {
            return;
        }

        if (underway.Contains(symbol) || underway.Count > LongestChain)
        {
            var chain = underway.SkipWhile(other => other != symbol).Append(symbol).Select(other => other.Name);
            var at = use ?? Span.Whole(syntax.Key);
            Problems.Add(Faults.Cycle, at.Scalar, at.Start, underway.Contains(symbol)
                ? $"'{symbol.Name}' depends on itself: {string.Join(" → ", chain)}. Use solve for an implicit equation."
                : $"'{symbol.Name}' ends a chain of more than {LongestChain} definitions.");
            return;
        }

        underway.Add(symbol);
        UseLists(symbol, Span.Whole(syntax.Key));
        BindBody(symbol, syntax);
        CheckShownIn(syntax.Options?["unit"] as DocScalar, symbol.Type);
        underway.Remove(symbol);
        bound.Add(symbol);
        symbol.Clause!.Definitions.Add(symbol);
    }

    public Symbol Unnamed(Expr expression, ScopeSymbol scope, ClauseSymbol clause, RuleType expected)
    {
        var symbol = new Symbol(SymbolKind.Unnamed, "", scope, clause, expression.Span.Scalar.Location) { Text = expression.Span.Text };
        UseLists(symbol, expression.Span);
        symbol.Body = new ExpressionBinder(this, symbol).Bind(expression, expected);
        symbol.Type = symbol.Body.Type;
        return symbol;
    }

    public void CheckShownIn(DocScalar? unit, RuleType type)
    {
        if (unit is not null && type is not AnyType && UnitParser.Parse(unit.Text)?.Dimension.BaseUnit != type.Tag)
        {
            Problems.Add(Faults.Dimensions, unit.Location, $"'{unit.Text}' is not a unit for {type.Name}.");
        }
    }

    // A value on a list's items waits for the list.
    private void UseLists(Symbol symbol, Span at)
    {
        foreach (var list in symbol.Scope.Lineage.Select(scope => scope.List).OfType<Symbol>())
        {
            Bind(list, at);
            symbol.Uses[list] = at;
        }
    }

    private void BindBody(Symbol symbol, DefinitionSyntax syntax)
    {
        symbol.Parameters = [.. (syntax.Parameters ?? []).Select((p, i) => new BoundVariable(ParameterType(p.Type, symbol), p.Name, i)
        {
            ShownIn = UnitParser.Parse(p.Type)?.Dimension == new Dimension(Time: 1) ? p.Type : null,
        })];
        var binder = new ExpressionBinder(this, symbol);
        switch (symbol.Kind)
        {
            case SymbolKind.Input:
                symbol.Type = Declare(symbol, syntax.Options!.Without(DefinitionParser.RuleKeys));
                symbol.Body = syntax.Body is null ? null : binder.Bind(syntax.Body, symbol.Type);
                break;
            case SymbolKind.List:
                symbol.Body = binder.Bind(syntax.Body!, new ListType(RuleType.Any));
                symbol.Items!.Source = (symbol.Body.Type as ListType)?.Element ?? RuleType.Any;
                break;
            case SymbolKind.Table:
                new TableBinder(symbol, Problems).Bind();
                break;
            default:
                symbol.Body = binder.Bind(syntax.Body!);
                symbol.Type = symbol.Body.Type;
                AllowSupply(symbol, syntax);
                CheckStrength(symbol, syntax.Options?["strength"] as DocScalar);
                break;
        }
    }

    private void CheckStrength(Symbol symbol, DocScalar? strength)
    {
        var unit = UnitParser.Parse(strength?.Text == "shear" ? "kN" : "kN-m")!;
        if (strength is { Text: "shear" or "flexure" } && symbol.Type is not AnyType
            && (symbol.Kind != SymbolKind.Value || symbol.Type is not NumberType || symbol.Type.Tag != unit.Dimension.BaseUnit))
        {
            Problems.Add(Faults.Dimensions, strength.Location, "A strength in shear is one force, and a strength in flexure one moment.");
        }
    }

    private void AllowSupply(Symbol symbol, DefinitionSyntax syntax)
    {
        if (syntax.Options?.Text("supplied") != "true" || symbol.Type is AnyType)
        {
            return;
        }

        var at = syntax.Key.Location;
        DocNode? what = symbol.Kind != SymbolKind.Value ? null : symbol.Type switch
        {
            NumberType => new DocScalar(at, syntax.Options.Text("unit") ?? (symbol.Type.Tag.Length == 0 ? "number" : symbol.Type.Tag)),
            TextType { Words: { } words } => new DocList(at, [.. words.Select(word => new DocScalar(at, word))]),
            _ => symbol.Type == RuleType.Flag ? new DocScalar(at, "flag") : null,
        };
        if (what is null)
        {
            Problems.Add(Faults.Types, at, "Only a number, a flag or a choice can be supplied.");
            return;
        }

        Declare(symbol, new DocMap(at, []).With("is", what).With("sign", syntax.Options["sign"] ?? new DocScalar(at, "non-negative")));
    }

    private RuleType Declare(Symbol symbol, DocMap declaration)
    {
        var faults = new List<Fault>();
        var field = new FieldParser(schema, faults).Parse(symbol.Name, declaration);
        Problems.Add(Faults.Declaration, faults);
        if (field is { ByDirection: true } or { Required: true })
        {
            Problems.Add(Faults.Declaration, symbol.Location, "A pack input is never 'required' or 'by_direction': an absent one gives missing-data, and each direction has inputs of its own.");
        }

        symbol.Declaration = FlowWriter.Write(declaration);
        return field is null ? RuleType.Any : RuleType.Of(field);
    }

    private RuleType ParameterType(string text, Symbol function)
    {
        var type = text switch
        {
            "flag" => RuleType.Flag,
            "text" => new TextType(null),
            "number" => RuleType.Plain,
            _ when text.StartsWith(ListPrefix, StringComparison.Ordinal) => new ListType(ParameterType(text.Substring(ListPrefix.Length), function)),
            _ when (Scopes.Find(text, function.Scope.Root) ?? Scopes.All.FirstOrDefault(scope => scope.Name == text)) is { } scope => new ItemType(scope),
            _ when schema.Find(text) is { } record => new InputType(record),
            _ => UnitParser.Parse(text) is { } unit ? new NumberType(unit.Dimension) : RuleType.Any,
        };
        if (type is AnyType)
        {
            Problems.Add(Faults.UnknownUnit, function.Location, $"'{text}' is neither a unit nor the name of an item.");
        }

        return type;
    }
}
