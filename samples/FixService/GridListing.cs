using Datumsmith;
using Datumsmith.World;

namespace FixService;

/// <summary>A fix on a grid, or why it has no place there.</summary>
internal sealed record GridFix(string Name, double? Easting, double? Northing, double? Height, string? Problem);

/// <summary>Fixes on a grid that is only known at run time, with the route that took them there.</summary>
internal sealed record GridListing(string Grid, string Route, double? Accuracy, IReadOnlyList<GridFix> Fixes)
{
    /// <exception cref="RouteException">There is no such grid, or no route to it.</exception>
    public static GridListing Of(List<Fix> fixes, string grid)
    {
        var route = Catalog.BuiltIn.FindRoute(Itrf2014.Id, grid);
        if (route.To.Horizontal is not GridDefinition)
        {
            throw new RouteException($"{route.To} is not a grid. Name one such as Mga2020Zone52 or EPSG:25832.");
        }

        return new(route.To.ToString(), route.ToString(), route.Accuracy, fixes.ConvertAll(fix => Place(fix, route)));
    }

    private static GridFix Place(Fix fix, Datumsmith.Route route)
    {
        var position = fix.Position;
        if (!route.Covers(position.LatitudeDegrees, position.LongitudeDegrees))
        {
            return new(fix.Name, null, null, null, "It is outside the area of use.");
        }

        try
        {
            var (easting, northing, height) = route.Transform(
                position.LatitudeDegrees,
                position.LongitudeDegrees,
                position.Height,
                fix.Observed
            );
            return new(fix.Name, easting, northing, height, Problem: null);
        }
        catch (TransformException error)
        {
            return new(fix.Name, null, null, null, error.Message);
        }
    }
}
