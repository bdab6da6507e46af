using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Input.Tables.Storeys;

/// <summary>Puts a table's number into the document. One that is there already must agree, since it may be from an older analysis.</summary>
internal sealed class Agreement(List<Fault> faults)
{
    // Wide enough for a number that was rounded to three digits when it was copied.
    private const double Tolerance = 0.005;

    /// <param name="key">The name that <c>ignore_keys</c> knows it by.</param>
    public DocMap Put(DocMap map, Export export, string key, Amount amount, params ReadOnlySpan<string> path)
    {
        if (!export.Fills(key))
        {
            return map;
        }

        export.Used = true;
        var given = map.Given(path[0]);
        if (path.Length > 1 && given is null or DocMap)
        {
            return map.With(path[0], Put(given as DocMap ?? new(amount.Location, []), export, key, amount, path[1..]));
        }

        if (given is DocScalar typed && Quantity.TryParse(typed.Text, amount.Unit, out var quantity) is null
            && Math.Abs(quantity.Number - amount.Base) > Tolerance * Math.Abs(amount.Base))
        {
            faults.Add(new(typed.Location, $"{key}: '{typed.Text}' disagrees with {amount} at {amount.Location}. Remove one, or add 'ignore_keys: [{key}]' to the tables."));
        }

        // The table's own figure is kept, so that rounding cannot turn a failure into a pass.
        return given is null || (path.Length == 1 && given is DocScalar same && Quantity.TryParse(same.Text, amount.Unit, out _) is null)
            ? map.With(path[0], amount.Scalar)
            : map;
    }
}
