using EC3Rules.Tracing;

namespace EC3Rules.Reports.Steps;

/// <summary>Where in one case's report each step stands, so that its symbol can link there.</summary>
internal sealed class Anchors(string prefix = "")
{
    private readonly Dictionary<(string Path, object Value), string> ofSteps = [];
    private readonly Dictionary<string, int> uses = [];

    public string? this[Step step] => ofSteps.GetValueOrDefault((step.Path, step.Value));

    public string Named(string kind, string path) =>
        $"{prefix}{kind}{(path.Length > 0 ? "-" : "")}{string.Concat(path.Select(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.' ? $"{c}" : $"-{(int)c:x}-"))}";

    public string Of(CheckOutcome check) => Named("check", check.Id);

    /// <summary>A new anchor for these steps. Another combination may bring the same path again, with another value.</summary>
    public string Add(string kind, string path, params IEnumerable<Step> steps)
    {
        var name = Named(kind, path);
        var anchor = (uses[name] = uses.GetValueOrDefault(name) + 1) is > 1 and var times ? $"{name}--{times}" : name;
        foreach (var step in steps)
            ofSteps.TryAdd((step.Path, step.Value), anchor);
        return anchor;
    }
}
