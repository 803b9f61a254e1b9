namespace Datumsmith.Uncertainty;

/// <summary>Metres east, north and up.</summary>
internal readonly record struct Move(double East, double North, double Up)
{
    public double Length => Math.Sqrt((East * East) + (North * North) + (Up * Up));

    public static Move operator +(Move a, Move b) => new(a.East + b.East, a.North + b.North, a.Up + b.Up);

    public static Move operator *(Move move, double factor) =>
        new(move.East * factor, move.North * factor, move.Up * factor);
}

/// <summary>Turns short moves on the ground into changes of a system's coordinates, and back.</summary>
/// <param name="Axes">What the coordinates are.</param>
/// <param name="Ellipsoid">That of the datum, unless they are on a grid.</param>
internal sealed record LocalFrame(CoordinateAxes Axes, Ellipsoid Ellipsoid)
{
    private double MetresPerUnit { get; init; } = 1;

    /// <summary>Negative for depths.</summary>
    private double MetresPerHeight { get; init; } = 1;

    /// <summary>Without a vertical datum, heights are in the unit of a site's levels, or else in metres.</summary>
    public static LocalFrame Of(ReferenceSystem system, double? siteLevelUnit = null) =>
        new(system.Axes, (system.Horizontal as DatumDefinition)?.Ellipsoid ?? default)
        {
            MetresPerUnit = (system.Horizontal as GridDefinition)?.MetresPerUnit ?? 1,
            MetresPerHeight = system.Vertical is { } vertical
                ? vertical.MetresPerUnit * (vertical.IsDepth ? -1 : 1)
                : siteLevelUnit ?? 1,
        };

    /// <summary>
    /// For one end of an operation. Only heights are moved on a vertical datum, so any ellipsoid serves.
    /// </summary>
    public static LocalFrame Of(SystemDefinition system) =>
        Of(
            system is VerticalDatumDefinition vertical
                ? new ReferenceSystem(new DatumDefinition("", World.Wgs84.Ellipsoid), vertical)
                : new(system)
        );

    public Point<double> Moved(Point<double> point, Move move)
    {
        if (Axes == CoordinateAxes.Geographic)
        {
            return MovedOn(Ellipsoid, point, move with { Up = move.Up / MetresPerHeight });
        }

        var (east, north, up) = AxesAt(point);
        double Change(double perEast, double perNorth, double perUp) =>
            (move.East * perEast) + (move.North * perNorth) + (move.Up * perUp);

        return new(
            point.First + Change(east.First, north.First, up.First),
            point.Second + Change(east.Second, north.Second, up.Second),
            point.Third + Change(east.Third, north.Third, up.Third)
        );
    }

    public Move Between(Point<double> start, Point<double> end)
    {
        if (Axes == CoordinateAxes.Geographic)
        {
            return BetweenOnEllipsoid(start, end);
        }

        var change = new Point<double>(end.First - start.First, end.Second - start.Second, end.Third - start.Third);

        // The three axes are at right angles to each other.
        var (east, north, up) = AxesAt(start);
        return new(
            Dot(change, east) / Dot(east, east),
            Dot(change, north) / Dot(north, north),
            Dot(change, up) / Dot(up, up)
        );
    }

    private static double Dot(Point<double> a, Point<double> b) =>
        (a.First * b.First) + (a.Second * b.Second) + (a.Third * b.Third);

    /// <summary>The ellipsoid's normal is tipped, which works at a pole too.</summary>
    public static Point<double> MovedOn(Ellipsoid ellipsoid, Point<double> point, Move move)
    {
        var (sin, cos) = Math.SinCos(point.First * Radians);
        var north = move.North / ellipsoid.MeridianRadius(point.First);
        var east = move.East / ellipsoid.PrimeVerticalRadius(point.First);
        var outward = cos - (sin * north);
        return new(
            Math.Atan2(sin + (cos * north), double.Hypot(outward, east)) * Degrees,
            point.Second + (Math.Atan2(east, outward) * Degrees),
            point.Third + move.Up
        );
    }

    /// <summary>From the end's normal, along the start's axes.</summary>
    private Move BetweenOnEllipsoid(Point<double> start, Point<double> end)
    {
        var (sinStart, cosStart) = Math.SinCos(start.First * Radians);
        var (sinEnd, cosEnd) = Math.SinCos(end.First * Radians);
        var (sinTurn, cosTurn) = Math.SinCos((end.Second - start.Second) * Radians);
        return new(
            cosEnd * sinTurn * Ellipsoid.PrimeVerticalRadius(start.First),
            ((cosStart * sinEnd) - (sinStart * cosEnd * cosTurn)) * Ellipsoid.MeridianRadius(start.First),
            (end.Third - start.Third) * MetresPerHeight
        );
    }

    /// <summary>On a grid or in X, Y and Z: what a metre east, north and up each add to the coordinates.</summary>
    private (Point<double> East, Point<double> North, Point<double> Up) AxesAt(Point<double> point)
    {
        if (Axes == CoordinateAxes.Projected)
        {
            return (new(1 / MetresPerUnit, 0, 0), new(0, 1 / MetresPerUnit, 0), new(0, 0, 1 / MetresPerHeight));
        }

        // This latitude is exact on the ellipsoid, and within a second of arc 10 km above it.
        var (x, y, z) = point;
        var (sin, cos) = Math.SinCos(Math.Atan2(z, double.Hypot(x, y) * (1 - Ellipsoid.EccentricitySquared)));
        var (sinLambda, cosLambda) = Math.SinCos(Math.Atan2(y, x));
        return (
            new(-sinLambda, cosLambda, 0),
            new(-sin * cosLambda, -sin * sinLambda, cos),
            new(cos * cosLambda, cos * sinLambda, sin)
        );
    }
}
