using Datumsmith.Surfaces;
using static Datumsmith.Tests.Ground;
using static Datumsmith.Tests.Surfaces.GridFiles;

namespace Datumsmith.Tests.Surfaces;

public sealed class SurfaceTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public void Format_samples_read_as_proj_reads_them() =>
        Assert.All(
            Outside.Rows("formats/expected.csv"),
            row =>
            {
                var vertical = row[1] == "vertical";
                var (latitude, longitude, height) = Through(
                        Outside.Data($"formats/{row[0]}"),
                        vertical ? "geoid" : "distortion-surface"
                    )
                    .Transform(double.Parse(row[3]), double.Parse(row[2]));
                if (vertical)
                {
                    Assert.Equal(double.Parse(row[6]), -height, 1e-4);
                }
                else
                {
                    new[] { longitude, latitude }.Near(1e-6, double.Parse(row[4]), double.Parse(row[5]));
                }
            }
        );

    [SkippableTheory]
    [InlineData("nzgd2kgrid0005.gsb", "nz_linz_nzgd2kgrid0005.tif", "distortion-surface", -41.23, 174.81)]
    [InlineData(
        "GDA94_GDA2020_conformal_cocos_island.gsb",
        "au_icsm_GDA94_GDA2020_conformal_cocos_island.tif",
        "distortion-surface",
        -11.81,
        96.88
    )]
    [InlineData("auckht1946-nzvd2016.gtx", "nz_linz_auckht1946-nzvd2016.tif", "geoid", -37.12, 175.15)]
    public void An_agencys_file_agrees_with_projs_copy(
        string agency,
        string copy,
        string method,
        double latitude,
        double longitude
    ) =>
        Near(
            Through(Outside.Data($"surfaces/{copy}"), method).Transform(latitude, longitude),
            Through(Outside.Data($"surfaces/{agency}"), method).Transform(latitude, longitude),
            1e-4,
            geographic: true
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Ntv2_uses_the_finest_sub_grid_in_either_byte_order(bool bigEndian)
    {
        var path = _folder.Write(
            "nested.gsb",
            Ntv2(
                bigEndian,
                ("FINE", "COARSE", -41, 173, 0.25, (_, _) => (9, -18)),
                ("COARSE", "NONE", -42, 172, 1, (lat, lon) => (36 * (lat + 42), 72 * (lon - 172)))
            )
        );
        Near(
            (-41.495, 172.255, 7),
            Through(path, "distortion-surface").Transform(-41.5, 172.25, 7),
            Micrometre,
            geographic: true
        );
        Near(
            (-40.7475, 173.245, 0),
            Through(path, "distortion-surface").Transform(-40.75, 173.25),
            Micrometre,
            geographic: true
        );
        Near(
            (-41.5, 172.25, 7),
            Through(path, "distortion-surface", inverse: true).Transform(-41.495, 172.255, 7),
            Micrometre,
            geographic: true
        );
    }

    [Fact]
    public void A_point_shifted_over_the_edge_comes_back_and_one_beyond_it_fails()
    {
        var path = _folder.Write("edge.gsb", Ntv2(false, ("ALL", "NONE", -42, 172, 1, (_, _) => (36, 0))));
        Near(
            (-40.001, 173, 0),
            Through(path, "distortion-surface", inverse: true).Transform(-39.991, 173),
            Micrometre,
            geographic: true
        );
        Assert.Equal(
            PointStatus.OffSurface,
            Assert
                .Throws<TransformException>(() =>
                    Through(path, "distortion-surface", inverse: true).Transform(-39.98, 173)
                )
                .Status
        );
        Assert.Equal(
            PointStatus.OffSurface,
            Assert.Throws<TransformException>(() => Through(path, "distortion-surface").Transform(-39.999, 173)).Status
        );
    }

    [Fact]
    public void Corners_with_data_share_the_weight_and_none_at_all_fails()
    {
        var route = Through(
            _folder.Write("gaps.gtx", Gtx(0, 0, 1, 2, 4, (_, longitude) => longitude < 2 ? -88.8888f : 10)),
            "geoid"
        );
        Assert.Equal(90, route.Transform(0.5, 1.2, 100).Third, 1e-9);
        Assert.Equal(PointStatus.NoData, Assert.Throws<TransformException>(() => route.Transform(0.5, 0.5)).Status);
    }

    [Theory]
    [InlineData("geoid", false)]
    [InlineData("distortion-surface", false)]
    [InlineData("distortion-surface", true)]
    public void Lanes_equal_single_points_across_cells_gaps_and_edges(string method, bool inverse)
    {
        var route = Through(
            method == "geoid"
                ? _folder.Write(
                    "a.gtx",
                    Gtx(-42, 172, 0.5, 5, 5, (lat, lon) => lat < -41.2 && lon < 172.7 ? -88.8888f : Math.Sin(lat * lon))
                )
                : _folder.Write(
                    "a.gsb",
                    Ntv2(
                        false,
                        ("ALL", "NONE", -42, 172, 1, (lat, lon) => (9 * Math.Sin(lat * lon), 7 * Math.Cos(lat * lon)))
                    )
                ),
            method,
            inverse
        );
        (double North, double East)[] points =
        [
            .. from row in Enumerable.Range(-1, 43)
            from column in Enumerable.Range(-20, 241)
            select (-42 + (row * 0.05), 172 + (column * 0.01)),
        ];
        foreach (var width in Widths)
        {
            using var lanes = new LaneScope(width);
            double[] north = [.. points.Select(p => p.North)];
            double[] east = [.. points.Select(p => p.East)];
            double[] up = new double[points.Length];
            Assert.InRange(route.Transform(north, east, up).Failed, 1000, 4000);
            Assert.All(
                points,
                (p, i) =>
                {
                    var height = 0.0;
                    route.TryTransform(ref p.North, ref p.East, ref height);
                    Assert.True(
                        double.IsNaN(height)
                            ? double.IsNaN(up[i])
                            : Distance((p.North, p.East, height), (north[i], east[i], up[i]), geographic: true)
                                < Micrometre / 10
                    );
                }
            );
        }
    }

    [Fact]
    public void A_global_grid_closes_at_its_seam() =>
        Assert.Equal(
            -135,
            Through(_folder.Write("globe.gtx", Gtx(-90, 0, 90, 3, 4, (_, longitude) => longitude)), "geoid")
                .Transform(10, -45)
                .Third,
            1e-9
        );

    [Theory]
    [InlineData("Gda2020", "Ahd", "AUSGeoid2020_20180201.gsb", -25, 130)]
    [InlineData("Gda94", "Ahd", "AUSGeoid09_V1.01.gsb", -25, 130)]
    [InlineData("Nzgd2000", "Nzvd2016", "nzgeoid2016.gtx", -41, 174)]
    [InlineData("Nzgd2000", "Nzvd2009", "nzgeoid2009.gtx", -41, 174)]
    public void A_geoid_is_found_under_its_agencys_name_and_subtracted(
        string datum,
        string vertical,
        string name,
        double latitude,
        double longitude
    )
    {
        _folder.Write(
            name,
            name.EndsWith("gtx", StringComparison.Ordinal)
                ? Gtx(latitude - 1, longitude - 1, 1, 3, 3, (_, lon) => 20 + lon - longitude)
                : Ntv2(false, ("GEOID", "NONE", latitude - 1, longitude - 1, 1, (_, lon) => (20 + lon - longitude, 5)))
        );
        Assert.Equal(
            79.5,
            Here().FindRoute(datum, $"{datum}+{vertical}").Transform(latitude, longitude + 0.5, 100).Third,
            1e-9
        );
    }

    [Theory]
    [InlineData("Agd84", "Gda94", "EPSG:1804", "National 84 (02.07.01).gsb")]
    [InlineData("Gda94", "Gda2020", "EPSG:8446", "GDA94_GDA2020_conformal.gsb")]
    [InlineData("Gda94", "Gda2020", "EPSG:8447", "GDA94_GDA2020_conformal_and_distortion.gsb")]
    public void A_missing_grid_is_an_error_until_its_file_is_supplied(string from, string to, string via, string name)
    {
        var route = Here().FindRoute(from, to, via);
        var message = Assert.Throws<SurfaceException>(() => route.Transform(-25, 130)).Message;
        Assert.All(
            [name, "datumsmith surfaces fetch", _folder.Path],
            part => Assert.Contains(part, message, StringComparison.Ordinal)
        );
        _folder.Write(name, Ntv2(false, ("ALL", "NONE", -26, 129, 1, (_, _) => (4.5, 9))));
        Near((-24.99875, 130.0025, 0), route.Transform(-25, 130), Micrometre, geographic: true);
    }

    [Fact]
    public void A_geoid_on_another_datum_changes_the_height_and_not_the_position()
    {
        // The worked example: 487.710 m on AGD84 is 494.388 m on GDA94.
        _folder.Write("AUSGeoid98.gtx", Gtx(-21, 128, 1, 3, 3, (_, _) => 20));
        Near(
            (497720.408, 7814115.806, 474.388),
            Here()
                .FindRoute("Amg84Zone52", "Amg84Zone52+Ahd", "Gda94ToAhdAusGeoid98")
                .Transform(497720.408, 7814115.806, 487.710),
            0.001
        );
        Near(
            (497720.408, 7814115.806, 487.710),
            Here()
                .FindRoute("Amg84Zone52+Ahd", "Amg84Zone52", "Gda94ToAhdAusGeoid98")
                .Transform(497720.408, 7814115.806, 474.388),
            0.001
        );
        Near(
            (497854.015, 7814281.676, 474.388),
            Here()
                .FindRoute("Amg84Zone52", "Mga94Zone52+Ahd", "Gda94ToAhdAusGeoid98")
                .Transform(497720.408, 7814115.806, 487.710),
            0.002
        );
    }

    [Fact]
    public void A_large_file_is_read_only_where_it_is_used_and_can_be_shared_between_threads()
    {
        const int Side = 3001;
        var header = Gtx(-45, 160, 0.005, 0, Side, null);
        System.Buffers.Binary.BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(32), Side);
        using (var file = File.Create(_folder["large.gtx"]))
        {
            file.Write(header);
            for (var row = 0; row < Side; row++)
            {
                var value = Gtx(0, 0, 1, 1, 1, (_, _) => row / 8.0)[40..];
                file.Write([.. Enumerable.Repeat(value, Side).SelectMany(bytes => bytes)]);
            }
        }

        var route = Through(_folder["large.gtx"], "geoid");
        Parallel.For(
            0,
            1000,
            row => Assert.Equal(-(row + 0.5) / 8, route.Transform(-45 + ((row + 0.5) * 0.005), 165).Third, 1e-6)
        );
        Assert.Equal(1008, route.Files.Single().Heights.RowsRead);
    }

    [Fact]
    public void A_triangulation_is_linear_in_each_triangle_and_refuses_outside()
    {
        var path = _folder.Write("net.json", Triangles);
        Near((35, 52, 11), Through(path, "triangulation").Transform(25, 50, 10), Micrometre);
        Near((25, 50, 10), Through(path, "triangulation", inverse: true).Transform(35, 52, 11), Micrometre);
        Assert.Equal(
            PointStatus.OffSurface,
            Assert.Throws<TransformException>(() => Through(path, "triangulation").Transform(-0.01, 50)).Status
        );
    }

    [Theory]
    [InlineData("104", "\"104\"", "target_y in row 3 of vertices is not a number")]
    [InlineData("104", "1e99", "target_y in row 3 of vertices is out of range")]
    [InlineData("[1, 3, 2]", "null", "row 2 of triangles")]
    [InlineData("[\"horizontal\", \"vertical\"]", "1", "'transformed_components' is not a list")]
    [InlineData("\"triangulation_file\"", "1", "'file_type' is not text")]
    public void A_value_of_the_wrong_kind_is_named(string before, string after, string words)
    {
        var path = _folder.Write("net.json", Triangles.Replace(before, after, StringComparison.Ordinal));
        Assert.Contains(
            words,
            Assert.Throws<SurfaceException>(() => Through(path, "triangulation").Transform(25, 50)).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("""{"type": "constant"}""", 2005, 1)]
    [InlineData("""{"type": "velocity", "parameters": {"reference_epoch": "2000-01-01T00:00:00Z"}}""", 2005.5, 5.5)]
    [InlineData("""{"type": "step", "parameters": {"step_epoch": "2010-01-01T00:00:00Z"}}""", 2010, 1)]
    [InlineData("""{"type": "reverse_step", "parameters": {"step_epoch": "2010-01-01T00:00:00Z"}}""", 2009.9, -1)]
    [InlineData(Piecewise, 1999, -1)]
    [InlineData(Piecewise, 2001, 1)]
    [InlineData(Piecewise, 2009, 2)]
    [InlineData(Exponential, 1999, 0.5)]
    [InlineData(Exponential, 2002, 3 - (2 / Math.E))]
    public void Time_functions_follow_the_master_file_format(string function, double epoch, double factor)
    {
        _folder.Write("up.gtx", Gtx(-42, 172, 1, 3, 3, (_, _) => 0.25));
        var route = Through(_folder.Write("model.json", Deformation(function)), "deformation");
        Assert.Equal(0.25 * factor, route.Transform(-41, 173, 0, epoch).Third, 1e-12);
        Assert.Equal(0, route.Transform(-44, 171, 0, epoch).Third);
        Assert.Equal(
            PointStatus.OffSurface,
            Assert.Throws<TransformException>(() => route.Transform(-30, 173, 0, epoch)).Status
        );
        Assert.Equal(
            PointStatus.EpochOutOfRange,
            Assert.Throws<TransformException>(() => route.Transform(-41, 173, 0, 1980)).Status
        );
    }

    private const string Piecewise = """
        {"type": "piecewise", "parameters": {"before_first": "linear", "after_last": "constant",
         "model": [{"epoch": "2000-01-01T00:00:00Z", "scale_factor": 0}, {"epoch": "2002-01-01T00:00:00Z", "scale_factor": 2}]}}
        """;

    private const string Exponential = """
        {"type": "exponential", "parameters": {"reference_epoch": "2000-01-01T00:00:00Z", "relaxation_constant": 2,
         "before_scale_factor": 0.5, "initial_scale_factor": 1, "final_scale_factor": 3}}
        """;

    private Catalog Here() => Catalog.BuiltIn.With(new SurfaceStore([_folder.Path], usualFolders: false));
}
