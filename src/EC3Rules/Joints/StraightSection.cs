using EC3Rules.Geometry;

namespace EC3Rules.Joints;

/// <summary>A straight cut right through a ply, with the forces of the bolts beyond it and its properties for unit thickness.</summary>
internal sealed record StraightSection(IReadOnlyList<IReadOnlyList<Point>> Runs, double Length, double Modulus, double Normal, double Shear, double Moment) : IFigure
{
    private const double Tolerance = BoltPattern.LineTolerance;
    private const double Inset = 1e-3;

    // Von Mises, only to rank the cuts. The rule files make the check.
    private double Stress => double.Hypot((Normal / Length) + (Moment / Modulus), Math.Sqrt(3) * Shear / Length);

    /// <summary>Of the cuts through a bolt or a corner, along or across <paramref name="axis"/>, the most highly stressed.</summary>
    public static StraightSection? Worst(Ply ply, BoltPattern pattern, IReadOnlyList<Point> forces, double axis, double hole) =>
        Enumerable.Range(0, 4).Select(quarter => Point.Along(axis + (90 * quarter)))
            .SelectMany(outward => Levels(ply, pattern, outward).Select(level => At(ply, pattern, forces, outward, level, hole)))
            .OfType<StraightSection>().Where(section => section.Stress > 0).MaxBy(section => section.Stress);

    // The piece beyond a cut may have no held edge, or the cut would not carry all its load.
    private static IEnumerable<double> Levels(Ply ply, BoltPattern pattern, Point outward)
    {
        var lastHeld = ply.Edges.Where(edge => edge.IsHeld).SelectMany(edge => new[] { edge.From, edge.To }).Select(outward.Dot).DefaultIfEmpty(double.NegativeInfinity).Max();
        var corners = ply.Edges.Select(edge => outward.Dot(edge.From)).SelectMany(level => new[] { level - Inset, level + Inset });
        return pattern.Centres.Select(outward.Dot).Concat(corners).Where(level => level > lastHeld).DistinctBy(level => Math.Round(level, 4));
    }

    private static StraightSection? At(Ply ply, BoltPattern pattern, IReadOnlyList<Point> forces, Point outward, double level, double hole)
    {
        var (origin, along) = (outward * level, outward.Left);
        var beyond = pattern.Centres.Zip(forces, (at, force) => (At: at, Force: force)).Where(bolt => outward.Dot(bolt.At) >= level - Tolerance).ToList();
        var solid = beyond.Count == 0 ? [] : ply.Cut(origin, along);
        var holes = beyond.Where(bolt => outward.Dot(bolt.At) <= level + Tolerance).Select(bolt => (From: along.Dot(bolt.At) - (hole / 2), To: along.Dot(bolt.At) + (hole / 2))).ToList();
        double Integral(int power, double centre) =>
            solid.Sum(span => Span(span, power, centre)) - holes.Sum(span => Span(span, power, centre));

        var length = Integral(1, 0);
        if (solid.Count == 0 || length <= 0)
            return null;
        var centroid = Integral(2, 0) / length;
        var fibre = solid.Max(span => Math.Max(Math.Abs(span.From - centroid), Math.Abs(span.To - centroid)));
        var scale = beyond.Sum(bolt => bolt.Force.Length);
        double Size(double sum, double noise) => Math.Abs(sum) < noise * scale ? 0 : Math.Abs(sum);

        return new StraightSection(
            [.. solid.Select(span => new[] { origin + (along * span.From), origin + (along * span.To) })],
            length,
            Integral(3, centroid) / fibre,
            Size(beyond.Sum(bolt => outward.Dot(bolt.Force)), 1e-9),
            Size(beyond.Sum(bolt => along.Dot(bolt.Force)), 1e-9),
            Size(beyond.Sum(bolt => (bolt.At - origin - (along * centroid)).Cross(bolt.Force)), 1e-6));
    }

    private static double Span((double From, double To) span, int power, double centre) => (Math.Pow(span.To - centre, power) - Math.Pow(span.From - centre, power)) / power;
}
