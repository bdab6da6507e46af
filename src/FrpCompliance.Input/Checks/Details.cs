using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Checks;

/// <summary>Finds FRP products, end details and inspection records that contradict themselves.</summary>
internal sealed class Details(List<Fault> faults)
{
    private const double Slack = 1 + Logic.Tolerance;

    public void Check(Submission submission)
    {
        foreach (var material in (submission.Root["materials"]?.Item as Dictionary<string, Record> ?? []).Values)
        {
            CheckMaterial(material);
        }

        foreach (var member in submission.Members)
        {
            foreach (var layer in member.Child("frp")?.Children("flexure") ?? [])
            {
                CheckLayer(layer, member.Child("section")?.Number("h"));
            }

            if (member.Child("inspection") is { } inspection)
            {
                Refuse(inspection, "frp_area", inspection.List("delaminations").Sum(area => area.Number) > inspection.Number("frp_area") * Slack,
                    "is less than the delaminated area. Check its unit");
            }
        }
    }

    private void CheckMaterial(Record material)
    {
        Refuse(material, "fpy", material.Number("fpy") > material.Number("fpu"), "is more than fpu. Check which is which");
        Refuse(material, "diameter", material["thickness"] is not null || material["breadth"] is not null, "is for a round bar. Give either it, or 'thickness' and 'breadth'");
        Refuse(material, "thickness", material.Number("thickness") > material.Number("breadth") * Slack, "is more than the breadth. Give the smaller side here");
        Refuse(material, "coupons", material.List("coupons").Count == 1, "has one test, which shows no scatter. Give every coupon of the series");
    }

    private void CheckLayer(Record layer, double? depth)
    {
        var form = layer.Child("system")?.Text("form");
        var anchor = layer.Child("anchor");
        Refuse(layer, "groove", form is not (null or "nsm"), "is for NSM bars. Remove it from a laminate");
        Refuse(anchor, "system", anchor?.Child("system")?.Text("form") == "nsm", "is an NSM bar, which cannot wrap a section. Name a sheet");
        Refuse(anchor, "depth", anchor?.Number("depth") > depth * Slack, "is more than the section's depth. Check its unit");
    }

    private void Refuse(Record? record, string key, bool impossible, string why)
    {
        if (impossible && record?[key] is { } entry)
        {
            faults.Add(new(entry.Location, entry.Written is null ? $"'{key}' {why}." : $"{key}: '{entry.Written}' {why}."));
        }
    }
}
