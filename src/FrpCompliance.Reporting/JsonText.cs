using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace FrpCompliance.Reporting;

/// <summary>The style of the small JSON documents: snake_case names, indented, no nulls, the same line ends everywhere.</summary>
public static class JsonText
{
    public static JsonSerializerOptions Options { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        NewLine = "\n",
        AllowDuplicateProperties = false,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string Of(object value) => JsonSerializer.Serialize(value, Options) + "\n";

    internal static JsonNode Node(object value) => JsonSerializer.SerializeToNode(value, Options)!;
}
