using System.Globalization;
using System.Text;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Reporting;

namespace FrpCompliance.Design;

/// <summary>Writes a design for a person to read, in English or Spanish.</summary>
internal sealed class DesignText(DesignResults design, string language)
{
    private const int MostNamed = 3;
    private const double SquareMetre = 1e6;
    private readonly StringBuilder text = new();

    public string Write(Amendment? amendment)
    {
        Line(0, Say($"{design.Submission.File}: the fewest plies, trying up to {design.MostPlies}", $"{design.Submission.File}: el mínimo de capas, probando hasta {design.MostPlies}"));
        if (design.Submission.Scope.Count > 0 && string.Join(", ", design.Submission.Scope) is var scope)
        {
            Line(0, Say($"Only these topics are checked: {scope}", $"Solo se verifican estos temas: {scope}"));
        }

        design.Codes.ToList().ForEach(Code);
        Line(0, "");
        Line(0, design.Status switch
        {
            Status.Compliant => Say($"With these amounts every check passes.", $"Con estas cantidades se cumplen todas las verificaciones."),
            Status.NonCompliant => Say($"Some checks fail whatever was tried.", $"Algunas verificaciones no se cumplen con ninguna cantidad probada."),
            _ => Say($"This design is not shown to comply: checks stay open, or there is no FRP to design.", $"No se demuestra que este diseño cumpla: quedan verificaciones abiertas, o no hay FRP que diseñar."),
        });
        if (amendment is not null)
        {
            Amended(amendment);
        }

        return text.ToString();
    }

    private void Code(CodeDesign code)
    {
        Line(0, "");
        Line(0, code.Codes[0]);
        code.Members.ToList().ForEach(Member);
        Obstacles(1, code.Obstacles, named: true);

        // The same few checks are open on most members, so each is said once.
        foreach (var open in code.Members.SelectMany(member => member.Open).Concat(code.Open).GroupBy(finding => (finding.Id, finding.Verdict)))
        {
            var (clause, verdict, subjects) = (Short(open.First()), open.Key.Verdict.Word(), Some(open.Select(finding => finding.Subject)));
            Line(1, Say($"Stays {verdict}: {clause} ({subjects})", $"Queda en {verdict}: {clause} ({subjects})"));
            if (open.SelectMany(finding => finding.Missing).ToList() is { Count: > 0 } missing)
            {
                Line(2, Say($"Give {Some(missing)}.", $"Indique {Some(missing)}."));
            }

            open.SelectMany(finding => finding.Reasons(language)).Distinct().Take(MostNamed).ToList().ForEach(reason => Line(2, reason));
        }

        if (code.Members.Any(member => member.Area is not null))
        {
            Line(1, Say($"FRP area: {code.Area / SquareMetre:0.00} m2", $"Área de FRP: {code.Area / SquareMetre:0.00} m2") + (code.Unmeasured == 0 ? ""
                : Say($"; members left out for want of an amount or a length: {code.Unmeasured}", $"; elementos omitidos por falta de cantidad o longitud: {code.Unmeasured}")));
        }
        else if (code.Members.Count + code.Obstacles.Count + code.Open.Count == 0)
        {
            Line(1, Say($"This code checks no member here, and none of its checks fails.", $"Esta norma no verifica ningún elemento aquí, y nada en ella falla."));
        }
    }

    private void Member(MemberDesign member)
    {
        Line(1, $"{member.Member.Label}: " + member.Answer switch
        {
            Answer.Passes when member.Plies == 0 => Say($"needs no FRP", $"no necesita FRP"),
            Answer.Passes => Say($"passes", $"cumple"),
            Answer.Provisional => Say($"provisional, with checks still open ({member.Open.Count})", $"provisional, con verificaciones abiertas ({member.Open.Count})"),
            Answer.Undetermined => Say($"undetermined", $"sin determinar"),
            Answer.NonePasses when member.Items.Count > 0 => Say($"no amount passes", $"ninguna cantidad cumple"),
            Answer.NonePasses => Say($"fails, and has no FRP that these checks read", $"no cumple, y no tiene FRP que estas verificaciones consideren"),
            _ => Say($"no FRP that this code's checks read", $"sin FRP que consideren las verificaciones de esta norma"),
        });
        Obstacles(2, member.Obstacles, named: false);
        foreach (var item in member.Items.Where(item => item.Governing is not null))
        {
            Line(2, $"{item.Item.Name}: {Item(item, member.Answer == Answer.NonePasses)}");
        }

        if (member.FailsAgain.Count > 0 && Runs(member.FailsAgain) is var amounts)
        {
            Line(2, Say($"More is not safer: it fails again with {amounts}.", $"Más no es más seguro: vuelve a fallar con {amounts}."));
        }

        if (!member.IsExhaustive)
        {
            Line(2, Say($"Only the first {MemberSearch.MostCombinations} combinations were tried.", $"Solo se probaron las primeras {MemberSearch.MostCombinations} combinaciones."));
        }
    }

