using System.Globalization;
using System.Text;

namespace FrpCompliance.Benchmarks;

/// <summary>Seeded submissions whose members all differ, each with 20 load cases.</summary>
internal static class Buildings
{
    public const int LoadCases = 20;

    /// <param name="withColumns">Whether every third member is a jacketed column; the rest are strengthened beams.</param>
    public static string Make(string code, int members, bool withColumns)
    {
        var random = new Random(440);
        var text = new StringBuilder($$"""
            format: 1
            codes: [{{code}}]
            materials:
              C: {type: concrete, fc: 28 MPa}
              S: {type: steel, fy: 420 MPa}
              F: {type: frp, fiber: carbon, form: wet-layup, tf: 0.33 mm, ffu: 3800 MPa, eps_fu: 0.0167, Ef: 227 GPa}
            members:

            """);
        for (var i = 0; i < members; i++)
        {
            var isColumn = withColumns && i % 3 == 2;
            text.Append(CultureInfo.InvariantCulture, $"  - id: M{i}\n    exposure: interior\n    concrete: C\n    plastic_hinge: false\n");
            text.Append(isColumn ? Column(random) : Beam(random)).Append("    demands:\n");
            for (var k = 0; k < LoadCases; k++)
            {
                var axial = isColumn ? random.Next(500, 2200) : random.Next(0, 400);
                text.Append(CultureInfo.InvariantCulture, $"      - {{case: U{k}, M: {random.Next(-90, 260)} kN-m, V: {random.Next(-180, 180)} kN, P: {axial} kN}}\n");
            }
        }

        return text.ToString();
    }

    private static string Beam(Random random)
    {
        var (b, h) = (random.Next(280, 400), random.Next(520, 750));
        return string.Create(CultureInfo.InvariantCulture, $$$"""
                type: beam
                clear_span: 7 m
                section: {shape: rectangle, b: {{{b}}} mm, h: {{{h}}} mm, corner_radius: 20 mm}
                bars: [{steel: S, area: {{{random.Next(900, 2000)}}} mm2, depth: {{{h - 55}}} mm}, {steel: S, area: 800 mm2, depth: 55 mm}]
                stirrups: {steel: S, area: 157 mm2, spacing: {{{random.Next(120, 240)}}} mm}
                frp:
                  flexure: [{system: F, face: bottom, plies: {{{random.Next(1, 4)}}}, width: 250 mm}]
                  shear: {system: F, scheme: u-wrap, plies: 1, depth: 400 mm}
                loads: {dead: {M: 60 kN-m, V: 45 kN}, live: {M: 70 kN-m, V: 50 kN}, installation: {M: 50 kN-m}}

            """);
    }

    private static string Column(Random random)
    {
        var (h, area) = (random.Next(450, 650), random.Next(1200, 2400));
        return string.Create(CultureInfo.InvariantCulture, $$$"""
                type: column
                clear_height: 2.6 m
                transverse: ties
                section: {shape: rectangle, b: 450 mm, h: {{{h}}} mm, corner_radius: 25 mm}
                bars: [{steel: S, area: {{{area}}} mm2, depth: 60 mm}, {steel: S, area: {{{area}}} mm2, depth: {{{h - 60}}} mm}]
                stirrups: {steel: S, area: 157 mm2, spacing: 150 mm}
                frp: {jacket: {system: F, plies: {{{random.Next(2, 6)}}}, lap: 200 mm}}
                loads: {dead: {P: 900 kN, M: 20 kN-m, V: 15 kN}, live: {P: 400 kN, M: 15 kN-m, V: 10 kN}}

            """);
    }
}
