using CsCheck;
using FrpCompliance.Engine.Results;
using FrpCompliance.Tests.Fuzzing;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Properties;

/// <summary>Rebuilds each section's forces from its inputs and published strains, by other means than the rules use.</summary>
public class AciBalanceTests
{
    private const int Fibres = 4000;

    [Fact]
    public void Check_AnyBeamInFlexure_BalancesItsForces() => Fuzz.Run(Designs.Of("flexure").Select(design => design.Without("demands.1")), 200, design =>
    {
        var results = design.Check();
        var (c, curvature, h) = (Of(results, "c"), Of(results, "curvature"), design.Number("section.h"));
        var block = Of(results, "beta_1") * c;
        var overhang = design.ContainsKey("section.bf") ? (design.Number("section.bf") - design.Number("section.b")) * Math.Min(block, design.Number("section.hf")) : 0;
        var concrete = Of(results, "alpha_1") * design.Number("materials.C.fc") * ((design.Number("section.b") * block) + overhang);
        var strain = Math.Max(0, (curvature * (h - c)) - Of(results, "eps_bi"));
        var frp = (int)design["frp.flexure.0.plies"] * design.Number("materials.F.tf") * design.Number("frp.flexure.0.width") * design.Number("materials.F.Ef") * strain;

        Assert.Equal(frp, concrete + Steel(design, c, curvature).Sum(layer => layer.Force), 1e-6 * concrete);
        Assert.InRange(strain, 0, Of(results, "eps_fd") * (1 + 1e-9));
        Assert.InRange(curvature * c, 0, 0.003 * (1 + 1e-9));
    });

    [Fact]
    public void Check_AnyWrappedBeam_CarriesNoMoreShearThanItsPartsAndItsWeb() => Fuzz.Run(Designs.Of("shear"), 200, design =>
    {
        var results = design.Check();
        var (d, reinforcement) = (Of(results, "d_shear"), Of(results, "Vn") - Of(results, "Vc"));
        var angle = design["frp.shear.angle"] is "45 deg" ? Math.PI / 4 : Math.PI / 2;

        // The vertical pull of every stirrup and strip that a crack at 45° cuts.
        var stirrups = d / design.Number("stirrups.spacing") * design.Number("stirrups.area") * Math.Min(420, design.Number("materials.S.fy"));
        var strip = 2 * (int)design["frp.shear.plies"] * design.Number("materials.F.tf") * design.Number("frp.shear.width") * design.Number("materials.F.Ef") * Of(results, "eps_fe_wrap");
        var strips = design.Number("frp.shear.depth") * (1 + (1 / Math.Tan(angle))) / design.Number("frp.shear.spacing") * strip * Math.Sin(angle);

        Assert.Equal(stirrups + strips, Of(results, "Vs") + Of(results, "Vf"), 1e-9 * stirrups);
        Assert.InRange(Of(results, "eps_fe_wrap"), 0, 0.004);
        Assert.InRange(reinforcement, 0, (1 + 1e-9) * Math.Min(stirrups + strips, 0.66 * Math.Sqrt(design.Number("materials.C.fc")) * design.Number("section.b") * d));
    });

    [Fact]
    public void Check_AnyJacketedColumn_BalancesItsForcesAtPointC() => Fuzz.Run(Designs.Of("column"), 100, design =>
    {
        var results = design.Without("demands").Without("loads").Check();
        var (fc, slope, last) = (design.Number("materials.C.fc"), Of(results, "E2_bending"), Of(results, "eps_ccu_bending"));
        var round = design.ContainsKey("section.D");
        var (h, modulus) = (design.Number(round ? "section.D" : "section.h"), 4700 * Math.Sqrt(fc));
        var c = (h - 60) * last / (last + (design.Number("materials.S.fy") / design.Number("materials.S.Es")));
        double Stress(double strain) => strain < 2 * fc / (modulus - slope) ? (modulus * strain) - (Math.Pow((modulus - slope) * strain, 2) / (4 * fc)) : fc + (slope * strain);
        var forces = Enumerable.Range(0, Fibres).Select(i => (i + 0.5) * c / Fibres)
            .Select(y => (Force: Stress(last * (1 - (y / c))) * (round ? 2 * Math.Sqrt(y * (h - y)) : design.Number("section.b")) * c / Fibres, Depth: y))
            .Concat(Steel(design, c, last / c)).ToList();
        var (phi, scale) = (design["transverse"] is "spiral" ? 0.70 : 0.65, 1e-3 * forces.Sum(part => Math.Abs(part.Force)));

        Assert.Equal(phi * forces.Sum(part => part.Force), Of(results, "phi_Pn_C"), scale);
        Assert.Equal(phi * forces.Sum(part => part.Force * ((h / 2) - part.Depth)), Of(results, "phi_Mn_C"), scale * h / 4);
    });

    private static double Of(RunResults results, string name) => results.Value(Design.Id, name) ?? throw new InvalidOperationException($"{name} is unknown");

    // Compression is positive.
    private static IEnumerable<(double Force, double Depth)> Steel(Design design, double c, double curvature) =>
        from i in Enumerable.Range(0, 3)
        where design.ContainsKey($"bars.{i}.area")
        let depth = design.Number($"bars.{i}.depth")
        let fy = design.Number("materials.S.fy")
        select (design.Number($"bars.{i}.area") * Math.Clamp(design.Number("materials.S.Es") * curvature * (c - depth), -fy, fy), depth);
}
