using Datumsmith.Fitting;
using ScottPlot;

namespace Datumsmith.Surveying.Reports;

internal sealed record LegendEntry(string Text, Color Color);

/// <summary>
/// A map on which offsets of centimetres are drawn long enough to see, with an arrow that gives their scale.
/// </summary>
internal sealed class VectorMap
{
    private readonly CoordinateRect _extent;
    private readonly double _stretch;
    private readonly double _size;
    private readonly double _perMetre;
    private readonly double _longest;

    /// <summary>
    /// The extent is in degrees or in a grid's units. An offset of <paramref name="longest"/> metres is drawn as
    /// <paramref name="share"/> of it.
    /// </summary>
    public VectorMap(string title, CoordinateRect extent, bool inDegrees, double longest, double share)
    {
        _extent = extent;
        _longest = Math.Max(longest, 1e-4);

        // A degree of longitude is drawn shorter than one of latitude, so that directions are true at the middle of the
        // map.
        _stretch = inDegrees ? 1 / Math.Max(0.1, Math.Cos(double.DegreesToRadians(extent.VerticalCenter))) : 1;
        _size = Math.Max(extent.Width / _stretch, extent.Height);
        _perMetre = share * _size / _longest;
        Plot.Title(title);
        Plot.Axes.Left.MinimumSize = inDegrees ? 60 : 105;
        Plot.XLabel(inDegrees ? "Longitude (degrees)" : "Easting");
        Plot.YLabel(inDegrees ? "Latitude (degrees)" : "Northing");

        // An arrow that points outwards must stay on the map.
        var margin = Math.Max(0.08, share + 0.02) * _size;
        Plot.Axes.SetLimits(
            extent.Left - (margin * _stretch),
            extent.Right + (margin * _stretch),
            extent.Bottom - (0.14 * _size),
            extent.Top + margin
        );
        Plot.Axes.Rules.Add(new TrueShape(Plot.Axes, _stretch));
    }

    public Plot Plot { get; } = new();

    /// <summary>That of the scale arrow.</summary>
    public ReportUnit Unit { get; init; } = ReportUnit.Metre;

    /// <summary>The box around some places. A single one gets some 100 m around it.</summary>
    public static CoordinateRect Around(IReadOnlyCollection<Coordinates> places, bool inDegrees)
    {
        var box =
            places.Count == 0
                ? default
                : new CoordinateRect(
                    places.Min(p => p.X),
                    places.Max(p => p.X),
                    places.Min(p => p.Y),
                    places.Max(p => p.Y)
                );
        var margin = (inDegrees ? 0.001 : 100) * (box.Width + box.Height > 0 ? 0 : 1);
        return new(box.Left - margin, box.Right + margin, box.Bottom - margin, box.Top + margin);
    }

    /// <summary>The largest of 1, 2 and 5 times a power of ten that is no more than the value.</summary>
    public static double Round(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        if (value >= 5 * power)
        {
            return 5 * power;
        }

        return value >= 2 * power ? 2 * power : power;
    }

    public void Arrow(Coordinates at, Offset offset, Color color)
    {
        // A blunder's arrow is cut short, or it would cross the map.
        var scale = _perMetre * Math.Min(1, 3 * _longest / Math.Max(offset.Horizontal, 1e-12));
        double east = offset.East * scale;
        double north = offset.North * scale;
        double head = Math.Min(0.35, 0.01 * _size / Math.Max(double.Hypot(east, north), 1e-12));
        Coordinates Along(double forward, double left) =>
            new(at.X + (((forward * east) - (left * north)) * _stretch), at.Y + (forward * north) + (left * east));
        var line = Plot.Add.ScatterLine(
            new[] { at, Along(1, 0), Along(1 - head, head / 2), Along(1, 0), Along(1 - head, -head / 2) },
            color
        );
        line.LineWidth = 1.2f;
    }

    public void Label(string text, Coordinates at, Color color)
    {
        var label = Plot.Add.Text(text, at);
        label.LabelFontColor = color;
        label.LabelFontSize = 12;
        label.LabelAlignment = Alignment.LowerLeft;
        label.OffsetX = 3;
        label.OffsetY = -2;
    }

    /// <summary>Adds the scale arrow and the legend.</summary>
    public Plot Finish(params IEnumerable<LegendEntry> legend)
    {
        var length = Round(_longest / Unit.Metres);
        var at = new Coordinates(_extent.Left, _extent.Bottom - (0.1 * _size));
        Arrow(at, new(length * Unit.Metres, 0), Colors.Black);
        Label($"Arrow scale: {length:0.#####} {Unit.Symbol}", at, Colors.Black);
        Plot.Legend.ManualItems.AddRange(
            legend.Select(item => new LegendItem
            {
                LabelText = item.Text,
                LineColor = item.Color,
                LineWidth = 2,
            })
        );
        Plot.ShowLegend(Alignment.LowerRight);
        return Plot;
    }

    /// <summary>Widens one axis until a pixel is the same distance both ways.</summary>
    private sealed class TrueShape(AxisManager axes, double stretch) : IAxisRule
    {
        public void Apply(RenderPack rp, bool beforeLayout)
        {
            if (!beforeLayout)
            {
                var limits = axes.GetLimits();
                var perPixel = Math.Max(
                    limits.HorizontalSpan / stretch / rp.DataRect.Width,
                    limits.VerticalSpan / rp.DataRect.Height
                );
                double across = perPixel * stretch * rp.DataRect.Width / 2;
                double up = perPixel * rp.DataRect.Height / 2;
                axes.SetLimits(
                    limits.HorizontalCenter - across,
                    limits.HorizontalCenter + across,
                    limits.VerticalCenter - up,
                    limits.VerticalCenter + up
                );
                axes.Bottom.RegenerateTicks(new(rp.DataRect.Width), rp.Paint);
                axes.Left.RegenerateTicks(new(rp.DataRect.Height), rp.Paint);
            }
        }
    }
}
