using EC3Rules.Reports.Steps;
using EC3Rules.Tracing;

namespace EC3Rules.Reports.Sheets;

/// <summary>Gathers a report's content from a trace.</summary>
internal static class SheetBuilder
{
    public static Sheet Build(Trace trace) => new()
    {
        Title = trace.Case.Title ?? TypeTitle(trace),
        TypeTitle = TypeTitle(trace),
        Block = Cases.CaseFile.SheetKeys.ToDictionary(key => key, key => trace.Case.Sheet.GetValueOrDefault(key, "")),
        Basis = Findings.Basis(trace.Catalog),
        Version = Product.Version,
        Verdict = Findings.Verdict(trace),
        Findings = Findings.Sentences(trace),
        Drawings = trace.Drawings,
        Checks = CheckRows.Condensed(trace),
        Inputs = InputTables.Groups(trace),
        InputLists = InputTables.Lists(trace),
        Combinations = InputTables.Combinations(trace),
        Notes = Notes.Of(trace),
        Chapters = new Narrator(Paper.Page).Tell(trace),
    };

    private static string TypeTitle(Trace trace) => trace.Type.Root.Title ?? trace.Type.Id;
}
