using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Generator.Binding;

// Calls of the language's own functions, of kernels, and of a pack's functions and tables.
internal sealed partial class ExpressionBinder
{
    private static readonly string[] OverRange = ["solve", "solve_if_any", "integral"];

    private Bound Call(CallExpr call)
    {
        var name = (call.Function as NameExpr)?.Name;
        var isOwn = name is null || owner.Scope.Lineage.Any(scope => scope.Symbols.Exists(symbol => symbol.Name == name && !symbol.IsStored));
        if (isOwn)
        {
            return OwnFunction(call);
        }

        if (OverRange.Contains(name))
        {
            return call.Arguments is [OverExpr over] ? Over(name!, over) : Fault(Faults.Syntax, call.Span, $"Write {name}(… for x from LOW to HIGH).");
        }

        if (Builtin.Find(name!) is { } builtin)
        {
            return Call(builtin, call);
        }

        if (definitions.Kernels.All.FirstOrDefault(kernel => kernel.Name == name) is { } kernel)
        {
            return Arguments(call, [.. kernel.Parameters.Select(p => (p.Name, RuleType.Of(p)))]) is { } arguments
                ? new BoundKernel(kernel, arguments) { Site = ++sites, Label = kernel.Name }
                : new BoundFault();
        }

        var known = owner.Scope.Lineage.SelectMany(scope => scope.Symbols).Where(symbol => !symbol.IsStored).Select(symbol => symbol.Name)
            .Concat(Builtin.Names).Concat(OverRange).Concat(definitions.Kernels.All.Select(other => other.Name));
        return Fault(Faults.UnknownName, call.Function.Span, $"Unknown function '{name}'.{Spelling.Suggest(name!, known)}");
    }

    private Bound OwnFunction(CallExpr call)
    {
        var function = Resolve(call.Function);
        if (function is not BoundRead { Symbol: { IsStored: false } symbol } read)
        {
            return function is BoundFault ? function : Fault(Faults.Types, call.Function.Span, $"'{call.Function.Span.Text}' is not a function.");
        }

        if (Arguments(call, [.. symbol.Parameters.Select(p => (p.Name, p.Type))]) is not { } arguments || symbol.Type is AnyType)
        {
            return new BoundFault();
        }

        // A table may leave out words that its key can take, but a row that the key can never reach is a slip.
        foreach (var (parameter, argument) in symbol.Kind == SymbolKind.Table ? symbol.Parameters.Zip(arguments, (p, a) => (p, a)) : [])
        {
            if (argument is not BoundText && argument.Type is TextType { Words: { } words } && parameter.Type is TextType { Words: { } rows } && !rows.Intersect(words).Any())
            {
                Fault(Faults.Types, call.Span, $"The table has rows for {string.Join(", ", rows)}, but this key is one of {string.Join(", ", words)}.");
            }
        }

        return new BoundCall(symbol, arguments) { Site = read.Site, Label = read.Label, Target = read.Target };
    }

    private List<Bound>? Arguments(CallExpr call, List<(string Name, RuleType Type)> parameters)
    {
        if (call.Arguments.Count == parameters.Count)
        {
            return [.. call.Arguments.Select((argument, i) => Bind(argument, parameters[i].Type))];
        }

        Fault(Faults.Types, call.Span, $"'{call.Function.Span.Text}' takes {parameters.Count}: {string.Join("; ", parameters.Select(p => $"{p.Name}, {p.Type.Name}"))}.");
        return null;
    }

    private Bound Call(Builtin builtin, CallExpr call)
    {
        List<Bound> arguments = [.. call.Arguments.Select(Bind)];
        if (arguments.Exists(argument => argument.Type is AnyType || argument is BoundEach { Term.Type: AnyType }))
        {
            return new BoundFault();
        }

        if (builtin.TypeOf(arguments) is not { } type)
        {
            var fault = arguments.Count > 0 && arguments.TrueForAll(argument => IsNumeric(argument.Type)) ? Faults.Dimensions : Faults.Types;
            return Fault(fault, call.Span, $"{builtin.Name} takes {builtin.Takes}, but was given {string.Join(" and ", arguments.Select(a => a.Type.Name).DefaultIfEmpty("nothing"))}.");
        }

        return new BoundBuiltin(type, ++sites, builtin, builtin.ChoosesItems ? [(BoundEach)arguments[0] with { Keyed = true }] : arguments);
    }

    private Bound Over(string method, OverExpr over)
    {
        if (Together([over.From, over.To]) is not ({ } ends, [var from, var to]) || ends is AnyType)
        {
            return new BoundFault();
        }

        if (ends is not NumberType range || (method != "integral" && over.Term is not BinaryExpr { Operator.Text: "==" }))
        {
            return Fault(Faults.Types, over.Span, $"{method} needs {(method == "integral" ? "" : "an equation with '==', and ")}a range between two numbers.");
        }

        var variable = new BoundVariable(new NumberType(range.Dimension ?? default), over.Variable) { Site = ++sites };
        variables.Add(variable);
        var term = method == "integral" ? Bind(over.Term, new NumberType(null)) : Bind(over.Term);
        variables.Remove(variable);
        return term switch
        {
            { Type: NumberType integrand } => new BoundOver(Product(integrand, "*", (NumberType)variable.Type), ++sites, method, variable, term, from, to),
            BoundOperator { Operands: [{ Type: NumberType }, _] } => new BoundOver(variable.Type, ++sites, method, variable, term, from, to),
            _ => term.Type is AnyType ? new BoundFault() : Fault(Faults.Types, over.Term.Span, "Both sides of the equation must be numbers."),
        };
    }
}
