namespace EC3Rules.Diagnostics;

/// <summary>What is wrong, where, and what would mend it.</summary>
internal sealed record Diagnostic(Location Location, string Message, bool IsError = true)
{
    public override string ToString() => $"{Location}: {(IsError ? "error" : "warning")}: {Message}";
}
