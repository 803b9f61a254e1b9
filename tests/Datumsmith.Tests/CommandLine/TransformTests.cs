using Datumsmith.Tests.Surfaces;

namespace Datumsmith.Tests.CommandLine;

public sealed class TransformTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_route_and_its_accuracy_go_to_standard_error_with_a_better_grid()
    {
        var result = Tool.Run(
                "transform --from epsg:20352 --to mga94zone52",
                "id,easting,northing\nA,497720.408,7814115.806\n"
            )
            .Succeeded();
        Assert.Equal("id,easting,northing", result.Lines[0]);
        Assert.Matches(@"(?s)Agd84ToGda94 \(EPSG:1280\).*Accuracy 1 m.*--via Agd84ToGda94Grid", result.Error);
    }

    [Fact]
    public void Points_outside_the_area_are_counted_and_the_zone_overlap_is_not_outside()
    {
        var result = Tool.Run(
                "transform --from Gda94 --to Mga94Zone52",
                "lat,lon\n-20,125.6\n-20,132.4\n-20,133\n-20,140\n"
            )
            .Succeeded();
        Assert.Matches("2 of 4 points are outside .* line 4", result.Error);
        Assert.Contains(
            "easting and northing look swapped",
            Tool.Run("transform --from Nztm2000 --to Nzgd2000", "E,N\n5427645,1748827\n").Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Zones_are_read_from_a_column_and_chosen_for_each_point()
    {
        var result = Tool.Run(
            "transform --from Amg84 --to Mga94",
            "id,zone,E,N,H\nA,52,497720.408,7814115.806,487.710\nB,50,321473.715,6132998.197,0\nC,99,1,2,3\n"
        );
        Assert.Equal((1, "id,zone,easting,northing,height"), (result.Status, result.Lines[0]));
        result.Numbers("A").Near(0.002, 52, 497854.015, 7814281.676, 494.388);
        Assert.Equal(50, result.Numbers("B")[0]);
        Tool.Run("transform --from Amg84 --to Mga94", "E,N\n1,2").Refused("'zone' column");
    }

    [Fact]
    public void An_old_column_with_a_new_columns_name_is_kept_apart() =>
        Assert.Equal(
            "easting,northing,input_easting",
            Tool.Run("transform --from Gda94 --to Mga94Zone52", "lat,lon,easting\n-20,129,1").Lines[0]
        );

    [Fact]
    public void Geocentric_coordinates_are_x_y_and_z()
    {
        var result = Tool.Run("transform --from Wgs84 --to EPSG:4978", "id,lat,lon\nA,80,150\n");
        Assert.Equal("id,x,y,z", result.Lines[0]);
        result.Numbers("A").Near(0.01, -962297.0059, 555582.4354, 6259542.961);
        Tool.Run("transform --from EPSG:4978 --to Wgs84", result.Output).Numbers("A").Near(1e-4, 80, 150, 0);
        Tool.Run("transform --from Wgs84 --to Gda94", result.Output).Refused("Wgs84Geocentric");
    }

    [Fact]
    public void The_epoch_is_an_option_or_a_column_and_never_a_guess()
    {
        const string Command = "transform --from Itrf2014 --to Gda2020";
        const string First = "128.919501349,-25.114650206";
        const string Second = "144.576279942,-23.460138677";
        Tool.Run(Command, $"id,lon,lat\nA,{First}").Refused("--epoch");
        Tool.Run(Command + " --epoch 2000", $"id,lon,lat\nA,{First}")
            .Numbers("A")
            .Near(1e-9, -25.114639529746352, 128.91950799347595);
        var result = Tool.Run(Command, $"id,lon,lat,epoch\nA,{First},2000-01-01\nB,{Second},2009.9\nC,{Second},\n");
        result.Numbers("A").Near(1e-9, -25.114639529746352, 128.91950799347595);
        result.Numbers("B").Near(1e-9, -23.460133502252223, 144.5762826763147, 2009.9);
        Assert.Equal(1, result.Status);
    }

    [SkippableFact]
    public void The_deformation_model_runs_from_the_command_line() =>
        Tool.Run(
                $"transform --from Itrf2014 --to Nzgd2000 --epoch 2009.9 --surfaces \"{Outside.Data("surfaces")}\"",
                "id,lon,lat,h\nA,169.843640957,-42.990244184,2296.642"
            )
            .Succeeded()
            .Numbers("A")[..2]
            .Near(1e-9, -42.99024820835848, 169.8436412260278);

    [Fact]
    public void Via_best_takes_the_grid_if_it_holds_the_points_and_never_falls_back_for_a_missing_file()
    {
        var command = $"transform --from Agd84 --to Gda94 --via best --surfaces {_folder.Path}";
        Tool.Run(command, "id,lat,lon\nA,-25,130").Refused("au_icsm_National_84_02_07_01.tif", "surfaces fetch");
        _folder.Write(
            "National 84 (02.07.01).gsb",
            GridFiles.Ntv2(false, ("ALL", "NONE", -26, 129, 1, (_, _) => (4.5, 9)))
        );
        Tool.Run(command, "id,lat,lon\nA,-25,130").Succeeded().Numbers("A").Near(1e-9, -24.99875, 130.0025);
        Assert.Contains(
            "Agd66ToGda94Offshore",
            Tool.Run("transform --from Agd66 --to Gda94 --via best", "id,lat,lon\nA,-25,130\nB,-45,150")
                .Succeeded()
                .Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Without_a_height_none_is_written() =>
        Assert.Equal(
            ["latitude,longitude,RL", "-36.500000000,174.700000000,10.3400", "-36.500000000,174.700000000,"],
            Tool.Run(
                "transform --from Nzgd2000+Nzvd2009 --to EPSG:4167+5759",
                "lat,lon,RL\n-36.5,174.7,10\n-36.5,174.7,\n"
            ).Lines
        );

    [Theory]
    [InlineData("transform --from Mga94Zone5 --to Gda94", "Did you mean 'Mga94Zone5")]
    [InlineData("transform --form Gda94 --to Gda94", "Did you mean '--from'")]
    [InlineData("tranform", "Did you mean 'transform'")]
    [InlineData("transform --from Gda94 --to Gda94 missing.csv", "missing.csv")]
    [InlineData("transform --from Gda94 --to Gda94 --epoch 24", "decimal year")]
    [InlineData("explain --from Gda94 --to EPSG:2277", "share no area")]
    [InlineData("explain --from Gda94 --to EPSG:99999", "No datum or grid has the code EPSG:99999")]
    public void Mistakes_in_the_arguments_are_explained(string command, string words) =>
        Tool.Run(command).Refused(words);

    [Fact]
    public void A_mistake_in_a_definition_is_shown_at_its_line() =>
        Tool.Run(
                $"list --definitions {_folder.Write("a.datum.yaml", "version: 1\ndatums: [{ id: A, ellipsoid: Anz }]")}"
            )
            .Refused("a.datum.yaml(2,30): error DS007");

    [Fact]
    public void Explain_and_list_show_the_catalog()
    {
        Assert.Matches(
            @"(?s)EPSG:1701.*59.47 m.*Source.*Alternatives:.*0\.2 m +--via Nzgd49ToNzgd2000Grid",
            Tool.Run("explain --from Nzmg --to Nztm2000").Succeeded().Output
        );
        Assert.StartsWith(
            "Agd84ToWgs84Higgins",
            Assert.Single(Tool.Run("list HIGGINS").Lines),
            StringComparison.Ordinal
        );
        Assert.All(
            ["", "transform", "explain", "list", "fit", "compare", "import", "export", "surfaces"],
            verb =>
                Assert.Contains("Examples:", Tool.Run($"{verb} --help").Succeeded().Output, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Progress_shows_on_a_screen_and_never_in_a_pipe(bool screen)
    {
        using var error = new StringWriter();
        var terminal = new Cli.Terminal(Stream.Null, Stream.Null, error, () => screen);
        Thread.Sleep(600);
        terminal.Progress(() => "half way");
        Assert.Equal(screen ? "half way\r" : "", error.ToString());
    }
}
