using CsCheck;

namespace FrpCompliance.Tests.Properties;

/// <summary>Members that could be built, with loads on both sides of their strength.</summary>
internal static class Designs
{
    public static Gen<Design> Of(string kind) => Gen.Double.Unit.Array[120].Select(draws => new Drawing(new(draws)).Make(kind));

    private sealed class Drawing(Queue<double> draws)
    {
        private readonly Design design = [];
        private double b;
        private double h;

        public Design Make(string kind)
        {
            (b, h) = (Between(250, 500), Between(350, 750));
            (design["id"], design["type"]) = (Design.Id, kind == "column" ? "column" : "beam");
            (design["concrete"], design["exposure"], design["plastic_hinge"]) = ("C", OneOf("interior", "exterior", "aggressive"), OneOf("false", "false", "true"));
            Materials();
            Section(kind == "column" ? OneOf("rectangle", "rectangle", "circle") : OneOf("rectangle", "tee"));
            design["stirrups.steel"] = "S";
            Draw("stirrups.area", 60, 250, "mm2");
            Draw("stirrups.spacing", 100, 350, "mm");
            Action strengthen = kind switch { "flexure" => Laminate, "shear" => Wrap, _ => Jacket };
            strengthen();
            return design;
        }

        private void Materials()
        {
            (design["materials.C.type"], design["materials.S.type"], design["materials.F.type"]) = ("concrete", "steel", "frp");
            (design["materials.F.form"], design["materials.F.fiber"]) = ("wet-layup", OneOf("carbon", "glass", "aramid"));
            Draw("materials.C.fc", 17, 55, "MPa");
            Draw("materials.S.fy", 280, 520, "MPa");
            Draw("materials.S.Es", 190e3, 210e3, "MPa");
            Draw("materials.F.tf", 0.15, 1, "mm");
            var strain = Between(0.008, 0.022);
            design["materials.F.eps_fu"] = strain;
            design.Set("materials.F.ffu", strain * Draw("materials.F.Ef", 25e3, 240e3, "MPa"), "MPa");
        }

        private void Section(string shape)
        {
            design["section.shape"] = shape;
            design.Set(shape == "circle" ? "section.D" : "section.h", h, "mm");
            if (shape == "circle")
            {
                b = h;
                return;
            }

            design.Set("section.b", b, "mm");
            Draw("section.corner_radius", 10, 50, "mm");
            if (shape == "tee")
            {
                Draw("section.bf", b, 3 * b, "mm");
                Draw("section.hf", 50, 120, "mm");
            }
        }

        private void Laminate()
        {
            Beam();
            (design["frp.flexure.0.system"], design["frp.flexure.0.face"], design["frp.flexure.0.plies"]) = ("F", "bottom", OneOf(1, 2, 3));
            Draw("frp.flexure.0.width", 0.3 * b, b, "mm");
            Draw("loads.installation.M", 0, 0.4 * b * h * h, "N*mm");
        }

        private void Wrap()
        {
            Beam();
            (design["frp.shear.system"], design["frp.shear.plies"]) = ("F", OneOf(1, 2, 3));
            (design["frp.shear.scheme"], design["frp.shear.angle"]) = (OneOf("full-wrap", "u-wrap", "two-sides"), OneOf("90 deg", "90 deg", "45 deg"));
            Draw("frp.shear.spacing", Draw("frp.shear.width", 50, 200, "mm"), 400, "mm");
            Draw("frp.shear.depth", 0.2 * h, h - 120, "mm");
        }

        private void Beam()
        {
            design["continuous"] = OneOf("false", "true");
            Draw("clear_span", 3000, 9000, "mm");
            Bars("bars", (Between(0.001, 0.006), Between(40, 70)), (Between(0.004, 0.025), h - Between(40, 70)));
            Actions("demands.0", 1, 0, 0.1, 0);
            Actions("demands.1", 1, OneOf(0, 0, 0.1), OneOf(0.1, -0.3), 0);
            Actions("loads.dead", 0.4, 0, 0.1, 0);
            Actions("loads.live", 0.4, 0, 0.1, 0);
        }

        private void Jacket()
        {
            (design["frp.jacket.system"], design["frp.jacket.plies"], design["transverse"]) = ("F", OneOf(1, 3, 6), OneOf("ties", "spiral"));
            (design["inputs.aci.braced"], design["inputs.aci.strain_demand"]) = (OneOf("true", "false"), Between(0.003, 0.009));
            Draw("clear_height", 1500, 4000, "mm");
            var (top, middle) = (Between(0.003, 0.012), Between(0.002, 0.01));
            var bottom = OneOf(top, top, Between(0.003, 0.02));
            Bars("bars", (top, 60), (middle, h / 2), (bottom, h - 60));
            var across = OneOf(0, 0.4);
            if (OneOf(true, false))
            {
                Bars("bars_across", ((top + bottom) / 2, 60), (middle, b / 2), ((top + bottom) / 2, b - 60));
            }

            Actions("demands.0", 1, 1, -1, across);
            Actions("demands.1", 1, 1, -1, across);
            Actions("loads.dead", 0.4, 1, -1, across);
            Actions("loads.live", 0.4, 1, -1, across);
        }

        private void Bars(string key, params (double Ratio, double Depth)[] layers)
        {
            foreach (var (index, layer) in layers.Index())
            {
                design[$"{key}.{index}.steel"] = "S";
                design.Set($"{key}.{index}.area", layer.Ratio * b * h, "mm2");
                design.Set($"{key}.{index}.depth", layer.Depth, "mm");
            }
        }

        // Stresses in MPa near which members of these proportions fail, times the shares given.
        private void Actions(string path, double share, double axial, double least, double across)
        {
            Draw($"{path}.M", least * share * 5 * b * h * h, share * 5 * b * h * h, "N*mm");
            Draw($"{path}.V", 0, share * 3 * b * h, "N");
            if (axial > 0)
            {
                Draw($"{path}.P", -axial * share * 8 * b * h, axial * share * 28 * b * h, "N");
            }

            if (across > 0)
            {
                Draw($"{path}.My", -across * share * 5 * b * b * h, across * share * 5 * b * b * h, "N*mm");
            }
        }

        private double Draw(string path, double from, double to, string unit)
        {
            design.Set(path, Between(from, to), unit);
            return design.Number(path);
        }

        private double Between(double from, double to) => double.Lerp(from, to, draws.Dequeue());

        private T OneOf<T>(params T[] choices) => choices[Math.Min((int)Between(0, choices.Length), choices.Length - 1)];
    }
}
