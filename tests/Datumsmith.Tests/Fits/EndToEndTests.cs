using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Datumsmith.Fitting;
using Datumsmith.Surfaces;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Fits;

/// <summary>From common points in files to a compiled class, a report and PROJ.</summary>
public sealed class EndToEndTests : IDisposable
{
    private const string Odd = "<script>alert(1)</script>";
    private readonly TempFolder _folder = new();
    private readonly List<CommonPoint> _points;

    public EndToEndTests()
    {
        var random = new Random(1);
        var route = Catalog.BuiltIn.FindRoute("Mga94Zone52", "Amg84Zone52");
        _points =
        [
            .. Enumerable
                .Range(0, 30)
                .Select(i =>
                    (
                        Name: i == 0 ? Odd : $"P{i}",
                        East: Math.Round(random.Between(4e5, 6e5)),
                        North: Math.Round(random.Between(7.6e6, 7.9e6))
                    )
                )
                .Select(p =>
                    route.Transform(p.East, p.North) is var q
                        ? new CommonPoint(
                            p.Name,
                            new(p.East, p.North),
                            new(q.First + Synthetic.Noise(random, 0.2), q.Second + Synthetic.Noise(random, 0.2))
                        )
                        : null
                ),
        ];
        _folder.Write(
            "a.csv",
            "id,E,N\n" + string.Concat(_points.Select(p => $"{p.Name},{p.Source.First},{p.Source.Second}\n"))
        );
        _folder.Write(
            "b.csv",
            "id,N,E\n"
                + string.Concat(
                    Enumerable.Reverse(_points).Select(p => $"{p.Name},{p.Target.Second},{p.Target.First}\n")
                )
        );
    }

    private string Files => $"--from Mga94Zone52 --source {_folder["a.csv"]} --target {_folder["b.csv"]}";

