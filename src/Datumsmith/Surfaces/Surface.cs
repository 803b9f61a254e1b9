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

    /// <summary>Geocentric X, Y and Z translations in metres.</summary>
    Translations,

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
    private const long ReadWholeBytes = 32 << 20;
    private readonly Lattice[] _roots;

    /// <summary>
    /// Takes over <paramref name="file"/>: it is closed at once if the surface is small enough to read whole.
    /// </summary>
    public Surface(IReadOnlyList<NestedLattice> lattices, IDisposable file)
    {
        var children = lattices.ToLookup(entry => entry.Parent, entry => entry.Lattice);
        _roots = [.. children[null]];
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

    [MethodImpl(Inline)]
    public static PointStatus WhyOff<T>(T latitude)
        where T : struct, ILane<T> => T.Within(latitude, 90) ? PointStatus.OffSurface : PointStatus.LatitudeOutOfRange;

    [MethodImpl(Inline)]
    public Lattice? Find(double latitude, double longitude, out double row, out double column)
    {
        Lattice? found = null;
        row = 0;
        column = 0;
        var candidates = _roots;
        for (var i = 0; i < candidates.Length; i++)
        {
            if (candidates[i].Locate(latitude, longitude, out var candidateRow, out var candidateColumn))
            {
                found = candidates[i];
                row = candidateRow;
                column = candidateColumn;

                // The search starts again among its children.
                candidates = found.Children;
                i = -1;
            }
        }

        return found;
    }

    /// <summary>The first two bands. Nested grids go point by point, since each lane could be in another.</summary>
    [MethodImpl(Inline)]
    public PointStatus Interpolate<T>(T latitude, T longitude, out T first, out T second)
        where T : struct, ILane<T>
    {
        first = 0;
        second = 0;
        if (T.Count > 1)
        {
            return _roots is [{ Children: [] } only] && only.TryInterpolate(latitude, longitude, out first, out second)
                ? PointStatus.Ok
                : PointStatus.OutsideDomain;
        }

        if (Find(ToDouble(latitude), ToDouble(longitude), out var row, out var column) is not { } lattice)
        {
            return WhyOff(latitude);
        }

        var status = lattice.Interpolate(row, column, 0, out var values);
        first = values[0];
        second = values[1];
        return status;
    }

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
}
