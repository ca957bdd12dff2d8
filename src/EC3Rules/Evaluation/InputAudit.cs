using EC3Rules.Binding;
using EC3Rules.Cases;
using EC3Rules.Diagnostics;
using EC3Rules.Formulas;
using EC3Rules.Rules;
using EC3Rules.Tracing;

namespace EC3Rules.Evaluation;

/// <summary>Holds a case's inputs to account: those that are impossible, those that are missing and those that nothing used.</summary>
internal sealed class InputAudit(Entries entries, Location whole, IReadOnlyList<Waiver> waivers, DiagnosticBag problems)
{
    private const double SuspiciousFactor = 5;

    // Nothing inside a part that cannot be built is looked at: it would only add errors that follow.
    private readonly HashSet<Frame> broken = [];

    public void RefuseUnknownWaivers(Scope root, IEnumerable<Run> runs)
    {
        if (waivers.Count == 0)
            return;
        var ids = root.SelfAndDescendants.SelectMany(scope => scope.Checks.Keys.Select(name => Scope.Join(scope.Path, name)))
            .Union(runs.SelectMany(run => run.Checks).Select(check => check.Path)).ToList();
        foreach (var waiver in waivers.Where(waiver => !ids.Any(waiver.Covers)))
            problems.Error(waiver.Location, $"there is no check {Spelling.Quote(waiver.Path)} to waive; {Spelling.Hint(waiver.Path, ids, "'ec3 check --json' lists the ids")}");
    }

    /// <summary>False if the case describes something that cannot be built.</summary>
    public bool Validate(Evaluator evaluator)
    {
        broken.Clear();
        foreach (var frame in CheckedFrames(evaluator, evaluator.Root))
        {
            foreach (var rule in frame.Scope.Sources.SelectMany(source => source.Validations))
            {
                if (evaluator.Decide(rule.When, frame, rule.At.Text) is not true || evaluator.Work(rule.That, frame, rule.At.Text).Result is not false)
                    continue;
                var blamed = evaluator.Work(rule.At, frame, rule.At.Text).Uses.FirstOrDefault()?.Target;
                var (path, value) = blamed is null ? (rule.At.Text, "") : (blamed.Path, $" = {Values.Describe(blamed.Value, blamed.Slot.Unit)}");
                problems.Error(evaluator.Given.ByPath.GetValueOrDefault(path)?.Location ?? entries.Enclosing(path) ?? whole, $"{path}{value}: {evaluator.Fill(rule.Otherwise, frame)}");
                broken.Add(frame);
            }
        }
        return broken.Count == 0;
    }

    /// <summary>Where every load has a default, a case that gives none would pass on zeros.</summary>
    public void RequireSomeLoad(Evaluator evaluator, Combination? combination)
    {
        var loads = evaluator.Root.Scope.SelfAndDescendants.SelectMany(scope => scope.Slots.Values).Where(slot => slot.Input is { IsLoad: true }).ToList();
        if (loads.Count > 0 && problems.ErrorCount == 0 && !evaluator.Given.ByPath.Values.Any(value => loads.Contains(value.Slot)))
            problems.Error(combination?.Location ?? entries.Enclosing("") ?? whole, $"no load is given; add {string.Join(" or ", loads.Select(load => load.Path))}, or ask for \"mode\": \"resistance\"");
    }

    /// <summary>One missing input can hide the branch that needs another, so every input that is always needed is listed too.</summary>
    public void ReportMissing(Evaluator evaluator, Combination? combination = null)
    {
        if (evaluator.Missing.Count == 0 && problems.ErrorCount == 0)
            return;
        foreach (var frame in CheckedFrames(evaluator, evaluator.Root))
        {
            foreach (var id in frame.Scope.Members.Keys.Where(id => frame.Scope.Slots[id].Input is { IsOptional: false, HasDefault: false }))
                evaluator.StepOf(frame, frame.Scope.Slots[id]);
        }
        foreach (var (path, slot) in evaluator.Missing)
        {
            var place = (slot?.Input is { IsLoad: true } ? combination?.Location : null) ?? entries.Enclosing(path) ?? whole;
            problems.Error(place, slot is null ? $"{path} is missing; add this list, with at least one item" : $"{path} is missing; give it: {slot.Title} ({InputValue.Describe(slot)}){(slot.Input?.Help is { } help ? $"; {help}" : "")}");
        }
    }

