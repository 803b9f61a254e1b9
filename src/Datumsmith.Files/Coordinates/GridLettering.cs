using Datumsmith.GreatBritain;
using Datumsmith.GridReferences;
using Datumsmith.World;

namespace Datumsmith.Files.Coordinates;

/// <summary>
/// A reference as a point in the library's order, and the side of its square in metres; or its problem.
/// </summary>
internal readonly record struct ReadReference(double First, double Second, double Side, string? Problem);

/// <summary>A way to write one system's points as lettered references, in one column.</summary>
/// <param name="Name">What --from and --to call it, and in small letters its heading.</param>
/// <param name="Epsg">The code of its system.</param>
/// <param name="Anchor">The point of a square that a reference is read as, in words.</param>
/// <param name="Read">Reads a cell.</param>
/// <param name="Write">Writes a point to so many digits, or gives null if it has no reference.</param>
internal sealed record GridLettering(
    string Name,
    int Epsg,
    string Anchor,
    Func<string, ReadReference> Read,
    Func<double, double, int, string?> Write
)
{
    private const int MostCharacters = 32;

    private static readonly GridLettering[] All =
    [
        new("Mgrs", 4326, "centre", ReadMgrs, WriteMgrs),
        new("Ngr", 27700, "south-west corner", ReadBritish, WriteBritish),
    ];

    public string Heading => Name.ToLowerInvariant();

    /// <summary>A user's own system of the same name comes first.</summary>
    public static GridLettering? Named(string? name, Catalog catalog) =>
        Array.Find(
            All,
            each =>
                each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                && catalog.Find<Definition>(each.Name) is null
        );

    public static GridLettering? Of(ReferenceSystem system) =>
        Array.Find(All, each => each.Epsg == system.Horizontal.Epsg && !system.IsGeocentric);

    private static ReadReference ReadMgrs(string text)
    {
        var problem = Mgrs.Read(text, SquarePoint.Centre, out var point, out var side);
        return new(point.LatitudeDegrees, point.LongitudeDegrees, side, problem);
    }

    private static ReadReference ReadBritish(string text)
    {
        var problem = BritishGridReference.Read(text, SquarePoint.SouthWest, out var point, out var side);
        return new(point.Easting, point.Northing, side, problem);
    }

    private static string? WriteMgrs(double latitude, double longitude, int digits)
    {
        Span<char> room = stackalloc char[MostCharacters];
        return Mgrs.TryFormat(Geographic<Wgs84>.FromDegrees(latitude, longitude), room, out var length, digits)
            ? new(room[..length])
            : null;
    }

    private static string? WriteBritish(double easting, double northing, int digits)
    {
        Span<char> room = stackalloc char[MostCharacters];
        var point = new Projected<BritishNationalGrid>(easting, northing);
        return BritishGridReference.TryFormat(point, room, out var length, digits) ? new(room[..length]) : null;
    }
}
