using Datumsmith.Interchange;

namespace Datumsmith.ApiTests;

/// <summary>The projections of atlases, satellites and weather models, against PROJ at seeded points.</summary>
public class WorldProjectionTests
{
    private const double Tolerance = 1e-4;

    private static readonly string[] Shapes = ["+ellps=WGS84", "+R=6371007.181"];

    [SkippableTheory]
    [InlineData("+proj=sinu +lon_0=20 +x_0=100 +y_0=200", 0, 20, 85, 179)]
    [InlineData("+proj=moll +lon_0=-90", 0, -90, 85, 179)]
    [InlineData("+proj=robin +lon_0=150", 0, 150, 85, 179)]
    [InlineData("+proj=wintri", 0, 0, 85, 179)]
    [InlineData("+proj=wintri +lat_1=40 +lon_0=10", 0, 10, 85, 179)]
    [InlineData("+proj=eck4 +lon_0=10", 0, 10, 85, 179)]
    [InlineData("+proj=mill +lon_0=10", 0, 10, 85, 179)]
    [InlineData("+proj=eqdc +lat_0=39 +lat_1=33 +lat_2=45 +lon_0=-96", 20, -96, 60, 170)]
    [InlineData("+proj=eqdc +lat_0=-32 +lat_1=-5 +lat_2=-42 +lon_0=-60", -20, -60, 60, 170)]
    [InlineData("+proj=bonne +lat_1=45 +lon_0=2", 10, 2, 70, 170)]
    [InlineData("+proj=bonne +lat_1=-30 +lon_0=130 +x_0=500", -10, 130, 70, 170)]
    [InlineData("+proj=stere +lat_0=46 +lon_0=25 +k=0.99975 +x_0=500000", 30, 25, 55, 100)]
    [InlineData("+proj=stere +lat_0=-20 +lon_0=170", -20, 170, 60, 100)]
    [InlineData("+proj=omerc +lat_0=40 +lat_1=47.5 +lon_1=-122.3 +lat_2=25.7 +lon_2=-80.2 +k=0.9996", 40, -100, 25, 40)]
    [InlineData("+proj=omerc +lat_0=4 +lonc=115 +gamma=53.13 +k=0.99984", 4, 115, 25, 40)]
    [InlineData("+proj=omerc +no_uoff +lat_0=-35 +lonc=150 +gamma=-30", -35, 150, 20, 30)]
    [InlineData("+proj=geos +h=35785831 +lon_0=9.5", 0, 9.5, 55, 55)]
    [InlineData("+proj=geos +h=35786023 +lon_0=-75 +sweep=x", 0, -75, 55, 55)]
    public void A_projection_agrees_with_proj_both_ways(
        string text,
        double latitude,
        double longitude,
        double northwards,
        double eastwards
    )
    {
        Outside.NeedProj();
        foreach (var shape in Shapes)
        {
            var (there, back) = RoutesOf($"{text} {shape}");
            using var proj = Proj.Create($"{text} {shape}");
            foreach (var (north, east) in Places(latitude, longitude, northwards, eastwards))
            {
                var theirs = proj.Transform(double.DegreesToRadians(east), double.DegreesToRadians(north));
                Ground.Near(
                    (theirs.X, theirs.Y, 0),
                    there.Transform(north, east),
                    Tolerance,
                    what: (shape, north, east)
                );
                Ground.Near((north, east, 0), back.Transform(theirs.X, theirs.Y), Tolerance, geographic: true, shape);
            }
        }
    }

    /// <summary>PROJ has had GeographicLib's form since 9.2, and before that only the sphere's.</summary>
    [SkippableFact]
    public void The_gnomonic_agrees_with_GeodesicProj()
    {
        Outside.Need("GeodesicProj");
        var (there, back) = RoutesOf("+proj=gnom +lat_0=48 +lon_0=11 +datum=WGS84");
        var places = Places(48, 11, 35, 50).ToList();
        var input = string.Join(';', places.Select(place => $"{place.Latitude:F14} {place.Longitude:F14}"));
        var answers = Shell
            .Run(".", "GeodesicProj", "-g", "48", "11", "-p", "8", "--input-string", input)
            .Succeeded()
            .Lines;
        foreach (var ((latitude, longitude), answer) in places.Zip(answers))
        {
            var theirs = Array.ConvertAll(answer.Split(' '), double.Parse);
            Ground.Near((theirs[0], theirs[1], 0), there.Transform(latitude, longitude), Tolerance);
            Ground.Near((latitude, longitude, 0), back.Transform(theirs[0], theirs[1]), Tolerance, geographic: true);
        }
    }

