using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Fitting;
using Datumsmith.Survey;

namespace Datumsmith.Surveying.Systems;

/// <summary>Some numbers, and where control has the same point.</summary>
internal sealed record KnownPoint(RawPoint Numbers, Position Control);

/// <summary>Ranks the systems that would put some numbers at a known place, or on known points.</summary>
internal sealed class SystemSearch(Catalog catalog)
{
    /// <summary>A system that puts the data further than this from the place is no candidate.</summary>
    public const double FarMetres = 100_000;

    /// <summary>A place is taken as known to 20 km, and the data as a few more across.</summary>
    private const double NearMetres = 25_000;

    /// <summary>Hardly any two datums are further apart than this.</summary>
    private const double DatumShiftMetres = 1500;

    /// <summary>What a route of unknown accuracy, or one that cannot run, is taken to be good to.</summary>
    private const double UnknownAccuracyMetres = 10;

    private const double LeastToldApartMetres = 0.02;
    private const int MostPointsTried = 25;

    private static readonly Ellipsoid Earth = new(6_378_137, 298.257223563);

    /// <summary>Position alone tells projections apart, and not datums.</summary>
    public List<SystemCandidate> Near(IReadOnlyList<RawPoint> points, GlobePlace place)
    {
        var ranked = Placings(points, place)
            .OrderBy(each => each.Distance > NearMetres)
            .ThenBy(each => each.Reading.Suppositions)
            .ThenBy(each => !each.IsInArea)
            .ToList();
        return
        [
            .. Groups(ranked, (leader, other) => MetresBetween(leader.Middle, other.Middle) < DatumShiftMetres)
                .OrderBy(group => group.Leader.Distance > NearMetres)
                .ThenBy(group => group.Leader.Reading.Suppositions)
                .ThenBy(group => !group.Leader.IsInArea)
                .ThenBy(group => group.Leader.Distance)
                .Select(group => group.Candidate),
        ];
    }

    /// <summary>A small miss proves little through a rough route, so the route's accuracy counts against it.</summary>
    public List<SystemCandidate> On(IReadOnlyList<KnownPoint> points, ReferenceSystem controlSystem)
    {
        var control = new ReferenceSystem(controlSystem.Horizontal, Vertical: null, controlSystem.IsGeocentric);
        var tried = Spread(points);
        var place = new LocalOffsets(catalog, control).PlaceOf(tried[0].Control);
        if (!place.IsKnown)
        {
            return [];
        }

        var ranked = Placings([.. tried.Select(point => point.Numbers)], place)
            .Where(each => each.Distance < NearMetres)
            .Select(each => WithMisses(each, tried, control, place))
            .OrderBy(each => Math.Round(each.Score / LeastToldApartMetres))
            .ThenBy(each => each.Reading.Suppositions)
            .ToList();

        // What the best fit still misses by is the noise in the points.
        var noise = Math.Max(LeastToldApartMetres, 2 * ranked.Min(each => each.Miss) ?? 0);
        bool AreAlike(Placing leader, Placing other) =>
            leader.Bias is { } one && other.Bias is { } two
                ? double.Hypot(one.East - two.East, one.North - two.North) <= noise
                : leader.Bias == other.Bias && MetresBetween(leader.Middle, other.Middle) < DatumShiftMetres;
        return [.. Groups(ranked, AreAlike).Select(group => group.Candidate)];
    }

    public static double MetresBetween(GlobePlace one, GlobePlace other) =>
        one.IsKnown && other.IsKnown
            ? Geodesic.Between(Earth, one.Latitude, one.Longitude, other.Latitude, other.Longitude).Distance
            : double.PositiveInfinity;

    /// <summary>Degrees squared, which order places as their distances do, at far less cost.</summary>
    private static double Roughly(GlobePlace one, GlobePlace other)
    {
        var east =
            Math.IEEERemainder(one.Longitude - other.Longitude, 360)
            * Math.Cos(double.DegreesToRadians(other.Latitude));
        return one.IsKnown ? (east * east) + Math.Pow(one.Latitude - other.Latitude, 2) : double.PositiveInfinity;
    }

    private static List<T> Spread<T>(IReadOnlyList<T> all) =>
        [.. all.Where((_, i) => i % (1 + ((all.Count - 1) / MostPointsTried)) == 0)];

    /// <summary>Each placing joins the first before it that it cannot be told from.</summary>
    private static List<Group> Groups(List<Placing> ranked, Func<Placing, Placing, bool> areAlike)
    {
        List<Group> groups = [];
        foreach (var placing in ranked)
        {
            if (groups.Find(group => areAlike(group.Leader, placing)) is { } found)
            {
                found.Others.Add(placing);
            }
            else
            {
                groups.Add(new(placing, []));
            }
        }

        return groups;
    }

