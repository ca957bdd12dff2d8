using System.Collections;
using EC3Rules.Diagnostics;
using EC3Rules.Json;
using EC3Rules.Reports.Maths;
using EC3Rules.Reports.Sheets;
using EC3Rules.Tracing;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace EC3Rules.Reports.Writing;

/// <summary>Renders a sheet with the Scriban templates. They get plain data whose text is already escaped, so none can forget to.</summary>
internal sealed class TemplateRenderer(ReportFormat format) : ITemplateLoader
{
    private const int LoopLimit = 10_000_000;
    private const int OutputLimit = 256 * 1024 * 1024;

    private readonly string folder = ShippedFolder.Find("reports");

    public static string Render(Trace trace, ReportFormat format) => new TemplateRenderer(format).Render(SheetBuilder.Build(trace));

    public string GetPath(TemplateContext context, SourceSpan callerSpan, string templateName) => Path.Combine(folder, Path.GetFileName(templateName));

    public string Load(TemplateContext context, SourceSpan callerSpan, string templatePath) => TextFile.Read(new SourceFile(templatePath, Path.GetFileName(templatePath)));

    public ValueTask<string?> LoadAsync(TemplateContext context, SourceSpan callerSpan, string templatePath) => new(Load(context, callerSpan, templatePath));

    private string Render(Sheet sheet)
    {
        var context = new TemplateContext
        {
            TemplateLoader = this,
            LoopLimit = LoopLimit,
            LimitToString = OutputLimit,
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            AutoIndent = false,
            NewLine = "\n",
        };
        context.PushGlobal((ScriptObject)Convert(sheet)!);
        var path = GetPath(context, default, format.Template);
        var template = Template.Parse(Load(context, default, path), path);
        if (template.Messages.FirstOrDefault(message => message.Type == ParserMessageType.Error) is { } error)
            throw Broken(error.Span, error.Message);
        try
        {
            return template.Render(context);
        }
        catch (ScriptRuntimeException problem)
        {
            throw Broken(problem.Span, problem.OriginalMessage);
        }
    }

    private static BadInputException Broken(SourceSpan span, string message) =>
        new(new Location(new SourceFile(span.FileName, span.FileName), span.Start.Line + 1, span.Start.Column + 1), $"the template cannot be rendered: {message}; correct it");

    private object? Convert(object? value) => value switch
    {
        null or bool => value,
        string text => format.Text(text),
        Enum kind => StandardMemberRenamer.Rename(kind.GetType().GetField(kind.ToString())!),
        MathNode maths => format.Maths(maths),
        Drawing drawing => new ScriptObject { ["title"] = format.Text(drawing.Title), ["image"] = format.Drawing(drawing) },
        IReadOnlyDictionary<string, string> map => Object(map.Select(pair => (pair.Key, (object?)pair.Value))),
        IEnumerable items => new ScriptArray(items.Cast<object>().Select(Convert)),
        _ => Object(value.GetType().GetProperties().Select(property => (StandardMemberRenamer.Rename(property), property.GetValue(value)))),
    };

    private ScriptObject Object(IEnumerable<(string Name, object? Value)> members)
    {
        var result = new ScriptObject();
        foreach (var (name, value) in members)
            result[name] = Convert(value);
        return result;
    }
}
