using Datumsmith.NetTopologySuite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Datumsmith.ApiTests;

/// <summary>Geometries by their SRIDs. The expected values are those of ST_Transform and ST_Area in PostGIS 3.3.</summary>
public class SridTests
{
    [Theory]
    [InlineData("SRID=27700;POINT(530000 180000 45)", "SRID=4326;POINT(-0.128353928 51.503990824 45)", 1e-7)]
    [InlineData("SRID=4326;POINT(5.387 52.155 45)", "SRID=7415;POINT(154986.073 462980.829 45)", 0.3)]
    [InlineData("SRID=7415;POINT(155000 463000 5)", "SRID=4289;POINT(5.387638889 52.156160556 5)", 1e-9)]
    [InlineData("SRID=4807;POINT(1.5 54.2)", "SRID=4275;POINT(3.687229167 48.78)", 1e-8)]
    [InlineData("SRID=4275;POINT(2.3 48.8)", "SRID=4807;POINT(-0.041365741 54.222222222)", 1e-8)]
    [InlineData("SRID=4156;POINT(14.4 50.1)", "SRID=5513;POINT(1041500.0769 744215.0965)", 0.001)]
    [InlineData("SRID=5513;POINT(1043000 743000)", "SRID=5514;POINT(-743000 -1043000)", 0.001)]
    [InlineData("SRID=4326;POINT(174.7 -41.3)", "SRID=2193;POINT(1742325.1063 5426545.4523)", 0.001)]
    [InlineData("SRID=4269;POINT(-100 40)", "SRID=102003;POINT(-338390.5876 287313.8795)", 0.001)]
    [InlineData("SRID=4979;POINT(5 52 45)", "SRID=4978;POINT(3920014.3534 342956.8168 5002838.8060)", 0.001)]
    [InlineData("SRID=4978;POINT(3920000 343000 5003000)", "SRID=4326;POINT(5.000644598 52.000966499 165.5376)", 1e-9)]
    [InlineData("SRID=4148;POINT(28.1 -26.1)", "SRID=2053;POINT(90031.8040 2888224.5500)", 0.001)]
    [InlineData("SRID=4326;POINT(17 27 45)", "SRID=4899;POINT(5438664.3419 1662812.7173 2878249.8631)", 0.002)]
    [InlineData(
        "SRID=4978;POINT(3980000 -10000 4967000)",
        "SRID=4277;POINT(-0.142355253 51.482268234 -216.8524)",
        1e-7
    )]
    [InlineData("SRID=4261;POINT(-5.4 33.3)", "SRID=102191;POINT(500000 300000)", 1e-6)]
    public void A_geometry_goes_from_its_own_srid_as_in_postgis(string given, string expected, double tolerance)
    {
        var wanted = Read(expected);
        var result = Read(given).TransformTo(wanted.SRID);

        Assert.Equal((wanted.SRID, wanted.SRID), (result.SRID, result.Factory.SRID));
        Assert.Equal(wanted.Coordinate.X, result.Coordinate.X, tolerance);
        Assert.Equal(wanted.Coordinate.Y, result.Coordinate.Y, tolerance);
        Assert.Equal(wanted.Coordinate.Z, result.Coordinate.Z, 0.001);
    }

    [Theory]
    [InlineData("SRID=7415;POINT(155000 463000 5)", "EPSG:7415", "EPSG:4289+5709", 4289)]
    [InlineData("SRID=28992;POINT(155000 463000 5)", "EPSG:7415", "EPSG:7415", 7415)]
    [InlineData("SRID=4326;POINT(5 52 5)", "EPSG:4326", "EPSG:4979", 4979)]
    [InlineData("SRID=4979;POINT(5 52 5)", "EPSG:4326", "EPSG:4978", 4978)]
    [InlineData("SRID=4269;POINT(-100 40)", "EPSG:4269", "ESRI:102003", 102003)]
    public void A_route_takes_its_sources_codes_and_gives_its_targets(string given, string from, string to, int srid) =>
        Assert.Equal(srid, Catalog.BuiltIn.FindRoute(from, to).Transform(Read(given)).SRID);

    [Fact]
    public void Levels_are_not_taken_for_the_heights_of_another_system() =>
        Assert.Throws<ArgumentException>(() =>
            Route.Between(28992, 4326).Transform(Read("SRID=7415;POINT(155000 463000 5)"))
        );

    [Fact]
    public void A_route_that_depends_on_time_asks_for_the_epoch()
    {
        var fix = Read("SRID=9000;POINT(133.9 -23.7)");
        Assert.Contains("epoch: 2026.5", Assert.Throws<RouteException>(() => fix.TransformTo(7844)).Message);

        // GDA2020 is ITRF2014 at 2020.
        Assert.True(fix.EqualsExact(fix.TransformTo(7844, epoch: 2020), 1e-12));
    }

