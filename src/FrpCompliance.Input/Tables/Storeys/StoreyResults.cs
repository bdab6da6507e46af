using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Input.Tables.Storeys;

/// <summary>Gives one storey its height, weight and seismic results. Of several cases and steps, the worst is taken.</summary>
internal sealed class StoreyResults(Agreement agreement)
{
    private static readonly double Gravity = Unit.Of("g").Factor;
    private static readonly Unit Kilonewton = Unit.Of("kN");

    public DocMap WithHeightAndWeight(DocMap storey, DocScalar id, Export export)
    {
        if (export.Fills("height") && OnlyRow(export, TableKind.Storeys, Fields.StoryName, id) is { } data)
        {
            storey = agreement.Put(storey, export, "height", data[Fields.Height], "height");
        }

        // A storey that gives its loads has the code work its weight out.
        if (export.Fills("weight") && storey.Given("dead") is null && OnlyRow(export, TableKind.Masses, Fields.Story, id) is { } masses)
        {
            var mass = new[] { masses[Fields.MassX], masses[Fields.MassY] }.MaxBy(amount => amount.Base);
            storey = agreement.Put(storey, export, "weight", new(Kilonewton.FromBase(mass.Base * Gravity), Kilonewton, mass.Location), "weight");
        }

        return storey;
    }

    public DocMap WithResults(DocMap storey, DocScalar id, SeismicRows seismic)
    {
        DocMap Put(string key, Amount? amount) => amount is { } found ? agreement.Put(storey, seismic.Export, key, found, seismic.Direction, key) : storey;
        IEnumerable<Amount?> Sizes(string key, TableKind kind, Field field) =>
            seismic.Export.Fills(key) ? seismic.Of(kind, id).Select(row => (Amount?)row[field].Magnitude) : [];

        var drift = Sizes("drift", TableKind.Drifts, Fields.Drift).MaxBy(amount => amount?.Base);
        var (largest, mean) = seismic.Export.Fills("drift_avg") || (drift is null && seismic.Export.Fills("drift")) ? LargestAndMean(storey, id, seismic) : default;

        // The tables round differently, which can put the mean of one above the largest drift of the other.
        storey = Put("drift", drift is null || mean?.Base > drift?.Base ? largest : drift);
        storey = Put("drift_avg", mean);
        storey = Put("shear", Sizes("shear", TableKind.StoreyForces, seismic.Along(Fields.ShearX, Fields.ShearY)).MaxBy(amount => amount?.Base));
        return Put("stiffness", Sizes("stiffness", TableKind.Stiffness, seismic.Along(Fields.StiffnessX, Fields.StiffnessY)).MinBy(amount => amount?.Base));
    }

    // Both come from the row with the largest drift, so that their ratio is one that the model gave.
    private static (Amount? Largest, Amount? Mean) LargestAndMean(DocMap storey, DocScalar id, SeismicRows seismic)
    {
        if (seismic.Of(TableKind.DiaphragmDrifts, id) is { Count: > 0 } ratios)
        {
            var row = ratios.MaxBy(row => row[Fields.MaxDrift].Magnitude.Base);
            return (row[Fields.MaxDrift].Magnitude, row[Fields.MeanDrift].Magnitude);
        }

        if (seismic.Of(TableKind.MeanDrifts, id) is not { Count: > 0 } lengths)
        {
            return default;
        }

        if (Quantity.TryParse(storey.Text("height") ?? "", Unit.Of("m"), out var height) is not null || height.Number <= 0)
        {
            throw new TableFault(id.Location, $"{Layouts.Title(TableKind.MeanDrifts)} gives drifts as lengths, so the storey '{id.Text}' needs its height. Give it, or export Story Definitions too.");
        }

        Amount Ratio(Amount length) => new(Math.Abs(length.Base) / height.Number, Unit.One, length.Location);
        var worst = lengths.MaxBy(row => row[Fields.MaxDriftLength].Magnitude.Base);
        return (Ratio(worst[Fields.MaxDriftLength]), Ratio(worst[Fields.MeanDriftLength]));
    }

    private static TableRow? OnlyRow(Export export, TableKind kind, Field name, DocScalar id) => !export.Has(kind) ? null
        : export.Rows(kind).Where(row => ModelNames.Same(row.Text(name), id.Text.Trim())).ToList() switch
        {
            [var row] => row,
            [] => throw new TableFault(id.Location,
                $"{Layouts.Title(kind)} has no row for the storey '{id.Text}'. Name the storey as the model does.{Spelling.Suggest(id.Text, export.Rows(kind).Select(row => row.Text(name)))}"),
            var rows => throw new TableFault(rows[1].Location, $"The storey '{id.Text}' is repeated; it was first given at {rows[0].Location}. Keep one row, or name one 'sheet'."),
        };
}