    private IEnumerable<Placing> Placings(IReadOnlyList<RawPoint> points, GlobePlace place)
    {
        var middle = points.OrderBy(point => point.X).ElementAt(points.Count / 2);
        foreach (var system in SystemsInUse.Around(catalog, place))
        {
            if (LocatorOf(system) is not { } locator)
            {
                continue;
            }

            foreach (var reading in SystemReading.AllOf(system))
            {
                var nearest = points
                    .Append(middle)
                    .Select(point => reading.PlaceOf(point, locator))
                    .MinBy(each => Roughly(each, place));
                if (MetresBetween(nearest, place) is < FarMetres and var distance && IsOnTheGround(reading, middle))
                {
                    var isInArea = system.Horizontal.Area?.Contains(nearest.Latitude, nearest.Longitude) != false;
                    var centre = reading.PlaceOf(middle, locator);
                    yield return new(reading, centre.IsKnown ? centre : nearest, nearest, distance, isInArea);
                }
            }
        }
    }

    /// <summary>Any three numbers have a latitude and a longitude as X, Y and Z.</summary>
    private static bool IsOnTheGround(SystemReading reading, RawPoint point) =>
        !reading.System.IsGeocentric
        || double.Hypot(double.Hypot(point.X, point.Y), point.Z ?? 0) is > 6.3e6 and < 6.4e6;

    /// <summary>Null for a grid that is tied to nothing, or through a file that is not here.</summary>
    private Locator? LocatorOf(ReferenceSystem system)
    {
        try
        {
            var locator = Locator.Of(catalog, system);
            return locator?.Files.All(file => file.Locate() is not null) == true ? locator : null;
        }
        catch (RouteException)
        {
            return null;
        }
    }

    private Placing WithMisses(Placing placing, List<KnownPoint> points, ReferenceSystem control, GlobePlace place)
    {
        var offsets = new LocalOffsets(catalog, control);
        foreach (var route in RoutesThatCanRun(placing.Reading.System, control, place))
        {
            Offset MissOf(KnownPoint point)
            {
                var position = placing.Reading.PositionOf(point.Numbers);
                var (first, second, third) = (position.First, position.Second, position.Third ?? 0);
                route.TryTransform(ref first, ref second, ref third);
                return offsets.Between(point.Control, new(first, second, third));
            }

            if (points.Select(MissOf).Where(miss => double.IsFinite(miss.Horizontal)).ToList() is [_, ..] misses)
            {
                return placing with
                {
                    Miss = Medians.Of(misses.Select(miss => miss.Horizontal)),
                    Bias = Medians.Of(misses),
                    Accuracy = NoticeText.ChangesDatum(route) ? route.Accuracy : 0,
                };
            }
        }

        return placing;
    }

    /// <summary>The most accurate first. A guess at a system is no reason to ask for a file or an epoch.</summary>
    private IEnumerable<Route> RoutesThatCanRun(ReferenceSystem from, ReferenceSystem to, GlobePlace place)
    {
        var request = new RouteRequest(from, to)
        {
            Area = new(place.Latitude, place.Latitude, place.Longitude, place.Longitude),
        };
        try
        {
            return catalog
                .FindAlternatives(request)
                .Prepend(catalog.TryFindRoute(request, out var usual) ? usual : null)
                .OfType<Route>()
                .Where(route => !route.NeedsEpoch && route.Files.All(file => file.Locate() is not null))
                .Where(route => !NoticeText.ChangesDatum(route) || route.Covers(place.Latitude, place.Longitude))
                .OrderBy(route => NoticeText.ChangesDatum(route) ? route.Accuracy ?? UnknownAccuracyMetres : 0);
        }
        catch (RouteException)
        {
            return [];
        }
    }

    /// <summary>Where one reading puts the numbers.</summary>
    private sealed record Placing(
        SystemReading Reading,
        GlobePlace Middle,
        GlobePlace Nearest,
        double Distance,
        bool IsInArea
    )
    {
        public double? Miss { get; init; }

        public Offset? Bias { get; init; }

        public double? Accuracy { get; init; }

        /// <summary>Where no route can run, the distance says what little there is to say.</summary>
        public double Score => (Miss ?? Distance) + (Accuracy ?? UnknownAccuracyMetres);
    }

    private sealed record Group(Placing Leader, List<Placing> Others)
    {
        public SystemCandidate Candidate =>
            new(
                Leader.Reading.System,
                Leader.Reading.IsSwapped,
                Leader.Reading.OtherUnit,
                Leader.Nearest.Latitude,
                Math.IEEERemainder(Leader.Nearest.Longitude, 360),
                Leader.Distance
            )
            {
                Miss = Leader.Miss,
                Accuracy = Leader.Accuracy,

                // Those that suppose more are only the same projection in another unit.
                Alike =
                [
                    .. Others
                        .Where(other => other.Reading.Suppositions == Leader.Reading.Suppositions)
                        .Select(other => other.Reading.System)
                        .Except([Leader.Reading.System]),
                ],
            };
    }
}
