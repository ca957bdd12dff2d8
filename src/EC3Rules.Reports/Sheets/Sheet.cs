using EC3Rules.Reports.Maths;
using EC3Rules.Reports.Steps;
using EC3Rules.Tracing;

namespace EC3Rules.Reports.Sheets;

/// <summary>Everything that a report prints, in no format yet. Templates see these names in snake_case.</summary>
internal sealed record Sheet
{
    public required string Title { get; init; }

    public required string TypeTitle { get; init; }

    /// <summary>The keys of the case's "sheet": job, subject, client and so on.</summary>
    public required IReadOnlyDictionary<string, string> Block { get; init; }

    public required string Basis { get; init; }

    public required string Version { get; init; }

    public required Outcome Verdict { get; init; }

    /// <summary>The sentences under the verdict: what fails, what governs, what is lacking.</summary>
    public required IReadOnlyList<string> Findings { get; init; }

    public required IReadOnlyList<Drawing> Drawings { get; init; }

    public required IReadOnlyList<CheckRow> Checks { get; init; }

    public required IReadOnlyList<InputGroup> Inputs { get; init; }

    public required IReadOnlyList<InputList> InputLists { get; init; }

    public required Grid? Combinations { get; init; }

    public required IReadOnlyList<NoteList> Notes { get; init; }

    public required IReadOnlyList<Chapter> Chapters { get; init; }
}

/// <summary><c>Part</c> is empty where it is that of the row above.</summary>
internal sealed record CheckRow(string Anchor, string Part, string Title, string Clause, string Action, string Limit, string Utilisation, Outcome Outcome, bool Governs);

internal sealed record InputGroup(string Title, IReadOnlyList<InputRow> Rows);

internal sealed record InputList(string Title, Grid Table);

internal sealed record InputRow(string Anchor, string Title, MathNode? Symbol, string Value, bool IsDefault);

internal sealed record NoteList(string Title, IReadOnlyList<string> Items);
