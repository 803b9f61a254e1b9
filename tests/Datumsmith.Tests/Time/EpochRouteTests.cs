using Datumsmith.Definitions;
using Datumsmith.Tests.Routes;

namespace Datumsmith.Tests.Time;

/// <summary>Where the planner puts motion, and what it says of it.</summary>
public sealed class EpochRouteTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Itrf2020@2026.9", "Itrf2020@1985", -90, 90, -180, 180)]
    [InlineData("Itrf2020@2000", "Itrf2008@2050", 32, 42, -125, -114)]
    [InlineData("EPSG:9989@2026.9", "EPSG:6319@2010", 32, 42, -125, -114)]
    [InlineData("EPSG:6319@2010", "EPSG:6319@2030", 19, 20, -156, -155)]
    [InlineData("EPSG:7931@2010", "EPSG:9989@2026", 35, 60, -5, 30)]
    [InlineData("EPSG:9989@2026.9", "EPSG:4989@published", -40, -20, -75, -65)]
    [InlineData("Itrf2020@2026", "Itrf2020@2000", 89.9999, 90, -180, 180)]
    public void There_and_back_returns_a_point_and_it_keeps_its_bits_in_any_batch(
        string from,
        string to,
        double south,
        double north,
        double west,
        double east
    )
    {
        var there = Catalog.BuiltIn.FindRoute(from, to);
        var back = Catalog.BuiltIn.FindRoute(to, from);
        var random = new Random(2);
        var points = Enumerable
            .Range(0, 2001)
            .Select(_ =>
                (
                    First: random.Between(south, north),
                    Second: random.Between(west, east),
                    Third: random.Between(-100, 4000)
                )
            )
            .ToArray();
        var alone = Array.ConvertAll(points, point => there.Transform(point.First, point.Second, point.Third));
        Assert.All(
            points.Zip(alone),
            pair =>
                Ground.Near(
                    pair.First,
                    back.Transform(pair.Second.First, pair.Second.Second, pair.Second.Third),
                    Ground.Micrometre,
                    geographic: true
                )
        );

        foreach (var width in Ground.Widths)
        {
            using var lanes = new LaneScope(width);
            var first = Array.ConvertAll(points, point => point.First);
            var second = Array.ConvertAll(points, point => point.Second);
            var third = Array.ConvertAll(points, point => point.Third);
            second[7] = double.NaN;
            Assert.Equal(1, there.Transform(first, second, third).Failed);
            Assert.Equal(alone.Where((_, i) => i != 7), first.Zip(second, third).Where((_, i) => i != 7));
        }
    }

    [Theory]
    [InlineData("EPSG:9989@2020", "EPSG:6319@published", "GroundMotion 10334", 2010)]
    [InlineData("EPSG:6319", "EPSG:9989@2026", "10334 GroundMotion", 2026)]
    [InlineData("EPSG:6319@published", "EPSG:9989", "10334", 2010)]
    [InlineData("Itrf2014@2026", "Mga2020Zone56@published", "8049", 2020)]
    [InlineData("Gda94", "Itrf2014@2026", "9682", 2026)]
    [InlineData("Agd84", "Gda2020@published", "1280 8048", 2020)]
    [InlineData("Wgs84@2026", "Gda2020@published", "GroundMotion 8450", 2020)]
    [InlineData("UtmZone32N@2026", "UtmZone32N@2000", "GroundMotion", 2000)]
    [InlineData("Itrf2020@2026", "Nztm2000@2000", "9991 9083 Nzgd2000ToItrf96", 2000)]
    [InlineData("Itrf2020@2026", "EPSG:5186", "9991 Frozen:4737", 2002)]
    public void Motion_is_added_only_where_no_operation_has_it(string from, string to, string codes, double epoch)
    {
        var route = Catalog.BuiltIn.FindRoute(from, to);
        Assert.Equal(codes, route.Codes());
        Assert.Equal(epoch, route.ToEpoch.DecimalYear);
    }

    [Theory]
    [InlineData("Itrf2020@2026", "Nztm2000@2026", "only at 2000")]
    [InlineData("Itrf2020@2026", "Etrs89@published", "no epoch of its own")]
    [InlineData("Osgb36", "Osgb36@2020", "Give the coordinates' epoch")]
    [InlineData("Osgb36@2000", "Osgb36@2020", "Nothing ties")]
    [InlineData("Itrf2020@20x", "Itrf2020", "'20x' in 'Itrf2020@20x' is no epoch")]
    public void An_epoch_that_cannot_be_had_is_refused(string from, string to, string words) =>
        Assert.Contains(words, Assert.Throws<RouteException>(() => Catalog.BuiltIn.FindRoute(from, to)).Message);

    [Fact]
    public void Every_frozen_datum_is_reached_by_a_dated_fix_and_agrees_with_its_frame_at_its_epoch()
    {
        var register = Catalog.Register;
        var frozen = register
            .Datums.Rows.Where(row => register.Transformations.Find($"Frozen:{row.Key}") is not null)
            .ToList();
        Assert.InRange(frozen.Count, 55, 100);
        Assert.All(
            frozen,
            datum =>
            {
                var place = register.AreaOf(datum).Lattice(1).Single();
                var epoch = datum.Number("epoch").Value;
                var route = (Ask.For("Itrf2020", $"EPSG:{datum.Key}") with { Epoch = 2026.5 }).Route();
                Assert.Equal(epoch, route.ToEpoch.DecimalYear);

                // At its epoch the datum is its frame, which the IERS's own sets lead to.
                var then = World.Itrf2020.Motion.Move(
                    Geographic<World.Itrf2020>.FromDegrees(place.Latitude, place.Longitude),
                    2026.5,
                    epoch
                );
                var toFrame = (
                    Ask.For("Itrf2020", $"EPSG:{datum["frame"]}") with
                    {
                        Epoch = epoch,
                        Area = Ask.At(0, 0),
                    }
                ).Route();
                Ground.Near(
                    toFrame.Transform(then.LatitudeDegrees, then.LongitudeDegrees, then.Height),
                    route.Transform(place.Latitude, place.Longitude),
                    0.001,
                    geographic: true,
                    datum.Name
                );
            }
        );
    }

    [Fact]
    public void A_set_that_holds_at_one_epoch_moves_a_dated_point_and_still_takes_an_undated_one()
    {
        var request = Ask.For("EPSG:8997", "EPSG:4674") with { Via = ["EPSG:9052"] };
        Assert.Equal((-15.8, -47.9, 0), request.Route().Transform(-15.8, -47.9));
        Assert.EndsWith("Frozen:4674", (request with { Epoch = 2026.5 }).Route().Codes());
    }

    [Fact]
    public void The_accuracy_and_the_uncertainty_grow_with_the_years_and_the_place()
    {
        static (double Stated, double Deviation) Error(double epoch, double latitude, double longitude)
        {
            var route = (
                Ask.For("EPSG:9989", "EPSG:6319") with
                {
                    Epoch = epoch,
                    ToEpoch = CoordinateEpoch.Published,
                }
            ).Route();
            return (
                route.AccuracyAt(Ask.At(latitude, longitude)).Value,
                route.Propagate(new(latitude, longitude, 0, default)).Covariance.EastDeviation
            );
        }

        var kansas = Error(2020, 39, -98);
        var later = Error(2030, 39, -98);
        var alaska = Error(2020, 61, -147);
        Assert.True(Error(2010.01, 39, -98) is { Stated: > 0, Deviation: > 0 });
        Assert.Equal(2 * kansas.Deviation, later.Deviation, 1e-6);
        Assert.True(
            later.Stated > kansas.Stated && alaska.Stated > kansas.Stated && alaska.Deviation > kansas.Deviation
        );
    }

    [Fact]
    public void A_deforming_zone_gets_a_warning_that_names_the_agencys_model()
    {
        var request = Ask.For("Itrf2020", "Itrf2020") with
        {
            Epoch = 2026,
            ToEpoch = 2010,
            Extent = Ask.At(-42.4, 173.7),
        };
        var warning = Assert.Single(request.Route().Warnings());
        Assert.Equal(NoticeCodes.DeformingZone, warning.Code);
        Assert.Equal((request with { Best = true }).Route(), (request with { Via = warning.Cures[0].Via }).Route());
        Assert.Empty((request with { Extent = Ask.At(-23.7, 133.9) }).Route().Notices);
    }

    [SkippableFact]
    public void New_zealands_model_moves_a_point_between_two_epochs_as_its_two_transformations_do()
    {
        Outside.Data("surfaces");
        var (latitude, longitude, height) = Catalog
            .BuiltIn.FindRoute("Itrf2020@2026", "Nzgd2000")
            .Transform(-42.4, 173.7, 10);
        var expected = Catalog.BuiltIn.FindRoute("Nzgd2000@2010", "Itrf2020").Transform(latitude, longitude, height);
        var moved = Catalog
            .BuiltIn.FindRoute("Itrf2020@2026", "Itrf2020@2010", "Nzgd2000ToItrf96")
            .Transform(-42.4, 173.7, 10);
        Ground.Near(expected, moved, 0.0001, geographic: true);
    }

    [SkippableFact]
    public void A_level_is_made_from_the_height_at_the_targets_epoch()
    {
        // Umeå rises by about a centimetre a year.
        Outside.Data("surfaces");
        var (latitude, longitude, height) = Catalog
            .BuiltIn.FindRoute("Wgs84@2026", "Wgs84@2000")
            .Transform(63.8, 20.3, 50);
        Assert.InRange(50 - height, 0.2, 0.3);
        Ground.Near(
            Catalog.BuiltIn.FindRoute("Wgs84", "Wgs84+Egm96").Transform(latitude, longitude, height),
            Catalog.BuiltIn.FindRoute("Wgs84@2026", "Wgs84+Egm96@2000").Transform(63.8, 20.3, 50),
            Ground.Micrometre,
            geographic: true
        );
        Assert.Equal(
            50,
            Catalog.BuiltIn.FindRoute("Wgs84+Egm96@2026", "Wgs84+Egm96@2000").Transform(63.8, 20.3, 50).Third
        );
    }

    [SkippableFact]
    public void A_projects_own_surface_of_velocities_serves_by_name_and_as_the_best_and_exports_to_proj()
    {
        Gdal.Run(
            _folder.Path,
            "gdal_create",
            "-outsize",
            "4",
            "4",
            "-bands",
            "3",
            "-ot",
            "Float32",
            "-burn",
            "20",
            "-burn",
            "-10",
            "-burn",
            "5",
            "-a_srs",
            "EPSG:4326",
            "-a_ullr",
            "10",
            "2",
            "14",
            "-2",
            "mine.tif"
        );
        var yaml = _folder.Write(
            "mine.datum.yaml",
            """
            version: 1
            namespace: Acme
            transformations:
              - { id: MineMotion, from: Itrf2014, to: Itrf2014, method: velocity-surface, file: mine.tif, to-epoch: 2000, accuracy: 5 mm }
            """
        );

        // On the equator a degree is 110,574.3 m north and 111,319.5 m east.
        double[] expected = [-0.1 / 110_574.3, 12 + (0.2 / 111_319.5), 0.05];
        foreach (var options in new[] { "--to Itrf2014@2020 --via MineMotion", "--to Itrf2014@2020 --via best" })
        {
            Tool.Run(
                    $"transform --definitions {yaml} --from Itrf2014@2010 {options} --precision full",
                    "id,lat,lon,height\np,0,12,0"
                )
                .Succeeded()
                .Says("MineMotion to 2020")
                .Numbers("p")
                .Near(1e-8, expected);
        }

        var pipeline = Tool.Run(
                $"export --definitions {yaml} --from Itrf2014@2010 --to Itrf2014@2020 --via MineMotion --format proj"
            )
            .Succeeded()
            .Output;
        var byProj = Shell
            .Run(_folder.Path, "bash", "-c", $"echo 12 0 0 | cct -d 12 {pipeline.Trim()}")
            .Succeeded()
            .Output.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        new[] { double.Parse(byProj[1]), double.Parse(byProj[0]), double.Parse(byProj[2]) }.Near(1e-8, expected);
    }

    [Fact]
    public void A_route_in_yaml_with_a_target_epoch_is_a_class_that_inverts()
    {
        const string Yaml = """
            version: 1
            namespace: Acme
            routes:
              - { id: FixToControl, from: EPSG:9989, to: EPSG:6319, to-epoch: published }
              - { id: Backdate, from: Itrf2020, to: Itrf2020, to-epoch: 2010-01-01 }
            """;
        const string Code = """
            using Acme;
            using Datumsmith;
            using Datumsmith.World;

            // NGS's example in Kansas.
            var fix = Geographic<Itrf2020>.FromDegrees(39.000006035, -98.0000124108, 368.974);
            var control = FixToControl.Transform(fix, 2020.0);
            var back = FixToControlInverse.Transform(control, 2020.0);
            var byRoute = FixToControlInverse.Route.Transform(control.LatitudeDegrees, control.LongitudeDegrees, control.Height, 2020.0);
            var before = System.GC.GetAllocatedBytesForCurrentThread();
            FixToControl.Transform(fix, 2021.0);
            var bytes = System.GC.GetAllocatedBytesForCurrentThread() - before;
            var backdated = Backdate.Transform(fix, 2020.0).LongitudeDegrees - Itrf2020.Motion.Move(fix, 2020, 2010).LongitudeDegrees;
            Console.WriteLine(string.Join(" ", control.LatitudeDegrees, control.LongitudeDegrees, back.LatitudeDegrees - fix.LatitudeDegrees));
            Console.WriteLine(string.Join(" ", byRoute.First - back.LatitudeDegrees, backdated, bytes));
            """;
        var results = Compiler.Run(Code, Yaml).SelectMany(line => line.Split(' ')).Select(double.Parse).ToArray();
        Ground.Near((39, -98, 0), (results[0], results[1], 0), 0.04, geographic: true);
        results[2..].Near(1e-11, 0, 0, 0, 0);
        Assert.Equal(2010, Catalog.BuiltIn.Parse(Yaml).FindDeclaredRoute("FixToControl").ToEpoch.DecimalYear);
    }
}