    /// <summary>A load that no check takes up would pass unseen, so it is an error. Any other unused value is a warning.</summary>
    public IReadOnlyList<GivenValue> ReportUnused(MergedRules rules, IEnumerable<GivenValues> stated, IReadOnlyList<Run> runs, bool loadsMustBeUsed = true)
    {
        foreach (var run in runs)
        {
            WarnOfOverrides(run);
            WarnOfUnreachedLayers(run, rules);
        }
        var used = runs.SelectMany(run => run.Steps.Select(step => run.Given.ByPath.GetValueOrDefault(step.Path))).ToHashSet();
        var unused = stated.SelectMany(values => values.ByPath.Values).Where(value => !used.Contains(value)).ToList();
        // A check that stops short leaves its other inputs unused, through no fault of theirs.
        var allMade = runs.All(run => run.Checks.All(check => check is { State: not CheckState.NotMade, Utilisation: not double.PositiveInfinity }));
        foreach (var value in unused)
        {
            var isLoad = value is { Slot.Input.IsLoad: true, Value: not 0.0 };
            if (isLoad && runs.All(run => run.Given.ByPath.GetValueOrDefault(value.Path) != value))
                problems.Error(value.Location, $"every combination replaces the load {value.Path}, so this value is never checked; make it a combination too, or remove it");
            else if (isLoad && allMade && loadsMustBeUsed && waivers.Count == 0)
                problems.Error(value.Location, $"no check of this case takes up the load {value.Path}; remove it, or use a type or option that checks it");
            else if (waivers.Count > 0)
                problems.Warn(value.Location, $"{value.Path} is given, but nothing used it; that is in order if only a waived check needs it");
            else if (allMade || isLoad)
                problems.Warn(value.Location, $"{value.Path} is given, but nothing used it; remove it, or check that it is in the right place");
        }
        return unused;
    }

    private void WarnOfUnreachedLayers(Run run, MergedRules rules)
    {
        // Passing on the same quantity of another part, or another national value, is no loss.
        foreach (var step in run.Steps.Where(step => step.Slot.Scope.Members.ContainsKey(step.Slot.Id) && step.Origin != Origin.Override))
        {
            if (rules.Definitions.GetValueOrDefault(step.Slot.Id) is { Replaces: not null, KeepsBody: false } replacement
                && !step.Target.Slot.Definition.IsNational && !step.Basis().Any(used => used.Slot.Definition.Location == replacement.Location))
                problems.Warn(replacement.Location, $"the layer's {step.Slot.Id} does not reach {step.Path}, which is defined at {step.Slot.Definition.Location}; override that path in the case if it should change");
        }
    }

    private void WarnOfOverrides(Run run)
    {
        foreach (var step in run.Steps.Where(step => step.Origin == Origin.Override))
        {
            // No slip of unit or sign gives zero.
            if (step is { Value: double given and not 0, CatalogValue: double own and not 0 } && given / own is > SuspiciousFactor or < 1 / SuspiciousFactor)
                problems.Warn(step.Location, $"{step.Path} is given as {Values.Describe(given, step.Slot.Unit)}, far from the catalog's {Values.Describe(own, step.Slot.Unit)}; check its unit and sign");
            var apart = run.Steps.Where(other => other.Slot.Id == step.Slot.Id && other.Origin != Origin.Override && other.Target == other
                && !other.Slot.Scope.Members.ContainsKey(other.Slot.Id) && other.Place.SelfAndAncestors.Contains(step.Place)).Select(other => other.Path).Take(4).ToList();
            if (apart.Count > 0)
                problems.Warn(step.Location, $"the override of {step.Path} does not reach {string.Join(" or ", apart)}, which is worked out on its own; give that too if it should change");
        }
    }

    private IEnumerable<Frame> CheckedFrames(Evaluator evaluator, Frame frame)
    {
        yield return frame;
        foreach (var part in frame.Scope.Parts.Values.Where(part => !broken.Contains(frame) && !waivers.Any(waiver => waiver.Covers(part.Path))))
        {
            foreach (var inner in evaluator.PresenceOf(frame, part).Frames.SelectMany(item => CheckedFrames(evaluator, item)))
                yield return inner;
        }
    }
}
