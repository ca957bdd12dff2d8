using EC3Rules.Diagnostics;
using EC3Rules.Reports.Writing;
using Newtonsoft.Json.Linq;

namespace EC3Rules.Cli;

/// <summary>Results go to standard output, and messages to standard error.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors)
{
    public void Print(string text) => output.Write(text);

    public void PrintLine(string line) => output.Write(Escape.OneLine(line) + "\n");

    public void Print(JToken json) => output.Write(json.ToString().ReplaceLineEndings("\n") + "\n");

    public void Print(bool asJson, Func<JToken> json, Func<string> text)
    {
        if (asJson)
            Print(json());
        else
            Print(text());
    }

    public void Tell(string message) => errors.WriteLine(Escape.OneLine(message));

    public void Tell(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
            Tell(diagnostic.ToString());
    }
}
