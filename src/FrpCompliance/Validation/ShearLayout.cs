using System.Globalization;
using FrpCompliance.Engine.Results;

namespace FrpCompliance.Validation;

/// <summary>Beams with FRP across the web. A flange adds nothing to their predicted strength, so each is a rectangle.</summary>
internal sealed class ShearLayout : TestLayout
{
    public override string Topic => "shear";

    public override string[] Columns { get; } =
    [
        "Vtotal_kN", "fc_MPa", "bw_mm", "h_mm", "d_mm", "dfrp_mm", "dfrp_top_mm", "stirrup_type", "frp_type", "form",
        "Ef_MPa", "tf_mm", "ffu_MPa", "wf_mm", "sf_mm", "beta_deg",
    ];

    public override string Describe(TestRow row)
    {
        var (bw, d) = (row.Number("bw_mm"), row.Number("d_mm"));
        var steel = HasStirrups(row) ? $"S: {{type: steel, fy: {row.Quantity("fy_MPa", "MPa")}}}" : "";
        var stirrups = HasStirrups(row)
            ? FormattableString.Invariant($"{{steel: S, area: {row.Number("rho_s_pct") / 100 * bw * row.Number("stirrup_s_mm")} mm2, spacing: {row.Quantity("stirrup_s_mm", "mm")}}}")
            : "none";
        var depth = Math.Min(d, row.Number("dfrp_mm")) - row.Number("dfrp_top_mm");
        return string.Create(CultureInfo.InvariantCulture, $$$"""
            materials:
              C: {type: concrete, fc: {{{row.Quantity("fc_MPa", "MPa")}}}}
              F: {{{Frp(row, row.Number("Ef_MPa"), row.Number("tf_mm"))}}}
              {{{steel}}}
            members:
              - id: test
                type: beam
                exposure: interior
                concrete: C
                section: {shape: rectangle, b: {{{bw}}} mm, h: {{{row.Quantity("h_mm", "mm")}}}}
                bars: [{depth: {{{d}}} mm}]
                stirrups: {{{stirrups}}}
                frp:
                  shear:
                    {system: F, scheme: {{{Scheme(row)}}}, plies: 1, width: {{{row.Quantity("wf_mm", "mm")}}}, spacing: {{{row.Quantity("sf_mm", "mm")}}},
                     depth: {{{depth}}} mm, angle: {{{row.Quantity("beta_deg", "deg")}}}}
                demands: [{V: {{{row.Quantity("Vtotal_kN", "kN")}}}}]
                inputs:
                  {{{Code}}}: {d_shear: {{{d}}} mm}
            """);
    }

    public override IEnumerable<Comparison> Compare(TestRow row, SubjectResults beam)
    {
        yield return new("Vn", 1000 * row.Number("Vtotal_kN"), ValueOf(beam, "Vn").Number, ValueOf(beam, "phi_Vn").Number);

        // Where the guide credits the FRP with nothing there is no ratio.
        if (row.Optional("Vf_kN") is { } gain && ValueOf(beam, "Vf").Number is > 0 and var predicted)
        {
            yield return new("Vf", 1000 * gain, predicted, null);
        }
    }

    public override IEnumerable<string> Groups(TestRow row, SubjectResults beam)
    {
        yield return $"scheme: {Scheme(row)}";
        yield return $"stirrups: {(HasStirrups(row) ? "yes" : "none")}";
        yield return $"fibres: {(row.Number("beta_deg") < 90 ? "inclined" : "at 90 deg")}";
        yield return $"depth: {(row.Number("h_mm") < 500 ? "under 500 mm" : "500 mm or more")}";
        var spacing = beam.Findings.FirstOrDefault(finding => finding.Id == $"{Code}/11.1/strip-spacing");
        yield return $"spacing of 11.1: {(spacing?.Outcome.Met == true ? "met" : "not met")}";
    }

    private static bool HasStirrups(TestRow row) => row.Choice("stirrup_type", ("N", "none"), ("D", "deformed"), ("R", "round")) != "none";

    private static string Scheme(TestRow row) => row.Choice("form", ("W", "full-wrap"), ("U", "u-wrap"), ("S", "two-sides"));
}
