using Datumsmith.Interchange;
using Datumsmith.Tests.Generator;

namespace Datumsmith.Tests.Conformance;

/// <summary>Every projection over the whole globe: against PROJ, there and back, and on every lane width.</summary>
public class ProjectionTests
{
    private const string Czech =
        "central-meridian: 24°50'E, latitude-of-origin: 49.5 deg, cone-colatitude: 30°17'17.303\", pseudo-standard-parallel: 78.5 deg, scale-factor: 0.9999, false-easting: -5000 km, false-northing: -5000 km";

    private static readonly string[] Shapes = ["+ellps=intl", "+R=6371000"];

    /// <summary>A PROJ string, how far from its origin it is compared, and to how many metres.</summary>
    public static TheoryData<string, double, double> ProjStrings =>
        new()
        {
            { "+proj=merc +lon_0=110 +k=0.997 +x_0=3900000 +y_0=900000", 180, 1e-6 },
            { "+proj=merc +lon_0=100 +lat_ts=-41", 180, 1e-6 },
            { "+proj=webmerc", 180, 1e-6 },
            { "+proj=cea +lat_ts=30", 180, 1e-6 },
            { "+proj=eqearth +lon_0=150", 180, 1e-6 },
            { "+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45", 150, 1e-6 },
            { "+proj=stere +lat_0=-90 +k=0.994 +x_0=2000000", 150, 1e-6 },
            { "+proj=sterea +lat_0=52.156 +lon_0=5.387 +k=0.9999079 +x_0=155000", 120, 1e-6 },
            { "+proj=sterea +lat_0=-22 +lon_0=170", 120, 1e-6 },
            { "+proj=somerc +lat_0=46.95 +lon_0=7.44 +x_0=2600000 +y_0=1200000", 40, 1e-6 },
            { "+proj=omerc +lat_0=4 +lonc=115 +alpha=53.3158 +gamma=53.1301 +k=0.99984", 50, 1e-6 },
            { "+proj=omerc +no_uoff +lat_0=57 +lonc=-133.67 +alpha=323.13 +k=0.9999", 25, 1e-6 },
            { "+proj=omerc +no_uoff +lat_0=-18.9 +lonc=46.4 +alpha=18.9", 50, 1e-6 },
            { "+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000", 150, 1e-6 },
            { "+proj=laea +lat_0=-90", 150, 1e-6 },
            { "+proj=laea +lon_0=20", 150, 1e-6 },
            { "+proj=laea +R_A +lat_0=45 +lon_0=-100", 150, 0.01 }, // PROJ finds the sphere's radius by a short series.
            { "+proj=aeqd +lat_0=53 +lon_0=24", 170, 1e-6 },
            { "+proj=aeqd +lon_0=24", 170, 1e-6 },
            { "+proj=aeqd +lat_0=-90", 170, 1e-4 }, // At a pole, PROJ uses a short series for the meridian arc.
            { "+proj=poly +lon_0=-54 +y_0=10000000", 180, 1e-4 }, // Here too.
            { "+proj=cass +lat_0=10.44 +lon_0=-61.33", 1, 1e-4 },
            { "+proj=ortho +lat_0=37.6 +lon_0=-122.4", 85, 1e-6 },
        };

    public static TheoryData<string> Projections =>
        [
            .. MethodTable
                .Projections.Select(method => method.Name)
                .Except(["transverse-mercator", "redfearn", "new-zealand-map-grid", "modified-krovak"]),
        ];

