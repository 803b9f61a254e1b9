using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Datumsmith.Fitting;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Fits;

/// <summary>A calibration at the command line, from a surveyor's files to PROJ and the report.</summary>
public sealed class CalibrationFileTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly List<CommonPoint> _points = Site.Points(new(5), 10, 0.01);

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [InlineData("Mga2020Zone51", "")]
    [InlineData("Mga2020Zone51", "--scale 1")]
    [InlineData("Gda2020", "--scale ground")]
    [InlineData("Gda2020", "--geoid Gda94ToAhdAusGeoid98")]
    [InlineData("Mga2020Zone51", "--geoid Gda94ToAhdAusGeoid98")]
    [InlineData("Wgs84", "--geoid Egm96")]
    public void Cct_gives_the_same_three_coordinates_both_ways(string from, string options)
    {
        Outside.Need("cct");
        var surfaces = Outside.Data("surfaces");
        var isGrid = from.StartsWith("Mga", StringComparison.Ordinal);
        Fit(from, $"{options} --surfaces {surfaces}");
        var words = Tool.Words(
            Run($"export --from {from} --to Mine --format proj --surfaces {surfaces}").Succeeded().Output
        );
        double[] Cct(string way, double x, double y, double z)
        {
            string[] arguments = ["-d", "12", way, .. words, _folder.Write("in.txt", $"{x} {y} {z} 0\n")];
            return
            [
                .. Tool.Words(Shell.Run(_folder.Path, "cct", arguments).Succeeded().Output)
                    .Take(3)
                    .Select(double.Parse),
            ];
        }

        var catalog = Catalog.BuiltIn.Load(_folder.Path);
        foreach (var point in new[] { _points[0], Site.At("Far", 3000, -2500, -200) })
        {
            var (first, second, third) = (isGrid ? point : point.OnDatum()).Source.Tuple();
            var ours = catalog.FindRoute(from, "Mine").Transform(first, second, third);
            Cct("-t0", isGrid ? first : second, isGrid ? second : first, third)
                .Near(0.00005, ours.First, ours.Second, ours.Third);
            var back = Cct("-I", ours.First, ours.Second, ours.Third);
            Near(
                (first, second, third),
                isGrid ? (back[0], back[1], back[2]) : (back[1], back[0], back[2]),
                0.0001,
                !isGrid
            );
            Near(
                (first, second, third),
                catalog.FindRoute("Mine", from).Transform(ours.First, ours.Second, ours.Third),
                Micrometre,
                !isGrid
            );
        }
    }

    [SkippableFact]
    public void On_a_geoid_the_levels_follow_it_far_from_the_points()
    {
        Outside.NeedProj();
        using var geoid = Proj.Create(
            "+proj=pipeline +step +inv +proj=utm +zone=51 +south +ellps=GRS80 "
                + $"+step +proj=vgridshift +grids={Outside.Data("surfaces/au_ga_AUSGeoid98.tif")} +multiplier=-1"
        );
        CommonPoint Levelled(CommonPoint point) =>
            point with
            {
                Target = point.Target with
                {
                    Third = 1000 + geoid.Transform(point.Source.First, point.Source.Second, point.Source.Third.Value).Z,
                },
            };

        var request = Site.Request() with { Geoid = Catalog.BuiltIn.FindTransformation("Gda94ToAhdAusGeoid98") };
        var far = Levelled(Site.At("Far", 30_000, 20_000));
        Near(
            far.Target.Tuple(),
            Site.Fit(Site.Points(new(1), 5).ConvertAll(Levelled), request).Route().Of(far.Source),
            0.0001
        );
    }

    [SkippableTheory]
    [InlineData("Mga2020Zone51")]
    [InlineData("Gda2020")]
    public void Proj_reads_its_wkt_as_the_same_positions(string from)
    {
        Outside.NeedProj();
        Fit(from);
        using var mine = Proj.Create(
            Run($"export --from {from} --to Mine --format wkt").Succeeded().Says("positions alone").Output
        );
        using var mga = Proj.Create("EPSG:7851");
        using var route = mga.To(mine);
        var ours = Catalog
            .BuiltIn.Load(_folder.Path)
            .FindRoute("Mga2020Zone51", "Mine")
            .Transform(Site.East, Site.North);
        var theirs = route.Transform(Site.East, Site.North);
        Near((ours.First, ours.Second, 0), (theirs.X, theirs.Y, 0), 0.0001);
    }

    [Fact]
    public void A_use_column_and_a_bench_mark_without_a_position_are_read_and_the_report_says_why()
    {
        var exact = Site.Points(new(5), 8);
        exact[1] = exact[1].Moved(0, 0, 4);
        exact[2] = exact[2].Moved(9, 0);
        exact[3] = exact[3] with { Name = "<b>&" };
        string Row(CommonPoint point, int i) =>
            i == 0
                ? $"P1,,,{point.Target.Third},\n"
                : $"{point.Name},{point.Target.First},{point.Target.Second},{point.Target.Third},{i switch { 1 => "position", 2 => "None", _ => "both" }}\n";
        _folder.Write(
            "a.csv",
            Site.Csv("name,easting,northing,height", exact, point => point.Source) + "Lost,351000,6596000,300\n"
        );
        _folder.Write("b.csv", "name,easting,northing,RL,use\n" + string.Concat(exact.Select(Row)));
        var fit = JsonNode.Parse(FitFiles("Mga2020Zone51", $"--json --report {_folder["report.html"]}").Output);
        Assert.Equal(6, (int)fit["points"]);
        new[] { (double)fit["rms"], (double)fit["residuals"][0]["up"], (double)fit["residuals"][1]["up"] }.Near(
            1e-5,
            0,
            0,
            4
        );

        var page = File.ReadAllText(_folder["report.html"]);
        string[] parts =
        [
            "<td>Lost</td><td>unmatched, only in a.csv",
            "<td>P1</td><td>its position is not used",
            "<td>P2</td><td>its height is not used",
            "<td>P3</td><td>marked as not to be used",
            "<td>&lt;b&gt;&amp;</td>",
            "Rotation, added to bearings</td><td>30&#176;00&#39;00.000",
            "Slope north</td><td>-35.000 ppm",
            "Map of the height residuals",
            "Map of the predicted uncertainty",
            "size: A4",
        ];
        Assert.All(parts, part => Assert.Contains(part, page, StringComparison.Ordinal));
        Assert.DoesNotMatch(new Regex("<b>|<script|href=|src=\"(?!data:)"), page);
    }

    [Fact]
    public void Levels_are_refused_where_it_was_fitted_to_ellipsoidal_heights()
    {
        Fit("Gda2020");
        const string Levels = "name,lat,lon,RL\nA,-30.76,121.44,350\n";
        Run("transform --from Gda2020 --to Mine", Levels)
            .Refused("is a level", "takes ellipsoidal heights", "--heights keep");
        Assert.Equal(
            350,
            Run("transform --from Gda2020 --to Mine --heights keep", Levels)
                .Succeeded()
                .Says("site levels")
                .Numbers("A")[2]
        );
    }

    [Fact]
    public void Levels_stay_levels_through_a_datum_shift_on_the_way_to_the_site()
    {
        _folder.Write(
            "a.csv",
            Site.Csv("name,easting,northing,AHD height", Site.Points(new(1), 5), point => point.Source)
        );
        _folder.Write("b.csv", Site.Csv("name,easting,northing,RL", Site.Points(new(1), 5), point => point.Target));
        FitFiles("Mga2020Zone51", "");
        var row = $"\nA,{Site.East},{Site.North},350\n";

        // GDA94 to GDA2020 would lower an ellipsoidal height by 0.09 m.
        Assert.Equal(
            1350,
            Run("transform --from Mga94Zone51 --to Mine", $"name,E,N,RL{row}").Succeeded().Numbers("A")[2],
            0.0002
        );
        Run("transform --from Mga2020Zone51 --to Mine", $"name,E,N,ellipsoidal height{row}").Refused("takes levels");
    }

    [Fact]
    public void The_sites_levels_come_back_as_the_sources_heights()
    {
        Fit("Gda2020");
        var back = Run($"transform --from Mine --to Mga2020Zone51 {_folder["b.csv"]}").Succeeded();
        Assert.DoesNotContain("RL", back.Lines[0], StringComparison.Ordinal);
        back.Numbers("P1").Near(0.04, _points[0].Source.First, _points[0].Source.Second, _points[0].Source.Third.Value);
    }

    [Theory]
    [InlineData("similarity --geoid Gda94ToAhdAusGeoid98", "Only a calibration")]
    [InlineData("calibration --geoid EPSG:1279", "not a geoid")]
    [InlineData("calibration --scale big", "--scale")]
    [InlineData("calibration --scale 0", "scale")]
    public void Options_that_cannot_apply_are_refused(string options, string words)
    {
        Fit("Mga2020Zone51");
        Tool.Run(
                $"fit {options} --from Mga2020Zone51 --to Mine --source {_folder["a.csv"]} --target {_folder["b.csv"]}"
            )
            .Refused(words);
    }

    [SkippableFact]
    public void A_geoid_is_refused_for_levels()
    {
        Outside.Data("surfaces/au_ga_AUSGeoid98.tif");
        Options_that_cannot_apply_are_refused(
            "calibration --geoid Gda94ToAhdAusGeoid98 --heights levelled",
            "a geoid needs ellipsoidal"
        );
    }

    private void Fit(string from, string options = "")
    {
        var isGrid = from.StartsWith("Mga", StringComparison.Ordinal);
        var header = isGrid ? "name,easting,northing,height" : "name,latitude,longitude,height";
        _folder.Write("a.csv", Site.Csv(header, _points, point => (isGrid ? point : point.OnDatum()).Source));
        _folder.Write("b.csv", Site.Csv("name,easting,northing,RL", _points, point => point.Target));
        FitFiles(from, options);
    }

    private Outcome FitFiles(string from, string options) =>
        Tool.Run(
                $"fit calibration --from {from} --to Mine --source {_folder["a.csv"]} --target {_folder["b.csv"]} -o {_folder["mine.datum.yaml"]} {options}"
            )
            .Succeeded();

    private Outcome Run(string line, string input = "") => Tool.Run($"{line} --definitions {_folder.Path}", input);
}
