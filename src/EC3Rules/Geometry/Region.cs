namespace EC3Rules.Geometry;

/// <summary>A plane area, and the integrals over it that section properties need.</summary>
internal sealed class Region(params IReadOnlyList<Ring> rings)
{
    public IReadOnlyList<Ring> Rings => rings;

    public double Area => Integral((_, _) => 1.0 / 2);

    public Point Centroid => new Point(Integral((a, b) => (a.X + b.X) / 6), Integral((a, b) => (a.Y + b.Y) / 6)) * (1 / Area);

    public Region Map(Func<Point, Point> move) => new([.. rings.Select(ring => new Ring([.. ring.Points.Select(move)]))]);

    // Green's theorem: each edge adds the integral over the triangle that it makes with the origin.
    private double Integral(Func<Point, Point, double> weight) => rings.SelectMany(ring => ring.Edges).Sum(edge => edge.From.Cross(edge.To) * weight(edge.From, edge.To));
}
