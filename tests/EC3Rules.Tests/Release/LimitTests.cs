using EC3Rules.Tests.Support;

namespace EC3Rules.Tests.Release;

/// <summary>Each limit of docs/limits.md that a case or a rule file can reach, tried just past it.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    private static string Many(int count, Func<int, string> item) => string.Join(", ", Enumerable.Range(0, count).Select(item));

    private static string Nested(int depth, string open, string inner, string close) => string.Concat(Enumerable.Repeat(open, depth)) + inner + string.Concat(Enumerable.Repeat(close, depth));

    public static TheoryData<string> Names => [.. Past.Keys];

    private static Dictionary<string, (string Rules, string Case, string Words)> Past => new()
    {
        ["file"] = ("", "//" + new string('x', Limits.FileBytes) + "\n", "limit of 4 MB"),
        ["brackets"] = ("", $"\"given\": {Nested(Limits.JsonDepth, "{ \"a\": ", "1", "}")}", "limit of 32"),
        ["text"] = ("", $"\"title\": \"{new string('x', Limits.TextLength + 1)}\"", "limit of 2000 characters"),
        ["formula"] = ($"\"quantities\": {{ \"q\": \"{Nested(Limits.FormulaDepth + 1, "(", "1", ")")}\" }}", "", "limit of 64"),
        ["chain"] = ($"\"quantities\": {{ {Many(Limits.DependencyDepth + 1, n => $"\"q{n}\": \"q{n + 1} + 1\"")}, \"q{Limits.DependencyDepth + 1}\": 1 }}", "", "more than 128"),
        ["nested parts"] = (Nested(Limits.PartDepth + 1, "\"parts\": { \"p\": { ", "", " } }"), "", "deeper than 12"),
        ["parts"] = ($"\"parts\": {{ {Many(Limits.Parts, n => $"\"p{n}\": {{}}")} }}", "", "more than 2000"),
        ["items"] = ("\"parts\": { \"l\": { \"list\": true, \"inputs\": { \"x\": { \"range\": [0, 9] } } } }", $"\"given\": {{ \"l\": [{Many(Limits.ListItems + 1, _ => "{ \"x\": 1 }")}] }}", "limit of 500 items"),
        ["combinations"] = ("", $"\"combinations\": {{ {Many(Limits.Combinations + 1, n => $"\"c{n}\": {{}}")} }}", "limit of 500 combinations"),
        ["all items"] = (Nested(3, "\"parts\": { \"p\": { \"count\": \"101\", ", "", " } }"), "", "more than 1000000"),
        ["shapes"] = ($"\"sketch\": {{ \"title\": \"s\", \"shapes\": [{{ \"text\": [\"0\", \"0\"], \"repeat\": {{ \"count\": \"{Limits.SketchShapes + 1}\", \"by\": [\"0\", \"0\"] }} }}] }}", "", "limit of 5000 shapes"),
        ["errors"] = ("", $"\"given\": {{ {Many(Limits.Diagnostics + 1, n => $"\"x{n}\": 1")} }}", "stopped after 100 errors"),
    };

    [Theory]
    [MemberData(nameof(Names))]
    public void Input_past_a_limit_is_refused(string name)
    {
        var (rules, body, words) = Past[name];
        Assert.Contains(words, Assert.Throws<Diagnostics.BadInputException>(() =>
        {
            var catalog = sandbox.Catalog($"\"type\": \"test\", {rules}");
            Evaluation.CaseChecker.Check(catalog, Cases.CaseReader.Read(sandbox.Write("case.json", $"{{ \"format\": 1, \"type\": \"test\", {body} }}")));
        }).Message);
    }

    [Theory]
    [InlineData("--rules", ".json", 2001, "limit of 2000 rule files")]
    [InlineData("--template", ".html", 101, "limit of 100 templates")]
    public void A_folder_past_its_limit_is_refused(string option, string ending, int count, string words)
    {
        foreach (var number in Enumerable.Range(0, count))
            sandbox.Write($"many/{number}{ending}", "");
        Assert.Contains(words, Sandbox.Ec3("check", Repo.Example("brace"), option, sandbox.PathOf("many")).Errors);
    }
}
