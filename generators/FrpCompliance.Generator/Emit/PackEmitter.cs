using FrpCompliance.Generator.Binding;
using FrpCompliance.Generator.Parsing;
using static FrpCompliance.Generator.Emit.CSharp;

namespace FrpCompliance.Generator.Emit;

/// <summary>Writes one pack: a class that builds it, and within that a rule for each clause.</summary>
internal static class PackEmitter
{
    public static string ClassOf(string code) => $"Pack_{Identifier(code)}";

    public static string Emit(BoundPack pack)
    {
        var definitions = new DefinitionEmitter(4);
        var standing = Lines(pack.Scopes.Select(scope => scope.List).Where(list => list is { Clause: null }), list => definitions.Emit(list), 8);
        return $$"""
            {{Header}}
            internal static class {{ClassOf(pack.Manifest.Code)}}
            {
                public static Pack Build()
                {
                    var s = new Scope[{{pack.Scopes.Count}}];
            {{string.Join("\n", pack.Scopes.Select(Scope))}}
                    return new({{Manifest(pack.Manifest)}}, s, {{standing}}, {{Lines(pack.Clauses, clause => $"{ClauseEmitter.ClassOf(clause)}.Describe(s)", 8)}});
                }
            {{definitions.Members}}

            {{string.Join("\n\n", pack.Clauses.Select(clause => new ClauseEmitter(pack.Manifest.Code, clause).Emit()))}}
            }

            """;
    }

    private static string Scope(ScopeSymbol scope) =>
        $"        s[{scope.Index}] = new({Literal(scope.Name)}, {(scope.Parent is null ? "null" : $"s[{scope.Parent.Index}]")}, "
        + $"{Whole(scope.List?.Slot ?? -1)}, {scope.Stored}, {scope.Symbols.Count + scope.Gates.Count});";

    private static string Manifest(ManifestSyntax manifest)
    {
        var sections = Lines(manifest.Sections, section => $"new({Literal(section.Number.Text)}, {Literal(section.Title)}, {Literal(section.Status)}, {Literal(section.Reason)})", 8);
        return $"new({Literal(manifest.Code)}, {Literal(manifest.Name)}, {Literal(manifest.Title)}, "
            + $"{Join([manifest.Edition, manifest.Kind, manifest.SupersededBy], Literal)}, {Literal(manifest.Remark)}, {sections})";
    }
}
