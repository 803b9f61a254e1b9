using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Xml.Linq;
using BitMiracle.LibTiff.Classic;
using Datumsmith.Surfaces;

namespace Datumsmith.GeoTiff;

/// <summary>One sample of a pixel, and how a stored value becomes one in the surface's units.</summary>
internal sealed record Band(int Sample, double Scale, double Offset, bool NeedsPositive = false)
{
    /// <summary>What is added after interpolation, such as a change of false origin.</summary>
    public double Constant { get; init; }
}

/// <summary>The GeoTIFF and GDAL tags of the current image: where it lies, and what its samples mean.</summary>
internal sealed class TiffMetadata
{
    private const TiffTag PixelScale = (TiffTag)33550;
    private const TiffTag TiePoint = (TiffTag)33922;
    private const TiffTag Matrix = (TiffTag)34264;
    private const TiffTag GeoKeys = (TiffTag)34735;
    private const TiffTag Gdal = (TiffTag)42112;
    private const TiffTag GdalNoData = (TiffTag)42113;
    private const int ModelTypeKey = 1024;
    private const int RasterTypeKey = 1025;
    private const int Projected = 1;
    private const int Geographic = 2;
    private const int PixelIsPoint = 2;

    private readonly Dictionary<(string Name, int Sample), string> _items = [];
    private readonly TiffMetadata? _first;
    private readonly Tiff _tiff;
    private readonly bool _isOnPlane;

    /// <summary>Later images may leave out what the <paramref name="first"/> has said.</summary>
    public TiffMetadata(Tiff tiff, TiffMetadata? first, bool isOnPlane)
    {
        _isOnPlane = isOnPlane;
        _tiff = tiff;
        _first = first;
        foreach (var item in Text(Gdal) is { } xml ? XElement.Parse(xml).Elements("Item") : [])
        {
            _items[((string?)item.Attribute("name") ?? "", (int?)item.Attribute("sample") ?? -1)] = item.Value;
        }

        NoData = double.TryParse(Text(GdalNoData), CultureInfo.InvariantCulture, out var noData) ? noData : double.NaN;
    }

    public double NoData { get; }

    public bool IsOverview => (Whole(TiffTag.SUBFILETYPE) & (int)(FileType.REDUCEDIMAGE | FileType.MASK)) != 0;

    public bool IsTopDown => ReadPlacement().NorthStep < 0;

    public LatticeShape Shape
    {
        get
        {
            var (x, y, eastStep, northStep) = ReadPlacement();
            int rows = Whole(TiffTag.IMAGELENGTH);
            int columns = Whole(TiffTag.IMAGEWIDTH);

            // After a header of the same length, each key is four numbers: its id first, and its value last.
            var keys = MemoryMarshal
                .Cast<byte, ushort>(Bytes(GeoKeys))
                .ToArray()
                .Chunk(4)
                .Skip(1)
                .ToLookup(key => (int)key[0], key => (int)key[^1]);

            // A node is in the middle of its pixel, unless pixels are points.
            var half = keys[RasterTypeKey].Contains(PixelIsPoint) ? 0 : 0.5;
            var degree = _isOnPlane ? Surface.PlaneMetresPerDegree : 1;
            var shape = new LatticeShape(
                (y + (northStep * (half + (northStep < 0 ? rows - 1 : 0)))) / degree,
                (x + (eastStep * half)) / degree,
                Math.Abs(northStep) / degree,
                eastStep / degree,
                rows,
                columns
            );
            if (shape.IsSound && keys[ModelTypeKey].All(type => type == (_isOnPlane ? Projected : Geographic)))
            {
                return shape;
            }

            var wanted = _isOnPlane ? "eastings and northings" : "latitudes and longitudes";
            throw new FormatException($"an image is not a grid of {wanted}.");
        }
    }

    public int Whole(TiffTag tag) => _tiff.GetFieldDefaulted(tag) is [var value, ..] ? value.ToInt() : 0;

    public string? Item(string name, int sample = -1) =>
        _items.GetValueOrDefault((name, sample)) is { Length: > 0 } value ? value : null;

