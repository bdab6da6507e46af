using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Checks;

/// <summary>Finds what cannot be built. A comparison with an absent number is false, so absent inputs pass through to <c>missing-data</c>.</summary>
internal sealed class Geometry(List<Fault> faults)
{
    private const double Slack = 1 + Logic.Tolerance;

    // No concrete could be cast round more steel than this; mm2 written as cm2 gives it.
    private const double MostSteel = 0.2;
    private const double MostStirrups = 0.1;

    public void Check(Submission submission)
    {
        foreach (var member in submission.Members)
        {
            var section = member.Child("section");
            var depth = section?.Number("h") ?? section?.Number("D");
            CheckSection(section);
            CheckSteel(member, section, depth);
            CheckFlexure(member.Child("frp")?.Children("flexure").ToList() ?? [], section, depth);
            CheckWrap(member.Child("frp")?.Child("shear"), depth);
            CheckWrap(member.Child("frp")?.Child("jacket"), depth);
        }

        foreach (var results in submission.Building.Children("storeys").SelectMany(storey => Subjects.Directions.Select(storey.Child)))
        {
            Refuse(results, "drift_avg", results?.Number("drift_avg") > results?.Number("drift") * Slack, "is more than the largest drift. Check which is which");
        }
    }

    private void CheckSection(Record? section)
    {
        var (b, h) = (section?.Number("b"), section?.Number("h"));
        Refuse(section, "hf", section?.Number("hf") >= h, "leaves no web. Make the flange thinner than h");
        Refuse(section, "bf", section?.Number("bf") * Slack < b, "is narrower than the web. Give the whole width of the flange");
        var diameter = 2 * section?.Number("corner_radius") / Slack;
        Refuse(section, "corner_radius", diameter > b || diameter > h, "is more than half a side. Reduce it");
    }

    private void CheckSteel(Record member, Record? section, double? depth)
    {
        var gross = section?.Number("D") is { } diameter
            ? Math.PI * diameter * diameter / 4
            : (section?.Number("b") * depth) + (((section?.Number("bf") - section?.Number("b")) * section?.Number("hf")) ?? 0);
        var (steel, room) = (0.0, MostSteel * gross);
        foreach (var layer in member.Children("bars").Concat(member.Children("tendons")))
        {
            Refuse(layer, "depth", layer.Number("depth") >= depth, "lies outside the section. Measure it from the top face, and check its unit");
            Refuse(layer, "area", steel <= room && (steel += layer.Number("area") ?? 0) > room, "makes the steel more than a fifth of the section. Check its unit");
            Refuse(layer, "fpe", layer.Number("fpe") > layer.Child("strand")?.Number("fpu"), "is more than the strand's strength. Check its unit");
        }

        var stirrups = member.Child("stirrups");
        Refuse(stirrups, "area", stirrups?.Number("area") > MostStirrups * (section?.Number("b") ?? depth) * stirrups?.Number("spacing"),
            "at this spacing is more than a tenth of the web. Check the units of both");
    }

    private void CheckFlexure(List<Record> layers, Record? section, double? depth)
    {
        var covered = new Dictionary<string, double>();
        foreach (var layer in layers)
        {
            var (form, face) = (layer.Child("system")?.Text("form"), layer.Text("face"));
            Refuse(layer, "count", form is not (null or "nsm"), "is for NSM bars. Give a laminate 'plies' and 'width'");
            Refuse(layer, "plies", form == "nsm", "is for laminates. Give NSM bars 'count' and 'depth'");
            Refuse(layer, "width", form == "nsm", "is for laminates. Give NSM bars 'count' and 'depth'");
            var (at, thickness) = (layer.Number("depth"), layer.Number("plies") * layer.Child("system")?.Number("tf") ?? 0);
            Refuse(layer, "depth", at > (depth + thickness) * Slack, "lies outside the section. Measure it from the top face, and check its unit");
            Refuse(layer, "depth", face == "top" ? at > depth / 2 : face == "bottom" && at < depth / 2, $"is in the half away from the {face} face. Measure it from the top face");
            if (face is not null && (at is null || at * Slack >= depth) && layer.Number("width") is { } width)
            {
                var available = (face == "top" ? section?.Number("bf") : null) ?? section?.Number("b");
                Refuse(layer, "width", (covered[face] = covered.GetValueOrDefault(face) + width) > available * Slack,
                    $"does not fit on the {face} face. Items on one face lie side by side; give stacked plies as one item");
            }
        }
    }

    private void CheckWrap(Record? wrap, double? depth)
    {
        Refuse(wrap, "system", wrap?.Child("system")?.Text("form") == "nsm", "is an NSM bar, which cannot wrap a section. Name a sheet or laminate");
        Refuse(wrap, "width", wrap?.Number("width") > wrap?.Number("spacing") * Slack, "is more than the spacing, so the strips overlap. For a continuous sheet leave both out");
        Refuse(wrap, "depth", wrap?.Number("depth") > depth * Slack, "is more than the section's depth. Check its unit");
    }

    private void Refuse(Record? record, string key, bool impossible, string why)
    {
        if (impossible && record?[key] is { } entry)
        {
            faults.Add(new(entry.Location, $"{key}: '{entry.Written}' {why}."));
        }
    }
}
