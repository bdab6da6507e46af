using FrpCompliance.Generator.Binding;
using FrpCompliance.Model.Submissions;
using static FrpCompliance.Generator.Emit.CSharp;

namespace FrpCompliance.Generator.Emit;

/// <summary>Writes a bound expression as C#, in terms of the evaluator <c>e</c>, the node <c>n</c> and the arguments <c>a0</c>, <c>a1</c>, ….</summary>
/// <param name="declare">Adds a static field of a type and value to the class, and gives its name.</param>
internal sealed class CodeEmitter(Func<string, string, string> declare, int parameters = 0)
{
    private readonly List<string> variables = [.. Enumerable.Range(0, parameters).Select(i => $"a{i}")];
    private int temporaries;

    /// <summary>The statements that must stand before what has been emitted: its arguments, and a local function for each loop.</summary>
    public List<string> Preamble { get; } = [.. Enumerable.Range(0, parameters).Select(i => $"var a{i} = a[{i}];")];

    public string Emit(Bound bound) => bound switch
    {
        BoundNumber number => $"new Value({Literal(number.Value)})",
        BoundText text => $"Value.Of({Literal(text.Text)})",
        BoundNode node => $"Value.Of({Target(node)})",
        BoundVariable variable => $"e.Seen({variable.Site}, {(variable.Parameter < 0 ? variable.Name : $"a{variable.Parameter}")})",
        BoundRead read => $"e.{(read.Symbol.Kind == SymbolKind.Input ? "ReadInput" : "Read")}({read.Site}, {Target(read.Target!)}, {read.Symbol.Slot})",
        BoundInput input => Input(input),
        BoundProperty property => Property(property),
        BoundCell cell => $"e.Seen({cell.Site}, {Emit(cell.Target!)}.Cell({cell.Index}))",
        BoundCall call => $"e.Call({call.Site}, {Target(call.Target!)}, {call.Function.Slot}, [{Join(call.Arguments, Emit)}])",
        BoundKernel kernel => $"e.Kernel({kernel.Site}, [{Join(kernel.Arguments, Emit)}], {KernelEmitter.Emit(kernel.Kernel)})",
        BoundBuiltin builtin => Builtin(builtin),
        BoundOperator { Operands: [var operand] } unary => Unary(unary.Operator, Emit(operand)),
        BoundOperator binary => Binary(binary.Operator, Emit(binary.Operands[0]), Emit(binary.Operands[1])),
        BoundInUnit { Unit: var unit } inUnit => $"(({Emit(inUnit.Operand)}{(unit.Offset == 0 ? "" : $" - {Literal(unit.Offset)}")}) / {Literal(unit.Factor)})",
        BoundCases cases => Cases(cases, 0),
        BoundList { Type: AnyType } => "Value.Of(Model.Submissions.Entry.None)",
        BoundList list => $"Value.List([{Join(list.Items, Emit)}])",
        BoundEach each => Each(each, sums: false),
        BoundOver over => Over(over),
        BoundTable table => $"Value.Of({Table(table)})",
        _ => throw new ArgumentOutOfRangeException(nameof(bound)),
    };

    /// <summary>A comparison whose smaller side is a demand and whose larger side is a capacity.</summary>
    public string Requirement(BoundOperator comparison)
    {
        var demand = comparison.Operator[0] == '<' ? 0 : 1;
        return $"e.Require({Emit(comparison.Operands[demand])}, {Emit(comparison.Operands[1 - demand])}, strictly: {Literal(comparison.Operator.Length == 1)})";
    }

    public string Lookup(BoundTable table) => $"{declare("Table", Table(table))}.Find(a)";

    private string Table(BoundTable table) => $"new Table([{Join(table.Keys, Emit)}], [{Join(table.Rows, Emit)}], {Literal(table.Interpolates)})";

    private string Target(Bound target) => target is BoundNode node ? "n" + string.Concat(Enumerable.Repeat(".Parent", node.Up)) : Emit(target);

    private string Input(BoundInput input)
    {
        var path = declare("InputPath", $"new({Literal(input.PathText)}, {Join(input.Path, field => Whole(field?.Index ?? -1))})");
        var ownsDirection = input.Target!.Type is ItemType item && item.Scope.Lineage.Any(scope => scope.Name == Subjects.Direction);
        return $"e.Input({input.Site}, {Target(input.Target)}, {Literal(input.Shared)}, {path}{(input.Path.Contains(null) && !ownsDirection ? ", n" : "")})";
    }

