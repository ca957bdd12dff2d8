using EC3Rules.Binding;
using EC3Rules.Rules;

namespace EC3Rules.Tracing;

internal enum CheckState { Made, Advisory, OutOfScope, Waived, NotMade }

/// <summary>One check, in one part, under one combination.</summary>
internal sealed record CheckOutcome(CheckDefinition Definition, Place Place, string? Combination, CheckState State)
{
    /// <summary>The same for every item of a list and every combination. An outcome without a name speaks for a whole part.</summary>
    public string Id => Scope.Join(Place.Scope.Path, Definition.Name).TrimEnd('.');

    public string Path => Scope.Join(Place.Path, Definition.Name).TrimEnd('.');

    public string Title => Place.Parent is null || Definition.Name.Length == 0 ? Definition.Title : $"{PartTitle}, {Words.InSentence(Definition.Title)}";

    public string PartTitle => string.Join(", ", Place.SelfAndAncestors.Reverse().Skip(1)
        .Select(part => $"{part.Scope.Title ?? part.Scope.Name} {part.Item}".TrimEnd()).Select((title, index) => index == 0 ? title : Words.InSentence(title)));

    /// <summary>The heading that it stands under: its part, or else the component that brings it.</summary>
    public string Chapter => Place.Parent != null ? PartTitle : Place.Scope.Sources.LastOrDefault(source => source.Checks.Contains(Definition))?.Title ?? "Checks";

    public string Clause { get; init; } = Definition.Clause ?? "";

    /// <summary>The layer of the rule that it cites.</summary>
    public string Layer { get; init; } = Definition.Context.Layer;

    /// <summary>Null unless the check was worked out.</summary>
    public bool? Holds { get; init; }

    /// <summary>Infinite where there is no resistance. Null for a detailing rule.</summary>
    public double? Utilisation { get; init; }

    /// <summary>Why it was not worked out.</summary>
    public string? Reason { get; init; }

    public Working? Condition { get; init; }

    /// <summary>The utilisation, or the detailing rule.</summary>
    public Working? Working { get; init; }

    public Working? Resistance { get; init; }

    public bool Fails => State == CheckState.Made && Holds == false;
}
