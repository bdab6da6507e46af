using System.Text.Json;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Validation;

public sealed class ValidateCommandTests : IDisposable
{
    // Made-up tests of one tee, computed independently: φMn = 455.43 kN-m.
    private const string Flexure = """
        reference,specimen,b_mm,h_mm,bflange_mm,tflange_mm,d_mm,dc_mm,fc_MPa,Es_GPa,fy_MPa,As_mm2,Esc_GPa,fyc_MPa,Asc_mm2,frp_type,Ef_GPa,ffu_MPa,tf_mm,wf_mm,Mexp_kNm,failure
        Made up,"A,1",250,550,500,60,490,50,25,200,420,2400,200,420,600,C-W,70,1050,1,250,600,IC
        ,A2,250,550,500,60,490,50,25,200,420,2400,200,420,600,C-W,70,1050,1,250,400,rupture
        ,A3,250,550,250,0,490,0,25,200,420,2400,200,0,0,C-W,70,,1,250,500,IC
        """;

    // Computed independently for the U-wrap: Vc = 137.7, Vs = 161.03 and Vf = 69.92 kN, so Vn = 358.16 kN.
    private const string Shear = """
        specimen,fc_MPa,bw_mm,h_mm,d_mm,dfrp_mm,dfrp_top_mm,stirrup_type,stirrup_s_mm,fy_MPa,rho_s_pct,frp_type,form,Ef_MPa,tf_mm,ffu_MPa,wf_mm,sf_mm,beta_deg,Vtotal_kN,Vf_kN
        U1,25,300,600,540,600,40,D,200,420,0.2366667,CFRP,U,230000,0.165,3910,100,200,90,429.79,69.92
        U2,25,300,600,540,600,40,D,200,420,0.2366667,CFRP,U,230000,0.165,3910,100,200,90,250.71,NA
        S1,25,300,600,540,600,440,NA,,,,CFRP,Side,230000,0.165,3910,100,200,90,151.47,10
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Validate_ShearTests_GivesStatisticsByScheme()
    {
        var result = Validate(Shear, "--format", "json");

        Assert.Equal(0, result.ExitCode);
        var wraps = Group(result, "Vn", "scheme: u-wrap");
        Assert.Equal((2, 1, 1), (wraps.GetProperty("count").GetInt32(), wraps.GetProperty("below_predicted").GetInt32(), wraps.GetProperty("below_design").GetInt32()));
        Assert.Equal(0.95, wraps.GetProperty("mean").GetDouble(), 1e-4);
        Assert.Equal(0.37216, wraps.GetProperty("variation").GetDouble(), 1e-4);

        // Side strips that are too shallow to bond leave the concrete alone, and no ratio for Vf.
        Assert.Equal(1.1, Group(result, "Vn", "scheme: two-sides").GetProperty("mean").GetDouble(), 1e-4);
        Assert.Equal(1, Group(result, "Vf", "all").GetProperty("count").GetInt32());
        Assert.Equal(1, Group(result, "Vf", "all").GetProperty("mean").GetDouble(), 1e-4);
    }

    [Fact]
    public void Validate_FlexureTests_ListsTheIncompleteRowAndCountsTheRest()
    {
        var (text, json) = (Validate(Flexure), Validate(Flexure, "--format", "json"));

        Assert.Equal(0, text.ExitCode);
        Assert.StartsWith("tests.csv: 2 of 3 flexure tests computed by aci440.2r-08\n", text.Output, StringComparison.Ordinal);
        Assert.EndsWith("\nNot computed\ntests.csv:4: A3: no usable ffu_MPa\n", text.Output, StringComparison.Ordinal);
        Assert.Equal(455.43, json.Json.GetProperty("beams")[0].GetProperty("comparisons")[0].GetProperty("design").GetDouble() / 1e6, 0.05);
        Assert.Equal(1, Group(json, "Mn", "failure in the test: rupture").GetProperty("below_design").GetInt32());
    }

    [Fact]
    public void Validate_SavedWithSemicolonsAndDecimalCommas_GivesTheSameStatistics() =>
        Assert.Equal(Validate(Shear).Output, Validate("\uFEFF" + Shear.Replace(',', ';').Replace('.', ',').ReplaceLineEndings("\r\n")).Output);

    [Fact]
    public void Validate_ACompleteRowThatCannotBeBuilt_SaysWhyAndIsIncomplete()
    {
        var result = Validate(Shear.Changing("U2,25,300,600,540", "U2\u001b,25,300,600,5400"));

        Assert.Equal(3, result.ExitCode);
        Assert.Contains("tests.csv:3: U2\\u001b: depth: '5400 mm' lies outside the section.", result.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Vtotal_kN", "V", "It needs a column Mexp_kNm or Vtotal_kN.")]
    [InlineData("bw_mm", "width", "also needs: bw_mm.")]
    [InlineData("Vf_kN", "h_mm", "The column h_mm stands twice.")]
    [InlineData("429.79", "429,79", "more cells than its header")]
    public void Validate_ABadTable_IsRefusedWithItsLine(string from, string to, string message)
    {
        var result = Validate(Shear.Changing(from, to));

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Matches(@"tests\.csv:[12]", result.Errors);
        Assert.Contains(message, result.Errors, StringComparison.Ordinal);
    }

    private CommandResult Validate(string table, params string[] options) => Run.Frpc(["validate", folder.Write("tests.csv", table), .. options]);

    private static JsonElement Group(CommandResult result, string measure, string group) => Assert.Single(
        result.Json.GetProperty("statistics").EnumerateArray(), entry => entry.GetProperty("measure").GetString() == measure && entry.GetProperty("group").GetString() == group);
}
