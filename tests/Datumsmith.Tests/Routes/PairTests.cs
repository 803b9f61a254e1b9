using Datumsmith.Surfaces;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Routes;

/// <summary>
/// Pairs that people ask for, against the route that PROJ chooses with every agency's file. It prints its counts.
/// </summary>
[Trait(Stage.Key, Stage.Release)]
public class PairTests(ITestOutputHelper output)
{
    private const double LeastTolerance = 0.02;

    [SkippableFact]
    public void The_best_route_is_within_projs_accuracy_but_for_two_pairs()
    {
        var pairs = Pairs();
        var missed = pairs.FindAll(pair =>
            pair.MetresOff(pair.Route(best: true)) > Math.Max(pair.Accuracy, LeastTolerance)
        );
        output.WriteLine($"{pairs.Count - missed.Count} of {pairs.Count} agree.");

        // docs/routes.md says who is right in each.
        Assert.Equal(["EPSG:24047 EPSG:32647", "EPSG:4979 EPSG:6318+5703"], missed.Select(pair => pair.Name));
        Assert.InRange(missed.Count, 0, 0.03 * pairs.Count);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_result_is_beyond_the_two_accuracies_without_a_warning(bool best)
    {
        var silent = Pairs()
            .Where(pair =>
                pair.Route(best) is { } route
                && pair.MetresOff(route) > pair.Accuracy + route.Accuracy + 0.001
                && !route.Warnings().Any(notice => pair.HasHeights || notice.Code != NoticeCodes.HeightNotMoved)
                && route.Covers(pair.Place.South, pair.Place.West)
            );

        // It is 5 mm from the Nordic velocity model, and EPSG states 0 m for the null shift.
        Assert.Equal(["EPSG:3006 EPSG:3067"], silent.Select(pair => pair.Name));
    }

    [SkippableFact]
    public void The_best_never_states_a_worse_accuracy_than_a_default_that_holds() =>
        Assert.All(
            Pairs(),
            pair =>
            {
                var usual = pair.Route(best: false);
                var holds = usual?.Covers(pair.Place.South, pair.Place.West) == true;
                Assert.False(holds && pair.Route(best: true).Accuracy > usual.Accuracy, pair.Name);
            }
        );

    private static List<Pair> Pairs()
    {
        var catalog = Catalog.BuiltIn.With(new SurfaceStore([Outside.AllSurfaces()], false));
        return [.. Outside.Rows("routes/pairs.csv").Select(cells => new Pair(catalog, cells))];
    }

    private sealed class Pair(Catalog catalog, string[] cells)
    {
        public string Name => $"{cells[0]} {cells[1]}";

        public double Accuracy => Number(13);

        public bool HasHeights => cells[10].Length > 0;

        public Area Place
        {
            get
            {
                var source = catalog.FindSystem(cells[0]).Horizontal;
                var datum = catalog.NearestDatumOf(source);
                var place = catalog
                    .FindRoute(new(source), new ReferenceSystem(datum))
                    .Transform(Point.First, Point.Second, 0);
                return Ask.At(place.First, place.Second + datum.PrimeMeridian);
            }
        }

        private (double First, double Second) Point =>
            cells[3] == "geographic" ? (Number(5), Number(4)) : (Number(4), Number(5));

        /// <summary>Null if it is refused, or asks for an epoch that the pair does not have.</summary>
        public Route Route(bool best)
        {
            var request = Ask.For(cells[0], cells[1]) with { Best = best, Extent = Place };
            var hasEpoch = cells[2].Length > 0;
            request = hasEpoch ? request with { Epoch = Number(2) } : request;
            return catalog.TryFindRoute(request, out var route) && (hasEpoch || !route.NeedsEpoch) ? route : null;
        }

        public double MetresOff(Route route)
        {
            if (route is null)
            {
                return double.PositiveInfinity;
            }

            var result = route.Transform(Point.First, Point.Second, Number(6));
            var horizontal =
                cells[7] == "geographic"
                    ? Ground.Distance((Number(9), Number(8), 0), result with { Third = 0 }, geographic: true)
                    : double.Hypot(result.First - Number(8), result.Second - Number(9)) * Number(11);
            var heightUnit = cells[12].Length > 0 ? Number(12) : 1;
            return double.Hypot(horizontal, HasHeights ? (result.Third - Number(10)) * heightUnit : 0);
        }

        private double Number(int column) => cells[column].Length == 0 ? 0 : double.Parse(cells[column]);
    }
}
