using FrpCompliance.Input.Tables.Analysis;

namespace FrpCompliance.Input.Tables.Forces;

/// <summary>Which forces out of its plane a member's demands carry. A model leaves a trace of each, which would put every member up for review.</summary>
internal sealed record SideForces(bool Moment, bool Shear, bool Torsion)
{
    private const double SidewaysShare = 0.05;

    // A web cracks in torsion at a small part of its flexural strength, so 5 % of M could hide a torsion that matters.
    private const double TorsionShare = 0.01;

    public static SideForces Of(List<TableRow> rows, MemberLink link)
    {
        double Largest(Field field) => rows.Where(row => row.Has(field)).Select(row => Math.Abs(row[field].Base)).DefaultIfEmpty().Max();
        var moment = Largest(link.Moment);
        return new(
            link.IsColumn || Largest(link.OtherMoment) > SidewaysShare * moment,
            Largest(link.OtherShear) > SidewaysShare * Largest(link.Shear),
            Largest(Fields.Torsion) > TorsionShare * moment);
    }
}
