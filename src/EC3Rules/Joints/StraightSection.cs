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
            .SelectMany(outward => Levels(ply, pattern, outward).SelectMany(level => At(ply, [.. pattern.Centres.Zip(forces)], outward, level, hole)))
            .Where(section => section.Stress > 0).MaxBy(section => section.Stress);

    private static IEnumerable<double> Levels(Ply ply, BoltPattern pattern, Point outward)
    {
        var corners = ply.Edges.Select(edge => outward.Dot(edge.From)).SelectMany(level => new[] { level - Inset, level + Inset });
        var last = pattern.Centres.Max(outward.Dot);
        return pattern.Centres.Select(outward.Dot).Concat(corners).Where(level => level <= last + Tolerance).DistinctBy(level => Math.Round(level, 4));
    }

    // Each prong beyond a cut carries its own bolts. One with a held edge does not put all their load on the cut.
    private static IEnumerable<StraightSection> At(Ply ply, List<(Point At, Point Force)> bolts, Point outward, double level, double hole)
    {
        var (origin, along) = (outward * level, outward.Left);
        Point JustBeyond(Point point) => point + (outward * Math.Max(0, level + (Inset / 10) - outward.Dot(point)));

        var heldEnds = ply.Edges.Where(edge => edge.IsHeld).SelectMany(edge => new[] { edge.From, edge.To }).Where(end => outward.Dot(end) >= level).ToList();
        foreach (var holds in ply.PiecesBeyond(origin, outward).Where(holds => !heldEnds.Exists(end => holds(end))))
        {
            var beyond = bolts.FindAll(bolt => outward.Dot(bolt.At) >= level - Tolerance && holds(JustBeyond(bolt.At)));
            var solid = beyond.Count == 0 ? [] : ply.Cut(origin, along).FindAll(span => holds(JustBeyond(origin + (along * ((span.From + span.To) / 2)))));
            var holes = from bolt in bolts
                        let off = Math.Abs(outward.Dot(bolt.At) - level) is > Tolerance and var distance ? distance : 0
                        let middle = along.Dot(bolt.At)
                        where off < hole / 2 && solid.Exists(span => span.From < middle && middle < span.To)
                        let half = Math.Sqrt((hole * hole / 4) - (off * off))
                        select (middle - half, middle + half);
            if (Of(solid, [.. holes], beyond, origin, outward) is { } section)
                yield return section;
        }
    }

    private static StraightSection? Of(List<(double From, double To)> solid, List<(double From, double To)> holes, List<(Point At, Point Force)> beyond, Point origin, Point outward)
    {
        var along = outward.Left;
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
