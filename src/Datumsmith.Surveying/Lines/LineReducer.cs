using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Listing;
using Datumsmith.Files.Notices;
using Datumsmith.Survey;
using Datumsmith.Surveying.Systems;

namespace Datumsmith.Surveying.Lines;

/// <summary>Settles which grid and which heights a list's lines are reduced by, and reduces each.</summary>
internal sealed class LineReducer
{
    private readonly PointList _list;
    private readonly JoinRequest _request;
    private readonly Reductions? _reductions;
    private readonly EllipsoidalHeights? _heights;
    private readonly VerticalDatumDefinition? _vertical;
    private readonly Dictionary<string, Route> _zones = [];

    public LineReducer(PointList list, JoinRequest request)
    {
        _list = list;
        _request = request;
        if (list.Catalog.NearestDatumOf(list.System.Horizontal) is null)
        {
            return;
        }

        // A heading such as "AHD" is no request for a geoid's file, as the name of a vertical datum is.
        _vertical =
            list.HasHeights && list.HasLevels && request.Separation is null
                ? list.Source.System.Zones[0].Vertical
                : null;
        _reductions = new(list.Catalog, list.System);
        _heights = new(
            list.Catalog,
            list.System with
            {
                Vertical = _vertical,
            },
            metresPerUnit: 1,
            AreLevels ? request.Separation : null,
            mayBeLevels: list.HeightKind != HeightKind.Ellipsoidal
        );
    }

    public double MetresPerUnit => LengthUnits.OfPositions(Given);

    private ReferenceSystem Given => _list.Source.System.Zones[0];

    private ZoneFamily? Family => _list.Source.System.Family;

    /// <summary>To give a separation says that heights of no stated kind are levels.</summary>
    private bool AreLevels =>
        _list.HasHeights
        && (_list.HasLevels || (_list.HeightKind == HeightKind.Unlabelled && _request.Separation is not null));

    /// <exception cref="TransformException">An end is not on the map.</exception>
    public JoinLine Between(ListedPoint from, ListedPoint to)
    {
        var line = Reduce(from, to);
        var (east, north) = ChordOf(from, to);
        var gridDistance = double.Hypot(east, north);
        var distance = line?.Geodesic.Distance ?? double.NaN;
        var rise = _list.System.IsGeocentric ? line?.EndHeight - line?.StartHeight : to.Third - from.Third;

        // A line of no length has no direction.
        return new(
            _list.NameOf(from),
            _list.NameOf(to),
            gridDistance > 0 ? (double.RadiansToDegrees(Math.Atan2(east, north)) + 360) % 360 : double.NaN,
            gridDistance,
            distance > 0 ? line!.Value.Geodesic.AzimuthDegrees : double.NaN,
            distance,
            distance / line?.HeightScaleFactor ?? double.NaN,
            rise ?? double.NaN
        );
    }

    public IEnumerable<Notice> Notices(List<JoinLine> lines)
    {
        yield return SurveyNotices.JoinsAre(Given, LengthUnits.WordFor(MetresPerUnit));
        if (_reductions is null)
        {
            yield return SurveyNotices.NoDatum(Given);
            yield break;
        }

        if (Family is not null)
        {
            yield return SurveyNotices.JoinsInZones(Family.Name);
        }
        else if (Given.Horizontal is not GridDefinition)
        {
            yield return SurveyNotices.NoGrid(Given);
        }

        foreach (var notice in SurveyNotices.OfReducedHeights(AreLevels, _heights!.AreConverted, _request.Separation))
        {
            yield return notice;
        }

        if (_list.HasHeights && !AreLevels && !_heights.AreConverted && _list.HeightKind == HeightKind.Unlabelled)
        {
            yield return SurveyNotices.ReducedAsEllipsoidal();
        }

        if (_request.Height is not null && _list.Points.TrueForAll(point => point.Third is not null))
        {
            yield return RunNotices.OptionUnused("--height", "since every point has its own");
        }

        if (lines.Count(line => double.IsNaN(line.GroundDistance)) is > 0 and var count)
        {
            yield return SurveyNotices.NoGroundDistance(count);
        }
    }

    private SurveyLine? Reduce(ListedPoint from, ListedPoint to) =>
        _reductions?.Line((from.First, from.Second, ThirdOf(from)), (to.First, to.Second, ThirdOf(to)));

    /// <summary>The ellipsoidal height, or a geocentric Z.</summary>
    private double ThirdOf(ListedPoint point)
    {
        if (point.Third is not { } third || _list.System.IsGeocentric)
        {
            return point.Third ?? _request.Height ?? double.NaN;
        }

        var unit = _vertical is null ? 1 : _vertical.MetresPerUnit * (_vertical.IsDepth ? -1 : 1);
        return _heights!.Of(
            new()
            {
                First = point.First,
                Second = point.Second,
                Third = third / unit,
                HasHeight = true,
            }
        );
    }

    /// <summary>The metres east and north from one end to the other, on the grid.</summary>
    private (double East, double North) ChordOf(ListedPoint from, ListedPoint to)
    {
        if (Family is null)
        {
            return Given.Horizontal is GridDefinition grid
                ? LocalOffsets.OnGrid(grid, to.First - from.First, to.Second - from.Second)
                : (double.NaN, double.NaN);
        }

        // Points of several zones are listed by latitude and longitude.
        if (Family.ZoneOf(from.First, from.Second) is not { } zone)
        {
            return (double.NaN, double.NaN);
        }

        if (!_zones.TryGetValue(zone.Id, out var toZone))
        {
            _zones[zone.Id] = toZone = _list.Catalog.FindRoute(
                new ReferenceSystem(_list.System.Horizontal),
                new ReferenceSystem(zone)
            );
        }

        var (start, end) = (toZone.Transform(from.First, from.Second), toZone.Transform(to.First, to.Second));
        return LocalOffsets.OnGrid(zone, end.First - start.First, end.Second - start.Second);
    }
}
