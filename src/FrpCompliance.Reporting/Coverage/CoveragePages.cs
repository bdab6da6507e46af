using System.Globalization;

namespace FrpCompliance.Reporting.Coverage;

/// <summary>What <c>frpc rules</c> prints for people, and the coverage page of the docs.</summary>
public sealed class CoveragePages(string language, bool markdown)
{
    /// <summary>The list of codes. In Markdown each code's own page follows.</summary>
    public string Of(IReadOnlyList<CodeCoverage> codes)
    {
        var page = new Page(markdown);
        page.Heading(1, Say("Coverage", "Cobertura"));
        page.Paragraph(Say(
            "The sections of each source are counted by what its pack does with them. Nothing in a section that is not covered is checked.",
            "Las secciones de cada fuente se cuentan según lo que su paquete de reglas hace con ellas. Nada de una sección no cubierta se verifica."));
        page.Table(
            [Say("Code", "Código"), Say("Name", "Nombre"), Say("Kind", "Tipo"), Say("Checks", "Verificaciones"), .. CodeCoverage.Statuses.Select(status => Capital(Word(status)).Replace('-', ' '))],
            codes.Select(code => (string[])
                [code.Entry.Code, code.Manifest.Name, KindOf(code), Whole(code.Checks), .. CodeCoverage.Statuses.Select(status => Whole(code.Count(status)))]));
        if (markdown)
        {
            codes.ToList().ForEach(code => Add(page, code));
        }
        else
        {
            page.Paragraph(Say(
                "Run 'frpc rules CODE' for a code's sections, clauses and inputs, and 'frpc rules CLAUSE' for a clause's rule text.",
                "Use 'frpc rules CÓDIGO' para ver las secciones, cláusulas y datos de un código, y 'frpc rules CLÁUSULA' para el texto de una regla."));
        }

        return page.ToString();
    }

    public string Of(CodeCoverage code)
    {
        var page = new Page(markdown);
        Add(page, code);
        return page.ToString();
    }

    public string Of(IReadOnlyList<ClauseText> clauses)
    {
        var page = new Page(markdown);
        foreach (var (clause, entries) in clauses)
        {
            page.Heading(2, clause.Id);
            page.Paragraph($"{clause.Title.In(language)}: {clause.Cites}. {Capital(KindOf(clause))}; {List(clause.Subjects)}.");
            foreach (var (rule, text) in entries)
            {
                page.Paragraph(rule);
                page.Listing(text);
            }
        }

        return page.ToString();
    }

    private void Add(Page page, CodeCoverage code)
    {
        var manifest = code.Manifest;
        page.Heading(2, $"{manifest.Name} ({manifest.Code})");
        page.Paragraph($"{manifest.Title.In(language)}. {Capital(KindOf(code))}, {Say("edition", "edición")} {manifest.Edition}."
            + (manifest.SupersededBy is { } later ? $" {Say("Superseded by", "Reemplazada por")} {later}." : ""));
        page.Paragraph(code.Entry.IsLocal ? $"SHA-256: {code.Entry.Sha256}" : null);
        page.Paragraph(manifest.Remark?.In(language));
        page.Heading(3, Say("Sections", "Secciones"));
        page.Table(
            [Say("Section", "Sección"), Say("Status", "Estado"), Say("Title", "Título")],
            manifest.Sections.Select(section => new[] { section.Number, Word(section.Status), section.Title.In(language) + (section.Reason is { } why ? $". {why.In(language)}" : "") }));
        page.Heading(3, Say("Clauses", "Cláusulas"));
        page.Table(
            [Say("Clause", "Cláusula"), Say("Kind", "Tipo"), Say("For", "Para"), Say("Title", "Título")],
            code.Clauses.Select(clause => new[] { clause.Id[(manifest.Code.Length + 1)..], KindOf(clause), List(clause.Subjects), $"{clause.Title.In(language)}: {clause.Cites}" }));
        if (code.Inputs.Any())
        {
            page.Heading(3, Say("Inputs", "Datos de entrada"));
            page.Paragraph($"{Say("Give these under", "Se dan en")} inputs: {{{manifest.Code}: …}}.");
            page.Table(
                [Say("Name", "Nombre"), Say("For", "Para"), Say("Takes", "Admite"), Say("Default", "Por defecto"), Say("Meaning", "Significado")],
                code.Inputs.Select(input => new[]
                {
                    input.Name, List(input.Subjects), input.Takes, input.IsComputed ? Say("computed", "calculado") : input.Default ?? "–", input.Meaning.In(language),
                }));
        }
    }

    private string KindOf(CodeCoverage code) => Word(code.Manifest.Kind) + (code.Entry.IsLocal ? ", local" : "");

    private string KindOf(ListedClause clause) => List([clause.Kind, .. clause.Reading is null ? Array.Empty<string>() : [clause.Reading]]);

    private string List(IEnumerable<string> words) => string.Join(", ", words.Select(Word));

    private string Say(string english, string spanish) => language == "es" ? spanish : english;

    private string Word(string word) => language != "es" ? word : word switch
    {
        "automated" => "automatizada",
        "judgement" => "a criterio",
        "informative" => "informativa",
        "not-covered" => "no cubierta",
        "code" => "norma",
        "guide" => "guía",
        "research-model" => "modelo de investigación",
        "check" => "verificación",
        "values" => "valores",
        "corrected" => "corregida",
        "interpreted" => "interpretada",
        "recalled" => "sin confirmar",
        "building" => "edificio",
        "direction" => "dirección",
        "storey" => "entrepiso",
        "beam" => "viga",
        "column" => "columna",
        "joint" => "nudo",
        _ => word,
    };

    private static string Capital(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    private static string Whole(int number) => number.ToString(CultureInfo.InvariantCulture);
}
