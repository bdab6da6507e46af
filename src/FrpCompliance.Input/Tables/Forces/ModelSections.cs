using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Forces;

/// <summary>Gives a member the shape and concrete of the section that the model assigns to it, where it states none of its own.</summary>
internal sealed class ModelSections(List<Export> exports, DocMap? materials)
{
    private readonly ILookup<string, TableRow> assignments = exports.SelectMany(export => export.Rows(TableKind.Assignments)).ToLookup(row => row.Text(Fields.Label), ModelNames.Comparer);
    private readonly ILookup<string, TableRow> definitions = exports.SelectMany(export => export.Rows(TableKind.Sections)).ToLookup(row => row.Text(Fields.SectionName), ModelNames.Comparer);

    /// <summary>The keys of a concrete rectangle or circle; null for any other shape.</summary>
    public static DocMap? Shape(TableRow definition, bool turned = false)
    {
        var table = definition.Table;
        var shape = Header.Fold(definition.Has(Fields.Shape) ? definition.Text(Fields.Shape) : table.Title?.Split('-')[^1] ?? Header.Of(table.HeaderRow[table.ColumnOf(Fields.Depth)]).Key);
        DocScalar Word(string word) => new(definition.Location, word);
        return shape switch
        {
            "CONCRETERECTANGULAR" or "RECTANGULAR" or "DEPTH" when definition.Has(Fields.Width) => DocumentEdits.MapOf(definition.Location,
                ("shape", Word("rectangle")), ("b", definition[turned ? Fields.Depth : Fields.Width].Scalar), ("h", definition[turned ? Fields.Width : Fields.Depth].Scalar)),
            "CONCRETECIRCLE" or "CIRCLE" or "DIAMETER" => DocumentEdits.MapOf(definition.Location, ("shape", Word("circle")), ("D", definition[Fields.Depth].Scalar)),
            _ => null,
        };
    }

    public DocMap Fill(DocMap member, MemberLink link)
    {
        var own = member.Given("section");
        var lacksShape = own is null || (own is DocMap keys && keys.Given("shape") is null);
        if ((!lacksShape && member.Given("concrete") is not null) || link.Among(assignments, row => row.Text(Fields.Story)) is not [var assigned, ..]
            || definitions[assigned.Text(Fields.Assigned)].ToList() is not [var definition, ..])
        {
            return member;
        }

        foreach (var export in exports.Where(export => export.Tables.Contains(assigned.Table) || export.Tables.Contains(definition.Table)))
        {
            export.Used = true;
        }

        if (lacksShape && Shape(definition, link.IsTurned) is { } shape)
        {
            member = member.With("section", (own as DocMap)?.OnTopOf(shape) ?? shape);
        }

        return member.Given("concrete") is null && materials?[definition.Text(Fields.Material)] is not null ? member.With("concrete", definition.Word(Fields.Material)) : member;
    }
}
