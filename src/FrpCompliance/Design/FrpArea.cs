using FrpCompliance.Engine.Trials;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Design;

/// <summary>The area of sheet or laminate in an item, all plies and laps together, without waste.</summary>
internal static class FrpArea
{
    /// <summary>In mm². Null for NSM bars, and where a size is not given.</summary>
    public static double? Of(Record member, FrpItem item, int? plies)
    {
        var (frp, section) = (item.Record, member.Child("section"));

        // A section, named MEMBER/SECTION, inherits the span of its whole beam.
        var length = frp.Number("length") ?? (member.Label!.Contains('/', StringComparison.Ordinal) ? null : member.Number("clear_span") ?? member.Number("clear_height"));
        var share = frp["width"] is null && frp["spacing"] is null ? 1 : frp.Number("width") / frp.Number("spacing");
        return plies == 0 ? 0 : item.IsBars ? null : plies * length * item.Steps[1].Key switch
        {
            "flexure" => frp.Number("width"),
            "jacket" => Girth(section) + (frp.Number("lap") ?? 0),
            "shear" => share * frp.Text("scheme") switch
            {
                "full-wrap" => Girth(section) + (frp.Number("lap") ?? 0),
                "u-wrap" => Sides(section) + section?.Number("b"),
                "two-sides" => Sides(section),
                _ => null,
            },
            _ => null,
        };
    }

    private static double? Girth(Record? section) => (Math.PI * section?.Number("D")) ?? (2 * (section?.Number("b") + section?.Number("h")));

    private static double? Sides(Record? section) => 2 * (section?.Number("h") - (section?.Number("hf") ?? 0));
}
