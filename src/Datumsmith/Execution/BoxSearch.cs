namespace Datumsmith;

/// <summary>Finds the least box around the image of another, at zero height. X is longitude or easting.</summary>
internal sealed class BoxSearch(Pipeline pipeline, double epoch, CoordinateAxes from, CoordinateAxes to)
{
    private const int StepsPerEdge = 64;
    private const int StepsAround = 4 * StepsPerEdge;
    private const int StepsInside = 8;

    // Each round keeps two thirds of two steps, so the last is about 1e-16 of an edge.
    private const int Rounds = 80;

    /// <summary>Nearer to a pole than this, in degrees, a longitude is only rounding.</summary>
    private const double PoleMargin = 1e-9;

    private Sides _box;

    private bool FromDegrees => from == CoordinateAxes.Geographic;

    private bool ToDegrees => to == CoordinateAxes.Geographic;

    public Sides Around(Sides box)
    {
        _box = Checked(box);

        // 1. Walk around the edge. Longitudes run on past 180, so that they have a least and a greatest.
        var ring = new Place[StepsAround + 1];
        ring[0] = OnEdge(0, nearX: 0);
        for (var step = 1; step <= StepsAround; step++)
        {
            ring[step] = OnEdge(step, ring[step - 1].X);
        }

        // 2. Each side lies where the edge bulges furthest, which is seldom at a step.
        var result = new Sides(
            -Furthest(ring, place => place.HasX ? -place.X : double.NegativeInfinity),
            -Furthest(ring, place => -place.Y),
            Furthest(ring, place => place.HasX ? place.X : double.NegativeInfinity),
            Furthest(ring, place => place.Y)
        );

        // 3. The inside reaches further only around a pole, or where a projection tears.
        result = WithInside(result);
        return ToDegrees ? OnGlobe(result) : result;
    }

    /// <summary>The same, or if part of the box cannot be computed, the box around the rest.</summary>
    public Sides AroundPart(Sides box) => new PartialBoxSearch(this, ToDegrees).Around(box);

    /// <summary>The image of a place at fractions of the last box's width and height, or null if it has none.</summary>
    public (double X, double Y)? ImageAt(double across, double up)
    {
        var point = SourceAt(across, up);
        if (pipeline.Apply(ref point, epoch) != PointStatus.Ok)
        {
            return null;
        }

        return ToDegrees ? (point.Second.Value, point.First.Value) : (point.First.Value, point.Second.Value);
    }

    /// <summary>Brings longitudes that ran past 180 back, and takes in a pole that the box holds.</summary>
    public Sides OnGlobe(Sides result)
    {
        var inverse = new Pipeline(pipeline.ReversedSteps());
        var holdsNorth = HoldsPole(inverse, 90);
        var holdsSouth = HoldsPole(inverse, -90);
        result = result with { South = holdsSouth ? -90 : result.South, North = holdsNorth ? 90 : result.North };

        var width = result.East - result.West;
        if (holdsNorth || holdsSouth || width is >= 360 - PoleMargin or < 0)
        {
            return result with { West = -180, East = 180 };
        }

        // A side that lies on 180 takes the sign that keeps the box from crossing it.
        var west = Wrapped(result.West);
        var east = Wrapped(result.East);
        return result with
        {
            West = west > 180 - PoleMargin && width > PoleMargin ? -180 : west,
            East = east < PoleMargin - 180 && width > PoleMargin ? 180 : east,
        };
    }

    private static double Wrapped(double longitude) => Math.IEEERemainder(longitude, 360);

    private Sides Checked(Sides box)
    {
        if (from == CoordinateAxes.Geocentric || to == CoordinateAxes.Geocentric)
        {
            throw new ArgumentException("A box needs latitudes and longitudes, or a grid, at both ends.");
        }

        var east = FromDegrees && box.East < box.West ? box.East + 360 : box.East;
        if (!(box.West <= east && box.South <= box.North))
        {
            throw new ArgumentException(
                "The sides are out of order: "
                    + FormattableString.Invariant(
                        $"west {box.West}, south {box.South}, east {box.East}, north {box.North}."
                    )
            );
        }

        return box with
        {
            East = east,
        };
    }

