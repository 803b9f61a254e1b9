using Datumsmith.Interchange;
using Datumsmith.Interchange.Importing;
using Xunit.Abstractions;

namespace Datumsmith.Tests.Exchange;

/// <summary>tests/import-coverage.sh runs this and shows its list.</summary>
public class ImportCoverageTests(ITestOutputHelper output)
{
    private const string Systems = """
        SELECT p.auth_name, p.code, p.name FROM projected_crs p
        LEFT JOIN conversion c ON c.auth_name = p.conversion_auth_name AND c.code = p.conversion_code
        -- PROJ leaves out the turn of EPSG:31300. ProjectionTests holds its method to the published example.
        WHERE NOT p.deprecated AND p.code <> 31300 AND (
            c.method_name LIKE 'Transverse Mercator%'
            OR c.method_name LIKE 'Lambert Conic%Conformal%'
            OR c.method_name LIKE 'Albers%'
            OR p.text_definition LIKE '%PROJECTION["Transverse_Mercator%'
            OR p.text_definition LIKE '%PROJECTION["Gauss_Kruger%'
            OR p.text_definition LIKE '%PROJECTION["Lambert_Conformal_Conic%'
            OR p.text_definition LIKE '%PROJECTION["Albers%')
        """;

    private const int MostMoves = 3;

    /// <summary>The centre and the corners of an area, as shares of its height and its width.</summary>
    private static readonly (double North, double East)[] Places = [(0.5, 0.5), (0, 0), (0, 1), (1, 0), (1, 1)];

    [SkippableFact]
    [Trait(Stage.Key, Stage.Release)]
    public void Nearly_all_systems_in_proj_db_import_and_every_one_that_does_agrees_with_proj()
    {
        Outside.NeedProj();
        using var database = new ProjDatabase(null);
        using var importer = new Importer(Catalog.BuiltIn, database.FilePath);
        var verdicts = database
            .Query(Systems, default)
            .ConvertAll(system => Judge(importer, system.Key.ToString(), database.AreaOf("projected_crs", system.Key)));

        var compared = verdicts.FindAll(verdict => verdict.WhyNot is null);
        var share = (double)compared.Count / verdicts.Count;
        var worst = compared.Max(verdict => verdict.Miss);
        output.WriteLine(
            $"{compared.Count} of {verdicts.Count} systems import and compare at all five places ({share:P2})."
        );
        output.WriteLine($"The largest difference from PROJ is {worst * 1e6:F3} micrometres.");
        foreach (var group in verdicts.Except(compared).GroupBy(verdict => verdict.WhyNot, verdict => verdict.Code))
        {
            output.WriteLine($"{group.Count()} do not: {group.Key}\n    {string.Join(' ', group)}");
        }

        // A system that does not count must still agree wherever both have an answer.
        Assert.All(verdicts, verdict => Assert.True(verdict.Miss <= Ground.Micrometre, verdict.ToString()));
        Assert.InRange(share, 0.98, 1);
    }

    /// <summary>PROJ cannot compute ESRI's forms of these grids, but it can compute EPSG's.</summary>
    [SkippableFact]
    public void Esris_grids_with_a_negative_scale_agree_with_their_epsg_twins()
    {
        Outside.NeedProj();
        using var database = new ProjDatabase(null);
        using var importer = new Importer(Catalog.BuiltIn);
        var cape = Enumerable.Range(0, 10).Select(zone => (Esri: 102470 + zone, Epsg: 22275 + (2 * zone)));
        var hartebeesthoek = Enumerable.Range(0, 10).Select(zone => (Esri: 102480 + zone, Epsg: 2046 + zone));
        Assert.All(
            cape.Concat(hartebeesthoek),
            twins =>
            {
                var area = database.AreaOf("projected_crs", new("EPSG", $"{twins.Epsg}"));
                var verdict = Compare(importer.Import($"ESRI:{twins.Esri}"), $"EPSG:{twins.Epsg}", area);
                Assert.Null(verdict.WhyNot);
                Assert.InRange(verdict.Miss, 0, Ground.Micrometre);
            }
        );
    }

    private static Verdict Judge(Importer importer, string code, Area area)
    {
        try
        {
            return Compare(importer.Import(code), code, area);
        }
        catch (InterchangeException error)
        {
            return new(code, 0, error.Message);
        }
    }

    /// <summary>A system with no area, as on other planets, is tried about its origin.</summary>
    private static Verdict Compare(ImportResult result, string code, Area area)
    {
        using var projected = Proj.Create(code);
        using var geographic = projected.Geographic;
        using var operation = geographic.To(projected);
        var inputs = geographic.Axes;
        var outputs = projected.Axes;

        var grid = (GridDefinition)result.Catalog.FindSystem(result.Id).Horizontal;
        var route = result.Catalog.FindRoute(grid.Parent, grid.Id);
        var datum = result.Catalog.Graph.DatumOf(grid.Id);
        var meridian = grid.Steps[0]["central-meridian"].Values[0];
        area ??= new(-40, 50, meridian - 20, meridian + 20);

        var verdict = new Verdict(code, 0, null);
        foreach (var (north, east) in Places)
        {
            var latitude = double.Lerp(area.South, area.North, north);
            var longitude = Math.IEEERemainder(area.West + (area.Width * east) - datum.PrimeMeridian, 360);
            double Input(int axis) =>
                double.DegreesToRadians(
                    inputs[axis].Direction switch
                    {
                        "north" => latitude,
                        "east" => longitude,
                        _ => -longitude,
                    }
                ) / inputs[axis].Unit;

            // Some areas are a whole planet. Where PROJ has no answer, the place moves in towards the origin until it has.
            var theirs = operation.Transform(Input(0), Input(1));
            for (var moves = 0; moves < MostMoves && !double.IsFinite(theirs.X); moves++)
            {
                latitude /= 2;
                longitude = meridian + (Math.IEEERemainder(longitude - meridian, 360) / 4);
                theirs = operation.Transform(Input(0), Input(1));
            }
            var (easting, northing) = outputs[0].Direction is "north" or "south"
                ? (theirs.Y, theirs.X)
                : (theirs.X, theirs.Y);
            var first = latitude;
            var second = longitude;
            var third = 0.0;
            var status = route.TryTransform(ref first, ref second, ref third);
            if (status != PointStatus.Ok)
            {
                verdict = verdict with
                {
                    WhyNot = "It imports, but a corner of its area is beyond the method's range.",
                };
            }
            else if (!double.IsFinite(easting + northing))
            {
                verdict = verdict with
                {
                    WhyNot = verdict.WhyNot ?? "It imports, but PROJ has no answer to compare with.",
                };
            }
            else
            {
                var miss = double.Hypot(first - easting, second - northing) * outputs[0].Unit;
                verdict = verdict with { Miss = Math.Max(verdict.Miss, miss) };
            }
        }

        return verdict;
    }

    /// <summary>The largest difference in metres where both have an answer, and why the system does not count.</summary>
    private sealed record Verdict(string Code, double Miss, string WhyNot);
}