    private string Property(BoundProperty property)
    {
        var item = $"item{++temporaries}";
        var value = property.Name switch
        {
            "name" => $"Value.Of({item}.Name)",
            "index" => $"{item}.Index",
            "value" => $"{item}.Source",
            "above" => $"{item}.Above",
            "below" => $"{item}.Below",
            var members => $"e.Members({item}, {Literal(members.TrimEnd('s'))})",
        };
        return property.Target is null ? $"e.Seen({property.Site}, e.Stage)" : $"e.Seen({property.Site}, {Emit(property.Target)}, {item} => {value})";
    }

    private string Builtin(BoundBuiltin call)
    {
        var (name, method) = (call.Function.Name, call.Function.Method);
        if (name == "default")
        {
            return $"{method}({call.Site}, {Join(call.Arguments, Emit)}, {Literal(call.Type.Tag)})";
        }

        if (name == "sum" && call.Arguments is [BoundEach terms])
        {
            return $"e.Seen({call.Site}, {Each(terms, sums: true)})";
        }

        string AsList(Bound argument) => argument.Type is ListType ? Emit(argument) : $"Value.List([{Emit(argument)}])";
        var code = name is not ("min" or "max") ? $"{method}({Join(call.Arguments, Emit)})"
            : call.Arguments.Any(argument => argument.Type is ListType)
                ? $"{method.Replace("Maths", "Lists")}({call.Arguments.Select(AsList).Aggregate((x, y) => $"Lists.Join({x}, {y})")})"
                : call.Arguments.Select(Emit).Aggregate((x, y) => $"{method}({x}, {y})");
        return $"e.Seen({call.Site}, {code})";
    }

    private static string Unary(string sign, string operand) => sign switch
    {
        "-" => $"(-{operand})",
        "not" => $"Logic.Not({operand})",
        _ => $"Logic.IsNone({operand})",
    };

    private string Binary(string sign, string left, string right)
    {
        var first = sign is "and" or "or" ? $"t{++temporaries}" : "";
        return sign switch
        {
            "and" => $"({left} is var {first} && {first}.IsFalse ? {first} : Logic.And({first}, {right}))",
            "or" => $"({left} is var {first} && {first}.IsTrue ? {first} : Logic.Or({first}, {right}))",
            "^" => $"Maths.Pow({left}, {right})",
            "<=" => $"Logic.AtMost({left}, {right})",
            ">=" => $"Logic.AtMost({right}, {left})",
            "<" => $"Logic.Below({left}, {right})",
            ">" => $"Logic.Below({right}, {left})",
            "==" => $"Logic.Equal({left}, {right})",
            "!=" => $"Logic.Not(Logic.Equal({left}, {right}))",
            "in" => $"Logic.In({left}, {right})",
            _ => $"({left} {sign} {right})",
        };
    }

    // The trace learns which case was taken. An unknown condition is itself the result.
    private string Cases(BoundCases cases, int i)
    {
        if (i == cases.Cases.Count)
        {
            return $"e.Took({cases.Site}, {i}, {(cases.Else is null ? "Logic.NoCase()" : Emit(cases.Else))})";
        }

        var holds = $"t{++temporaries}";
        return $"({Emit(cases.Cases[i].If)} is var {holds} && {holds}.IsTrue ? e.Took({cases.Site}, {i}, {Emit(cases.Cases[i].Then)}) : {holds}.IsKnown ? {Cases(cases, i + 1)} : {holds})";
    }

    private string Each(BoundEach each, bool sums)
    {
        var (name, list) = (NameOf(each.Variable), Emit(each.List));
        var step = With(name, () =>
        {
            var add = $"loop.Add({(each.Keyed ? $"Value.List([{Emit(each.Term)}, {name}])" : Emit(each.Term))});";
            return each.Filter is null ? add : $"if (loop.Keeps({Emit(each.Filter)})) {add}";
        });
        var function = $"Each{++temporaries}";
        Preamble.Add($"static Value {function}(Evaluator e, Node n, {Join([.. variables, "list"], variable => $"Value {variable}")}) "
            + $"{{ var loop = new Loop(e, {each.Site}, list, sums: {Literal(sums)}); while (loop.Next(out var {name})) {step} return loop.Result; }}");
        return $"{function}(e, n, {string.Join(", ", [.. variables, list])})";
    }

    private string Over(BoundOver over)
    {
        var name = NameOf(over.Variable);
        var start = $"{over.Site}, {Emit(over.From)}, {Emit(over.To)}, {name} => ";
        return With(name, () => over is { Method: not "integral", Term: BoundOperator { Operands: [var left, var right] } }
            ? $"e.Solve({start}{Emit(left)} - {Emit(right)}, optional: {Literal(over.Method != "solve")})"
            : $"e.Integral({start}{Emit(over.Term)})");
    }

    private string With(string variable, Func<string> emit)
    {
        variables.Add(variable);
        var code = emit();
        variables.Remove(variable);
        return code;
    }

    private static string NameOf(BoundVariable variable) => $"{variable.Name}_{variable.Site}";
}
