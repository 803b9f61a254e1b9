namespace Datumsmith.Surfaces;

/// <summary>
/// A box in which one lattice answers for every place, with its rows in memory and no seam. The points of a batch mostly
/// lie close together, and those in a window need no search. They get the same bits as they would outside it.
/// </summary>
internal readonly struct SurfaceWindow
{
    /// <summary>Fewer points do not repay finding a window.</summary>
    public const int FewestPoints = 16;

    /// <summary>It stays this part of a cell clear of every edge, which is more than a lattice's slack.</summary>
    private const double Clearance = 1e-3;

    private readonly double _middleLatitude;
    private readonly double _middleLongitude;
    private readonly double _latitudeReach;
    private readonly double _longitudeReach;

    private SurfaceWindow(Lattice lattice, SurfacePlace place, Sides sides)
    {
        Lattice = lattice;
        Place = place;
        _middleLatitude = place.Latitude + ((sides.South + sides.North) / 2);
        _middleLongitude = place.Longitude + ((sides.West + sides.East) / 2);
        _latitudeReach = (sides.North - sides.South) / 2;
        _longitudeReach = (sides.East - sides.West) / 2;
    }

    public Lattice Lattice { get; }

    /// <summary>The place that it was found for, whose row is in memory.</summary>
    public SurfacePlace Place { get; }

    /// <summary>False if the point is off the surface.</summary>
    public static bool TryFind(Surface surface, in Point<Scalar> point, out SurfaceWindow window)
    {
        window = default;
        var (latitude, longitude, _) = point;
        var lattices = surface.InTurn;
        var index = 0;
        while (index < lattices.Length && lattices[index].Locate(latitude, longitude, out _, out _) != 0)
        {
            index++;
        }

        if (
            index == lattices.Length
            || lattices[index].Limits.Length > 0
            || Math.Abs(longitude.Value) > PointLimits.MaxLongitude
        )
        {
            return false;
        }

        var place = new SurfacePlace(latitude.Value, longitude.Value);
        var sides = Within(lattices[index], place);
        foreach (var rival in lattices[..index])
        {
            sides = ClearOf(rival.Shape, place, sides);
        }

        window = new(lattices[index], place, sides);
        return true;
    }

    /// <summary>The window around a block's first point. False unless it seems to hold nearly all the others.</summary>
    public static bool TryFind(Surface surface, in Block block, out SurfaceWindow window)
    {
        const int Samples = 8;
        window = default;
        if (block.Length < FewestPoints || !TryFind(surface, block.Load<Scalar>(0), out window))
        {
            return false;
        }

        var outside = 0;
        for (var sample = 1; sample <= Samples; sample++)
        {
            outside += window.Outside(block.Load<Scalar>((sample * block.Length / Samples) - 1));
        }

        return outside <= 1;
    }

    [MethodImpl(Inline)]
    public int Outside<T>(in Point<T> point)
        where T : struct, ILane<T> =>
        T.Outside(point.First - _middleLatitude, _latitudeReach)
        | T.Outside(point.Second - _middleLongitude, _longitudeReach);

    /// <summary>The window less a margin of so many degrees on every side.</summary>
    public SurfaceWindow Inset(double latitudes, double longitudes)
    {
        var north = _middleLatitude - Place.Latitude;
        var east = _middleLongitude - Place.Longitude;
        var up = _latitudeReach - latitudes;
        var across = _longitudeReach - longitudes;
        return new(Lattice, Place, new(north - up, north + up, east - across, east + across));
    }

    /// <summary>The first half of a look-up: each point's cell, and how far up and right in it the point is.</summary>
    [MethodImpl(Inline)]
    public void FindCells<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        guard.Refuse(Outside(point));
        Lattice.Count(point.First, point.Second, out var row, out var column);
        var south = WholeBelow(row);
        var west = WholeBelow(column);
        halfway.Keep(Lattice.IndexOf(south, west), row - south, column - west);
    }

    private static Sides Within(Lattice lattice, SurfacePlace place)
    {
        var shape = lattice.Shape;
        lattice.Count<Scalar>(place.Latitude, place.Longitude, out var row, out var column);
        var (first, last) = lattice.RowsAround((int)row.Value);

        // A lattice that is wider than the globe is used for 180 degrees each side of its middle.
        var middle = (shape.Columns - 1) / 2.0;
        var reach = Math.Min(middle, 180 / shape.LongitudeStep) - Clearance;
        return new(
            (first + Clearance - row.Value) * shape.LatitudeStep,
            (last - Clearance - row.Value) * shape.LatitudeStep,
            (middle - reach - column.Value) * shape.LongitudeStep,
            (middle + reach - column.Value) * shape.LongitudeStep
        );
    }

    /// <summary>Cuts a box back from a lattice that would answer first, on the side that leaves the most.</summary>
    private static Sides ClearOf(in LatticeShape rival, SurfacePlace place, Sides sides)
    {
        var south = rival.South - (Clearance * rival.LatitudeStep) - place.Latitude;
        var north = rival.North + (Clearance * rival.LatitudeStep) - place.Latitude;
        if (south >= sides.North || north <= sides.South)
        {
            return sides;
        }

        // Going east, the rival starts so far away; going west, it ends. A whole cell allows for a seam.
        var span = rival.East - rival.West + ((1 + (2 * Clearance)) * rival.LongitudeStep);
        var start = rival.West - (Clearance * rival.LongitudeStep) - place.Longitude;
        start -= 360 * Math.Floor(start / 360);
        var end = start + span - 360;

        var beside = sides with { West = Math.Max(sides.West, end), East = Math.Min(sides.East, start) };
        var beyond = south > 0 ? sides with { North = south } : sides with { South = north };
        return beside.Size > beyond.Size ? beside : beyond;
    }

    /// <summary>Degrees north and east of the place.</summary>
    private readonly record struct Sides(double South, double North, double West, double East)
    {
        /// <summary>Zero if it does not hold the place.</summary>
        public double Size => South < 0 && North > 0 && West < 0 && East > 0 ? (North - South) * (East - West) : 0;
    }
}
