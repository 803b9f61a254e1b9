using System.Text.Json.Nodes;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace Datumsmith.MotionTool;

/// <summary>A place on the edge of a named region.</summary>
internal sealed record EdgePlace(string Region, Place Place);

/// <summary>Named regions from a GeoJSON file: plates, or deforming zones.</summary>
internal sealed class Outlines
{
    private const double EdgeSpacingKilometres = 5;

    private readonly List<Region> _regions = [];

    public Outlines(string path, string nameKey)
    {
        foreach (var feature in JsonNode.Parse(File.ReadAllText(path))!["features"]!.AsArray())
        {
            var geometry = feature!["geometry"]!;
            var coordinates = geometry["coordinates"]!;
            var polygons = (string?)geometry["type"] == "Polygon" ? [coordinates] : coordinates.AsArray().ToList();
            foreach (var polygon in polygons)
            {
                Coordinate[] shell =
                [
                    .. polygon![0]!.AsArray().Select(at => new Coordinate((double)at![0]!, (double)at[1]!)),
                ];
                var shape = new Polygon(new(shell));
                _regions.Add(new((string)feature["properties"]![nameKey]!, shape, new(shape)));
            }
        }
    }

    /// <summary>
    /// Places along the edges, less those where the file only cuts a region at 180 degrees or at a pole.
    /// </summary>
    public IEnumerable<EdgePlace> Edges() =>
        from region in _regions
        from side in region.Shape.Coordinates.Zip(region.Shape.Coordinates.Skip(1))
        let isCut = Math.Min(Math.Abs(side.First.X), Math.Abs(side.Second.X)) > 179.99
            || Math.Min(Math.Abs(side.First.Y), Math.Abs(side.Second.Y)) > 89.99
        where !isCut
        from place in Along(side.First, side.Second)
        select new EdgePlace(region.Name, place);

    /// <summary>The name of the region that holds a place, or null.</summary>
    public string? At(Place place)
    {
        var point = new Coordinate(Math.IEEERemainder(place.Longitude, 360), place.Latitude);
        return _regions
            .Find(region =>
                region.Shape.EnvelopeInternal.Contains(point) && region.Locator.Locate(point) != Location.Exterior
            )
            ?.Name;
    }

    private static IEnumerable<Place> Along(Coordinate start, Coordinate end)
    {
        var steps = 1 + (int)(new Place(start.Y, start.X).KilometresTo(new(end.Y, end.X)) / EdgeSpacingKilometres);
        return Enumerable
            .Range(0, steps)
            .Select(i => new Place(
                double.Lerp(start.Y, end.Y, (double)i / steps),
                double.Lerp(start.X, end.X, (double)i / steps)
            ));
    }

    private sealed record Region(string Name, Polygon Shape, IndexedPointInAreaLocator Locator);
}
