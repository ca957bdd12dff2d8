using System.Globalization;
using System.Text;
using EC3Rules.Geometry;
using EC3Rules.Rules;
using EC3Rules.Tracing;

namespace EC3Rules.Reports.Writing;

/// <summary>Draws one view to scale. Lettering and the gaps of dimension lines keep their size on the page.</summary>
internal sealed class SvgWriter
{
    private const double PageWidth = 680;
    private const double RoomForLettering = 60;
    private const double LargestScale = 0.75;
    private const double LetterHeight = 9.5;
    private const double RowGap = 15;
    private const string Ink = "#1a1a1a";
    private const string Thin = $"fill=\"none\" stroke=\"{Ink}\" stroke-width=\"0.5\"";

    private static readonly Dictionary<string, string> Styles = new()
    {
        [""] = $"fill=\"none\" stroke=\"{Ink}\"",
        ["plate"] = $"fill=\"#eef1f5\" stroke=\"{Ink}\"",
        ["member"] = $"fill=\"#ccd6e2\" stroke=\"{Ink}\"",
        ["support"] = $"fill=\"#d8d8d8\" stroke=\"{Ink}\"",
        ["cut"] = $"fill=\"#8496ad\" fill-rule=\"evenodd\" stroke=\"{Ink}\" stroke-width=\"0.7\"",
        ["weld"] = $"fill=\"{Ink}\" stroke=\"{Ink}\" stroke-width=\"0.5\"",
        ["glass"] = $"fill=\"#8496ad\" fill-opacity=\"0.3\" stroke=\"{Ink}\" stroke-width=\"0.7\"",
        ["held"] = $"fill=\"none\" stroke=\"{Ink}\" stroke-width=\"3\"",
        ["hidden"] = $"{Thin} stroke-dasharray=\"3 2\"",
        ["axis"] = $"{Thin} stroke-dasharray=\"8 2 1 2\"",
        ["tear"] = "fill=\"none\" stroke=\"#b3261e\" stroke-width=\"1.6\" stroke-dasharray=\"4 2\"",
    };

    private readonly StringBuilder body = new();
    private readonly List<Point> extent = [];
    private readonly double scale;

    private SvgWriter(Drawing drawing)
    {
        var (mostWidth, mostHeight) = ((PageWidth / Math.Min(drawing.ViewsInRow, 3)) - (drawing.ViewsInRow > 2 ? RoomForLettering / 2 : 2 * RoomForLettering), drawing.ViewsInRow > 2 ? 120 : drawing.ViewsInRow > 1 ? 190 : 230);
        var (least, most) = Bounds(drawing.Figures.SelectMany(figure => figure.Runs).SelectMany(run => run));
        scale = Math.Min(LargestScale, Math.Min(mostWidth / (most.X - least.X), mostHeight / (most.Y - least.Y)));
    }

    public static string Write(Drawing drawing)
    {
        var writer = new SvgWriter(drawing);
        // Parts draw in any order, so the areas are painted from the back, and then the rest.
        foreach (var figure in drawing.Figures.OrderBy(figure => figure.Style switch { "support" => 0, "plate" => 1, "member" or "glass" => 2, _ => 3 }))
            writer.Draw(figure);
        var (least, most) = Bounds(writer.extent.DefaultIfEmpty());
        var (width, height) = (N(most.X - least.X + 6), N(most.Y - least.Y + 6));
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"{Escape.Html(drawing.Title)}\" width=\"{width}\" height=\"{height}\" "
            + $"viewBox=\"{N(least.X - 3)} {N(-most.Y - 3)} {width} {height}\" font-family=\"Arial, 'Liberation Sans', sans-serif\" font-size=\"{N(LetterHeight)}\" text-anchor=\"middle\">{writer.body}</svg>";
    }

    private static (Point Least, Point Most) Bounds(IEnumerable<Point> points)
    {
        var all = points.ToList();
        return (new Point(all.Min(p => p.X), all.Min(p => p.Y)), new Point(all.Max(p => p.X), all.Max(p => p.Y)));
    }

    private static string N(double number) => (Math.Round(number, 1) + 0).ToString(CultureInfo.InvariantCulture);

    private static double WidthOf(string text) => 0.58 * LetterHeight * text.Length;

