using Datumsmith.Interchange;

namespace Datumsmith.ApiTests;

/// <summary>Systems and routes from what an app learns at run time. The expected points are PROJ's.</summary>
public class OneCallTests
{
    private const string AtFifty = "+proj=aeqd +lat_0=50 +lon_0=9 +datum=WGS84";
    private const string AtFiftyOne = "+proj=aeqd +lat_0=51 +lon_0=10 +datum=WGS84";

    private const string EsriBritishGrid = """
        PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],
        PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],
        PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]
        """;

    [Fact]
    public void Two_definitions_with_one_id_are_two_systems()
    {
        using var importer = new Importer(Catalog.BuiltIn);
        var first = importer.Import(AtFifty);
        var second = importer.Import(AtFiftyOne);
        Route[] routes =
        [
            Route.Between(AtFifty, AtFiftyOne),
            Route.Between(ReferenceSystem.Parse(AtFifty), ReferenceSystem.Parse(AtFiftyOne)),
            Route.Between(first.ToReferenceSystem(), second.ToReferenceSystem()),
            second.Catalog.FindRoute(first.Catalog.FindSystem(first.Id), second.Catalog.FindSystem(second.Id)),
        ];
        Assert.All(routes, route => Ground.Near((-71697.216, -110754.718, 0), route.Transform(0, 0), 0.001));
    }

    [Theory]
    [InlineData("EPSG:27700")]
    [InlineData(" epsg:27700\r\n")]
    [InlineData("27700")]
    [InlineData("urn:ogc:def:crs:EPSG::27700")]
    [InlineData("+init=epsg:27700 +no_defs")]
    [InlineData("OSGB36 / British National Grid")]
    [InlineData(EsriBritishGrid)]
    [InlineData("\uFEFF" + EsriBritishGrid + "\r\n")]
    [InlineData("+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +datum=OSGB36 +units=m")]
    public void Every_way_to_name_a_system_gives_that_system(string text) =>
        Assert.Equal(ReferenceSystem.FromSrid(27700), ReferenceSystem.Parse(text));

    [SkippableTheory]
    [InlineData("EPSG:7415", "WKT2:2019", SystemKind.Compound)]
    [InlineData("EPSG:7415", "WKT1:GDAL", SystemKind.Compound)]
    [InlineData("EPSG:7415", "PROJJSON", SystemKind.Compound)]
    [InlineData("EPSG:4978", "WKT2:2019", SystemKind.Geocentric)]
    [InlineData("EPSG:4978", "WKT1:GDAL", SystemKind.Geocentric)]
    [InlineData("EPSG:4979", "WKT2:2019", SystemKind.Geographic3D)]
    [InlineData("EPSG:4979", "PROJJSON", SystemKind.Geographic3D)]
    [InlineData("ESRI:54009", "WKT1:ESRI", SystemKind.Projected)]
    public void A_definition_gives_the_whole_system(string code, string format, SystemKind kind)
    {
        Outside.Need("projinfo");
        var text = Shell.Run(".", "projinfo", "-q", "-o", format, code).Succeeded().Output;
        var system = ReferenceSystem.Parse(text);
        using var importer = new Importer(Catalog.BuiltIn);

        Assert.Equal((code, kind), (system.Describe().Code, system.Describe().Kind));
        Assert.Equal(system.ToString(), importer.Import(text).ToReferenceSystem().ToString());
    }

    [Theory]
    [InlineData("0", "above zero")]
    [InlineData("EPSG:-1", "above zero")]
    [InlineData("EPSG:999999", "EPSG:999999")]
    [InlineData("Mga94Zon52", "Did you mean 'Mga94Zone52'")]
    [InlineData("EPSG:5709", "vertical datum")]
    [InlineData("PROJCS[\"Cut short\",GEOGCS[", "")]
    [InlineData("{ \"type\": 3 }", "PROJJSON")]
    [InlineData("+proj=vandg +R=6371000", "'vandg' is not supported")]
    [InlineData("+proj=tmerc +lat_0=91 +datum=WGS84", "'latitude-of-origin' is 91 deg")]
    [InlineData("+proj=tmerc +k=0 +datum=WGS84", "'scale-factor' is 0")]
    [InlineData("+proj=longlat +a=-1", "ellipsoid")]
    [InlineData("+proj=utm +zone=32 +datum=WGS84 +to_meter=0", "unit")]
    [InlineData("", "There is no datum or grid")]
    public void What_is_no_system_is_false_or_says_why(string text, string words)
    {
        Assert.False(ReferenceSystem.TryParse(text, out _));
        Assert.False(Route.TryBetween(text, "EPSG:4326", out _));
        Assert.Contains(words, Assert.Throws<RouteException>(() => ReferenceSystem.Parse(text)).Message);
        Assert.Contains(words, Assert.Throws<RouteException>(() => Route.Between("EPSG:4326", text)).Message);
    }

