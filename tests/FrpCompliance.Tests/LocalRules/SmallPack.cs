using FrpCompliance.Tests.Support;

namespace FrpCompliance.Tests.LocalRules;

/// <summary>A local pack of one clause, and a beam that passes it at 0.8.</summary>
internal static class SmallPack
{
    public const string Manifest = """
        name: Town rules
        title: Rules of the town
        edition: "1"
        kind: code
        sections:
          "1": {title: Sizes, is: automated}

        """;

    public const string Clause = """
        - clause: 1/width
          cites: Article 1
          title: Least width
          for: beam
          topic: general
          let:
            least: 240 mm
          require: section.b >= least
          examples:
            - from: Computed
              given: {section.b: 1 m}
              then: {verdict: pass}

        """;

    public const string Beam = """
        format: 1
        codes: [town]
        members:
          - {id: B1, type: beam, section: {shape: rectangle, b: 300 mm, h: 600 mm}}

        """;

    /// <returns>The pack's folder.</returns>
    public static string WritePack(this ScratchFolder folder, string name = "town", string clause = Clause, string manifest = Manifest)
    {
        folder.Write($"{name}/pack.yaml", manifest);
        folder.Write($"{name}/sizes.yaml", clause);
        return folder[name];
    }
}