    [SkippableTheory]
    [InlineData("+proj=ob_tran +o_proj=longlat +o_lat_p=39.25 +o_lon_p=0 +lon_0=18 +datum=WGS84")]
    [InlineData("+proj=ob_tran +o_proj=latlon +o_lat_p=-30 +o_lon_p=25 +lon_0=-100 +datum=WGS84")]
    [InlineData("+proj=longlat +lon_wrap=180 +datum=WGS84")]
    public void Other_angles_on_a_datum_agree_with_proj_both_ways(string text)
    {
        Outside.NeedProj();
        using var plain = Proj.Create("+proj=longlat +datum=WGS84 +type=crs");
        using var other = Proj.Create(text + " +type=crs");
        using var proj = plain.To(other);
        using var importer = new Importer(Catalog.BuiltIn);
        ReferenceSystem[] systems =
        [
            ReferenceSystem.Parse(text),
            importer.Import(text).ToReferenceSystem(),
            ReferenceSystem.Parse(Exporter.Export(ReferenceSystem.Parse(text), ExportFormat.Proj).Text),
            ReferenceSystem.Parse(
                Shell.Run(".", "projinfo", "-q", "-o", "WKT2:2019", text + " +type=crs").Succeeded().Output
            ),
        ];
        foreach (var system in systems)
        {
            var there = Route.Between(ReferenceSystem.FromSrid(4326), system);
            var back = Route.Between(system, ReferenceSystem.FromSrid(4326));
            Assert.Empty(there.Notices);
            foreach (var (north, east) in Places(0, 0, 85, 179))
            {
                var theirs = proj.Transform(east, north);
                var ours = there.Transform(north, east);
                Ground.Near((theirs.Y, theirs.X, 0), ours, Tolerance, geographic: true);
                Ground.Near((north, east, 0), back.Transform(theirs.Y, theirs.X), Tolerance, geographic: true);
                Assert.Equal(theirs.X, ours.Second, 1e-6);
            }
        }
    }

    [Fact]
    public void The_plain_cylinder_on_an_ellipsoid_is_epsgs_and_says_so()
    {
        // The worked example of IOGP Guidance Note 7-2, for method 1028.
        var route = Route.Between("EPSG:4326", "+proj=eqc +datum=WGS84");
        Ground.Near((1113194.91, 6097230.31, 0), route.Transform(55, 10), 0.01);
        Assert.Contains(route.Notices, notice => notice.Message.Contains("older versions of PROJ"));
    }

    [SkippableTheory]
    [InlineData(54008, 40, 20)]
    [InlineData(54009, 40, 20)]
    [InlineData(54030, 41, 21)]
    [InlineData(54042, 40, 20)]
    [InlineData(54012, 40, 20)]
    [InlineData(54003, 40, 20)]
    [InlineData(54024, 40, 20)]
    [InlineData(54026, 40, 20)]
    [InlineData(54027, 40, 20)]
    [InlineData(102005, 40, -100)]
    [InlineData(102031, 50, 20)]
    public void The_registers_grids_agree_with_proj(int code, double latitude, double longitude)
    {
        Outside.NeedProj();
        var grid = ReferenceSystem.FromSrid(code);
        using var target = Proj.Create($"ESRI:{code}");
        using var source = target.Geographic;
        using var proj = source.To(target);
        var theirs =
            source.Axes[0].Direction == "east"
                ? proj.Transform(longitude, latitude)
                : proj.Transform(latitude, longitude);

        Ground.Near(
            (theirs.X, theirs.Y, 0),
            Route.Between(new(grid.Describe().Datum), grid).Transform(latitude, longitude),
            Tolerance
        );
    }

    private static (Route There, Route Back) RoutesOf(string text)
    {
        var grid = ReferenceSystem.Parse(text);
        var datum = new ReferenceSystem(grid.Describe().Datum);
        return (Route.Between(datum, grid), Route.Between(grid, datum));
    }

    private static IEnumerable<(double Latitude, double Longitude)> Places(
        double latitude,
        double longitude,
        double northwards,
        double eastwards
    )
    {
        var random = new Random(22);
        for (var i = 0; i < 300; i++)
        {
            yield return (
                latitude + random.Between(-northwards, northwards),
                Math.IEEERemainder(longitude + random.Between(-eastwards, eastwards), 360)
            );
        }
    }
}
