using BitMiracle.LibTiff.Classic;
using Datumsmith.Surfaces;

namespace Datumsmith.GeoTiff;

/// <summary>Reads each image of a Geodetic TIFF as a lattice, and nests them as PROJ does.</summary>
internal static class GeoTiffReader
{
    // The library's only error handler is process-wide, and by default prints a warning for every GeoTIFF tag.
    static GeoTiffReader() => Tiff.SetErrorHandler(new Errors());

    public static Surface Read(SurfaceSource source, SurfaceKind kind)
    {
        var path = source.Name;
        var stream = source.Open();
        try
        {
            return Guard(path, () => Read(Open(path, stream), path, stream, kind));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>The library reports a damaged file with whatever exception it runs into.</summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not SurfaceException)
        {
            throw SurfaceException.Damaged(
                path,
                error is FormatException ? error.Message : "it is not a sound TIFF file.",
                error
            );
        }
    }

    private static Tiff Open(string path, Stream stream) =>
        Tiff.ClientOpen(path, "r", stream, ClassicTiffView.For(stream)) ?? throw Errors.Last("it is not a TIFF file");

    private static Surface Read(Tiff tiff, string path, Stream stream, SurfaceKind kind)
    {
        List<NestedLattice> lattices = [];
        Dictionary<string, Lattice> named = [];
        TiffMetadata? first = null;
        double[]? constants = null;
        do
        {
            var metadata = new TiffMetadata(tiff, first, isOnPlane: kind == SurfaceKind.PlaneShifts);
            var bands = metadata.IsOverview ? null : metadata.Bands(kind);
            if (bands is not null)
            {
                var own = Array.ConvertAll(bands, band => band.Constant);
                if (!own.SequenceEqual(constants ??= own))
                {
                    throw new FormatException("its images have different constant offsets.");
                }

                var image = new TiffImage(tiff, path, stream.Length, metadata, bands);
                image.RefuseZeroFill(stream);
                var lattice = new Lattice(metadata.Shape, bands.Length, image.ReadRows);
                lattices.Add(new(lattice, Parent(lattices, named, metadata, lattice)));
                named[metadata.Item("grid_name") ?? ""] = lattice;
            }

            first ??= metadata;
        } while (MoveToNextImage(tiff));

        if (lattices.Count == 0)
        {
            throw new FormatException($"it does not hold {InWords(kind)}.");
        }

        return new(lattices, tiff) { Constant = new(constants![0], constants.ElementAtOrDefault(1), 0) };
    }

    private static bool MoveToNextImage(Tiff tiff)
    {
        if (tiff.LastDirectory())
        {
            return false;
        }

        if (!tiff.ReadDirectory())
        {
            throw Errors.Last("an image's directory is damaged or cut off");
        }

        return true;
    }

    private static string InWords(SurfaceKind kind) =>
        kind switch
        {
            SurfaceKind.Shifts => "latitude and longitude offsets",
            SurfaceKind.PlaneShifts => "easting and northing offsets",
            SurfaceKind.Heights => "heights",
            SurfaceKind.Velocities => "velocities east, north and up",
            SurfaceKind.Translations => "geocentric translations",
            SurfaceKind.HeightShifts => "offsets of ellipsoidal height",
            _ => "displacements",
        };

    // By name where the file gives names, and otherwise by which grid encloses which.
    private static Lattice? Parent(
        List<NestedLattice> earlier,
        Dictionary<string, Lattice> named,
        TiffMetadata metadata,
        Lattice lattice
    )
    {
        var name = metadata.Item("parent_grid_name");
        if (name is null && metadata.Item("grid_name") is not null)
        {
            return null;
        }

        if (name is not null && named.TryGetValue(name, out var declared) && declared.Shape.Encloses(lattice.Shape))
        {
            return declared;
        }

        Lattice? parent = null;
        foreach (var other in earlier)
        {
            if (other.Parent == parent && other.Lattice.Shape.Encloses(lattice.Shape))
            {
                parent = other.Lattice;
            }
        }

        return parent;
    }

    internal sealed class Errors : TiffErrorHandler
    {
        [ThreadStatic]
        private static string? _last;

        public static FormatException Last(string cause)
        {
            var detail = _last;
            _last = null;
            return new(detail is null ? cause + "." : $"{cause} ({detail}).");
        }

        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) =>
            _last = method;

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
