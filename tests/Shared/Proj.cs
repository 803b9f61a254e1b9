using System.Runtime.InteropServices;
using System.Text;

namespace Datumsmith.Tests;

/// <summary>
/// An object of the installed libproj, the independent program that results are checked and timed against.
/// </summary>
internal sealed class Proj : IDisposable
{
    public const string LibraryVariable = "DATUMSMITH_TEST_LIBPROJ";

    private const string Library = "proj";
    private static readonly nint Loaded = Load();

    // A context is for one thread at a time.
    [ThreadStatic]
    private static nint _context;

    private readonly nint _handle;

    private Proj(nint handle, string what) =>
        _handle = handle != 0 ? handle : throw new InvalidOperationException($"PROJ cannot create {what}.");

    public static bool IsInstalled => Loaded != 0;

    public static string Version => Marshal.PtrToStringUTF8(proj_info().Version);

    public Proj Geographic => new(proj_crs_get_geodetic_crs(Context, _handle), "the base system");

    /// <summary>A system's first two axes: their directions, and their unit in metres or radians.</summary>
    public (string Direction, double Unit)[] Axes
    {
        get
        {
            using var axes = new Proj(proj_crs_get_coordinate_system(Context, _handle), "the axes");
            return
            [
                .. Enumerable
                    .Range(0, 2)
                    .Select(i =>
                        proj_cs_get_axis_info(Context, axes._handle, i, 0, 0, out var direction, out var unit, 0, 0, 0)
                        != 0
                            ? (Marshal.PtrToStringUTF8(direction), unit)
                            : default
                    ),
            ];
        }
    }

    /// <summary>The stated accuracy in metres of the operation that the last point took, or null if it has none.</summary>
    public double? LastAccuracy
    {
        get
        {
            using var used = new Proj(proj_trans_get_last_used_operation(_handle), "the operation that was used");
            return proj_coordoperation_get_accuracy(Context, used._handle) is >= 0 and var metres ? metres : null;
        }
    }

    private static nint Context
    {
        get
        {
            if (_context == 0 && IsInstalled)
            {
                _context = proj_context_create();
                _ = proj_log_level(_context, 0);
            }

            return _context;
        }
    }

    public static Proj Create(string definition) =>
        new(proj_create(Context, Encoding.UTF8.GetBytes(definition + '\0')), definition);

    /// <summary>The distances between pairs of places, by PROJ's copy of GeographicLib.</summary>
    public static void Distances(double[] latitudes, double[] longitudes, double[] distances)
    {
        // Room for a geod_geodesic, which is 51 doubles.
        var wgs84 = new double[64];
        geod_init(wgs84, 6378137, 1 / 298.257223563);
        for (var i = 0; i < distances.Length; i++)
        {
            geod_inverse(
                wgs84,
                latitudes[2 * i],
                longitudes[2 * i],
                latitudes[(2 * i) + 1],
                longitudes[(2 * i) + 1],
                out distances[i],
                out _,
                out _
            );
        }
    }

    public Proj To(Proj target) =>
        new(proj_create_crs_to_crs_from_pj(Context, _handle, target._handle, 0, 0), "the operation");

    public bool IsEquivalentTo(Proj other) => proj_is_equivalent_to_with_ctx(Context, _handle, other._handle, 2) != 0;

    public void Transform(double[] x, double[] y, double[] z, bool inverse = false, double epoch = 0) =>
        proj_trans_generic(_handle, inverse ? -1 : 1, x, 8, x.Length, y, 8, y.Length, z, 8, z.Length, ref epoch, 0, 1);

    /// <summary>Forwards, with an epoch for each point, or one for all.</summary>
    public void Transform(double[] x, double[] y, double[] z, double[] epochs) =>
        proj_trans_generic(_handle, 1, x, 8, x.Length, y, 8, y.Length, z, 8, z.Length, ref epochs[0], 8, epochs.Length);

    public Coordinate Transform(double x, double y, double z = 0, bool inverse = false, double epoch = 0) =>
        proj_trans(_handle, inverse ? -1 : 1, new(x, y, z, epoch));