    private void Draw(Figure figure)
    {
        var points = figure.Points.Select(point => point * scale).ToList();
        switch (figure.Kind)
        {
            case ShapeKind.Bolt:
                Bolt(points[0], figure.Size * scale / 2, figure.Label);
                break;
            case ShapeKind.Dimension:
                Dimension(points[0], points[1], figure);
                break;
            case ShapeKind.Arrow:
                Arrow(points[0], points[1], figure.Label);
                break;
            case ShapeKind.Text:
                if ((points[^1] - points[0]).Length > 1)
                    Path(Thin, false, points);
                Text(points[^1], figure.Label, side: points.Count == 1 ? 0 : points[^1].X < points[0].X ? -1 : 1);
                break;
            default:
                var style = figure is { Kind: ShapeKind.Section, Style: "" } ? "cut" : figure.Style;
                Path(Styles[style], figure.Kind != ShapeKind.Line, [.. figure.Runs.Select(run => run.Select(point => point * scale))]);
                break;
        }
    }

    private void Path(string style, bool isClosed, params IEnumerable<Point>[] runs)
    {
        extent.AddRange(runs.SelectMany(run => run));
        body.Append("<path d=\"").AppendJoin(' ', runs.Select(run => "M" + string.Join(' ', Thinned([.. run]).Select(p => $"{N(p.X)},{N(-p.Y)}")) + (isClosed ? "Z" : "")));
        body.Append("\" ").Append(style).Append("/>");
    }

    // An arc has far more points than the eye needs.
    private static IEnumerable<Point> Thinned(List<Point> run)
    {
        Point? last = null;
        foreach (var (index, point) in run.Index())
        {
            if (last is not { } kept || index == run.Count - 1 || (point - kept).Length >= 0.8 || (run[index + 1] - point).Length >= 0.8)
                yield return (last = point).Value;
        }
    }

    private void Bolt(Point centre, double radius, string label)
    {
        body.Append(CultureInfo.InvariantCulture, $"<circle cx=\"{N(centre.X)}\" cy=\"{N(-centre.Y)}\" r=\"{N(radius)}\" fill=\"#fff\" stroke=\"{Ink}\"/>");
        var arm = radius + 2;
        Path(Thin, false, [centre - new Point(arm, 0), centre + new Point(arm, 0)], [centre - new Point(0, arm), centre + new Point(0, arm)]);
        Text(centre + new Point(radius + (WidthOf(label) / 2), radius + 3), label);
    }

    private void Dimension(Point from, Point to, Figure figure)
    {
        var length = (figure.Points[1] - figure.Points[0]).Length;
        if (length < 0.05)
            return;
        var along = (to - from).Direction;
        var (shift, outward) = (along.Left * (RowGap * figure.Size), along.Left * Math.Sign(figure.Size));
        var tick = (along + along.Left) * 2;
        Path(Thin, false, [from + shift, to + shift]);
        foreach (var end in new[] { from, to })
            Path(Thin, false, [end + (outward * 2), end + shift + (outward * 3)], [end + shift - tick, end + shift + tick]);
        // Figures read from the bottom or from the right, and stand above their line.
        var reading = along.X < -1e-9 || (Math.Abs(along.X) <= 1e-9 && along.Y < 0) ? along * -1 : along;
        Text(((from + to) * 0.5) + shift + (reading.Left * (0.6 * LetterHeight)), $"{figure.Label} {Units.DecimalSign.In(N(length))}".Trim(), Math.Atan2(reading.Y, reading.X) * 180 / Math.PI);
    }

    private void Arrow(Point from, Point to, string label)
    {
        var along = (to - from).Direction;
        Path($"stroke=\"{Ink}\" stroke-width=\"1.3\"", false, [from, to - (along * 6)]);
        Path(Styles["weld"], true, [to, to - (along * 8) + (along.Left * 2.8), to - (along * 8) - (along.Left * 2.8)]);
        Text(to + new Point(along.X * ((WidthOf(label) / 2) + 3), along.Y * LetterHeight), label);
    }

    // With a side, the text starts or ends at the point instead of being centred on it.
    private void Text(Point centre, string text, double turn = 0, int side = 0)
    {
        if (text.Length == 0)
            return;
        var half = new Point(WidthOf(text) / 2, LetterHeight / 2);
        extent.AddRange(new[] { half, half * -1, half with { Y = -half.Y }, half with { X = -half.X } }.Select(corner => centre + corner.Turned(turn) + new Point(side * (half.X + 2), 0)));
        body.Append(CultureInfo.InvariantCulture, $"<text transform=\"translate({N(centre.X)},{N(-centre.Y)}) rotate({N(-turn)})\" y=\"3.3\"{(side == 0 ? "" : side > 0 ? " x=\"2\" text-anchor=\"start\"" : " x=\"-2\" text-anchor=\"end\"")}>{Escape.Html(text)}</text>");
    }
}
