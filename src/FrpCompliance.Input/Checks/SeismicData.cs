using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Checks;

/// <summary>Finds data about the site, the storeys and the analysis that contradict each other.</summary>
internal sealed class SeismicData(List<Fault> faults)
{
    // Analysis programs round each mode's share.
    private const double LargestMassSum = 1.02;

    private static readonly string[] Loads = ["dead", "live", "stored", "contents"];

    public void Check(Submission submission)
    {
        var building = submission.Building;
        CheckLayers(building);
        foreach (var storey in building.Children("storeys"))
        {
            if (storey["weight"] is { } weight && Loads.FirstOrDefault(key => storey[key] is not null) is { } load)
            {
                faults.Add(new(weight.Location, $"This storey gives both 'weight' and '{load}'. Keep the seismic weight or the loads."));
            }
        }

        foreach (var direction in Subjects.Directions)
        {
            CheckModes(building.Child("analysis"), direction);
            CheckRuns(building, direction);
        }
    }

    private void CheckLayers(Record building)
    {
        foreach (var layer in building.Children("soil_layers").Where(layer => (layer["Vs"] ?? layer["N60"] ?? layer["Su"]) is null))
        {
            faults.Add(new(layer.Location, "This stratum cannot be classified. Give its 'Vs', 'N60' or 'Su'."));
        }

        if (building["Vs30"] is { } mean && building.Children("soil_layers").Any(layer => layer["Vs"] is not null))
        {
            faults.Add(new(mean.Location, "'Vs30' is computed from the strata's 'Vs'. Keep one or the other."));
        }
    }

    private void CheckModes(Record? analysis, string direction)
    {
        if (analysis?.Children("modes").Sum(mode => mode.Child("mass_ratio")?.Number(direction)) > LargestMassSum)
        {
            faults.Add(new(analysis!["modes"]!.Location, $"The modes' mass ratios in {direction} add up to more than 1. Give each mode's own share, not the running sum."));
        }
    }

    private void CheckRuns(Record building, string direction)
    {
        var pairs = building.Child("analysis")?.Child("time_history")?.List("records").Count ?? 0;
        foreach (var results in building.Children("storeys").Select(storey => storey.Child(direction)))
        {
            if (results?["history_drifts"] is { } drifts && results.List("history_drifts").Count < pairs)
            {
                faults.Add(new(drifts.Location, FormattableString.Invariant($"There are {pairs} pairs of records, but fewer drifts. Give the peak drift of every run.")));
            }
        }
    }
}
