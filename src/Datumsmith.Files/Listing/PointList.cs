using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Listing;

/// <summary>A point of a list.</summary>
/// <param name="Name">Its name, which may be empty.</param>
/// <param name="Record">The number of its line or feature.</param>
/// <param name="First">Latitude, easting or X.</param>
/// <param name="Second">Longitude, northing or Y.</param>
/// <param name="Third">Its height in metres upwards, or Z.</param>
internal sealed record ListedPoint(string Name, long Record, double First, double Second, double? Third)
{
    public bool IsAt(ListedPoint other) => (First, Second, Third) == (other.First, other.Second, other.Third);
}

/// <summary>A file's points in memory, all in one system.</summary>
/// <param name="Points">In the order of the file.</param>
/// <param name="Source">The system that the user or the label names.</param>
/// <param name="Converter">What brought the first layer to the list's system.</param>
internal sealed record PointList(List<ListedPoint> Points, SourceSystem Source, Converter Converter)
{
    public bool HasNames { get; init; }

    /// <summary>How many records could not be read.</summary>
    public long Failed { get; init; }

    /// <summary>The file, as messages call it.</summary>
    public string Name => Converter.Contents.Name;

    public bool HasHeights => !System.IsGeocentric && Points.Exists(point => point.Third is not null);

    public Catalog Catalog => Converter.Catalog;

    /// <summary>Points that come in several zones are listed by latitude and longitude.</summary>
    public ReferenceSystem System => Converter.To.Zones[0];

    public bool HasLevels => Converter.Heights.Plan.GivesLevels;

    /// <summary>What the heights are, as far as anything says.</summary>
    public HeightKind HeightKind =>
        HasLevels ? HeightKind.Levelled
        : Converter.Heights.Plan.IsAssumed ? HeightKind.Unlabelled
        : HeightKind.Ellipsoidal;

    /// <summary>Where the file has a point, such as "line 7".</summary>
    public string PlaceOf(ListedPoint point) => $"{Converter.Contents.Record} {point.Record}";

    public string NameOf(ListedPoint point) => point.Name.Length > 0 ? point.Name : PlaceOf(point);
}
