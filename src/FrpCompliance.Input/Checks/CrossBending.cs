using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Checks;

/// <summary>Finds what cannot be so among the keys for bending about the other axis.</summary>
internal sealed class CrossBending(List<Fault> faults)
{
    // Areas from two tables of bar sizes differ by rounding.
    private const double AreaSlack = 0.02;
    private static readonly string[] Actions = ["dead", "live", "installation"];

    public void Check(Submission submission)
    {
        foreach (var member in submission.Members)
        {
            CheckBars(member);
            foreach (var action in member.Text("type") == "column" ? [] : Actions)
            {
                if (member.Child("loads")?.Child(action)?["My"] is { } entry)
                {
                    faults.Add(new(entry.Location, "My: under 'loads' it is for columns. Give other members their My under 'demands'."));
                }
            }
        }
    }

    private void CheckBars(Record member)
    {
        if (member["bars_across"] is not { } across)
        {
            return;
        }

        var width = member.Child("section")?.Number("b") ?? member.Child("section")?.Number("D");
        foreach (var depth in member.Children("bars_across").Where(layer => layer.Number("depth") >= width).Select(layer => layer["depth"]!))
        {
            faults.Add(new(depth.Location, $"depth: '{depth.Written}' lies outside the section. Measure it from the left face, and check its unit."));
        }

        double? Area(string key) => member[key] is null ? null : member.Children(key).Aggregate((double?)0, (sum, layer) => sum + layer.Number("area"));
        if (Area("bars") is { } area && Area("bars_across") is { } other && Math.Abs(other - area) > AreaSlack * area)
        {
            faults.Add(new(across.Location, "bars_across: its total area differs from that of 'bars'. List the same bars in both."));
        }
    }
}
