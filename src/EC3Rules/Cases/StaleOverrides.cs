using EC3Rules.Binding;
using EC3Rules.Diagnostics;
using EC3Rules.Json;

namespace EC3Rules.Cases;

/// <summary>An override keeps its value when an input under it is varied: one section's area would be used for the next.</summary>
internal static class StaleOverrides
{
    /// <summary>Why this input cannot be varied in this case; null if it can. A load may, as it does between combinations.</summary>
    public static string? Under(Slot varied, CaseFile file, Scope root)
    {
        var unmatched = new DiagnosticBag();
        var stale = file.Given.Items.Concat(file.Combinations.SelectMany(combination => combination.Values.Items))
            .Where(entry => varied.Input is { IsLoad: false } && unmatched.Collect(() => GivenMatcher.SlotAt(new JsonScalar(entry.Location, entry.Path), root)) is { Input: null } overridden && RestsOn(overridden, varied))
            .Select(entry => entry.Path).Distinct().ToList();
        return stale.Count == 0 ? null : $"the case overrides {string.Join(" and ", stale)}, which should follow {varied.Path} and would stay as given, so remove that from the case";
    }

    // By any branch, since another value may take another one.
    private static bool RestsOn(Slot result, Slot input)
    {
        var (seen, open) = (new HashSet<Slot>(), new Stack<Slot>([result]));
        while (open.TryPop(out var slot))
        {
            foreach (var used in slot.Definition.Body.Formulas.SelectMany(formula => slot.Scope.Formulas[formula].References.Values).Select(reference => reference.Slot).Where(seen.Add))
                open.Push(used);
        }
        return seen.Contains(input);
    }
}
