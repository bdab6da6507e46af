using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Tables;

public sealed class LimitsTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("s.yaml", Limits.LargestSubmission)]
    [InlineData("t.csv", Limits.LargestFile)]
    public void Check_FilePastItsLimit_IsRefusedUnread(string name, long limit)
    {
        folder.Write("s.yaml", "format: 1\ncodes: [aci440.2r-08]\ntables: t.csv");
        using (var file = File.OpenWrite(folder[name]))
        {
            file.SetLength(limit + 1);
        }

        Refused("larger than the limit");
    }

    [Fact]
    public void Check_DeepNesting_IsRefused()
    {
        folder.Write("s.yaml", "a: " + new string('[', DocumentLoader.DeepestNesting + 2) + new string(']', DocumentLoader.DeepestNesting + 2));
        Refused("levels deep");
    }

    [Fact]
    public void Check_AliasesThatMultiply_AreRefused()
    {
        folder.Write("s.yaml", "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n")));
        Refused("aliases expand");
    }

    [Fact]
    public void Check_NestingBuiltUpFromAliases_IsRefused()
    {
        folder.Write("s.yaml", "a0: &a0 {id: x}\n" + string.Concat(Enumerable.Range(1, 2000).Select(i => $"a{i}: &a{i} {{sections: *a{i - 1}}}\n")) + "members: *a2000");
        Refused("levels deep");
    }

    [Fact]
    public void Check_SectionThatNamesItself_IsRefused()
    {
        folder.Write("s.yaml", "format: 1\ncodes: [aci440.2r-08]\nsections: {V: {sections: [{id: a, section: V}]}}\nmembers: {id: B, type: beam, section: V}");
        Refused("Unknown key 'sections'");
    }

    private void Refused(string cause)
    {
        var result = Run.Frpc("check", folder["s.yaml"]);
        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(cause, result.Errors);
    }
}
