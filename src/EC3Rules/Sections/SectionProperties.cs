using EC3Rules.Formulas;
using EC3Rules.Lookups;
using EC3Rules.Units;

namespace EC3Rules.Sections;

/// <summary>The geometry "section_properties": the properties of one profile, integrated over its outline with its radii.</summary>
internal sealed class SectionProperties : ILookup
{
    private static readonly (string Name, int LengthPower, Func<Profile, double> Compute)[] Properties =
    [
        ("A", 2, profile => profile.Outline().Area),
        ("c_y", 1, profile => profile.Outline().Centroid.Y),
        ("c_z", 1, profile => profile.Outline().Centroid.X),
    ];

    public IReadOnlyList<Column> Columns { get; } =
    [
        Column.Of("shape", QuantityType.Text, isKey: true),
        .. Profile.Lengths.Select(name => Column.Of(name, QuantityType.Length, isKey: true)),
        .. Properties.Select(property => Column.Of(property.Name, QuantityType.Of(Dimension.OfLength.Power(property.LengthPower)))),
    ];

    public Found Find(IReadOnlyList<object> keys, string column)
    {
        var profile = Profile.From(keys);
        return profile.CanBeMade
            ? new Found(Properties.First(property => property.Name == column).Compute(profile), "from the outline")
            : new Found(new Blocked(BlockedBy.NonFinite, "a section whose thicknesses and radii do not fit inside its depth and width"));
    }
}
