using System.Text;
using EC3Rules.Diagnostics;
using EC3Rules.Reports.Maths;
using EC3Rules.Tracing;

namespace EC3Rules.Reports.Writing;

/// <summary>A format that a template writes: where its templates are, and how it spells text, mathematics and drawings.</summary>
internal sealed record ReportFormat(string Template, Func<string, string> Text, Func<MathNode, string> Maths, Func<Drawing, string> Drawing)
{
    public static readonly ReportFormat Html = new("report.html", Escape.Html, MathMLWriter.Write, SvgWriter.Write);

    public static readonly ReportFormat Markdown = new("report.md", Escape.Markdown, LatexWriter.Write,
        drawing => "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(SvgWriter.Write(drawing))));

    public static ReportFormat For(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".HTML" or ".HTM" => Html,
        ".MD" => Markdown,
        _ => throw new BadInputException(Location.Named(path), "the ending of a report's name picks its format; use .html or .md"),
    };
}
