using Datumsmith.Survey;

namespace Datumsmith.ApiTests;

/// <summary>Geodesics, areas and local frames against GeographicLib's programs.</summary>
public class GeodesicTests
{
    private const double Tolerance = 1e-7;

    public static TheoryData<double, double> Shapes =>
        new()
        {
            { 6378137, 298.257223563 },
            { 6378249.145, 293.465 },
            { 6371000, 0 },
            { 3396190, 169.894447223612 },
        };

    [SkippableTheory]
    [MemberData(nameof(Shapes))]
    public void The_inverse_agrees_with_GeodSolve(double a, double inverseFlattening)
    {
        var ellipsoid = new Ellipsoid(a, inverseFlattening);
        var lines = Lines().ToList();
        var answers = Ask("GeodSolve", ellipsoid, lines, "-i", "-f");
        foreach (var (line, answer) in lines.Zip(answers))
        {
            var ours = Geodesic.Between(ellipsoid, line[0], line[1], line[2], line[3]);
            Assert.Equal(answer[6], ours.Distance, Tolerance);

            // An azimuth moves the far end by the reduced length. That is zero where many geodesics are as short.
            var metresPerDegree = double.DegreesToRadians(Math.Abs(answer[8]));
            Assert.Equal(0, Math.IEEERemainder(ours.AzimuthDegrees - answer[2], 360) * metresPerDegree, Tolerance);
            Assert.Equal(
                0,
                Math.IEEERemainder(ours.ReverseAzimuthDegrees + 180 - answer[5], 360) * metresPerDegree,
                Tolerance
            );
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Shapes))]
    public void The_direct_problem_agrees_with_GeodSolve(double a, double inverseFlattening)
    {
        var ellipsoid = new Ellipsoid(a, inverseFlattening);
        var random = new Random(3);
        var rays = Lines()
            .Select(
                (line, i) =>
                    new[]
                    {
                        line[0],
                        line[1],
                        i % 5 == 0 ? 90 * (i % 4) : random.Between(-360, 360),
                        Math.Pow(10, random.Between(-2, 7.6)) * (i % 7 == 0 ? -1 : 1),
                    }
            )
            .ToList();
        foreach (var (ray, answer) in rays.Zip(Ask("GeodSolve", ellipsoid, rays)))
        {
            var end = Geodesic.Destination(ellipsoid, ray[0], ray[1], ray[2], ray[3]);
            Ground.Near(
                (answer[0], answer[1], 0),
                (end.Latitude, end.Longitude, 0),
                Tolerance,
                geographic: true,
                string.Join(' ', ray)
            );
            Assert.Equal(
                0,
                Math.IEEERemainder(end.AzimuthDegrees - answer[2], 360) * Math.Cos(double.DegreesToRadians(answer[0])),
                1e-11
            );
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Shapes))]
    public void Areas_and_perimeters_agree_with_Planimeter(double a, double inverseFlattening)
    {
        var ellipsoid = new Ellipsoid(a, inverseFlattening);
        var rings = Rings().ToList();
        var answers = Ask("Planimeter", ellipsoid, rings.SelectMany(ring => ring.Append([])));
        Assert.Equal(rings.Count, answers.Count);
        foreach (var (ring, answer) in rings.Zip(answers))
        {
            var latitudes = Array.ConvertAll(ring, point => point[0]);
            var longitudes = Array.ConvertAll(ring, point => point[1]);
            Assert.Equal(answer[1], Geodesic.Perimeter(ellipsoid, latitudes, longitudes), 1e-6);
            Assert.Equal(answer[2], Geodesic.SignedArea(ellipsoid, latitudes, longitudes), 1.0);
            Assert.Equal(Math.Abs(answer[2]), Geodesic.Area(ellipsoid, latitudes, longitudes), 1.0);
        }
    }

    [SkippableTheory]
    [InlineData(-33.86, 151.21, 40)]
    [InlineData(90, 10, 0)]
    [InlineData(0, 180, -100)]
    public void A_local_frame_agrees_with_CartConvert(double latitude, double longitude, double height)
    {
        var frame = TopocentricFrame.At(Geographic<Wgs84>.FromDegrees(latitude, longitude, height));
        var points = Lines().Take(200).Select((line, i) => new[] { line[0], line[1], i * 40.0 }).ToList();
        var answers = Ask("CartConvert", Wgs84.Ellipsoid, points, "-l", $"{latitude}", $"{longitude}", $"{height}");
        foreach (var (point, answer) in points.Zip(answers))
        {
            var (east, north, up) = frame.ToLocal(Geographic<Wgs84>.FromDegrees(point[0], point[1], point[2]));
            var back = frame.ToGeographic(new(answer[0], answer[1], answer[2]));
            Ground.Near((answer[0], answer[1], answer[2]), (east, north, up), Tolerance);
            Ground.Near(
                (point[0], point[1], point[2]),
                (back.LatitudeDegrees, back.LongitudeDegrees, back.Height),
                1e-6,
                geographic: true
            );
        }
    }

    [SkippableFact]
    public void Points_along_a_line_agree_with_GeodSolve()
    {
        var points = new Geographic<Wgs84>[5];
        var from = Geographic<Wgs84>.FromDegrees(-33.9, 151.2);
        var to = Geographic<Wgs84>.FromDegrees(37.6, -122.4, 100);
        Geodesic.PointsAlong(from, to, points);

        var answers = Ask(
            "GeodSolve",
            Wgs84.Ellipsoid,
            [
                [0],
                [0.25],
                [0.5],
                [0.75],
                [1],
            ],
            "-I",
            "-33.9",
            "151.2",
            "37.6",
            "-122.4",
            "-F"
        );
        for (var i = 0; i < points.Length; i++)
        {
            Ground.Near(
                (answers[i][0], answers[i][1], 25 * i),
                (points[i].LatitudeDegrees, points[i].LongitudeDegrees, points[i].Height),
                Tolerance,
                geographic: true
            );
        }

        Assert.Equal(points[1], Geodesic.PointAlong(from, to, 0.25));
        Assert.Equal(Geodesic.Between(from, to).Distance, Geodesic.Length(points), Tolerance);
    }

    [Fact]
    public void Nothing_allocates()
    {
        var here = Geographic<Gda94>.FromDegrees(-37.95, 144.42);
        var ring = new Geographic<Gda94>[4];
        List<Geographic<Gda94>> list = [here, here, here];
        Assert.Equal(
            0,
            Memory.Allocated(() =>
            {
                var end = Geodesic.Destination(here, azimuthDegrees: 38.4, distance: 9914.94);
                Geodesic.Between(here, end);
                Geodesic.PointsAlong(here, end, ring);
                Geodesic.Area<Gda94>(ring);
                Geodesic.Length(list);
                TopocentricFrame.At(here).ToGeographic(new(1, 2, 3));
            })
        );
    }

    [Fact]
    public void A_point_that_is_no_place_is_refused()
    {
        Assert.Throws<TransformException>(() => Geodesic.Between(Wgs84.Ellipsoid, 151, -33, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Geodesic.Destination(Wgs84.Ellipsoid, 0, 0, double.NaN, 1));
        Assert.Throws<TransformException>(() => Geodesic.Area(Wgs84.Ellipsoid, [0, 1, double.NaN], [0, 1, 2]));
    }

    /// <summary>Any two places, near neighbours, near antipodes, and the poles and the equator.</summary>
    private static IEnumerable<double[]> Lines()
    {
        var random = new Random(22);
        double Small() => Math.Pow(10, random.Between(-9, 0.3)) * random.Between(-1, 1);

        for (var i = 0; i < 1500; i++)
        {
            var latitude = i % 10 == 0 ? Small() : random.Between(-87, 87);
            var longitude = random.Between(-180, 180);
            yield return [latitude, longitude, random.Between(-90, 90), random.Between(-180, 180)];
            yield return [latitude, longitude, latitude + Small(), longitude + Small()];
            yield return [latitude, longitude, Small() - latitude, longitude + 180 + Small()];
            yield return [latitude, longitude, -latitude, longitude + 180 + Small()];
        }

        double[] latitudes = [-90, -30, 0, 30, 90];
        double[] longitudes = [0, 90, 179.3, 179.7, 180, -180];
        foreach (
            var line in latitudes.SelectMany(first =>
                latitudes.SelectMany(second => longitudes.Select(east => new[] { first, 0, second, east }))
            )
        )
        {
            yield return line;
        }
    }

    /// <summary>From a house to a continent, either way round, about the poles and across 180° too.</summary>
    private static IEnumerable<double[][]> Rings()
    {
        var random = new Random(5);
        (double, double)[] centres = [(90, 0), (-89.9, 40), (-17, 180), (0, 0), (65, -179.99), (-33, 151)];
        for (var i = 0; i < 300; i++)
        {
            var (latitude, longitude) = centres[i % centres.Length];
            var radius = Math.Pow(10, random.Between(1, 6.8));
            var corners = random.Next(3, 40);
            var turn = (i / 6 % 2 == 0 ? 360.0 : -360.0) / corners;
            yield return
            [
                .. Enumerable
                    .Range(0, corners)
                    .Select(corner =>
                        Geodesic.Destination(
                            Wgs84.Ellipsoid,
                            latitude,
                            longitude,
                            corner * turn,
                            radius * random.Between(0.5, 1)
                        )
                    )
                    .Select(point => new[] { point.Latitude, point.Longitude }),
            ];
        }

        yield return
        [
            [90, 0],
            [0, 0],
            [0, 90],
        ];
        yield return
        [
            [-90, -180],
            [-70, -180],
            [-70, -60],
            [-70, 60],
            [-70, 180],
            [-90, 180],
        ];
        yield return
        [
            [10, 170],
            [10, 190],
            [20, 190],
            [20, 170],
            [10, 170],
        ];
        yield return
        [
            [89, 0],
            [89, 180],
            [80, 90],
        ];
    }

    private static List<double[]> Ask(
        string program,
        Ellipsoid ellipsoid,
        IEnumerable<double[]> rows,
        params string[] options
    )
    {
        Outside.Need(program);
        using var folder = new TempFolder();

        // The programs would take the E of an exponent for east.
        var input = folder.Write(
            "in.txt",
            string.Concat(rows.Select(row => string.Join(' ', row.Select(value => $"{value:F22}")) + "\n"))
        );
        var flattening = ellipsoid.InverseFlattening == 0 ? "0" : $"1/{ellipsoid.InverseFlattening}";
        var outcome = Shell.Run(
            folder.Path,
            program,
            ["-e", $"{ellipsoid.SemiMajorAxis}", flattening, "-p", "10", "--input-file", input, .. options]
        );
        return [.. outcome.Succeeded().Lines.Select(line => Array.ConvertAll(line.Split(' '), double.Parse))];
    }
}