    [Fact]
    public void A_datum_that_nothing_joins_is_never_taken_for_another()
    {
        const string Modis = "+proj=sinu +R=6371007.181";
        Assert.False(Route.TryBetween(Modis, "EPSG:4326", out _));

        var refusal = Assert.Throws<RouteException>(() => Route.Between(Modis, "EPSG:4326"));
        var request = new RouteRequest(ReferenceSystem.Parse(Modis), ReferenceSystem.FromSrid(4326))
        {
            Via = refusal.Notice.Cures[0].Via,
        };

        // The corner of MODIS tile h18v04 is at 50° north on the central meridian.
        Assert.Contains("new RouteRequest(from, to)", refusal.Message);
        Ground.Near((50, 0, 0), Catalog.BuiltIn.FindRoute(request).Transform(0, 5559752.598), 0.001, geographic: true);
    }

    /// <summary>The register has a datum of this name, on another ellipsoid.</summary>
    [Fact]
    public void A_datum_of_its_own_is_one_datum_at_both_ends()
    {
        const string Datum = """
            GEOGCS["Madrid 1870 (Madrid)",DATUM["Madrid_1870_Madrid",SPHEROID["Sphere",6371000,0]],
            PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]
            """;
        const string Grid = $"""PROJCS["Plan",{Datum},PROJECTION["Equirectangular"],UNIT["metre",1]]""";

        Ground.Near((1000, 2000, 0), Route.Between(Grid, Grid).Transform(1000, 2000), 1e-6);
        Ground.Near((6371000 * Math.PI / 180, 0, 0), Route.Between(Datum, Grid).Transform(0, 1), 1e-6);
    }

    [Fact]
    public void A_definition_that_belies_its_name_is_taken_as_written_and_says_so()
    {
        var route = Route.Between(EsriBritishGrid.Replace("400000.0", "400100.0"), "EPSG:27700");
        Ground.Near((399900, 300000, 0), route.Transform(400000, 300000), 1e-5);
        Assert.Contains(route.Notices, notice => notice.Message.Contains("other numbers"));
    }

    [Fact]
    public void An_end_may_have_an_epoch() =>
        Assert.Equal(
            Catalog.BuiltIn.FindRoute("EPSG:9989@2026.5", "EPSG:6319@2010").Transform(34, -118),
            Route.Between("EPSG:9989@2026.5", "EPSG:6319@2010").Transform(34, -118)
        );

    [Theory]
    [InlineData(900913, "EPSG:900913")]
    [InlineData(102003, "ESRI:102003")]
    [InlineData(24721, "ESRI:24721")]
    public void An_srid_may_be_esris_or_googles(int srid, string code) =>
        Assert.Equal(ReferenceSystem.Parse(code), ReferenceSystem.FromSrid(srid));

    [Fact]
    public void A_kept_route_allocates_nothing()
    {
        var site = ReferenceSystem.Parse(AtFifty);
        var web = ReferenceSystem.FromSrid(3857);
        var copy = new string(EsriBritishGrid);
        void Ask()
        {
            Route.Between(27700, 4326);
            Route.Between(EsriBritishGrid, AtFifty);
            Route.Between(copy, AtFifty);
            Route.Between(site, web);
            Route.TryBetween(4267, 4326, out _);
        }

        // Other tests fill the same caches, which may move a route to their newer part.
        Assert.Equal(0, Enumerable.Range(0, 5).Min(_ => Memory.Allocated(Ask)));
    }

    [Fact]
    public void An_unknown_code_is_refused_without_a_search() =>
        Assert.InRange(
            Memory.Allocated(() =>
            {
                Assert.False(Route.TryBetween(999_999, 4326, out _));
                Assert.Throws<RouteException>(() => Catalog.BuiltIn.FindSystem("0"));
            }),
            0,
            50_000
        );

    [Fact]
    public void The_cache_is_bounded_and_gives_each_thread_its_own_answer()
    {
        static string Shifted(int metres) => $"+proj=merc +datum=WGS84 +x_0={metres}";
        static WeakReference First() => new(Route.Between("EPSG:4326", Shifted(-1)));

        var first = First();
        Parallel.For(
            0,
            900,
            i => Assert.Equal(i / 3, Route.Between("EPSG:4326", Shifted(i / 3)).Transform(0, 0).First, 1e-9)
        );
        GC.Collect();

        Assert.False(first.IsAlive);
    }
}
