using static FrpCompliance.Generator.Emit.CSharp;

namespace FrpCompliance.Generator.Emit;

/// <summary>Writes the catalogue of all packs, with the text that they were compiled from, for reports and sealed packages.</summary>
internal static class CatalogEmitter
{
    public static string Emit(IEnumerable<RuleFile> files, IEnumerable<CompiledPack> packs)
    {
        var sorted = files.OrderBy(file => file.Name, StringComparer.Ordinal).ToList();
        string Texts(IEnumerable<RuleFile> some, int indent) => Lines(some, file => $"({Literal(file.Name)}, {Literal(file.Text)})", indent);
        var entries = Lines(packs.Where(pack => pack.Source is not null), pack =>
            $"new({Literal(pack.Code)}, {PackEmitter.ClassOf(pack.Code)}.Build, static () => {Texts(sorted.Where(file => pack.Files.Contains(file.Name)), 8)})", 4);
        return $$"""
            {{Header}}
            /// <summary>The packs that were compiled into this assembly.</summary>
            public static class CompiledRules
            {
                /// <summary>Each pack is built when it is first used.</summary>
                public static Catalog Catalog { get; } = new({{Texts(sorted.Where(file => file.IsSchema), 4)}}, {{entries}});
            }

            """;
    }
}
