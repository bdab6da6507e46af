using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.Generator;

public class DiagnosticTests
{
    private const string Sound = """
        - clause: 1/depth
          cites: Eq. (1)
          title: Depth
          for: beam
          topic: flexure
          let:
            d: 0.9 * section.h
          require: d >= 100 mm
          examples: [{from: Computed, then: {verdict: missing-data}}]

        """;

    private static readonly (string Name, string From, string To)[] Slips =
    [
        ("unclosed bracket in YAML", "[{from", "[[{from"),
        ("unknown key", "require:", "requires:"),
        ("no title", "  title: Depth\n", ""),
        ("unfinished expression", "0.9 * section.h", "0.9 * (section.h"),
        ("unknown name", "section.h", "secton.h"),
        ("unknown key of the submission", "section.h", "section.height"),
        ("unknown function", "0.9 * section.h", "sqr(section.h)"),
        ("word that a choice cannot be", "d >= 100 mm", "exposure == 'interor'"),
        ("length plus number", "0.9 * section.h", "0.9 + section.h"),
        ("length against stress", "100 mm", "100 MPa"),
        ("wrong unit to strip", "0.9 * section.h", "1 mm * section.h[MPa]"),
        ("logarithm of a length", "0.9 * section.h", "ln(section.h)"),
        ("fault on a folded line", "0.9 * section.h", ">-\n      0.9 * section.h\n      + concrete.fc"),
        ("cases of two dimensions", "0.9 * section.h", "[{if: plastic_hinge, then: 1 mm}, {else: 1 kN}]"),
        ("requirement that is a number", "d >= 100 mm", "d"),
        ("cycle of values", "d: 0.9 * section.h", "d: e + 1 mm\n    e: d"),
        ("when that reads its own value", "  let:", "  when: d > 0\n  let:"),
        ("name defined twice", "  let:", "  inputs: {d: {is: mm, means: depth}}\n  let:"),
        ("no citation", "  cites: Eq. (1)\n", ""),
        ("no example", "  examples: [{from: Computed, then: {verdict: missing-data}}]\n", ""),
        ("unknown unit", "100 mm", "100 mn2x"),
        ("section that the manifest lacks", "1/depth", "2/depth"),
        ("example in the wrong dimension", "{verdict: missing-data}", "{d: 3 kN}"),
        ("nothing to inherit", "  cites:", "  inherits: 1/other\n  cites:"),
        ("input of no known type", "  let:", "  inputs: {k: {is: numbr, means: factor}}\n  let:"),
        ("unknown item", "for: beam", "for: each demnd of beam"),
        ("kernel given the wrong dimension", "0.9 * section.h", "first(shear_building_modes([1 kN], [1 kN], 1 g).modes).period"),
    ];

    [Fact]
    public void Compile_SoundClause_ReportsNothing()
    {
        var result = Compiler.Run(Sound);

        Assert.Empty(result.Diagnostics);
        Assert.Equal(2, result.GeneratedSources.Length);
    }

    [Fact]
    public Task Compile_EachSlip_IsReportedAtItsLineAndColumn()
    {
        var second = Sound.Changing("1/depth", "1/other").Changing("    d:", "    e:").Changing("require: d", "require: e");
        var rules = Slips.Select(slip => (slip.Name, Text: Sound.Changing(slip.From, slip.To)))
            .Append(("clause defined twice", Sound + second.Changing("1/other", "1/depth")))
            .Append(("cycle of clauses", Sound.Changing("d >= 100 mm", "d >= e") + second.Changing("e >= 100 mm", "e >= d")));

        var reports = rules.Select(entry => (entry.Item1, Lines: Compiler.Run(entry.Item2).Diagnostics.Select(Compiler.Line).ToList())).ToList();

        Assert.All(reports, report => Assert.NotEmpty(report.Lines));
        Assert.All(Faults.All, fault => Assert.Contains(reports, report => report.Lines.Any(line => line.Contains(fault.Id, StringComparison.Ordinal))));

        // Which known name is nearest depends on the schema, which grows.
        return Verify(string.Join('\n', reports.Select(report => $"{report.Item1}\n  {string.Join("\n  ", report.Lines.Select(line => line.Split(" The nearest is")[0]))}")));
    }

    [Fact]
    public void Faults_Each_IsDocumented()
    {
        var page = File.ReadAllText(Repository.PathOf("docs", "diagnostics.md"));

        Assert.All(Faults.All, fault => Assert.Contains($"| {fault.Id} | {fault.Title} |", page, StringComparison.Ordinal));
    }
}