    /// <summary>Of a projection at a place in degrees. The convergence is in degrees too.</summary>
    public (double AlongParallel, double Convergence) Factors(double latitude, double longitude)
    {
        var factors = proj_factors(
            _handle,
            new(double.DegreesToRadians(longitude), double.DegreesToRadians(latitude), 0, 0)
        );
        return (factors.ParallelScale, double.RadiansToDegrees(factors.Convergence));
    }

    public void Dispose() => proj_destroy(_handle);

    private static nint Load()
    {
        string[] names =
        [
            "libproj.so",
            "libproj.so.25",
            "libproj.so.22",
            "libproj.dylib",
            "/opt/homebrew/lib/libproj.dylib",
            "proj_9.dll",
        ];

        // One that is named must load, or another would be measured in its place.
        var library = Environment.GetEnvironmentVariable(LibraryVariable) is { } named
            ? NativeLibrary.Load(named)
            : names
                .Select(name => NativeLibrary.TryLoad(name, out var handle) ? handle : 0)
                .FirstOrDefault(handle => handle != 0);
        NativeLibrary.SetDllImportResolver(typeof(Proj).Assembly, (name, _, _) => name == Library ? library : 0);
        return library;
    }

    [DllImport(Library)]
    private static extern Info proj_info();

    [DllImport(Library)]
    private static extern nint proj_context_create();

    [DllImport(Library)]
    private static extern int proj_log_level(nint context, int level);

    [DllImport(Library)]
    private static extern nint proj_create(nint context, byte[] definition);

    [DllImport(Library)]
    private static extern nint proj_destroy(nint handle);

    [DllImport(Library)]
    private static extern nint proj_create_crs_to_crs_from_pj(
        nint context,
        nint source,
        nint target,
        nint area,
        nint options
    );

    [DllImport(Library)]
    private static extern nint proj_crs_get_geodetic_crs(nint context, nint system);

    [DllImport(Library)]
    private static extern nint proj_crs_get_coordinate_system(nint context, nint system);

    [DllImport(Library)]
    private static extern int proj_is_equivalent_to_with_ctx(nint context, nint a, nint b, int criterion);

    [DllImport(Library)]
    private static extern Coordinate proj_trans(nint handle, int direction, Coordinate coordinate);

    [DllImport(Library)]
    private static extern int proj_cs_get_axis_info(
        nint context,
        nint axes,
        int index,
        nint name,
        nint abbreviation,
        out nint direction,
        out double unit,
        nint unitName,
        nint unitAuthority,
        nint unitCode
    );

    [DllImport(Library)]
    private static extern nint proj_trans_generic(
        nint handle,
        int direction,
        double[] x,
        nint sx,
        nint nx,
        double[] y,
        nint sy,
        nint ny,
        double[] z,
        nint sz,
        nint nz,
        ref double t,
        nint st,
        nint nt
    );

    [DllImport(Library)]
    private static extern nint proj_trans_get_last_used_operation(nint handle);

    [DllImport(Library)]
    private static extern double proj_coordoperation_get_accuracy(nint context, nint operation);

    [DllImport(Library)]
    private static extern void geod_init([Out] double[] geodesic, double a, double flattening);

    [DllImport(Library)]
    [SuppressGCTransition]
    private static extern void geod_inverse(
        double[] geodesic,
        double latitude1,
        double longitude1,
        double latitude2,
        double longitude2,
        out double distance,
        out double azimuth1,
        out double azimuth2
    );

    [DllImport(Library)]
    private static extern AllFactors proj_factors(nint handle, Coordinate place);

    [StructLayout(LayoutKind.Sequential, Size = 12 * sizeof(double))]
    private readonly record struct AllFactors(
        double MeridianScale,
        double ParallelScale,
        double ArealScale,
        double AngularDistortion,
        double Angle,
        double Convergence
    );

    public readonly record struct Coordinate(double X, double Y, double Z, double T);

    private readonly record struct Info(
        int Major,
        int Minor,
        int Patch,
        nint Release,
        nint Version,
        nint SearchPath,
        nint Paths,
        nint PathCount
    );
}
