using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Surveys;

public partial class FactorTests(ITestOutputHelper log)
{
    [SkippableFact]
    public void Factors_agree_with_those_of_PROJ_on_seeded_grids()
    {
        Outside.NeedProj();
        Outside.Need("projinfo");
        var (tried, scaleMiss, turnMiss) = (0, 0.0, 0.0);
        foreach (var (code, grid, latitude, longitude) in SeededGrids.Take(seed: 24).Take(100))
        {
            // PROJ's factors are those of the bare projection. On a sphere, they are not those of the datum's ellipsoid.
            var text = Shell.Run(".", "projinfo", "-q", "-o", "PROJ", code).Output.Trim();
            if (
                !text.StartsWith("+proj", StringComparison.Ordinal)
                || text.Contains("+R", StringComparison.Ordinal)
                || text.Contains("+axis", StringComparison.Ordinal)
            )
            {
                continue;
            }

            using var projection = Proj.Create(NotOfTheProjection().Replace(text, ""));
            var expected = projection.Factors(latitude, longitude - Catalog.BuiltIn.NearestDatumOf(grid).PrimeMeridian);
            var (east, north) = SeededGrids.On(grid, latitude, longitude);
            var row = Tool.Run(
                    $"transform --from {code} --to {code} --factors",
                    $"name,easting,northing\nP,{east:R},{north:R}\n"
                )
                .Succeeded()
                .Numbers("P");
            var turn = Math.Abs(double.DegreesToRadians(Math.IEEERemainder(row[^1] - expected.Convergence, 360)));
            Assert.True(
                Math.Abs(row[^2] - expected.AlongParallel) < 1e-8 && turn < 1e-8,
                $"{code}: {row[^2]}, {row[^1]} against {expected}"
            );
            (tried, scaleMiss, turnMiss) = (
                tried + 1,
                Math.Max(scaleMiss, Math.Abs(row[^2] - expected.AlongParallel)),
                Math.Max(turnMiss, turn)
            );
        }

        log.WriteLine($"{tried} grids: scale within {scaleMiss:E1}, convergence within {turnMiss:E1} radians.");
        Assert.InRange(tried, 90, 100);
    }

    // R / (R + h), where R is the mean radius of GRS 80 at 33.86 S: 6,369,990 m. GeoConvert gives the other two.
    [Theory]
    [InlineData("ellipsoidal height", "1000", "")]
    [InlineData("RL", "977.5", "--separation 22.5")]
    [InlineData("ellipsoidal height (ft)", "3280.839895", "")]
    public void The_height_factor_is_that_of_the_ellipsoidal_height(string heading, string height, string options)
    {
        const double HeightFactor = 6_369_990.0 / 6_370_990;
        var outcome = Tool.Run(
            $"transform --from Gda2020 --to Mga2020Zone56 --factors {options}",
            $"name,lat,lon,{heading}\nP,-33.86,151.2,{height}\n"
        );
        Assert.EndsWith(
            "scale_factor,height_factor,combined_factor,convergence",
            outcome.SaysNothingOf("warning").Lines[0]
        );
        outcome.Numbers("P")[^4..].Near(1e-9, 0.999941794, HeightFactor, 0.999941794 * HeightFactor, 1.003128674);
    }

    [Fact]
    public void Levels_that_stand_in_for_heights_are_warned_of() =>
        Tool.Run("transform --from Mga94Zone56 --to Mga2020Zone56 --factors", Marks.Mga94)
            .Says("warning: the levels stand in", "--separation");

    [Fact]
    public void Factors_need_a_grid() =>
        Tool.Run("transform --from Gda94 --to Gda2020 --factors", "lat,lon\n-33,151\n").Refused("map grid");

    [Fact]
    public void Old_factors_are_renewed_or_warned_of()
    {
        var first = Tool.Run("transform --from Mga94Zone56 --to Mga94Zone56 --factors", Marks.Mga94).Output;
        Tool.Run("transform --from Mga94Zone56 --to Mga94Zone55", first).Says("still the old grid's");
        var renewed = Tool.Run("transform --from Mga94Zone56 --to Mga94Zone55 --factors", first);
        Assert.Single(renewed.Lines[0].Split(','), "scale_factor");
    }

    [GeneratedRegex(@"\+(type|units|to_meter|pm|towgs84|nadgrids)=\S+")]
    private static partial Regex NotOfTheProjection();
}
