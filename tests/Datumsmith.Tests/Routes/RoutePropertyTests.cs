using Datumsmith.Registry;
using Datumsmith.Surfaces;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Routes;

/// <summary>What must hold over the whole register, at seeded places. It prints its counts.</summary>
[Trait(Stage.Key, Stage.Release)]
public class RoutePropertyTests(ITestOutputHelper output)
{
    private const double Epoch = 2026.5;
    private const double Level = 100;

    private static readonly RegisterEntries Entries = Catalog.BuiltIn.Graph.Registered;

    /// <summary>For each geoid, the level is given with each datum of the place, old ones too, and takes every route.</summary>
    [SkippableFact]
    public void A_level_taken_to_a_satellite_datum_lands_within_5_m_of_egm96()
    {
        var catalog = Catalog.BuiltIn.With(new SurfaceStore([Outside.AllSurfaces()], false));
        var byEgm96 = catalog.FindRoute("Wgs84+Egm96", "Wgs84");
        var datums = Usable(Entries.Register.Datums)
            .Select(row => Entries.System(row.Key))
            .OfType<DatumDefinition>()
            .ToList();
        var random = new Random(84);
        List<string> wrong = [];
        var count = 0;
        foreach (var geoid in Geoids())
        {
            var vertical = (VerticalDatumDefinition)catalog.FindDefinition(geoid.To);
            var own = (DatumDefinition)catalog.FindDefinition(geoid.From);
            var (latitude, longitude) = PlaceIn(geoid.Area, random);
            var expected = byEgm96.Transform(latitude, longitude, Level).Third;
            var local = datums.Where(datum =>
                datum.Area is { Width: < 360 } area && area.Contains(latitude, longitude)
            );
            foreach (var datum in local.OrderBy(_ => random.Next()).Take(3).Append(own).Distinct())
            {
                var target =
                    Routing.RegisterFacts.IsSatellite(own) && random.Next(2) == 0
                        ? new(own)
                        : catalog.FindSystem("Wgs84");
                var request = new RouteRequest(new(datum, vertical), target)
                {
                    Epoch = Epoch,
                    Extent = Ask.At(latitude, longitude),
                };
                foreach (var route in catalog.FindAlternatives(request))
                {
                    if (HeightBy(route, latitude, longitude - datum.PrimeMeridian) is not { } height)
                    {
                        continue;
                    }

                    count++;
                    if (Math.Abs(height - expected) > 5)
                    {
                        wrong.Add(
                            $"{height - expected:F1} m at {latitude:F2}, {longitude:F2}: {route.From} to {route.To} by {route.Codes()}"
                        );
                    }
                }
            }
        }

        output.WriteLine($"{count} routes.\n{string.Join('\n', wrong)}");
        Assert.Empty(wrong);
        Assert.InRange(count, 1000, int.MaxValue);
    }

    [Theory]
    [InlineData("Wgs84")]
    [InlineData("Itrf2020")]
    [InlineData("Etrs89")]
    public void No_grid_has_a_worse_route_than_its_datum_has_there(string frame)
    {
        var catalog = Catalog.BuiltIn;
        var target = catalog.FindSystem(frame);
        Route Default(SystemDefinition system) =>
            catalog.TryFindRoute(new(new(system), target) { Epoch = Epoch }, out var route) ? route : null;

        var grids = Usable(Entries.Register.Grids).Select(row => Entries.System(row.Key)).OfType<GridDefinition>();
        List<string> worse = [];
        var count = 0;
        foreach (
            var onDatum in grids
                .Where(grid => grid.Area is not null)
                .GroupBy(catalog.DatumOf)
                .Where(each => each.Key is not null)
        )
        {
            var datums = Default(onDatum.Key);
            foreach (var grid in onDatum.Where(grid => datums is not null && IsThere(datums, grid.Area)))
            {
                count++;

                // The accuracy of motion goes by the area, so one chain can have two figures.
                var own = Default(grid);
                if (
                    own is null
                    || ((own.Accuracy ?? double.MaxValue) > datums.Accuracy && own.Codes() != datums.Codes())
                )
                {
                    worse.Add(
                        $"{RegisterKey.NameOf(grid)}: {own?.Codes()} ({own?.Accuracy}) against {datums.Codes()} ({datums.Accuracy})"
                    );
                }
            }
        }

        output.WriteLine($"{count} grids.\n{string.Join('\n', worse)}");
        Assert.Empty(worse);
        Assert.InRange(count, 500, int.MaxValue);
    }

    /// <summary>Japan's box holds Korea, so a set that is named after a country must be named in the grid's area too.</summary>
    private static bool IsThere(Route route, Area grid) =>
        route
            .Operations.Select(leg => leg.Definition.Area)
            .All(area => area is null || (area.Encloses(grid) && !Routing.Countries.IsAbroadForAllOf(area, grid)));

    private static IEnumerable<RegisterRow> Usable(RegisterTable table) =>
        table.Rows.Where(row => row.Refusal is null && !row.IsDeprecated);

    /// <summary>Those for heights in metres. A chart datum's depths are not levels on land.</summary>
    private static IEnumerable<TransformationDefinition> Geoids() =>
        Usable(Entries.Register.Transformations)
            .Select(row => Entries.Transformation(row.Key))
            .Where(link => link is { Area: not null, NeedsFile: true })
            .Where(link => Catalog.BuiltIn.FindDefinition(link.From) is DatumDefinition)
            .Where(link =>
                Catalog.BuiltIn.FindDefinition(link.To) is VerticalDatumDefinition { Name: { } name }
                && name.EndsWith("height", StringComparison.Ordinal)
            );

    /// <summary>In the middle half of an area, since its corners are mostly sea or another country.</summary>
    private static (double Latitude, double Longitude) PlaceIn(Area area, Random random) =>
        (
            double.Lerp(area.South, area.North, random.Between(0.25, 0.75)),
            Math.IEEERemainder(area.West + (area.Width * random.Between(0.25, 0.75)), 360)
        );

    /// <summary>Null where a file is not distributed, or has no value at the place.</summary>
    private static double? HeightBy(Route route, double latitude, double longitude)
    {
        try
        {
            return route.Transform(latitude, longitude, Level).Third;
        }
        catch (Exception error) when (error is SurfaceException or TransformException)
        {
            return null;
        }
    }
}
