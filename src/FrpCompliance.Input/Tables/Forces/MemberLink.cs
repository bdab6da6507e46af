using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Input.Tables.Forces;

/// <summary>Which frame of the model a member is, and which stretch of it.</summary>
internal sealed class MemberLink(DocMap member, Record? keys)
{
    public static readonly string[] Keys = ["label", "label_storey", "stations", "station_from", "station_to", "bending"];

    /// <summary>In mm. Stations are printed at least this finely.</summary>
    public const double Slack = 1;

    public string Id { get; } = member.Text("id")?.Trim() ?? "";

    public string Storey { get; } = keys?.Text("label_storey") ?? (member.Given("storey") as DocScalar)?.Text.Trim() ?? "";

    public Location Location => keys?["label"]?.Location ?? member["id"]?.Location ?? member.Location;

    public bool IsColumn => ModelNames.Same(member.Text("type")?.Trim(), "column");

    /// <summary>Whether the member itself says that it is in the tables.</summary>
    public bool IsStated => Array.Exists(Keys, key => keys?[key] is not null);

    public bool OptsOut => keys?["label"]?.Item == Entry.None || Id.Length == 0 || (!IsStated && ModelNames.Same(member.Text("type")?.Trim(), "joint"));

    /// <summary>Whether the bars may differ from left to right, so that the sign of the other moment matters.</summary>
    public bool HasBarsAcross { get; } = member.Given("bars_across") is not null;

    public bool IsTurned => keys?.Text("bending") == "M2";

    public Field Moment => IsTurned ? Fields.M2 : Fields.M3;

    public Field OtherMoment => IsTurned ? Fields.M3 : Fields.M2;

    public Field Shear => IsTurned ? Fields.V3 : Fields.V2;

    public Field OtherShear => IsTurned ? Fields.V2 : Fields.V3;

    /// <summary>The labels to try in turn. The section <c>B1/left</c> belongs to <c>B1</c>.</summary>
    public string[] Labels => keys?.Text("label") is { } label ? [label] : Id.LastIndexOf('/') is > 0 and var slash ? [Id, Id[..slash]] : [Id];

    /// <summary>The rows under the first label that has any on the member's storey. SAP2000's frames have no storey.</summary>
    public List<T> Among<T>(ILookup<string, T> byLabel, Func<T, string> storeyOf)
    {
        var found = Labels.Select(label => byLabel[label].Where(item => Storey.Length == 0 || storeyOf(item).Length == 0 || ModelNames.Same(storeyOf(item), Storey)).ToList())
            .FirstOrDefault(items => items.Count > 0) ?? [];
        var storeys = found.Select(storeyOf).Distinct(ModelNames.Comparer).ToList();
        return storeys.Count > 1 && Storey.Length == 0
            ? throw new TableFault(Location, $"The label of '{Id}' stands on several storeys of the model: {string.Join(", ", storeys)}. Give the member its 'storey'.")
            : found;
    }

    /// <summary>Tells whether a row lies in the member's stretch, given all the frame's rows.</summary>
    public Func<TableRow, bool> Stretch(IEnumerable<TableRow> rows)
    {
        var (parts, from, to) = (keys?.Texts("stations").ToList() ?? [], keys?.Number("station_from"), keys?.Number("station_to"));
        if (parts.Count == 0 && from is null && to is null)
        {
            return _ => true;
        }

        var stations = rows.Select(row => row[Fields.Station].Base).ToList();
        var (first, quarter) = (stations.Min(), (stations.Max() - stations.Min()) / 4);
        var spans = parts.ConvertAll(part => part switch { "start" => (From: 0, To: 1), "middle" => (From: 1, To: 3), _ => (From: 3, To: 4) });
        return row => row[Fields.Station].Base is var at && !(at < from - Slack) && !(at > to + Slack)
            && (spans.Count == 0 || spans.Exists(span => at >= first + (span.From * quarter) - Slack && at <= first + (span.To * quarter) + Slack));
    }
}
