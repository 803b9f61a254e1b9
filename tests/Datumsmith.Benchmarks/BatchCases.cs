using Datumsmith.Definitions;
using Datumsmith.GeoTiff;
using Datumsmith.Interchange.Exporting;
using Datumsmith.Surfaces;

namespace Datumsmith.Benchmarks;

/// <summary>How many times as fast as PROJ a batch should be.</summary>
internal readonly record struct SpeedTarget(double Avx2, double Avx512);

/// <summary>A route that is timed both ways, on points that are spread over an area.</summary>
internal sealed record BatchCase(string Name, SpeedTarget Target, Route Route, Area Area)
{
    /// <summary>PROJ's nearest method, where it lacks ours. Its results are not compared.</summary>
    public string StandIn { get; init; }

    public Route Back => BatchCases.Catalog.FindRoute(Route.To, Route.From, Route.Via);

    /// <summary>The route's pipeline, less the steps that only turn degrees to radians and back.</summary>
    public string ProjSteps =>
        StandIn
        ?? string.Join(
            " +step ",
            ProjWriter
                .Pipeline(Route)
                .Split(" +step ")
                .Skip(1)
                .Where(step => !step.Contains("unitconvert") && !step.Contains("axisswap"))
        );
}

/// <summary>Every projection, the routes between grids, and every kind of surface.</summary>
internal static class BatchCases
{
    public const double Epoch = 2024.5;

    private const string OwnDefinitions = """
        version: 1
        namespace: Benchmarks
        grids:
          - { id: Globe, datum: Wgs84, method: orthographic, central-meridian: 10 deg, latitude-of-origin: 50 deg,
              azimuth: 0 deg, scale-factor: 1, false-easting: 0 m, false-northing: 0 m }
          - { id: Plate, datum: Wgs84, method: spherical-equidistant-cylindrical, central-meridian: 0 deg,
              false-easting: 0 m, false-northing: 0 m }

        """;

    public static readonly Catalog Catalog = Catalog.BuiltIn.Parse(OwnDefinitions);
    private static readonly Area Zone = new(-32, -12, 126, 132);
    private static readonly Area World = new(-80, 80, -179, 179);
    private static readonly Area NewZealand = new(-47, -35, 167, 178);
    private static readonly SpeedTarget Common = new(15, 25);
    private static readonly SpeedTarget Other = new(8, 12);
    private static readonly SpeedTarget AcrossMethods = new(40, 70);
    private static readonly SpeedTarget Surface = new(12, 12);

    public static IEnumerable<BatchCase> All()
    {
        GeoTiffSurfaces.Register();
        var data = Environment.GetEnvironmentVariable("DATUMSMITH_TEST_DATA") ?? $"{Places.Root}../shared/data";
        SurfaceStore.Default.AddFolder(Path.GetFullPath(Path.Combine(data, "surfaces")));
        SurfaceStore.Default.AddFolder(Path.GetFullPath(Path.Combine(data, "register/surfaces")));
        return Formulas().Concat(Surfaces().Where(surface => surface.Route.Files.Single().Locate() is not null));
    }