    [SkippableTheory]
    [MemberData(nameof(ProjStrings))]
    public void It_agrees_with_proj_on_an_ellipsoid_and_a_sphere(string text, double reach, double tolerance)
    {
        Outside.NeedProj();
        foreach (var shape in Shapes)
        {
            using var importer = new Importer(Catalog.BuiltIn);
            using var proj = Proj.Create($"{text} {shape}");
            var imported = importer.Import($"{text} {shape}", "Mine");
            var grid = (GridDefinition)imported.Catalog.FindSystem("Mine").Horizontal;
            var route = imported.Catalog.FindRoute(grid.Parent, "Mine");
            var values = grid.Steps[0].Parameters.ToDictionary(each => each.Key, each => each.Values[0]);
            var centre = text.Contains("=stere ")
                ? 90 * Math.Sign(values["standard-parallel"])
                : values.GetValueOrDefault("latitude-of-origin");

            foreach (var (latitude, longitude) in Around(centre, values["central-meridian"], reach))
            {
                var theirs = proj.Transform(double.DegreesToRadians(longitude), double.DegreesToRadians(latitude));
                Ground.Near(
                    (theirs.X, theirs.Y, 0),
                    route.Transform(latitude, longitude),
                    tolerance,
                    what: (shape, latitude, longitude)
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Projections))]
    public void Whatever_it_projects_comes_back_on_every_lane_width(string method)
    {
        var (there, back) = Sample(method);
        var places = Around(-33.25, 147, 5).Concat(Around(-33.25, 147, 170)).ToArray();
        foreach (var width in Ground.Widths)
        {
            using var scope = new LaneScope(width);
            var first = Array.ConvertAll(places, place => place.Latitude);
            var second = Array.ConvertAll(places, place => place.Longitude);

            var failed = there.Transform(first, second).Failed;

            Assert.InRange(failed, 0, places.Length / 2);
            Assert.Equal(failed, back.Transform(first, second).Failed);
            foreach (var i in Enumerable.Range(0, places.Length).Where(i => !double.IsNaN(first[i])))
            {
                Ground.Near((places[i].Latitude, places[i].Longitude, 0), (first[i], second[i], 0), 1e-5, true, width);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Projections))]
    public void A_pole_or_an_edge_is_refused_or_comes_back(string method)
    {
        var (there, back) = Sample(method);
        (double, double)[] places =
        [
            (90, 147),
            (-90, 147),
            (-90, 10),
            (0, 147),
            (0, -33),
            (-60, -33),
            (-33.25, 147),
            (33.25, -33),
            (-89.9999999, 140),
        ];
        foreach (var (latitude, longitude) in places)
        {
            var (first, second, third) = (latitude, longitude, 0.0);
            if (there.TryTransform(ref first, ref second, ref third) == PointStatus.Ok)
            {
                // Where parallels crowd together, the last digit of a northing is decimetres on the ground.
                // Robinson's last cubic passes the pole's northing 0.4 m before the pole.
                var tolerance = method.Contains("equal") || method is "eckert-iv" or "robinson" ? 0.5 : 1e-5;
                Ground.Near(
                    (latitude, longitude, 0),
                    back.Transform(first, second),
                    tolerance,
                    geographic: true,
                    method
                );
            }
        }

        Assert.Throws<TransformException>(() => there.Transform(90.001, 147));
    }

    [Theory]
    [MemberData(nameof(Projections))]
    public void A_grid_point_is_refused_unless_something_projects_to_it(string method)
    {
        var (there, back) = Sample(method);
        var random = new Random(1);
        for (var i = 0; i < 2000; i++)
        {
            var spread = i % 2 == 0 ? 2e6 : 2e7;
            var point = (9.3e6 + random.Between(-spread, spread) * 0.7, 4.5e6 + random.Between(-spread, spread), 0.0);
            var (first, second, third) = point;
            if (back.TryTransform(ref first, ref second, ref third) == PointStatus.Ok)
            {
                Ground.Near(point, there.Transform(first, second), 1e-3, what: method);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Projections))]
    public void A_result_has_the_same_bits_whatever_its_neighbours_are(string method)
    {
        var (there, back) = Sample(method);
        var places = Around(-33.25, 147, 5).Take(64).ToArray();
        var first = Array.ConvertAll(places, place => place.Latitude);
        var second = Array.ConvertAll(places, place => place.Longitude);
        foreach (var route in new[] { there, back })
        {
            var amongCopies = first
                .Zip(second, (x, y) => Ground.InLanes((x, y, 0), (a, b, c) => route.Transform(a, b, c)))
                .ToArray();
            route.Transform(first, second);
            Assert.Equal(amongCopies, first.Zip(second, new double[64]));
        }
    }

    /// <summary>The worked examples of IOGP Guidance Note 7-2, for the methods that PROJ lacks or has otherwise.</summary>
    [Theory]
    [InlineData(
        "6378388",
        "297",
        "belgian-lambert-conic, central-meridian: 4°21'24.983\"E, latitude-of-origin: 90 deg, standard-parallels: [49°50'N, 51°10'N], false-easting: 150000.01 m, false-northing: 5400088.44 m",
        "50 40 46.461",
        "5 48 26.533",
        251763.20,
        153034.13,
        0.01
    )]
    [InlineData(
        "6378388",
        "297",
        "polar-stereographic-c, central-meridian: 140 deg, standard-parallel: -67 deg, false-easting: 300 km, false-northing: 200 km",
        "-66 36 18.820",
        "140 04 17.040",
        303169.52,
        244055.72,
        0.01
    )]
    [InlineData(
        "6378388",
        "297",
        "laborde, central-meridian: 46.43722917 deg, latitude-of-origin: -21 gon, azimuth: 21 gon, scale-factor: 0.9995, false-easting: 400 km, false-northing: 800 km",
        "-16 11 23.280",
        "44 27 27.260",
        188333.848,
        1098841.091,
        0.001
    )]
    [InlineData(
        "6377397.155",
        "299.1528128",
        $"modified-krovak, {Czech}",
        "50 12 32.442",
        "16 50 59.179",
        -5568990.91,
        -6050538.71,
        0.01
    )]
    [InlineData(
        "6378206.4",
        "294.9786982",
        "modified-azimuthal-equidistant, central-meridian: 138°10'07.48\"E, latitude-of-origin: 9°32'48.15\"N, false-easting: 40 km, false-northing: 60 km",
        "9 35 47.493",
        "138 11 34.908",
        42665.90,
        65509.82,
        0.01
    )]
    [InlineData(
        "6378206.4",
        "294.9786982",
        "guam, central-meridian: 144°44'55.50254\"E, latitude-of-origin: 13°28'20.87887\"N, false-easting: 50 km, false-northing: 50 km",
        "13 20 20.53846",
        "144 38 07.19265",
        37712.48,
        35242.00,
        0.01
    )]
    [InlineData(
        "6378137",
        "298.257223563",
        "equidistant-cylindrical, central-meridian: 0 deg, false-easting: 0 m, false-northing: 0 m",
        "55",
        "10",
        1113194.91,
        6097230.31,
        0.01
    )]
    [InlineData(
        "6378137",
        "298.257222101",
        "colombia-urban, central-meridian: 74°08'47.73\"W, latitude-of-origin: 4°40'49.75\"N, plane-height: 2550 m, false-easting: 92334.879 m, false-northing: 109320.965 m",
        "4 48",
        "-74 15",
        80859.033,
        122543.174,
        0.001
    )]
    public void It_gives_the_published_example(
        string a,
        string inverseFlattening,
        string method,
        string latitude,
        string longitude,
        double easting,
        double northing,
        double tolerance
    )
    {
        var catalog = Catalog.BuiltIn.Parse(
            $$"""
            version: 1
            ellipsoids: [{ id: Shape, semi-major-axis: {{a}} m, inverse-flattening: {{inverseFlattening}} }]
            datums: [{ id: Base, ellipsoid: Shape }]
            grids: [{ id: Mine, datum: Base, method: {{method}} }]
            """
        );
        var place = Geographic<World.Wgs84>.Parse($"{latitude} {longitude}", null);
        var (north, east) = (place.LatitudeDegrees, place.LongitudeDegrees);

        Ground.Near((easting, northing, 0), catalog.FindRoute("Base", "Mine").Transform(north, east), tolerance);
        Ground.Near(
            (north, east, 0),
            catalog.FindRoute("Mine", "Base").Transform(easting, northing),
            tolerance,
            geographic: true
        );
    }

    private static (Route There, Route Back) Sample(string method)
    {
        var catalog = Catalog.BuiltIn.Parse(Samples.OfMethod(method));
        return (
            catalog.FindRoute("Agd84", "NswLambert94", "Sample"),
            catalog.FindRoute("NswLambert94", "Agd84", "Sample")
        );
    }

    /// <summary>Places within some degrees of arc of a centre, and short of latitude 88.</summary>
    private static IEnumerable<(double Latitude, double Longitude)> Around(
        double latitude,
        double longitude,
        double reach
    )
    {
        var random = new Random(7);
        var (sinCentre, cosCentre) = double.SinCosPi(latitude / 180);
        for (var count = 0; count < 400; )
        {
            var (sin, cos) = double.SinCosPi(random.Between(0, reach) / 180);
            var (east, north) = double.SinCosPi(random.Between(-1, 1));
            var found = double.RadiansToDegrees(Math.Asin((sinCentre * cos) + (cosCentre * sin * north)));
            var turn = double.RadiansToDegrees(Math.Atan2(sin * east, (cosCentre * cos) - (sinCentre * sin * north)));
            if (Math.Abs(found) < 88 && Math.Abs(turn) < 179)
            {
                count++;
                yield return (found, Math.IEEERemainder(longitude + turn, 360));
            }
        }
    }
}
