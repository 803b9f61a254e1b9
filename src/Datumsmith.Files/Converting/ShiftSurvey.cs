using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Converting;

/// <summary>Gathers how far every point moves, in constant memory. Several threads may add to it.</summary>
internal sealed class ShiftSurvey
{
    /// <summary>The sample keeps one point in each cell of a lattice with so many cells each way.</summary>
    private const int CellsAcross = 16;
    private const int MostSampled = 8 * CellsAcross * CellsAcross;

    private readonly Lock _gate = new();
    private readonly PlaceBox _places = new();
    private List<PointShift> _sample = [];
    private Bounds _east = new();
    private Bounds _north = new();
    private Bounds _horizontal = new();
    private Bounds _up = new();

    /// <summary>Null if no point could be placed at both ends.</summary>
    public Shifts? Ranges =>
        _places.Extent is { } extent
            ? new(extent, RangeOf(_east), RangeOf(_north), RangeOf(_horizontal), _up.IsEmpty ? null : RangeOf(_up))
            : null;

    public Shifts? WithSample => Ranges is { } ranges ? ranges with { Sample = Thinned() } : null;

    /// <param name="ellipsoid">The one to measure on.</param>
    /// <param name="before">Latitudes, longitudes and heights in metres. What is unknown is NaN.</param>
    /// <param name="after">The same for the results.</param>
    public void Add(Ellipsoid ellipsoid, Columns before, Columns after)
    {
        lock (_gate)
        {
            for (var i = 0; i < before.First.Length; i++)
            {
                var place = new GlobePlace(before.First[i], before.Second[i]);
                var (east, north) = GlobePlace.Apart(ellipsoid, place, new(after.First[i], after.Second[i]));
                if (double.IsFinite(east + north))
                {
                    _places.Add(place.Latitude, place.Longitude);
                    _east.Add(east);
                    _north.Add(north);
                    _horizontal.Add(double.Hypot(east, north));
                    _up.Add(after.Third[i] - before.Third[i]);
                    Keep(new(place.Latitude, Math.IEEERemainder(place.Longitude, 360), east, north));
                }
            }
        }
    }

    public void Add(ShiftSurvey other)
    {
        _places.Add(other._places);
        _east.Add(other._east);
        _north.Add(other._north);
        _horizontal.Add(other._horizontal);
        _up.Add(other._up);
        other.Thinned().ForEach(Keep);
    }

    private static ShiftRange RangeOf(Bounds bounds) => new(bounds.Min, bounds.Max);

    private void Keep(PointShift shift)
    {
        _sample.Add(shift);
        if (_sample.Count >= MostSampled)
        {
            _sample = Thinned();
        }
    }

    private List<PointShift> Thinned()
    {
        if (_places.Extent is not { } extent)
        {
            return [];
        }

        var side = Math.Max(Math.Max(extent.Width, extent.North - extent.South) / CellsAcross, 1e-9);
        int CellOf(PointShift shift) =>
            ((int)((shift.Latitude - extent.South) / side) * (CellsAcross + 1))
            + (int)((shift.Longitude - extent.West + 360) % 360 / side);

        return [.. _sample.DistinctBy(CellOf)];
    }
}