    private static BatchCase[] Formulas() =>
        [
            Projection("Transverse Mercator", new(20, 40), "Mga94Zone52", Zone),
            new("Geographic Helmert", new(35, 80), Catalog.FindRoute("Agd84", "Gda94"), Zone),
            new("AMG84 to MGA94", new(90, 150), Catalog.FindRoute("Amg84Zone52", "Mga94Zone52"), Zone),
            Projection("Web Mercator", new(25, 45), "EPSG:3857", World),
            Projection("Lambert conic", Common, "EPSG:2154"),
            Projection("Albers", Common, "EPSG:3577"),
            Projection("Oblique stereographic", Common, "EPSG:28992"),
            Projection("Polar stereographic", Common, "EPSG:3031"),
            Projection("Lambert azimuthal", Common, "EPSG:3035"),
            Projection("Transverse Mercator, to 55° away", new(0, 0), "Mga94Zone52", new(-89, 89, 74, 184)),
            Projection("Mercator", Other, "EPSG:3395", World),
            Projection("American polyconic", Other, "EPSG:5880"),
            Projection("Azimuthal equidistant", Other, "EPSG:27701"),
            Projection("Cassini-Soldner", Other, "EPSG:3068"),
            Projection("Colombia urban", Other, "EPSG:6247"),
            Projection("Cylindrical equal-area", Other, "EPSG:6933", World),
            Projection("Equal Earth", Other, "EPSG:8857", World),
            Projection("Equidistant cylindrical", Other, "Plate", World) with
            {
                StandIn = "+proj=eqc +R=6378137",
            },
            Projection("Guam", Other, "EPSG:3993") with
            {
                StandIn = "+proj=aeqd +guam +lat_0=13.4725 +lon_0=144.7488 +x_0=50000 +y_0=50000 +ellps=clrk66",
            },
            Projection("Hotine oblique Mercator", Other, "EPSG:3376"),
            Projection("Krovak", Other, "EPSG:5514"),
            Projection("Laborde", Other, "EPSG:8441") with
            {
                StandIn = "+proj=labrd +lat_0=-18.9 +lon_0=46.4372 +azi=18.9 +x_0=400000 +y_0=800000 +ellps=intl",
            },
            Projection("Modified azimuthal equidistant", Other, "EPSG:3295") with
            {
                StandIn = "+proj=aeqd +lat_0=9.5467 +lon_0=138.1687 +x_0=40000 +y_0=60000 +ellps=clrk66",
            },
            Projection("New Zealand Map Grid", Other, "Nzmg", NewZealand),
            Projection("Orthographic", Other, "Globe", new(30, 70, -20, 40)),
            new("Redfearn", Other, Catalog.FindRoute("Agd66", "Amg66Zone52", "Agd66ToAmg66Zone52Redfearn"), Zone)
            {
                StandIn = "+proj=utm +approx +zone=52 +south +ellps=aust_SA",
            },
            new("NZMG to NZTM", AcrossMethods, Catalog.FindRoute("Nzmg", "Nztm2000"), NewZealand),
            Between("Lambert-93 to Web Mercator", "EPSG:2154", "EPSG:3857"),
            Between("RD New to UTM", "EPSG:28992", "EPSG:25831"),
        ];

    private static BatchCase[] Surfaces() =>
        [
            Shift("Distortion grid (NZGD49)", "Nzgd49", "Nzgd2000", "Nzgd49ToNzgd2000Grid", NewZealand),
            Shift("Nested grids (AGD66)", "Agd66", "Gda94", "Agd66ToGda94Grid", new(-37, -25, 135, 149)),
            Shift("Biquadratic grid (NADCON 5)", "EPSG:4267", "EPSG:4269", "EPSG:8555", new(30, 45, -120, -80)) with
            {
                StandIn = "+proj=hgridshift +grids=us_noaa_nadcon5_nad27_nad83_1986_conus.tif",
            },
            Shift("Translation grid (France)", "EPSG:4275", "EPSG:4171", "EPSG:9327", new(43, 50, -2, 7)) with
            {
                StandIn =
                    "+proj=cart +ellps=clrk80ign +step +proj=xyzgridshift +grids=fr_ign_gr3df97a.tif +grid_ref=output_crs "
                    + "+ellps=GRS80 +step +inv +proj=cart +ellps=GRS80",
            },
            new("Geoid (EGM96)", Surface, Datumsmith.World.Wgs84ToEgm96.Route, new(-44, -10, 112, 154)),
            Shift("Triangulation (Finland)", "Ykj", "Tm35Fin", "YkjToTm35FinTriangulation", new(61, 66, 23, 29)),
            Shift("Deformation (NZGD2000)", "Nzgd2000", "Itrf96", "Nzgd2000ToItrf96", NewZealand),
        ];

    private static BatchCase Projection(string name, SpeedTarget target, string id, Area area = null)
    {
        var grid = (GridDefinition)Catalog.FindRoute(id, id).From.Horizontal;
        return new(name, target, Catalog.FindRoute(grid.Parent, id), area ?? grid.Area);
    }

    private static BatchCase Between(string name, string from, string to)
    {
        var route = Catalog.FindRoute(from, to);
        return new(name, AcrossMethods, route, route.From.Horizontal.Area);
    }

    private static BatchCase Shift(string name, string from, string to, string via, Area area) =>
        new(name, Surface, Catalog.FindRoute(from, to, via), area);
}
