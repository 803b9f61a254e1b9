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

    /// <summary>An app that lives for a few points sets this, so that only the smallest surfaces are read whole.</summary>
    private const string OnDemandSwitch = "Datumsmith.Surfaces.ReadOnDemand";
    private const long ReadWholeBytesOnDemand = 1 << 18;

    private const int FewLattices = 2;
    private readonly Lattice[] _roots;

    private readonly Lattice[] _inTurn;

    /// <summary>Null if the lattices are few enough to be tried in turn.</summary>
    private readonly LatticeFinder? _finder;

    /// <summary>
    /// Takes over <paramref name="file"/>: it is closed at once if the surface is small enough to read whole.
    /// </summary>
    public Surface(IReadOnlyList<NestedLattice> lattices, IDisposable file)
    {
        var children = lattices.ToLookup(entry => entry.Parent, entry => entry.Lattice);
        _roots = [.. children[null]];
        _inTurn = [.. ChildrenFirst(children)];
        _finder = _inTurn.Length is > FewLattices and <= LatticeFinder.MostLattices ? new(_roots, _inTurn) : null;
        var isOnDemand = AppContext.TryGetSwitch(OnDemandSwitch, out var isSet) && isSet;
        if (lattices.Sum(entry => entry.Lattice.Bytes) <= (isOnDemand ? ReadWholeBytesOnDemand : ReadWholeBytes))
        {
            foreach (var (lattice, _) in lattices)
            {
                lattice.ReadAll();
            }

            file.Dispose();
        }
    }

    /// <summary>What is to be added to every value of each band. Single precision could not hold the sums.</summary>
    public Point<double> Constant { get; init; }

    /// <summary>Children before their parents, so that the first that holds a point answers for it.</summary>
    public ReadOnlySpan<Lattice> InTurn => _inTurn;

    public int RowsRead => _roots.Sum(root => root.RowsRead);

    /// <summary>A value for each band. It refuses the lanes that are off the surface, or have no data.</summary>
    [MethodImpl(Inline)]
    public PointStatus Interpolate<TLookUp, T>(
        TLookUp lookUp,
        T latitude,
        T longitude,
        out Point<T> values,
        ref Guard<T> guard
    )
        where TLookUp : struct, ILookUp<T>
        where T : struct, ILane<T>
    {
        values = default;
        // A longitude of millions of degrees has too few digits left to name a cell.
        if (
            !guard.Within(longitude, 1e6)
            || !guard.Refuse(Sample(ref lookUp, latitude, longitude, guard.Accepted, ref values))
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
    public int Sample<TLookUp, T>(ref TLookUp lookUp, in T latitude, in T longitude, int lanes, ref Point<T> values)
        where TLookUp : struct, ILookUp<T>
        where T : struct, ILane<T> =>
        _finder is null
            ? SampleInTurn(ref lookUp, latitude, longitude, lanes, ref values)
            : _finder.Sample(ref lookUp, latitude, longitude, lanes, ref values);

    /// <summary>The nearest place on the surface.</summary>
    public SurfacePlace Nearest(double latitude, double longitude)
    {
        var nearest = new SurfacePlace(latitude, longitude);
        var least = double.PositiveInfinity;
        foreach (var root in _roots)
        {
            var place = root.Nearest(latitude, longitude);
            var distance = Math.Abs(place.Latitude - latitude) + Math.Abs(place.Longitude - longitude);
            if (distance < least)
            {
                nearest = place;
                least = distance;
            }
        }

        return nearest;
    }

    /// <summary>Also tells each lattice its limits. A file may nest them deeper than the call stack goes.</summary>
    private static Stack<Lattice> ChildrenFirst(ILookup<Lattice?, Lattice> children)
    {
        Stack<Lattice> inTurn = [];
        Stack<Lattice> waiting = new(children[null]);
        while (waiting.TryPop(out var parent))
        {
            inTurn.Push(parent);
            foreach (var child in children[parent])
            {
                child.Limits = parent.Shape.Encloses(child.Shape) ? parent.Limits : [parent, .. parent.Limits];
                waiting.Push(child);
            }
        }

        return inTurn;
    }

    [MethodImpl(HotLoop)]
    private int SampleInTurn<TLookUp, T>(
        ref TLookUp lookUp,
        in T latitude,
        in T longitude,
        int lanes,
        ref Point<T> values
    )
        where TLookUp : struct, ILookUp<T>
        where T : struct, ILane<T>
    {
        for (var i = 0; i < _inTurn.Length && lanes != 0; i++)
        {
            lanes = _inTurn[i].Sample(ref lookUp, latitude, longitude, lanes, ref values);
        }

        return lanes;
    }
}