    /// <summary>The bands that the kind needs, or null if this image has not got them.</summary>
    public Band[]? Bands(SurfaceKind kind)
    {
        string[] names = kind switch
        {
            SurfaceKind.Shifts => ["latitude_offset", "longitude_offset"],
            SurfaceKind.PlaneShifts => ["easting_offset", "northing_offset"],
            SurfaceKind.Heights => ["geoid_undulation vertical_offset hydroid_height"],
            SurfaceKind.Translations => ["x_translation", "y_translation", "z_translation"],
            SurfaceKind.Velocities => ["east_velocity", "north_velocity", "up_velocity"],
            SurfaceKind.HeightShifts => ["ellipsoidal_height_offset"],
            SurfaceKind.AccuraciesInSeconds or SurfaceKind.AccuraciesInMetres =>
            [
                "latitude_offset_accuracy",
                "longitude_offset_accuracy",
            ],
            SurfaceKind.HorizontalMoves => ["east_offset", "north_offset"],
            _ => ["east_offset", "north_offset", "vertical_offset"],
        };
        var samples = Enumerable.Range(0, Whole(TiffTag.SAMPLESPERPIXEL)).ToList();
        var labels = samples.Exists(sample => Item("DESCRIPTION", sample) is not null) ? this : _first ?? this;
        var described = samples.ConvertAll(sample => labels.Item("DESCRIPTION", sample));

        // Bands without descriptions are taken in their usual order.
        var isExtra =
            kind is SurfaceKind.HeightShifts or SurfaceKind.AccuraciesInSeconds or SurfaceKind.AccuraciesInMetres;
        var isDescribed = isExtra || described.Exists(text => text is not null);
        var found = names.Select((name, i) => isDescribed ? described.FindIndex(name.Split(' ').Contains) : i).ToList();
        return found.TrueForAll(samples.Contains) ? [.. found.Select(sample => BandOf(sample, kind, labels))] : null;
    }

    private Placement ReadPlacement()
    {
        if (Doubles(Matrix) is [var eastStep, 0, _, var x, 0, var northStep, _, var y, ..])
        {
            return new(x, y, eastStep, northStep);
        }

        if (
            Doubles(PixelScale) is [var east, var south, ..]
            && Doubles(TiePoint) is [var column, var row, _, var tieX, var tieY, _]
        )
        {
            return new(tieX - (column * east), tieY + (row * south), east, -south);
        }

        throw new FormatException("an image has no georeferencing, or is rotated.");
    }

    private Span<double> Doubles(TiffTag tag) => MemoryMarshal.Cast<byte, double>(Bytes(tag).AsSpan());

    private Band BandOf(int sample, SurfaceKind kind, TiffMetadata labels)
    {
        string? Label(string name) => Item(name, sample) ?? labels.Item(name, sample);
        var unit = (kind, Label("UNITTYPE")) switch
        {
            (SurfaceKind.Shifts, null or "arc-second") => 1,
            (SurfaceKind.AccuraciesInSeconds, "arc-second") or (SurfaceKind.AccuraciesInMetres, "metre") => 1,
            (SurfaceKind.AccuraciesInSeconds or SurfaceKind.AccuraciesInMetres, _) => throw new FormatException(
                "its accuracies are in another unit."
            ),
            (SurfaceKind.Velocities, null or "millimetres per year" or "millimeters per year") => 0.001,
            (SurfaceKind.Velocities, "metres per year" or "meters per year") => 1,
            (SurfaceKind.Velocities, var other) => throw new FormatException($"the unit '{other}' is no velocity's."),
            (SurfaceKind.Shifts, "degree") => 3600,
            (SurfaceKind.Shifts, "radian") => 648000 / Math.PI,
            (not SurfaceKind.Shifts, null or "metre") or (SurfaceKind.HorizontalMoves or SurfaceKind.Moves, "degree") =>
                1,
            (SurfaceKind.Heights, "US survey foot") => Feet.UsSurvey,
            (_, var other) => throw new FormatException($"the unit '{other}' is not supported."),
        };

        // PROJ heeds the sign only of a band that says what it is.
        if (Label("positive_value") == "west" && Label("DESCRIPTION") is not null)
        {
            unit = -unit;
        }
        double Factor(string name, double otherwise) =>
            Item(name, sample) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : otherwise;
        return new(
            sample,
            unit * Factor("SCALE", 1),
            unit * Factor("OFFSET", 0),
            NeedsPositive: kind is SurfaceKind.AccuraciesInSeconds or SurfaceKind.AccuraciesInMetres
        )
        {
            Constant = _isOnPlane ? Factor("constant_offset", 0) : 0,
        };
    }

    private byte[] Bytes(TiffTag tag) => _tiff.GetField(tag) is [.., var value] ? value.GetBytes() ?? [] : [];

    private string? Text(TiffTag tag) =>
        Bytes(tag) is [_, ..] bytes ? Encoding.UTF8.GetString(bytes).TrimEnd('\0') : null;

    /// <summary>Where the first pixel lies, and the steps to the next column and the next row, in degrees.</summary>
    private readonly record struct Placement(double X, double Y, double EastStep, double NorthStep);
}
