using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Forces;

/// <summary>Adds up unfactored cases into a member's <c>loads</c>, at the station where together they are worst.</summary>
internal static class ServiceLoads
{
    /// <param name="loads">For each of dead, live and installation, the rows of each of its cases.</param>
    public static DocMap Of(List<(string Key, List<List<TableRow>> Cases)> loads, DocMap member, MemberLink link)
    {
        var cases = loads.SelectMany(load => load.Cases).ToList();
        cases.ForEach(rows => RefuseIfUnlike(rows, cases[0]));
        var inService = loads.Exists(load => load.Key != "installation") ? loads.Where(load => load.Key != "installation").SelectMany(load => load.Cases).ToList() : cases;
        var stations = Enumerable.Range(0, cases[0].Count).ToList();
        double Total(int station, Field field) => Sum(inService, station, field).Base;

        var moment = Faces(member) switch
        {
            ["BOTTOM"] => stations.MaxBy(station => Total(station, link.Moment)),
            ["TOP"] => stations.MinBy(station => Total(station, link.Moment)),
            [_, _, ..] when stations.Exists(station => Total(station, link.Moment) > 0) && stations.Exists(station => Total(station, link.Moment) < 0) =>
                throw new TableFault(link.Location, $"'{link.Id}' has FRP on both faces and service moments of both signs, which one set of loads cannot describe. Part it into sections with 'stations'."),
            _ => stations.MaxBy(station => Math.Abs(Total(station, link.Moment))),
        };
        var (shear, axial) = (stations.MaxBy(station => Math.Abs(Total(station, link.Shear))), stations.MinBy(station => Total(station, Fields.Axial)));
        int? other = link.IsColumn ? stations.MaxBy(station => Math.Abs(Total(station, link.OtherMoment))) : null;
        return DocumentEdits.MapOf(cases[0][moment].Location, [.. loads.Select(load => (load.Key, (DocNode?)DocumentEdits.MapOf(
            load.Cases[0][moment].Location,
            ("M", Sum(load.Cases, moment, link.Moment).Scalar),
            ("My", other is { } station ? Sum(load.Cases, station, link.OtherMoment).Scalar : null),
            ("V", Sum(load.Cases, shear, link.Shear).Scalar),
            ("P", Sum(load.Cases, axial, Fields.Axial).Negated.Scalar))))]);
    }

    // A sum is cited at the row of its first case.
    private static Amount Sum(List<List<TableRow>> cases, int station, Field field) =>
        cases[0][station][field] is var first ? first with { Number = first.Unit.FromBase(cases.Sum(rows => rows[station][field].Base)) } : default;

    private static List<string> Faces(DocMap member) =>
        [.. ((member["frp"] as DocMap)?.Items("flexure") ?? []).OfType<DocMap>().Select(layer => layer.Text("face")?.Trim().ToUpperInvariant() ?? "").Distinct()];

    private static void RefuseIfUnlike(List<TableRow> rows, List<TableRow> first)
    {
        if (rows.FindIndex(row => row.Step.Length > 0) is >= 0 and var stepped)
        {
            throw new TableFault(rows[stepped].Location, $"The case '{rows[stepped].Case}' has steps or bounds, so it cannot be added to other loads. Name linear static cases under 'loads'.");
        }

        if (rows.Count != first.Count || rows.Zip(first).Any(pair => Math.Abs(pair.First[Fields.Station].Base - pair.Second[Fields.Station].Base) > MemberLink.Slack))
        {
            throw new TableFault(rows[0].Location, $"The cases '{rows[0].Case}' and '{first[0].Case}' have different stations on this member, so they cannot be added. Export both with every row, in one order.");
        }
    }
}
