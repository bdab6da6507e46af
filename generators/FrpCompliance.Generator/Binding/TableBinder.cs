using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Generator.Binding;

/// <summary>Reads a table: nested mappings, one level for each key, whose entries are quantities, flags or words.</summary>
internal sealed class TableBinder(Symbol table, Problems problems)
{
    private readonly List<RuleType> keyTypes = [];
    private RuleType entries = RuleType.Any;
    private int? levels;

    public void Bind()
    {
        table.Body = Level(table.Syntax!.Table!, 0);
        table.Type = entries;
        table.Parameters = [.. keyTypes.Select((type, i) => new BoundVariable(type, $"key{i + 1}", i))];
        if (table.Body is not BoundTable)
        {
            problems.Add(Faults.Malformed, table.Location, "A table is a mapping from keys to entries.");
        }
    }

    private Bound Level(DocNode node, int level)
    {
        if (node is not DocMap map)
        {
            var entry = node is DocScalar scalar ? Constant(scalar) : new BoundFault();
            if (node is not DocScalar || (levels ??= level) != level)
            {
                problems.Add(Faults.Malformed, node.Location, "Every entry of a table is a single value, under the same number of keys.");
            }

            entries = Agree(entries, entry, node);
            return entry;
        }

        var keys = map.Entries.Select(entry => Constant(entry.Key)).ToList();
        keyTypes.AddRange(keyTypes.Count == level ? [RuleType.Any] : []);
        for (var i = 0; i < keys.Count; i++)
        {
            keyTypes[level] = Agree(keyTypes[level], keys[i], map.Entries[i].Key);
        }

        List<Bound> rows = [.. map.Entries.Select(entry => Level(entry.Value, level + 1))];
        var interpolates = table.Syntax!.Options!.Text("interpolate") == "true" && rows.All(row => row is not BoundTable);
        var rising = keys.Concat(rows).All(cell => cell is BoundNumber) && keys.Zip(keys.Skip(1), (a, b) => ((BoundNumber)a).Value < ((BoundNumber)b).Value).All(x => x);
        if (interpolates && !rising)
        {
            problems.Add(Faults.Types, map.Location, "To interpolate, the last keys must be rising numbers and the entries numbers.");
        }

        return new BoundTable(RuleType.Any, keys, rows, interpolates);
    }

    private RuleType Agree(RuleType others, Bound cell, DocNode at)
    {
        var both = RuleType.Unify(others, cell.Type);
        if (both is null)
        {
            problems.Add(Faults.Dimensions, at.Location, $"This is {cell.Type.Name}, but the others in the table are each {others.Name}.");
        }

        return both ?? others;
    }

    private static Bound Constant(DocScalar cell) =>
        cell.Text is "true" or "false" ? new BoundNumber(RuleType.Flag, cell.Text == "true" ? 1 : 0, cell.Text)
        : !cell.Quoted && Quantity.TryParse(cell.Text, null, out var quantity) is null ? ExpressionBinder.Literal(quantity, cell.Text)
        : new BoundText(cell.Text);
}
