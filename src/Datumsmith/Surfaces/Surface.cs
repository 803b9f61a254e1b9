using System.Numerics;

namespace Datumsmith.Surfaces;

/// <summary>What a surface's values are, which settles the bands that a reader takes and their units.</summary>
internal enum SurfaceKind
{
    /// <summary>Latitude and longitude shifts in arc-seconds, north and east positive.</summary>
    Shifts,

    /// <summary>One value in metres.</summary>
    Heights,

    /// <summary>East and north displacements.</summary>
    HorizontalMoves,

    /// <summary>East, north and upward displacements.</summary>
    Moves,

    /// <summary>Easting and northing shifts in metres, on a lattice of eastings and northings.</summary>
    PlaneShifts,

    /// <summary>Geocentric X, Y and Z translations in metres.</summary>
    Translations,

    /// <summary>East, north and upward velocities in metres a year.</summary>
    Velocities,

    /// <summary>The changes of ellipsoidal height, in metres, that a file of shifts also has.</summary>
    HeightShifts,

    /// <summary>
    /// The accuracies of the latitude and longitude shifts, in arc-seconds. Zero or less means that there is none.
    /// </summary>
    AccuraciesInSeconds,

    /// <summary>The same in metres.</summary>
    AccuraciesInMetres,
}

/// <summary>A lattice, and the coarser one that it lies in.</summary>
internal sealed record NestedLattice(Lattice Lattice, Lattice? Parent);

/// <summary>
/// A file's nested grids. The finest one that holds a point answers for it. Safe to share between threads.
/// </summary>
internal sealed class Surface
{
    /// <summary>
    /// A lattice on a plane is held as if in degrees of this many metres. It is a power of two, so scaling is exact.
    /// </summary>
    public const double PlaneMetresPerDegree = 1 << 20;

    private const long ReadWholeBytes = 32 << 20;
    private const int FewLattices = 4;
    private readonly Lattice[] _roots;

    /// <summary>Null if the lattices are few enough to be tried in turn.</summary>
    private readonly LatticeFinder? _finder;

    /// <summary>
    /// Takes over <paramref name="file"/>: it is closed at once if the surface is small enough to read whole.
    /// </summary>
    public Surface(IReadOnlyList<NestedLattice> lattices, IDisposable file)
    {
        var children = lattices.ToLookup(entry => entry.Parent, entry => entry.Lattice);
        _roots = [.. children[null]];
        _finder =
            _roots.Length > FewLattices || lattices.Any(entry => children[entry.Lattice].Count() > FewLattices)
                ? new(_roots, [.. lattices.Select(entry => entry.Lattice)])
                : null;
        var small = lattices.Sum(entry => entry.Lattice.Bytes) <= ReadWholeBytes;
        foreach (var (lattice, _) in lattices)
        {
            lattice.Children = [.. children[lattice]];
            if (small)
            {
                lattice.ReadAll();
            }
        }

        if (small)
        {
            file.Dispose();
        }
    }

    /// <summary>What is to be added to every value of each band. Single precision could not hold the sums.</summary>
    public Point<double> Constant { get; init; }

    public int RowsRead => _roots.Sum(root => root.RowsRead);

    /// <summary>A value for each band. It refuses the lanes that are off the surface, or have no data.</summary>
    [MethodImpl(Inline)]
    public PointStatus Interpolate<TRule, T>(T latitude, T longitude, out Point<T> values, ref Guard<T> guard)
        where TRule : IInterpolation
        where T : struct, ILane<T>
    {
        values = default;
        // A longitude of millions of degrees has too few digits left to name a cell.
        if (
            !guard.Within(longitude, 1e6)
            || !guard.Refuse(Sample<TRule, T>(latitude, longitude, guard.Accepted, ref values))
        )
        {
            return T.Outside(latitude, 90) == 0 ? PointStatus.OffSurface : PointStatus.LatitudeOutOfRange;
        }

        return guard.Within(values.First + values.Second + values.Third, double.MaxValue)
            ? PointStatus.Ok
            : PointStatus.NoData;
    }

    /// <summary>
    /// Sets the values of some lanes, with NaN for no data. Returns those that are off the surface, and leaves theirs.
    /// </summary>
    [MethodImpl(Inline)]
    public int Sample<TRule, T>(in T latitude, in T longitude, int lanes, ref Point<T> values)
        where TRule : IInterpolation
        where T : struct, ILane<T> =>
        _finder is null
            ? SampleInTurn<TRule, T>(_roots, latitude, longitude, lanes, ref values)
            : SampleByLane<TRule, T>(_finder, latitude, longitude, lanes, ref values);

    /// <summary>The nearest place on the surface.</summary>
    public SurfacePlace Nearest(double latitude, double longitude)
    {
        var nearest = new SurfacePlace(latitude, longitude);
        var least = double.PositiveInfinity;
        foreach (var root in _roots)
        {
            var place = root.Clamp(latitude, longitude);
            var distance = Math.Abs(place.Latitude - latitude) + Math.Abs(place.Longitude - longitude);
            if (distance < least)
            {
                nearest = place;
                least = distance;
            }
        }

        return nearest;
    }

    [MethodImpl(HotLoop)]
    private static int SampleInTurn<TRule, T>(
        Lattice[] lattices,
        in T latitude,
        in T longitude,
        int lanes,
        ref Point<T> values
    )
        where TRule : IInterpolation
        where T : struct, ILane<T>
    {
        for (var i = 0; i < lattices.Length && lanes != 0; i++)
        {
            var lattice = lattices[i];
            var inside = lanes & ~lattice.Locate(latitude, longitude, out var row, out var column);
            lanes &= ~inside;
            if (inside != 0 && lattice.Children.Length > 0)
            {
                inside = SampleInTurn<TRule, T>(lattice.Children, latitude, longitude, inside, ref values);
            }

            if (inside != 0)
            {
                lattice.Interpolate<TRule, T>(row, column, inside, ref values);
            }
        }

        return lanes;
    }

    [MethodImpl(HotLoop)]
    private static int SampleByLane<TRule, T>(
        LatticeFinder finder,
        in T latitude,
        in T longitude,
        int lanes,
        ref Point<T> values
    )
        where TRule : IInterpolation
        where T : struct, ILane<T>
    {
        var cells = finder.CellOf(latitude, longitude);
        var off = 0;
        for (; lanes != 0; lanes &= lanes - 1)
        {
            var lane = BitOperations.TrailingZeroCount(lanes);
            var north = ValueIn(ref Unsafe.AsRef(in latitude), lane);
            var east = ValueIn(ref Unsafe.AsRef(in longitude), lane);
            var lattice = finder.Find(ValueIn(ref cells, lane), north, east);
            if (lattice is null || lattice.Locate<Scalar>(north, east, out var row, out var column) != 0)
            {
                off |= 1 << lane;
                continue;
            }

            lattice.InterpolateLane<TRule, T>(row, column, lane, ref values);
        }

        return off;
    }
}