    public static TheoryData<string, string> Fits =>
        new()
        {
            { "mtm", "Amg84Zone52" },
            { "mtm --similarity before", "Mine" },
            { "mtm --similarity after --rubber-sheet", "Mine" },
            { "translation", "Amg84Zone52" },
            { "helmert", "Amg84Zone52" },
            { "molodensky-badekas --rubber-sheet", "Amg84Zone52" },
            { "similarity", "Mine" },
            { "affine --rubber-sheet", "Amg84Zone52" },
            { "regression", "Amg84Zone52" },
            { "molodensky-badekas --regions 2", "Amg84Zone52" },
        };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Fits))]
    public void The_class_the_command_line_and_the_report_give_the_same_residuals(string method, string to)
    {
        var (id, fit) = Fit(method, to, $"--report {_folder["report.html"]}");
        SurfaceStore.Default.AddFolder(_folder.Path);
        var assembly = Compiler.Load("", File.ReadAllText(_folder["fit.datum.yaml"]));
        var catalog = Catalog.BuiltIn.Load(_folder.Path);
        var converted = Tool.Run(
                $"transform --definitions {_folder.Path} --from Mga94Zone52 --to {to} --via {id} --precision full {_folder["a.csv"]}"
            )
            .Succeeded();
        var page = File.ReadAllText(_folder["report.html"]);
        Assert.All(
            _points.Zip(fit["residuals"].AsArray()),
            pair =>
            {
                var (point, residual) = pair;
                var expected = (
                    point.Target.First - (double)residual["east"],
                    point.Target.Second - (double)residual["north"],
                    0.0
                );
                var (east, north, _) = InLanes(
                    (point.Source.First, point.Source.Second, 0),
                    (a, b, c) =>
                        TypedClasses.Transform(catalog.FindRoute("Mga94Zone52", to, id), a, b, c, own: assembly)
                );
                Near(expected, (east, north, 0), Micrometre);
                converted.Numbers(point.Name).Near(Micrometre, expected.Item1, expected.Item2);
                var shown = Regex
                    .Match(page, $"<td>{Regex.Escape(System.Net.WebUtility.HtmlEncode(point.Name))}</td><td>(.*?)</td>")
                    .Groups[1]
                    .Value;
                Assert.Equal((double)(residual["beforeRubberSheet"] ?? residual)["east"], double.Parse(shown), 0.00005);
            }
        );
        Assert.DoesNotContain("<script", page, StringComparison.Ordinal);
        var hasUncertaintyMap = !method.Contains("--rubber-sheet", StringComparison.Ordinal);
        Assert.Equal(hasUncertaintyMap ? 3 : 2, Regex.Count(page, "src=\"data:image/png"));
        Assert.DoesNotContain("warning", converted.Error, StringComparison.Ordinal);

        // The fit comes back exactly, rubber sheet and all.
        var there = catalog.FindRoute("Mga94Zone52", to, id).Transform(5e5, 7.75e6);
        var back = catalog.FindRoute(to, "Mga94Zone52", id);
        Near((5e5, 7.75e6, 0), back.Transform(there.First, there.Second, there.Third), Micrometre);
    }

    [SkippableTheory]
    [MemberData(nameof(Fits))]
    public void Proj_agrees_with_the_exported_string_or_grid(string method, string to)
    {
        Outside.NeedProj();
        var (id, _) = Fit(method, to);
        var catalog = Catalog.BuiltIn.Load(_folder.Path);
        var exported = Tool.Run(
            $"export --definitions {_folder.Path} --from Mga94Zone52 --to {to} --via {id} --format proj"
        );
        if (method is "regression" or "molodensky-badekas --regions 2")
        {
            exported.Refused("no equivalent", "ntv2");
        }
        else
        {
            using var proj = Proj.Create(exported.Succeeded().Output);
            Assert.All(
                _points.Select(point => point.Source),
                p =>
                {
                    var (x, y, z, _) = proj.Transform(p.First + 100, p.Second);
                    Near(catalog.FindRoute("Mga94Zone52", to, id).Transform(p.First + 100, p.Second), (x, y, z), 1e-5);
                }
            );
        }

        var sampled = Tool.Run(
            $"export --definitions {_folder.Path} {id} --format ntv2 --area 128.6,-21,129.4,-19.8 --step 0.05 -o {_folder["fit.gsb"]}"
        );
        if (to == "Mine")
        {
            sampled.Refused("NTv2");
            return;
        }

        var error = double.Parse(Regex.Match(sampled.Succeeded().Error, @"at most ([\d.]+) m").Groups[1].Value);
        var random = new Random(2);
        using var grid = Proj.Create(
            $"+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=hgridshift +grids={_folder["fit.gsb"]} +step +proj=unitconvert +xy_in=rad +xy_out=deg"
        );
        var route = catalog.FindRoute("Gda94", "Agd84", id);
        Assert.All(
            Enumerable
                .Range(0, 500)
                .Select(_ => (North: random.Between(-21, -19.8), East: random.Between(128.6, 129.4))),
            p =>
            {
                var expected = route.Transform(p.North, p.East);
                var actual = grid.Transform(p.East, p.North);
                Near((expected.First, expected.Second, 0), (actual.Y, actual.X, 0), error, geographic: true);
            }
        );
    }

    [Fact]
    public void Unmatched_and_repeated_names_and_bad_rows_are_reported()
    {
        File.AppendAllText(_folder["a.csv"], "Lonely,500000,7700000\nP3,500000,7700000\nBroken,x,1\n");
        var result = Tool.Run($"fit similarity {Files} --to Amg84Zone52 --json");
        Assert.Equal((1, 29), (result.Status, (int)JsonNode.Parse(result.Output)["points"]));
        Assert.All(
            ["line 34: the easting 'x'", "P3 (lines 5, 33)", "a.csv: Lonely"],
            part => Assert.Contains(part, result.Error, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("id,source_easting,source_northing,target_easting,target_northing,sigma")]
    [InlineData("id,E1,N1,E2,N2,sd (mm)")]
    [InlineData("id,easting,northing,easting,northing,std")]
    [InlineData("id,MGA94 Easting,MGA94 Northing,AMG84 Easting,AMG84 Northing,stdev")]
    public void One_file_can_hold_both_sets_and_their_weights(string header)
    {
        var both = _folder.Write(
            "both.csv",
            header
                + "\n"
                + string.Concat(
                    _points.Select(
                        (p, i) =>
                            $"{p.Name},{p.Source.First},{p.Source.Second},{p.Target.First},{p.Target.Second},{(i == 1 ? 0.001 : 10)}\n"
                    )
                )
        );
        var fit = JsonNode.Parse(
            Tool.Run($"fit similarity --from Mga94Zone52 --to Amg84Zone52 --source {both} --json").Succeeded().Output
        );
        Assert.InRange((double)fit["residuals"][1]["horizontal"], 0, 1e-5);
        Assert.InRange((double)fit["rms"], 0.1, 1);
    }

    [Theory]
    [InlineData("map.png", "PNG")]
    [InlineData("map.svg", "Contours every")]
    public void Compare_gives_figures_a_table_and_a_map(string map, string mark)
    {
        var points = _folder.Write(
            "points.csv",
            "id,lat,lon\n=1+1,-25.95,133.21\nPerth,-31.95,115.86\nHobart,-42.9,147.3\n"
        );
        var result = Tool.Run(
            $"compare --from Agd84 --to Wgs84 --via EPSG:1236 --against Agd84ToWgs84Regression {points} -o {_folder["out.csv"]} --map {_folder[map]}"
        );
        Assert.Equal(1, result.Status);
        result.Numbers("horizontal", ' ')[..2].Near(0.01, 1.057, 0.635);
        Assert.Matches(
            @"\n'=1\+1,-25.95.*,0\.63\d+\s+Perth,.*\s+Hobart,.*,,,,\s",
            File.ReadAllText(_folder["out.csv"])
        );
        Assert.Contains(mark, File.ReadAllText(_folder[map]), StringComparison.Ordinal);
    }

    // Each fit has its own id, because compiled classes find their rubber sheets in one store by name.
    private (string Id, JsonNode Fit) Fit(string method, string to, string more = "")
    {
        var id = $"Fit{Guid.NewGuid():N}";
        return (
            id,
            JsonNode.Parse(
                Tool.Run($"fit {method} {Files} --to {to} --id {id} -o {_folder["fit.datum.yaml"]} --json {more}")
                    .Succeeded()
                    .Output
            )
        );
    }
}
