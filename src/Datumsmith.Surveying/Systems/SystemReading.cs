using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Systems;

/// <summary>Numbers of an unknown system, in a GIS file's order: X is the one that is meant to run east.</summary>
internal readonly record struct RawPoint(double X, double Y, double? Z)
{
    public static RawPoint Of(Vertex vertex) => new(vertex.X, vertex.Y, double.IsFinite(vertex.Z) ? vertex.Z : null);

    public static RawPoint Of(Position position, ReferenceSystem system) =>
        system.IsGeographic
            ? new(position.Second, position.First, position.Third)
            : new(position.First, position.Second, position.Third);
}

/// <summary>One way to take such numbers.</summary>
/// <param name="System">What they are coordinates of.</param>
/// <param name="IsSwapped">Whether X runs north after all.</param>
/// <param name="OtherUnit">The size in metres of their unit, if that is not the grid's own.</param>
internal sealed record SystemReading(ReferenceSystem System, bool IsSwapped, double? OtherUnit)
{
    /// <summary>How much it supposes. Swapped axes are commoner than another unit.</summary>
    public int Suppositions => (IsSwapped ? 1 : 0) + (OtherUnit is null ? 0 : 2);

    /// <summary>The plain reading comes first.</summary>
    public static IEnumerable<SystemReading> AllOf(ReferenceSystem system)
    {
        double?[] units = system.Horizontal is GridDefinition grid
            ?
            [
                null,
                .. new[] { 1, LengthUnits.UsSurveyFoot, LengthUnits.Foot }.Where(unit =>
                    Math.Abs((unit / grid.MetresPerUnit) - 1) > 1e-9
                ),
            ]
            : [null];
        bool[] orders = system.IsGeocentric ? [false] : [false, true];
        return units.SelectMany(unit => orders.Select(isSwapped => new SystemReading(system, isSwapped, unit)));
    }

    /// <summary>Heights are left out, since their kind and unit are unknown, and they hardly move a position.</summary>
    public Position PositionOf(RawPoint point)
    {
        if (System.IsGeocentric)
        {
            return new(point.X, point.Y, point.Z ?? double.NaN);
        }

        var (east, north) = IsSwapped ? (point.Y, point.X) : (point.X, point.Y);
        if (System.IsGeographic)
        {
            return Math.Abs(north) <= 90 && Math.Abs(east) <= 360 ? new(north, east) : new(double.NaN, double.NaN);
        }

        var scale = OtherUnit / LengthUnits.OfPositions(System) ?? 1;
        return new(east * scale, north * scale);
    }

    public GlobePlace PlaceOf(RawPoint point, Locator locator)
    {
        var (first, second, third) = PositionOf(point);
        return locator.Place(first, second, third ?? 0);
    }
}