    private string Item(ItemDesign item, bool otherwise)
    {
        var clause = Short(item.Governing!) + Utilization(item.Governing!);
        if (item.Amount is not { } amount)
        {
            return Say($"cannot be found while {clause} is open", $"no se puede hallar mientras {clause} siga abierta");
        }

        var (count, submitted) = (Count(amount, item.Item.IsBars), item.Item.Submitted is { } given ? Say($" (submitted: {given})", $" (presentado: {given})") : "");
        var unconfirmed = item.Governing!.CausesOf(CauseKind.Unconfirmed).Any() ? Say($", on an unconfirmed reading", $", con una lectura sin confirmar") : "";
        return otherwise
            ? Say($"{count}{submitted} would meet the other checks", $"{count}{submitted} bastaría para las demás verificaciones")
            : Say($"{count}{submitted}, governed by {clause}{unconfirmed}", $"{count}{submitted}; gobierna {clause}{unconfirmed}");
    }

    private void Obstacles(int depth, IEnumerable<Obstacle> obstacles, bool named)
    {
        foreach (var clause in obstacles.GroupBy(obstacle => obstacle.Finding.Id))
        {
            foreach (var obstacle in clause)
            {
                Line(depth, $"{(named ? obstacle.Finding.Subject + ": " : "")}{Short(obstacle.Finding)}{Utilization(obstacle.Finding)} {Why(obstacle)}");
            }

            clause.SelectMany(obstacle => obstacle.Finding.Reasons(language)).Distinct().ToList().ForEach(reason => Line(depth + 1, reason));
        }
    }

    private string Why(Obstacle obstacle) => obstacle.Why switch
    {
        Hindrance.Independent => Say($"fails, and the plies do not change it", $"no cumple, y las capas no lo cambian"),
        Hindrance.LevelsOff => Say($"fails; it is nearest with {obstacle.Plies}, and more do not help", $"no cumple; se acerca más con {obstacle.Plies}, y más no ayudan"),
        Hindrance.Bound => Say($"still fails with {obstacle.Plies}; a larger --max-plies may meet it", $"sigue sin cumplir con {obstacle.Plies}; un --max-plies mayor podría bastar"),
        _ => Say($"passes only with amounts that fail another check", $"solo cumple con cantidades que incumplen otra verificación"),
    };

    private void Amended(Amendment amendment)
    {
        var (file, status) = (amendment.Results.Submission.File, amendment.Results.Status.Word());
        Line(0, "");
        Line(0, Say($"Wrote {file}, for all the codes at once. It checks as {status}.", $"Se escribió {file}, para todas las normas a la vez. Su estado es {status}."));
        foreach (var change in amendment.Changes)
        {
            Line(1, string.Create(CultureInfo.InvariantCulture, $"{change.Member} {change.Item.Name}.{change.Item.Key}: {(object?)change.Item.Submitted ?? "?"} -> {change.Amount}"));
        }

        if (design.Codes.SelectMany(code => code.Members).SelectMany(member => member.Items).Any(item => item.Amount == 0))
        {
            Line(1, Say($"An item that is not needed keeps at least one ply, so that its checks still run.", $"Un ítem innecesario conserva al menos una capa, para que sus verificaciones sigan corriendo."));
        }

        if (amendment.Layout != Layout.Kept)
        {
            Line(1, Say($"Shared and tabulated values are written out in full, without the comments that stood among them.", $"Los valores compartidos y tabulados se escriben completos, sin los comentarios que había entre ellos."));
        }
    }

    private string Count(int amount, bool bars) => (amount, bars) switch
    {
        (1, true) => Say($"1 bar", $"1 barra"),
        (1, false) => Say($"1 ply", $"1 capa"),
        (_, true) => Say($"{amount} bars", $"{amount} barras"),
        _ => Say($"{amount} plies", $"{amount} capas"),
    };

    private string Some(IEnumerable<string> names) => names.Distinct().ToList() is var all && all.Count <= MostNamed
        ? string.Join(", ", all)
        : string.Join(", ", all.Take(MostNamed)) + Say($" and {all.Count - MostNamed} more", $" y {all.Count - MostNamed} más");

    // 2, 3, 4, 7 as "2-4, 7".
    private static string Runs(IReadOnlyList<int> amounts) => string.Join(", ", amounts.Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
        .Select(run => run.Count() == 1 ? FormattableString.Invariant($"{run.First()}") : FormattableString.Invariant($"{run.First()}-{run.Last()}")));

    private static string Short(Finding finding) => finding.Id[(finding.Sheet.Pack.Code.Length + 1)..];

    // Rounded away from 1, so that a failure never prints as 1.00.
    private static string Utilization(Finding finding) => finding.Outcome.Utilization is { } share && double.IsFinite(share)
        ? string.Create(CultureInfo.InvariantCulture, $" ({(finding.FallsShort() ? Math.Max(share, 1.01) : share):0.00})")
        : "";

    private string Say(FormattableString en, FormattableString es) => FormattableString.Invariant(language == "es" ? es : en);

    private void Line(int depth, string line) => text.Append(' ', 2 * depth).Append(PlainText.OneLine(line)).Append('\n');
}
