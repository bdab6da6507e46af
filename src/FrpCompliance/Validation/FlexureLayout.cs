using System.Globalization;
using FrpCompliance.Engine.Results;

namespace FrpCompliance.Validation;

/// <summary>Beams with a laminate on the tension face, bonded with no load on them.</summary>
internal sealed class FlexureLayout : TestLayout
{
    public override string Topic => "flexure";

    public override string[] Columns { get; } =
        ["Mexp_kNm", "b_mm", "h_mm", "d_mm", "fc_MPa", "As_mm2", "fy_MPa", "Es_GPa", "frp_type", "Ef_GPa", "ffu_MPa", "tf_mm", "wf_mm"];

    public override string Describe(TestRow row)
    {
        var (b, hasTopSteel) = (row.Number("b_mm"), row.Optional("Asc_mm2") > 0);
        var shape = row.Optional("tflange_mm") > 0 ? $"tee, bf: {row.Quantity("bflange_mm", "mm")}, hf: {row.Quantity("tflange_mm", "mm")}" : "rectangle";
        var topSteel = hasTopSteel ? $"T: {{type: steel, fy: {row.Quantity("fyc_MPa", "MPa")}, Es: {row.Quantity("Esc_GPa", "GPa")}}}" : "";
        var topBars = hasTopSteel ? $"- {{steel: T, area: {row.Quantity("Asc_mm2", "mm2")}, depth: {row.Quantity("dc_mm", "mm")}}}" : "";

        // A laminate that is wider than its beam keeps its area.
        var width = Math.Min(row.Number("wf_mm"), b);
        return string.Create(CultureInfo.InvariantCulture, $$$"""
            materials:
              C: {type: concrete, fc: {{{row.Quantity("fc_MPa", "MPa")}}}}
              S: {type: steel, fy: {{{row.Quantity("fy_MPa", "MPa")}}}, Es: {{{row.Quantity("Es_GPa", "GPa")}}}}
              F: {{{Frp(row, 1000 * row.Number("Ef_GPa"), row.Number("tf_mm") * row.Number("wf_mm") / width)}}}
              {{{topSteel}}}
            members:
              - id: test
                type: beam
                exposure: interior
                concrete: C
                section: {shape: {{{shape}}}, b: {{{b}}} mm, h: {{{row.Quantity("h_mm", "mm")}}}}
                bars:
                  - {steel: S, area: {{{row.Quantity("As_mm2", "mm2")}}}, depth: {{{row.Quantity("d_mm", "mm")}}}}
                  {{{topBars}}}
                frp: {flexure: [{system: F, face: bottom, plies: 1, width: {{{width}}} mm}]}
                loads: {installation: {M: 0 kN-m}}
                demands: [{M: {{{row.Quantity("Mexp_kNm", "kN-m")}}}}]
            """);
    }

    public override IEnumerable<Comparison> Compare(TestRow row, SubjectResults beam)
    {
        var tested = 1e6 * row.Number("Mexp_kNm");
        yield return new("Mn", tested, ValueOf(beam, "Mn").Number, ValueOf(beam, "phi_Mn").Number);
        yield return new("Mns + Mnf", tested, (ValueOf(beam, "Mns") + ValueOf(beam, "Mnf")).Number, null);
    }

    public override IEnumerable<string> Groups(TestRow row, SubjectResults beam)
    {
        yield return $"failure in the test: {(row.Text("failure") is { Length: > 0 } failure ? failure : "not given")}";
        yield return $"failure predicted: {ValueOf(beam, "failure").Item as string}";
        yield return $"fibre: {Fiber(row)}";
        yield return $"depth: {(row.Number("h_mm") < 300 ? "under 300 mm" : "300 mm or more")}";
    }
}
