namespace Datumsmith.Files.Converting;

/// <summary>The outermost places of a file's points. An area that holds those holds them all.</summary>
internal sealed class AreaSurvey
{
    // An area can span 180 degrees, so each degree of longitude has its own box.
    private readonly Dictionary<int, Box> _boxes = [];

    public static AreaSurvey Of(IEnumerable<FilePoint> points, RoutePlan plan, SourceZones zones)
    {
        var survey = new AreaSurvey();
        foreach (var point in points)
        {
            if (zones.Find(point, out var zone) is not null || plan.LocatorOf(zone) is not { } locator)
            {
                continue;
            }

            var place = locator.Place(point.First, point.Second, point.HasHeight ? point.Third : 0);
            if (place.IsKnown)
            {
                survey.Add(place.Latitude, place.Longitude);
            }
        }

        return survey;
    }

    public bool Holds(Area area) =>
        _boxes.Values.All(box => area.Contains(box.South, box.West) && area.Contains(box.North, box.East));

    private void Add(double latitude, double longitude)
    {
        var degree = (int)Math.Floor(longitude);
        _boxes[degree] = _boxes.TryGetValue(degree, out var box)
            ? new(
                Math.Min(box.South, latitude),
                Math.Max(box.North, latitude),
                Math.Min(box.West, longitude),
                Math.Max(box.East, longitude)
            )
            : new(latitude, latitude, longitude, longitude);
    }

    private readonly record struct Box(double South, double North, double West, double East);
}
