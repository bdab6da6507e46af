using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Checks;

/// <summary>Finds a joint that is described in two ways at once, and a joint's keys on another kind of member.</summary>
internal sealed class JointPanels(List<Fault> faults)
{
    private static readonly string[] Actions = ["beam_force", "column_shear", "shear_stress", "beam_compression"];

    public void Check(Submission submission)
    {
        foreach (var member in submission.Members)
        {
            if (member.Text("type") == "joint")
            {
                CheckSteel(member.Child("panel_steel"));
                CheckFrp(member.Child("frp")?.Child("panel"), member.Child("panel"));
                member.Children("demands").ToList().ForEach(CheckDemand);
            }
            else if (member.Text("type") is { } type)
            {
                var why = $"is for a joint, and this member is a {type}. Remove it";
                Refuse(member.Child("frp"), "panel", member.Child("frp")?.Child("panel") is not null, why);
                foreach (var demand in member.Children("demands"))
                {
                    Array.ForEach(Actions, key => Refuse(demand, key, true, why));
                }
            }
        }
    }

    private void CheckSteel(Record? steel)
    {
        foreach (var key in (string[])["horizontal", "vertical", "beam_bars", "column_bars"])
        {
            OneOf(steel?.Child(key), "ratio", "area", "sets");
        }
    }

    private void CheckFrp(Record? frp, Record? panel)
    {
        Refuse(frp, "system", frp?.Child("system")?.Text("form") == "nsm", "names an NSM bar. Name a sheet or laminate");
        OneOf(frp, "strips", "layup", "ratio");
        foreach (var (key, across) in ((string, string)[])[("horizontal", "beam"), ("vertical", "column")])
        {
            var strips = frp?.Child("strips")?.Child(key);
            OneOf(strips, "ratio", "width", "count");
            Refuse(strips, "width", strips?.Number("width") * strips?.Number("count") > panel?.Child(across)?.Number("h") * (1 + Logic.Tolerance),
                $"times count is more than the {across}'s depth. Count only the strips that cross the panel on one face");
        }
    }

    private void CheckDemand(Record demand)
    {
        OneOf(demand, "shear_stress", "V", "beam_force", "column_shear");
        OneOf(demand, "V", "beam_force", "column_shear");
    }

    private void OneOf(Record? record, string key, params string[] others)
    {
        if (others.FirstOrDefault(other => record?[other] is not null) is { } other)
        {
            Refuse(record, key, true, $"takes the place of '{other}'. Keep one of them");
        }
    }

    private void Refuse(Record? record, string key, bool impossible, string why)
    {
        if (impossible && record?[key] is { } entry)
        {
            faults.Add(new(entry.Location, $"'{key}' {why}."));
        }
    }
}
