using Datumsmith.NetTopologySuite;
using NetTopologySuite.Geometries;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Conformance;

/// <summary>TransformTo against ST_Transform, at a point in the area of each SRID that PostGIS has.</summary>
[Trait(Stage.Key, Stage.Release)]
public class PostGisTests(ITestOutputHelper output)
{
    private const int Wgs84 = 4326;
    private const double Height = 45;

    /// <summary>Two ellipsoids' degrees, and PROJ's inverse of a Helmert set, differ by less than this.</summary>
    private const double Rounding = 0.005;

    private readonly Dictionary<string, List<string>> _outcomes = [];

    [SkippableFact]
    public void Each_srid_has_the_axes_units_and_projection_of_postgis()
    {
        var database = new PostGis(Outside.PostGis());
        var cases = CasesOf(database).FindAll(each => each.DatumSrid > 0);
        var answers = database.Transform(cases.Select(each => (each.OnOwnDatum, each.Srid)));
        foreach (var (each, theirs) in cases.Zip(answers))
        {
            Judge(each, each.OnOwnDatum, theirs, tolerance: () => 0.001);
        }

        Report("own-datum.txt");
    }

    [SkippableFact]
    public void Each_srid_is_reached_from_wgs84_within_the_two_stated_accuracies_or_is_refused_with_a_cure()
    {
        Outside.NeedProj();
        var database = new PostGis(Outside.PostGis());
        var cases = CasesOf(database);
        var answers = database.Transform(cases.Select(each => (each.OnWgs84, each.Srid)));
        foreach (var (each, theirs) in cases.Zip(answers))
        {
            var horizontal = GeometryForm.Of(each.System).HorizontalSrid;
            Judge(
                each,
                each.OnWgs84,
                theirs,
                tolerance: () => Route.Between(Wgs84, horizontal).Accuracy + ProjsAccuracy(each) + Rounding
            );
        }

        Report("from-wgs84.txt");
    }

    /// <summary>PostGIS does not say, but it runs the same PROJ.</summary>
    private static double? ProjsAccuracy(Case each)
    {
        using var source = Proj.Create("EPSG:4326");
        using var target = Proj.Create(each.System.Describe().Code);
        using var operation = source.To(target);
        operation.Transform(each.OnWgs84.Y, each.OnWgs84.X, Height);
        return operation.LastAccuracy;
    }

    /// <summary>On the ground, since a grid's own scale may be far from one.</summary>
    private static double MetresBetween(Point ours, Point theirs, Case each)
    {
        // Some small bodies are too flat for a geodesic, and their points need none.
        if (each.System.IsGeocentric || ours.Distance(theirs) < 1e-12)
        {
            return new CoordinateZ(ours.X, ours.Y, ours.Z).Distance3D(new(theirs.X, theirs.Y, theirs.Z));
        }

        try
        {
            var line = new LineString([ours.Coordinate, theirs.Coordinate]) { SRID = each.Srid };
            return line.GeodesicLength() + Math.Abs(ours.Z - theirs.Z);
        }
        catch (TransformException)
        {
            return double.PositiveInfinity;
        }
    }

    private List<Case> CasesOf(PostGis database)
    {
        List<Case> cases = [];
        foreach (var srid in database.Srids())
        {
            if (ReferenceSystem.TryFromSrid(srid, out var system))
            {
                cases.Add(new(srid, system));
            }
            else
            {
                var cause = Assert.Throws<RouteException>(() => ReferenceSystem.FromSrid(srid)).Message;
                Count(cause.Contains("cannot be used") ? "refused by name" : "not in the register", $"{srid}");
            }
        }

        return cases;
    }

    private void Judge(Case each, Point given, Point theirs, Func<double?> tolerance)
    {
        Point ours;
        try
        {
            ours = given.TransformTo(each.Srid);
        }
        catch (RouteException refusal) when (refusal.Message.Contains("epoch: 2026.5"))
        {
            Count("refused without an epoch", $"{each.Srid}");
            return;
        }
        catch (RouteException refusal)
        {
            var isElsewhere = refusal.Message.Contains("different bodies");
            Count(
                isElsewhere ? "on another body"
                    : refusal.Notice.Cures.Count > 0 ? "refused with a cure"
                    : "listed",
                $"{each.Srid}"
            );
            return;
        }
        catch (Exception error) when (error is TransformException or ArgumentException or IOException)
        {
            Count(theirs is null ? "neither computes it" : "listed", $"{each.Srid} {error.Message}");
            return;
        }

        Assert.Equal(each.Srid, ours.SRID);
        if (theirs is null || !double.IsFinite(theirs.X))
        {
            Count("PostGIS cannot compute it", $"{each.Srid}");
            return;
        }

        var metres = MetresBetween(ours, theirs, each);
        var allowed = metres <= 0.001 ? metres : tolerance();
        Count(
            allowed is null ? "no accuracy is stated"
                : metres <= allowed ? "agree"
                : "listed",
            $"{each.Srid} {each.System.Describe().Name}: {metres:G4} m, against {allowed:G4}"
        );
    }

    private void Count(string outcome, string detail)
    {
        _outcomes.TryAdd(outcome, []);
        _outcomes[outcome].Add(detail);
    }

    /// <summary>Each line of the list has SRIDs, a colon, and why they differ.</summary>
    private void Report(string list)
    {
        foreach (var (outcome, details) in _outcomes)
        {
            output.WriteLine($"{details.Count}: {outcome}");
        }

        var explained = File.ReadLines(Path.Combine(Places.Root, "tests/Datumsmith.Tests/Conformance/PostGis", list))
            .SelectMany(line => line.Split(':')[0].Split(' '))
            .ToHashSet();
        Assert.Empty(
            _outcomes
                .GetValueOrDefault("listed", [])
                .Where(detail => !explained.Contains(detail.Split(' ')[0]))
                .ToList()
        );
        Assert.InRange(_outcomes["agree"].Count, 5000, int.MaxValue);
    }

    private sealed record Case(int Srid, ReferenceSystem System)
    {
        private readonly SystemDescription _description = System.Describe();

        public int DatumSrid => Math.Max(_description.Datum.Epsg, _description.Datum.Esri);

        /// <summary>A little off the middle of its area, which is often a projection's origin.</summary>
        public Point OnWgs84 =>
            _description.Area is { } area
                ? new(
                    Math.IEEERemainder(area.West + (0.53 * area.Width), 360),
                    double.Lerp(area.South, area.North, 0.53),
                    Height
                )
                {
                    SRID = Wgs84,
                }
                : new(CentralMeridian + 1, 10, Height) { SRID = Wgs84 };

        private double CentralMeridian =>
            _description.Projection?.Parameters.FirstOrDefault(each => each.Key == "central-meridian")?.Values[0] ?? 0;

        public Point OnOwnDatum
        {
            get
            {
                var unit = GeometryForm.Of(ReferenceSystem.FromSrid(DatumSrid)).Unit.Size;
                var longitude = Math.IEEERemainder(OnWgs84.X - _description.Datum.PrimeMeridian, 360);
                return new(longitude / unit, OnWgs84.Y / unit, Height) { SRID = DatumSrid };
            }
        }
    }
}