    [Fact]
    public void Grads_count_in_the_released_calls_too()
    {
        var route = Catalog.BuiltIn.FindRoute("EPSG:4807", "EPSG:27572");
        var inGrads = route.Transform(Read("SRID=4807;POINT(0 52)"));
        var unlabelled = route.Transform(Read("POINT(0 46.8)"));

        // The origin of Lambert zone II.
        Ground.Near((600000, 2200000, 0), (inGrads.Coordinate.X, inGrads.Coordinate.Y, 0), 1e-6);
        Assert.True(unlabelled.EqualsExact(inGrads, 1e-6));
    }

    [Fact]
    public void An_imported_type_has_its_codes_unit_and_order()
    {
        const string Yaml =
            "{ version: 1, namespace: Job, imports: [{ epsg: 4807, id: Paris }, { epsg: 5513, id: Krovak }, { esri: 102003, id: Albers }] }";
        const string Forms =
            "new[] { GeometryForm.Of<Geographic<Job.Paris>>(), GeometryForm.Of<Projected<Job.Krovak>>(), GeometryForm.Of<Projected<Job.Albers>>() }";
        var forms = (GeometryForm[])new Solution().Evaluate(Forms, Yaml);
        Assert.Equal((UnitOfMeasure.Grad, true, 102003), (forms[0].Unit, forms[1].IsNorthingFirst, forms[2].Srid));
    }

    [Fact]
    public void The_released_calls_can_keep_z()
    {
        var point = Read("SRID=4203;POINT(128.978239361 -19.768614333 487.71)");

        // Featherstone, Galloway, Goulding and Reit give the height on GDA94.
        Assert.Equal(494.388, Agd84ToGda94.Route.Transform(point).Coordinate.Z, 0.001);
        Assert.Equal(487.71, Agd84ToGda94.Route.Transform(point, keepZ: true).Coordinate.Z);
        Assert.Equal(487.71, Agd84ToGda94.Route.TransformAll([point], keepZ: true)[0].Coordinate.Z);
        Assert.Equal(487.71, Agd84ToGda94.Instance.Apply(point, keepZ: true).Coordinate.Z);
        Assert.Equal(487.71, Agd84ToGda94.Instance.ApplyAll([point], keepZ: true)[0].Coordinate.Z);
        Assert.Equal(4326, Route.Between(4979, 4979).Transform(Read("POINT(1 2 3)"), keepZ: true).SRID);
    }

    [Fact]
    public void Each_failure_among_many_is_reported_and_the_rest_are_kept()
    {
        Geometry[] given =
        [
            Read("SRID=4326;LINESTRING(0 0, 0 95, 1 1)"),
            Read("SRID=4326;POINT(180 0)"),
            null,
            Read("SRID=999999;POINT(0 0)"),
            Read("POINT(0 0)"),
            Read("SRID=4267;POINT(-100 40)"),
            Read("SRID=32631;POINT(500000 0)"),
        ];
        var (results, failures) = given.TransformEachTo(3857);

        Assert.Equal(
            [
                (0, typeof(TransformException)),
                (3, typeof(RouteException)),
                (4, typeof(ArgumentException)),
                (5, typeof(RouteException)),
            ],
            failures.Select(failure => (failure.Index, failure.Error.GetType()))
        );
        Assert.Equal([1, 6], Enumerable.Range(0, given.Length).Where(index => results[index] is not null));
        Assert.Equal(Math.PI * 6378137, results[1].Coordinate.X, 1e-6);
        Assert.Equal(Math.PI * 6378137 / 60, results[6].Coordinate.X, 1e-6);

        var onOneRoute = Route.Between(4326, 3857).TransformEach(given);
        Assert.Equal([0, 3, 5, 6], onOneRoute.Failures.Select(failure => failure.Index));
        Assert.Equal(results[1], onOneRoute.Geometries[1]);
    }

    [Theory]
    [InlineData(
        "SRID=4326;POLYGON((179 -17,-179 -17,-179 -16,179 -16,179 -17),(179.5 -16.8,179.5 -16.2,-179.5 -16.2,179.5 -16.8))",
        20081415525.8,
        947418.6099
    )]
    [InlineData(
        "SRID=4326;GEOMETRYCOLLECTION(POLYGON((0 0,1 0,1 1,0 0)),POLYGON((5 50,6 50,6 51,5 50)),POINT(3 3))",
        10142548091.9,
        693663.3109
    )]
    [InlineData("SRID=4326;MULTILINESTRING((0 0,10 10,20 10),(100 -30,150 -35))", 0, 7344498.1298)]
    [InlineData(
        "SRID=27700;POLYGON((400000 300000,401000 300000,401000 301000,400000 301000,400000 300000))",
        1000797.9,
        4001.5955
    )]
    public void A_geometry_is_measured_on_its_ellipsoid(string text, double area, double length)
    {
        var geometry = Read(text);
        Assert.Equal(area, geometry.GeodesicArea(), 1.0);
        Assert.Equal(area, geometry.Reverse().GeodesicArea(), 1.0);
        Assert.Equal(length, geometry.GeodesicLength(), 1e-3);
        Assert.Equal(0, Memory.Allocated(() => geometry.GeodesicArea()));
    }

    private static Geometry Read(string text) => new WKTReader().Read(text);
}
