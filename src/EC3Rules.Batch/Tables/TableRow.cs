namespace EC3Rules.Batch.Tables;

/// <summary>The trimmed cells of one row, with its number as a spreadsheet shows it.</summary>
internal readonly record struct TableRow(int Number, string[] Cells)
{
    public bool IsBlank => Array.TrueForAll(Cells, cell => cell.Length == 0);

    public string this[int column] => (uint)column < Cells.Length ? Cells[column] : "";
}

/// <summary>How a table is to be read. <c>Map</c> has the name to use for a column of an export.</summary>
internal sealed record TableOptions
{
    public IReadOnlyDictionary<string, string> Map { get; init; } = new Dictionary<string, string>();

    public IReadOnlyList<string> Ignore { get; init; } = [];

    public char? DecimalSign { get; init; }

    public int? CodePage { get; init; }

    public string? Sheet { get; init; }
}

/// <summary>How a table was saved, so that its results can be saved likewise.</summary>
internal sealed record Dialect(char Separator, bool WantsMark);
