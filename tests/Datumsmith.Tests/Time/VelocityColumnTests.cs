namespace Datumsmith.Tests.Time;

/// <summary>
/// Tables whose points have their own velocities or epochs. The station is that of EUREF Technical Note 1.
/// </summary>
public sealed class VelocityColumnTests : IDisposable
{
    private const string Station = "p,4027893.675,307045.9069,4919475.1721";
    private const string ToEtrf2000 = "transform --from EPSG:9988@2010 --to EPSG:7930@2020";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("vx (m/yr),vy (m/yr),vz (m/yr)", "-0.01361,0.01686,0.01024", 1)]
    [InlineData("VX_mm_yr,VY_mm_yr,VZ_mm_yr", "-13.61,16.86,10.24", 1000)]
    [InlineData("X velocity [cm/a],Y velocity [cm/a],Z velocity [cm/a]", "-1.361,1.686,1.024", 100)]
    public void Velocities_move_their_points_and_change_frame(string headings, string cells, double perMetre)
    {
        var numbers = Tool.Run(ToEtrf2000, $"id,x,y,z,{headings}\n{Station},{cells}")
            .Succeeded()
            .Says("own velocities")
            .Numbers("p");
        numbers[..3].Near(0.0003, 4027894.0033, 307045.5889, 4919474.9047);
        Array.ConvertAll(numbers[3..], value => value / perMetre).Near(0.00003, -0.0002, -0.0005, -0.00036);
    }

    [Fact]
    public void East_and_north_are_true_even_on_a_turned_grid_in_feet()
    {
        // Grid north is 2.4 degrees from true north here. A degree of latitude is 111,036 m.
        var moved = Tool.Run(
                "transform --from EPSG:6318@2010 --to EPSG:6318@2020",
                "id,lat,lon,ve (mm/yr),vn (mm/yr)\np,40,-82.5,0,100"
            )
            .Succeeded()
            .Numbers("p");
        moved.Near(1e-8, 40 + (1 / 111_036.0), -82.5, 0, 100);

        string OnGrid(double latitude) =>
            Tool.Run(
                "transform --from EPSG:6318 --to EPSG:6569 --precision full",
                $"id,lat,lon\np,{latitude:R},-82.5"
            ).Lines[1];
        Tool.Run(
                "transform --from EPSG:6569@2010 --to EPSG:6569@2020",
                $"id,easting,northing,ve (mm/yr),vn (mm/yr)\n{OnGrid(40)},0,100"
            )
            .Succeeded()
            .Numbers("p")[..2]
            .Near(0.001, Array.ConvertAll(OnGrid(moved[0]).Split(',')[1..], double.Parse));
    }

    [Fact]
    public void A_row_without_one_moves_by_the_model_and_one_with_a_wrong_one_fails()
    {
        var outcome = Tool.Run(
            ToEtrf2000,
            $"id,x,y,z,vx (m/yr),vy (m/yr),vz (m/yr)\n{Station},,,\nq{Station[1..]},-13.6,16.8,10.2\nr{Station[1..]},0.01,,"
        );
        outcome
            .Says(
                "line 3: the vx (m/yr) '-13.6' is over a metre a year",
                "line 4: the velocity lacks a component",
                "1 of the points had no velocity"
            )
            .Numbers("p")
            .Near(0.02, 4027894.0033, 307045.5889, 4919474.9047);
        Assert.Equal(1, outcome.Status);
    }

    [Fact]
    public void Velocities_without_a_unit_get_a_warning_and_a_vehicles_get_none()
    {
        Tool.Run(ToEtrf2000, $"id,x,y,z,vx,vy,vz\n{Station},-13.61,16.86,10.24")
            .Succeeded()
            .Says("warning: 'vx' and 'vy' and 'vz' look like velocities", "'vx (mm/yr)'");
        Tool.Run(ToEtrf2000, $"id,x,y,z,vx (m/s),vy (m/s),vz (m/s)\n{Station},0.1,0.2,0")
            .Succeeded()
            .SaysNothingOf("velocities");
    }

    [Fact]
    public void A_route_without_time_leaves_velocities_as_they_were_typed() =>
        Assert.EndsWith(
            ",12.50,5000",
            Tool.Run("transform --from Gda94 --to Gda2020", "lat,lon,ve (mm/yr),vn (mm/yr)\n-33,151,12.50,5000")
                .Succeeded()
                .Lines[1]
        );

    [Fact]
    public void The_dates_beside_a_frozen_datums_coordinates_do_not_move_them_again()
    {
        const string Fix = "id,lat,lon,epoch\np,-15.8,-47.9,2020";
        var onSirgas = Tool.Run("transform --from EPSG:9989 --to EPSG:4989", Fix).Succeeded().Output;
        var direct = Tool.Run("transform --from EPSG:9989 --to EPSG:9989@2030", Fix).Succeeded().Numbers("p");
        Tool.Run("transform --from EPSG:4989 --to EPSG:9989@2030", onSirgas)
            .Succeeded()
            .Says("own epochs are not used")
            .Numbers("p")
            .Near(1e-8, direct);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_column_of_epochs_says_the_new_one_so_that_a_second_run_is_right(string format)
    {
        Tool.Run(
                $"transform --from EPSG:9988 --to EPSG:9988 -o {_folder[$"in.{format}"]}",
                $"id,x,y,z,epoch\n{Station},2010-01-01"
            )
            .Succeeded();
        Tool.Run(
                $"transform --from EPSG:9988 --to EPSG:9988@2020 {_folder[$"in.{format}"]} -o {_folder[$"out.{format}"]}"
            )
            .Succeeded()
            .Says("'epoch' now says 2020");
        Tool.Run($"transform --from EPSG:9988 --to EPSG:7930 {_folder[$"out.{format}"]} -o {_folder["last.csv"]}")
            .Succeeded();
        Array
            .ConvertAll(File.ReadAllLines(_folder["last.csv"])[1].Split(',')[1..5], double.Parse)
            .Near(0.02, 4027894.0033, 307045.5889, 4919474.9047, 2020);
    }
}
