using EC3Rules.Binding;
using EC3Rules.Tracing;

namespace EC3Rules.Evaluation;

/// <summary>Picks the worst outcome of each check over all items and combinations.</summary>
internal static class Envelope
{
    public static IReadOnlyList<CheckOutcome> Of(IEnumerable<Run> runs, Scope root)
    {
        var order = Ids(root).Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var worst = runs.SelectMany(run => run.Checks).GroupBy(check => (check.Place.Scope, check.Definition.Name)).OrderBy(same => order[same.Key]).Select(Worst).ToList();
        // A part that is absent under one combination is not out of scope if another checks it.
        return worst.FindAll(check => check is not { State: CheckState.OutOfScope, Definition.Name: "" }
            || !worst.Any(other => other != check && other.Place.Scope.SelfAndAncestors.Contains(check.Place.Scope)));
    }

    private static IEnumerable<(Scope, string)> Ids(Scope scope) => scope.Checks.Keys.Append("").Select(name => (scope, name)).Concat(scope.Parts.Values.SelectMany(Ids));

    private static CheckOutcome Worst(IEnumerable<CheckOutcome> outcomes)
    {
        var gravest = outcomes.GroupBy(Gravity).MaxBy(group => group.Key)!;
        return Run.Highest(gravest) ?? gravest.First();
    }

    private static int Gravity(CheckOutcome check) => check switch
    {
        { Holds: false } => 4,
        { State: CheckState.NotMade or CheckState.Advisory, Holds: null } => 3,
        { Holds: true } => 2,
        { State: CheckState.Waived } => 1,
        _ => 0,
    };
}
