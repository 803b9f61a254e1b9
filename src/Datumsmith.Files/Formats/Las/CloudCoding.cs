using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Las;

/// <summary>Chooses the scales and the offsets of a converted cloud.</summary>
internal sealed class CloudCoding(Converter converter, LasHeader header)
{
    /// <summary>No degree of latitude or longitude is longer.</summary>
    private const double MetresPerDegree = 111_700;

    private readonly AxisCoding[] _old = header.Codings;

    /// <summary>Whether x and y stay as they are, as where only the vertical datum changes.</summary>
    private bool KeepsPositions => converter.KeepsPositions && converter.SourceAxes.Turn == converter.TargetAxes.Turn;

    private bool KeepsZ => converter.Heights.KeepsZ || (!converter.MovesPoints && Math.Abs(ZRatio - 1) < 1e-12);

    private double ZRatio => converter.Heights.Z.ToRoute * converter.Heights.Z.ToFile;

    /// <summary>Whether some results can be written so.</summary>
    public static bool Holds(AxisCoding? coding, Bounds bounds) =>
        coding is not var (scale, offset)
        || bounds.IsEmpty
        || Math.Max(bounds.Max - offset, offset - bounds.Min) / scale < int.MaxValue;

    /// <summary>Where the results will be, if the header's bounds are true.</summary>
    public Bounds[] Expected(double epoch)
    {
        const int Side = 3;
        var nodes = Enumerable
            .Range(0, Side * Side * 2)
            .Select(i => new[] { i % Side / 2.0, i / Side % Side / 2.0, i / (Side * Side) })
            .ToList();
        var axes = Enumerable
            .Range(0, 3)
            .Select(axis =>
                header.BoundsOf(axis) is var (min, max)
                    ? nodes.Select(node => min + (node[axis] * (max - min))).ToArray()
                    : []
            )
            .ToList();
        new ColumnConverter(converter).Convert(
            axes[0],
            axes[1],
            axes[2],
            [.. nodes.Select(_ => epoch)],
            firstRecord: 0,
            new()
        );
        return
        [
            .. axes.Select(values =>
                values
                    .Where(double.IsFinite)
                    .Aggregate(
                        new Bounds(),
                        (bounds, value) =>
                        {
                            bounds.Add(value);
                            return bounds;
                        }
                    )
            ),
        ];
    }

    /// <summary>
    /// The coding of each axis for results within these bounds. It is null for an axis that stays as it is.
    /// </summary>
    public AxisCoding?[] For(Bounds[] bounds) =>
        [.. bounds.Select((each, axis) => Keeps(axis) ? (AxisCoding?)null : Fitted(FineEnough(axis), each))];

    /// <summary>The coarsest scale that tells apart all that the input's does.</summary>
    public double FineEnough(int axis)
    {
        var (from, to) = (converter.From.Zones[0], converter.To.Zones[0]);
        double MetresOf(ReferenceSystem system) =>
            system.IsGeographic ? MetresPerDegree : LengthUnits.OfPositions(system);

        // A degree of longitude is shorter than one of latitude, and X, Y and Z each take a share of every axis.
        var shrink =
            from.IsGeographic && !to.IsGeographic
                ? Math.Max(0.01, Math.Cos(double.DegreesToRadians(header.BoundsOf(1).Min)))
                : 1;
        var across = Math.Min(_old[0].Scale * (double.IsFinite(shrink) ? shrink : 1), _old[1].Scale) * MetresOf(from);
        var up = _old[2].Scale * converter.Heights.UnitOf(converter.Heights.Plan.Given ?? FileHeights.Z);
        var wanted = (from.IsGeocentric || to.IsGeocentric, axis) switch
        {
            (true, 2) => Math.Min(across, up) / converter.Heights.Z.Unit,
            (true, _) => Math.Min(across, up) / MetresOf(to),
            (_, 2) => _old[2].Scale * Math.Abs(ZRatio),
            _ => across / MetresOf(to),
        };

        // The two feet, and a metre on two grids, are near enough the same.
        return Math.Abs((wanted / _old[axis].Scale) - 1) < 1e-3
            ? _old[axis].Scale
            : PowerOfTen(Math.Floor(Math.Log10(wanted * 1.001)));
    }

    private static double PowerOfTen(double exponent) =>
        exponent < 0 ? 1 / Math.Pow(10, -exponent) : Math.Pow(10, exponent);

    /// <summary>
    /// The offset is a round number near the middle, so that neighbouring tiles round their points alike.
    /// </summary>
    private static AxisCoding Fitted(double scale, Bounds bounds)
    {
        var middle = bounds.IsEmpty ? 0 : (bounds.Min / 2) + (bounds.Max / 2);
        for (; ; scale = PowerOfTen(Math.Floor(Math.Log10(scale * 1.001)) + 1))
        {
            var step = PowerOfTen(Math.Round(Math.Log10(scale)) + 7);
            var coding = new AxisCoding(scale, (Math.Round(middle / step) * step) + 0.0);
            if (Holds(coding, bounds))
            {
                return coding;
            }
        }
    }

    private bool Keeps(int axis) => axis < 2 ? KeepsPositions : KeepsZ;
}
