using FrpCompliance.Input.Expansions;
using FrpCompliance.Input.Tables.Analysis;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Forces;

/// <summary>Turns one member's rows of one factored case into demands.</summary>
internal sealed class CaseDemands(MemberLink link, SideForces carried)
{
    /// <summary>Forces that act together, or a corner of an envelope. P is positive in compression.</summary>
    private sealed record Point(string Name, Amount Station, Amount P, Amount M, Amount V, Amount? OtherM, Amount? OtherV, Amount? T, string Remark = "");

    public IEnumerable<DocMap> Of(List<TableRow> rows)
    {
        rows.ForEach(Export.RefuseModes);
        var points = rows.Where(row => !IsBound(row)).Select(Concurrent)
            .Concat(rows.Where(IsBound).GroupBy(row => row[Fields.Station].Base).SelectMany(station => Corners([.. station])))
            .DistinctBy(point => (point.P.Base, point.M.Base, point.V.Base, point.OtherM?.Base, point.OtherV?.Base, point.T?.Base)).ToList();
        var seen = new Dictionary<string, int>();
        return (link.IsColumn ? points : Governing(points)).Select(point =>
        {
            var name = $"{point.Name} at {point.Station}{point.Remark}";
            var times = seen[name] = seen.GetValueOrDefault(name) + 1;
            return DocumentEdits.MapOf(
                point.M.Location with { Column = 0 },
                ("case", new DocScalar(point.M.Location with { Column = 0 }, times == 1 ? name : FormattableString.Invariant($"{name} ({times})"), quoted: true)),
                ("M", point.M.Scalar), ("V", point.V.Scalar), ("P", point.P.Scalar), ("My", point.OtherM?.Scalar), ("Vy", point.OtherV?.Scalar), ("T", point.T?.Scalar));
        });
    }

    private static bool IsBound(TableRow row) => ModelNames.Same(row.Step, "Max") || ModelNames.Same(row.Step, "Min") || IsSpectrum(row);

    private static bool IsSpectrum(TableRow row) => row.Text(Fields.CaseType).Contains("Spec", StringComparison.OrdinalIgnoreCase);

    private Point Concurrent(TableRow row) => new(
        row.Case, row[Fields.Station], row[Fields.Axial].Negated, row[link.Moment], row[link.Shear],
        carried.Moment ? row[link.OtherMoment] : null, carried.Shear ? row[link.OtherShear] : null, carried.Torsion ? row[Fields.Torsion] : null);

    // The forces of a Max row do not act together: either bound of P may come with either bound of M.
    private IEnumerable<Point> Corners(List<TableRow> rows)
    {
        var signless = IsSignless(rows);
        (Amount Least, Amount Most) Bounds(Field field)
        {
            var amounts = rows.Select(row => row[field]).SelectMany(amount => signless ? [amount, amount.Negated] : new[] { amount }).ToList();
            return (amounts.MinBy(amount => amount.Base), amounts.MaxBy(amount => amount.Base));
        }

        Amount Largest(Field field) => rows.Select(row => row[field]).MaxBy(amount => Math.Abs(amount.Base));
        var (axial, moment) = (Bounds(Fields.Axial), Bounds(link.Moment));
        var (name, varies) = (rows[0].Case, axial.Least.Base != axial.Most.Base);
        Amount?[] others = !carried.Moment ? [null] : link.HasBarsAcross ? [Bounds(link.OtherMoment).Most, Bounds(link.OtherMoment).Least] : [Largest(link.OtherMoment)];
        Amount? otherShear = carried.Shear ? Largest(link.OtherShear) : null;
        Amount? torsion = carried.Torsion ? Largest(Fields.Torsion) : null;
        return from m in new[] { (Name: signless ? $"+{name}" : $"{name} Max", Amount: moment.Most), (Name: signless ? $"-{name}" : $"{name} Min", Amount: moment.Least) }
               from p in new[] { (Remark: ", most P", Amount: axial.Least.Negated), (Remark: ", least P", Amount: axial.Most.Negated) }
               from other in others
               select new Point(m.Name, rows[0][Fields.Station], p.Amount, m.Amount, Largest(link.Shear), other, otherShear, torsion, varies ? p.Remark : "");
    }

    // A spectrum case has Max rows only, and no negative number in them. Any other case that lacks one bound has lost rows.
    private bool IsSignless(List<TableRow> rows)
    {
        var (hasMax, hasMin) = (rows.Exists(row => ModelNames.Same(row.Step, "Max")), rows.Exists(row => ModelNames.Same(row.Step, "Min")));
        if (hasMax && hasMin)
        {
            return false;
        }

        var untyped = !rows[0].Has(Fields.CaseType) && hasMax && rows.TrueForAll(row => row[Fields.Axial].Number >= 0 && row[link.Moment].Number >= 0 && row[link.Shear].Number >= 0);
        return IsSpectrum(rows[0]) || untyped ? true : throw new TableFault(rows[0].Location,
            $"The case '{rows[0].Case}' has a {(hasMax ? "Max row but no Min" : "Min row but no Max")} row at this station. Export both.");
    }

    // Along a beam the axial force hardly changes, so each check is governed where one force is greatest or least.
    private static IEnumerable<Point> Governing(List<Point> points)
    {
        IEnumerable<Point> Peak(Func<Point, Amount?> force) => points.Where(point => force(point) is not null).OrderByDescending(point => Math.Abs(force(point)!.Value.Base)).Take(1);
        Point[] peaks =
        [
            points.MaxBy(point => point.M.Base)!, points.MinBy(point => point.M.Base)!, points.MaxBy(point => Math.Abs(point.V.Base))!,
            .. Peak(point => point.OtherM), .. Peak(point => point.OtherV), .. Peak(point => point.T),
        ];
        var kept = points.FindAll(point => peaks.Any(peak => peak.M == point.M && peak.V == point.V));
        Point[] axial = [points.MaxBy(point => point.P.Base)!, points.MinBy(point => point.P.Base)!];
        return points.Where(point => kept.Contains(point) || (axial.Contains(point) && !kept.Exists(other => other.P.Base == point.P.Base)));
    }
}
