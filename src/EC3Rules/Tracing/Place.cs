using EC3Rules.Binding;

namespace EC3Rules.Tracing;

/// <summary>One part of a case; in a list, one item.</summary>
internal sealed record Place(Scope Scope, Place? Parent = null, string? Item = null)
{
    public string Path { get; } = Parent is null ? "" : Scope.Join(Parent.Path, Item is null ? Scope.Name : $"{Scope.Name}.{Item}");

    public IEnumerable<Place> SelfAndAncestors => Parent is null ? [this] : Parent.SelfAndAncestors.Prepend(this);
}
