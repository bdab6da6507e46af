using System.Runtime.CompilerServices;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Model.Schema;

namespace FrpCompliance.Input.Expansions;

/// <summary>The keys that a submission may write: those of the schema, and the shorthands that expand into them.</summary>
public static class WrittenSchema
{
    private const string File = "shorthands.yaml";
    private static readonly ConditionalWeakTable<Catalog, SubmissionSchema> Known = [];

    // Its path sorts last, so that the schema's own keys come first in every type.
    public static SubmissionSchema Of(Catalog catalog) =>
        Known.GetValue(catalog, _ => SubmissionSchema.Parse([.. catalog.SchemaFiles, ("~" + File, Resource(File))], []));

    internal static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(WrittenSchema).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
