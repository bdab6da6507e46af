using System.Collections.Concurrent;
using System.Text;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Reporting.Views;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace FrpCompliance.Reporting.Templates;

/// <summary>Renders Scriban templates straight to a stream, with every value escaped unless it is <see cref="Markup"/>.</summary>
internal sealed class TemplateRenderer : TemplateContext
{
    private static readonly ConcurrentDictionary<string, Lazy<Template>> BuiltIn = new();

    private readonly Dictionary<string, Template> templates = [];
    private readonly Assets assets;
    private readonly Func<string, string> escape;

    private TemplateRenderer(ReportView view, Func<string, string> escape)
    {
        (assets, this.escape) = (view.Display.Assets, escape);

        // By default Scriban throws after 1,000 iterations and silently cuts its output at 1 MiB.
        (LoopLimit, LimitToString, AutoIndent, StrictVariables, EnableRelaxedMemberAccess, NewLine) = (0, 0, false, true, false, "\n");
        var phrases = new ScriptObject();
        foreach (var (key, phrase) in view.Display.Phrases.All)
        {
            phrases[key] = phrase;
        }

        PushGlobal(new ScriptObject
        {
            ["report"] = view,
            ["t"] = phrases,
            ["part"] = new Function(name => Part(name)),
            ["asset"] = new Function(name => new Markup(assets.Text(name))),
            ["picture"] = new Function(Picture),
            ["raw"] = new Function(text => new Markup(text)),
        });
    }

    public static void Render(string template, ReportView view, Func<string, string> escape, Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true);
        var renderer = new TemplateRenderer(view, escape);
        renderer.PushOutput(new TextWriterOutput(writer));
        try
        {
            renderer.Part(template);
        }
        catch (ScriptRuntimeException problem) when (problem.GetBaseException() is not (IOException or OperationCanceledException))
        {
            var innermost = problem;
            while (innermost.InnerException is ScriptRuntimeException inner)
            {
                innermost = inner;
            }

            throw problem.GetBaseException() as ReportException ?? new(Place(innermost.Span) + innermost.OriginalMessage);
        }
    }

    public static void Prepare()
    {
        // Scriban's first context finds its built-in functions by reflection.
        _ = new TemplateContext();
        Assets.Names.Where(name => name.EndsWith(".html", StringComparison.Ordinal)).ToList().ForEach(name => Parsed(name));
    }

    public override TemplateContext Write(SourceSpan span, object? textAsObject) =>
        textAsObject is null ? this : Write(textAsObject is Markup markup ? markup.Text : escape(textAsObject as string ?? ObjectToString(textAsObject) ?? ""));

    private static Template Parsed(string name) => BuiltIn.GetOrAdd(name, _ => new(() => Template.Parse(new Assets(null).Text(name), name))).Value;

    private static string Place(SourceSpan span) => $"{span.FileName}:{span.Start.Line + 1}: ";

    // Unlike Scriban's include, this builds no string, so a report of any size streams.
    private object? Part(string name)
    {
        if (!templates.TryGetValue(name, out var template))
        {
            template = templates[name] = assets.Own(name) is { } own ? Template.Parse(assets.Text(name), own) : Parsed(name);
        }

        if (template.HasErrors)
        {
            throw new ReportException(Place(template.Messages[0].Span) + template.Messages[0].Message);
        }

        Evaluate(template.Page!);
        return null;
    }

    /// <summary>An office's picture, such as its logo, as a data address, so that the report stays one file.</summary>
    private string Picture(string name)
    {
        var path = assets.Own(name) ?? throw new ReportException($"There is no picture '{name}' among the templates.");
        var type = Path.GetExtension(path).ToUpperInvariant() switch { ".SVG" => "svg+xml", ".JPG" or ".JPEG" => "jpeg", _ => "png" };
        return $"data:image/{type};base64,{Convert.ToBase64String(File.ReadAllBytes(path))}";
    }

    /// <summary>A function of one text, without the cost of reflection.</summary>
    private sealed class Function(Func<string, object?> body) : IScriptCustomFunction
    {
        public int RequiredParameterCount => 1;

        public int ParameterCount => 1;

        public ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

        public Type ReturnType => typeof(object);

        public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(string), "text");

        public object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
            body(arguments[0] as string ?? "");

        public ValueTask<object?> InvokeAsync(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
            new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
