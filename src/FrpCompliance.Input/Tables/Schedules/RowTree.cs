using FrpCompliance.Input.Expansions;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Schedules;

/// <summary>Builds a member from the filled cells of its row.</summary>
internal static class RowTree
{
    public static DocMap Build(List<(Step[] Steps, DocNode Value)> cells, Location row) =>
        DocumentEdits.MapOf(row, [.. cells.GroupBy(cell => cell.Steps[0].Key).Select(key => (key.Key, (DocNode?)Value([.. key], row)))]);

    private static DocNode Value(List<(Step[] Steps, DocNode Value)> cells, Location row)
    {
        if (cells[0].Steps[0].Slot is null)
        {
            return Item(cells, row);
        }

        var items = cells.GroupBy(cell => cell.Steps[0].Slot).Select(slot => Item([.. slot], row)).ToList();
        return items.TrueForAll(item => item.IsNone()) ? items[0] : new DocList(row, items.FindAll(item => !item.IsNone()));
    }

    private static DocNode Item(List<(Step[] Steps, DocNode Value)> cells, Location row)
    {
        var (key, slot) = cells[0].Steps[0];
        var own = cells.Find(cell => cell.Steps.Length == 1).Value;
        var inner = cells.Where(cell => cell.Steps.Length > 1).Select(cell => (cell.Steps[1..], cell.Value)).ToList();
        if (inner.Count == 0)
        {
            return own;
        }

        var map = Build(inner, row);
        if (key == "flexure" && slot is "top" or "bottom" && map["face"] is null)
        {
            map = map.With("face", new DocScalar(row, slot));
        }

        return own is null ? map
            : key is "bars" or "bars_across" or "stirrups" && !own.IsNone() && map["bars"] is null ? map.With("bars", own)
            : throw new TableFault(own.Location, $"This row gives '{key}' both as '{(own as DocScalar)?.Text}' and key by key ({inner[0].Item1[0].Key}). Clear one or the other.");
    }
}