    private Point<Scalar> SourceAt(double across, double up)
    {
        var x = double.Lerp(_box.West, _box.East, across);
        var y = Math.Clamp(double.Lerp(_box.South, _box.North, up), _box.South, _box.North);
        return FromDegrees ? new(y, Wrapped(x), 0) : new(x, y, 0);
    }

    /// <summary>The image of a place at fractions of the box's width and height.</summary>
    private Place At(double across, double up, double nearX)
    {
        var source = SourceAt(across, up);
        var point = source;
        if (pipeline.Apply(ref point, epoch) is var status and not PointStatus.Ok)
        {
            Pipeline.Throw(status, source.First.Value, source.Second.Value, 0);
        }

        if (!ToDegrees)
        {
            return new(point.First.Value, point.Second.Value, HasX: true);
        }

        var isPole = Math.Abs(point.First.Value) > 90 - PoleMargin;
        return new(isPole ? nearX : nearX + Wrapped(point.Second.Value - nearX), point.First.Value, HasX: !isPole);
    }

    /// <summary>Steps count anticlockwise from the south-west corner.</summary>
    private Place OnEdge(double step, double nearX) =>
        ((step + StepsAround) % StepsAround / StepsPerEdge) switch
        {
            < 1 and var edges => At(edges, 0, nearX),
            < 2 and var edges => At(1, edges - 1, nearX),
            < 3 and var edges => At(3 - edges, 1, nearX),
            var edges => At(0, 4 - edges, nearX),
        };

    /// <summary>The greatest reach on the edge, by ternary search around each step that is a peak.</summary>
    private double Furthest(Place[] ring, Func<Place, double> reach)
    {
        var furthest = ring.Max(reach);
        for (var step = 0; step < StepsAround; step++)
        {
            var before = reach(ring[(step + StepsAround - 1) % StepsAround]);
            if (reach(ring[step]) <= before || reach(ring[step]) < reach(ring[step + 1]))
            {
                continue;
            }

            double low = step - 1;
            double high = step + 1;
            for (var round = 0; round < Rounds; round++)
            {
                var third = (high - low) / 3;
                var atLow = reach(OnEdge(low + third, ring[step].X));
                var atHigh = reach(OnEdge(high - third, ring[step].X));
                furthest = Math.Max(furthest, Math.Max(atLow, atHigh));
                (low, high) = atLow < atHigh ? (low + third, high) : (low, high - third);
            }
        }

        return furthest;
    }

    private Sides WithInside(Sides result)
    {
        for (var row = 1; row < StepsInside; row++)
        {
            for (var column = 1; column < StepsInside; column++)
            {
                var place = At((double)column / StepsInside, (double)row / StepsInside, nearX: 0);
                result = result with
                {
                    South = Math.Min(result.South, place.Y),
                    North = Math.Max(result.North, place.Y),
                };
                if (!ToDegrees)
                {
                    result = result with
                    {
                        West = Math.Min(result.West, place.X),
                        East = Math.Max(result.East, place.X),
                    };
                }
            }
        }

        return result;
    }

    /// <summary>Whether the target's pole is inside the box, and not just on its edge.</summary>
    private bool HoldsPole(Pipeline inverse, double latitude)
    {
        var pole = new Point<Scalar>(latitude, 0, 0);
        if (inverse.Apply(ref pole, epoch) != PointStatus.Ok)
        {
            return false;
        }

        var (x, y) = FromDegrees ? (pole.Second.Value, pole.First.Value) : (pole.First.Value, pole.Second.Value);
        if (FromDegrees)
        {
            x -= 360 * Math.Floor((x - _box.West) / 360);
        }

        return x > _box.West && x < _box.East && y > _box.South + PoleMargin && y < _box.North - PoleMargin;
    }

    internal readonly record struct Sides(double West, double South, double East, double North);

    /// <summary>A pole has no longitude.</summary>
    private readonly record struct Place(double X, double Y, bool HasX);
}
