namespace Datumsmith.Tests.Faults;

/// <summary>Definitions and codes that were once refused or misread. The right values are PROJ's, to 1 mm.</summary>
public sealed class SystemFaultTests : IDisposable
{
    private static readonly string Files = Path.Combine(Places.Root, "tests/Datumsmith.Tests/Faults/systems");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("--from EPSG:4326 --to EPSG:3857", "lat,lon", "45.5,-73.6", -8193114.522, 5700582.732)]
    [InlineData("--from Nad83 --to @central-parallel.prj", "lat,lon", "40,-105", -85185.060, 887547.764)]
    [InlineData("--from @pit-derived.wkt --to EPSG:28351", "e,n", "1000,2000", 349600, 6592200)]
    [InlineData("--from @pit-fitted.wkt --to EPSG:28351", "e,n", "1000,2000", 349600, 6592200)]
    [InlineData("--from Wgs84 --to @extension.wkt", "lat,lon", "-20,129.5", 552380.324, 7788462.153)]
    [InlineData(
        "--from Mga94Zone55 --to Mga2020Zone55 --via Tin --definitions @fallback.datum.yaml",
        "e,n",
        "689990,6090100",
        689991,
        6090101
    )]
    public void A_point_reaches_its_grid(
        string options,
        string header,
        string point,
        double easting,
        double northing
    ) => Transform(options, header, point).Near(0.001, easting, northing);

    [Theory]
    [InlineData(6360, 3280.8333)]
    [InlineData(6357, -1000)]
    public void A_datum_shift_sees_feet_and_depths_as_metres_upwards(int vertical, double value)
    {
        var route = Catalog.BuiltIn.FindRoute($"EPSG:4267+{vertical}", $"Wgs84+{vertical}", "EPSG:1173");
        Ground.Near(
            (30.2702216115, -97.7403062772, value),
            route.Transform(30.27, -97.74, value),
            0.0001,
            geographic: true
        );
    }

    [Fact]
    public void Itrf2020_reaches_gda2020()
    {
        var result = Transform("--from EPSG:9989 --to EPSG:7843 --epoch 2026.5", "lat,lon,h", "-35,149,600");
        Ground.Near(
            (-35.000003209, 148.999998701, 599.9965),
            (result[0], result[1], result[2]),
            0.001,
            geographic: true
        );
    }

    [Theory]
    [InlineData(-33.87, 151.21)]
    [InlineData(-36.85, 174.76)]
    public void Itrf2014_is_wgs84_everywhere(double latitude, double longitude)
    {
        var route = Catalog.BuiltIn.FindRoute("Itrf2014", "Wgs84");

        Assert.Empty(route.Files);
        Assert.True(route.Covers(latitude, longitude));
        Ground.Near((latitude, longitude, 0), route.Transform(latitude, longitude), 0.01, geographic: true);
    }

    [Fact]
    public void Itrf2014_reaches_sweden_by_a_european_route()
    {
        var route = Catalog.BuiltIn.FindRoute("Itrf2014", "Sweref99Tm");

        Assert.True(route.Covers(59.33, 18.07));
        Assert.Empty(route.Files);
        Assert.Contains(route.Operations, leg => leg.To == "Etrs89");
    }

    [Theory]
    [InlineData("EPSG:9463", "Gda2020+Ahd")]
    [InlineData("EPSG:5845", "Sweref99Tm+Rh2000")]
    [InlineData("EPSG:5850", "EPSG:3011+5613")]
    public void A_compound_code_is_its_parts(string code, string parts) =>
        Assert.Equal(Catalog.BuiltIn.FindSystem(parts), Catalog.BuiltIn.FindSystem(code));

    [Theory]
    [InlineData("h", "1000")]
    [InlineData("height (ft)", "1000.002")]
    [InlineData("height (m)", "304.8006")]
    public void Heights_in_feet_become_metres(string header, string height)
    {
        var result = Transform(
            "--from EPSG:2927+6360 --to EPSG:4152+5703",
            $"e,n,{header}",
            $"1100000,500000,{height}"
        );
        Ground.Near(
            (46.684222688, -122.653559505, 304.801),
            (result[0], result[1], result[2]),
            0.001,
            geographic: true
        );
    }

    [Fact]
    public void An_imported_nad27_has_no_default_and_each_of_its_grids_has_its_regions()
    {
        Tool.Run($"import EPSG:4267 -o {_folder["nad27.datum.yaml"]}").Succeeded();
        var catalog = Catalog.BuiltIn.Load(_folder.Path);

        Assert.Contains(
            "no default",
            Assert.Throws<RouteException>(() => catalog.FindRoute("Nad27", "Wgs84")).Message,
            StringComparison.Ordinal
        );
        Assert.StartsWith(
            "USA - CONUS west",
            catalog.FindRoute("EPSG:32040", "Wgs84").Operations[1].Definition.Area.Name,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Ontario",
            catalog.FindRoute("EPSG:7991", "Wgs84").Operations[1].Definition.Area.Name,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("EPSG:2400")]
    [InlineData("EPSG:9989")]
    [InlineData("EPSG:2056")]
    [InlineData("EPSG:4936")]
    [InlineData("EPSG:7415")]
    [InlineData("EPSG:3845")]
    [InlineData("ESRI:102003")]
    public void A_code_works_after_it_has_been_imported(string code)
    {
        Tool.Run($"import {code} -o {_folder["a.datum.yaml"]}").Succeeded();

        Tool.Run($"explain --from {code} --to Wgs84 --definitions {_folder.Path}").Succeeded();
        Assert.Empty(Compiler.Build("", File.ReadAllText(_folder["a.datum.yaml"])).Problems);
    }

    [Theory]
    [InlineData("EPSG:22300", "'Tunisia Mining Grid' is not supported")]
    [InlineData("ESRI:54029", "'Van_der_Grinten_I' is not supported")]
    [InlineData("\"+proj=moll +lon_0=10 +guam\"", "+guam is not supported with +proj=moll")]
    [InlineData("\"+proj=longlat +datum=WGS84 +lon_0=100\"", "+lon_0")]
    [InlineData("\"+proj=longlat +datum=WGS84 +axis=wnu\"", "+axis=wnu")]
    [InlineData("\"+proj=utm +zone=1 +units=ft +to_meter=1\"", "+units=ft and +to_meter=1")]
    [InlineData("\"+proj=merc +R=6371000 +rf=298\"", "+R and +rf")]
    public void What_cannot_be_used_is_named(string definition, string words) =>
        Tool.Run($"import {definition}").Refused(words);

    [Fact]
    public void Esris_name_for_finlands_datum_is_known()
    {
        var result = Transform("--from @euref-fin.prj --to Wgs84", "e,n", "400000,6700000");
        Ground.Near((60.423898797, 25.183728786, 0), (result[0], result[1], 0), 0.001, geographic: true);
    }

    [SkippableFact]
    public void A_system_that_is_bound_by_a_grid_uses_it()
    {
        var expected = Array.ConvertAll(
            Array.Find(Outside.Rows("register/through-surfaces.csv"), row => row[0] == "9327")[2..6],
            double.Parse
        );

        var result = Transform(
            $"--from @bound-by-grid.wkt --to Wgs84 --surfaces {Outside.Data("register/surfaces")}",
            "lat,lon,h",
            $"{expected[1]},{expected[0]},100"
        );

        Ground.Near((expected[3], expected[2], 0), (result[0], result[1], 0), 0.001, geographic: true);
    }

    [SkippableFact]
    public void A_proj_strings_own_grid_comes_before_the_catalogs_default() =>
        Transform(
                $"--from Wgs84 --to \"+proj=nzmg +datum=nzgd49 +nadgrids=nzgd2kgrid0005.gsb\" --surfaces {Outside.Data("surfaces")}",
                "lat,lon",
                "-42.5,172"
            )
            .Near(0.001, 2427809.419, 5855866.936);

    [SkippableTheory]
    [InlineData("+vunits=us-ft")]
    [InlineData("+geoidgrids=us_nga_egm96_15.tif")]
    [InlineData("+geoidgrids=us_nga_egm96_15.tif +vunits=ft")]
    public void Heights_are_read_from_a_proj_string_and_its_other_forms(string keys)
    {
        Outside.Need("projinfo");
        const string Grid = "+proj=utm +zone=33 +datum=WGS84";
        using var proj = Proj.Create(
            $"{Grid} {keys.Replace("us_nga", Path.Combine(Outside.Data("surfaces"), "us_nga"), StringComparison.Ordinal)}"
        );
        var expected = proj.Transform(double.DegreesToRadians(14), double.DegreesToRadians(50), 300);
        string As(string format) => Shell.Run(".", "projinfo", $"{Grid} {keys} +type=crs", "-q", "-o", format).Output;

        foreach (var definition in new[] { $"{Grid} {keys}", As("PROJJSON"), As("WKT2_2019") })
        {
            var file = _folder.Write("system.wkt", definition);
            Transform($"--from Wgs84 --to {file}", "lat,lon,h", "50,14,300")
                .Near(0.001, expected.X, expected.Y, expected.Z);
        }
    }

    [SkippableFact]
    public void An_exported_pipeline_keeps_its_epoch()
    {
        Outside.NeedProj();
        using var proj = Proj.Create(
            Tool.Run("export --from Itrf2014 --to Gda2020 --epoch 2026.5 --format proj").Succeeded().Output
        );

        var result = proj.Transform(149, -35, 600, epoch: double.PositiveInfinity);

        Ground.Near((-35.000003237, 148.999998674, 0), (result.Y, result.X, 0), 0.001, geographic: true);
        Assert.Contains(
            "depends on time",
            Tool.Run("export --from Itrf2014 --to Gda2020 --format proj").Error,
            StringComparison.Ordinal
        );
    }

    [SkippableFact]
    public void A_cone_with_one_parallel_and_another_origin_reads_back_from_its_prj()
    {
        Outside.NeedProj();
        using var target = Proj.Create(
            Tool.Run($"export Lcc3 --definitions {Files}/cone.datum.yaml --format prj").Succeeded().Output
        );
        using var source = Proj.Create("EPSG:4326");
        using var operation = source.To(target);

        var result = operation.Transform(-20, 129.5);

        Ground.Near((-260768.90, -1111160.45, 0), (result.X, result.Y, 0), 0.01);
    }

    [Theory]
    [InlineData("Mga94Zone55", true)]
    [InlineData("Mga2020Zone55", true)]
    [InlineData("UtmZone55S", false)]
    public void A_proj_string_that_loses_its_datum_says_so(string grid, bool isLost) =>
        Assert.Equal(
            isLost,
            Tool.Run($"export {grid} --format proj")
                .Succeeded()
                .Error.Contains("datum is lost", StringComparison.Ordinal)
        );

    /// <summary>An @ in the options stands for the folder of the files.</summary>
    private static double[] Transform(string options, string header, string point) =>
        Tool.Run(
                $"transform {options.Replace("@", Files + "/", StringComparison.Ordinal)}",
                $"id,{header}\nA,{point}\n"
            )
            .Succeeded()
            .Numbers("A");
}
