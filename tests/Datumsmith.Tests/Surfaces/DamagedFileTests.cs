using System.Text;
using Datumsmith.Surfaces;
using static Datumsmith.Tests.Surfaces.GridFiles;

namespace Datumsmith.Tests.Surfaces;

public sealed class DamagedFileTests : IDisposable
{
    private const int MostBytes = 8 << 20;
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.gsb", "distortion-surface")]
    [InlineData("a.gtx", "geoid")]
    [InlineData("net.json", "triangulation")]
    [InlineData("model.json", "deformation")]
    public void Fuzzed_files_are_read_or_refused_by_name_without_a_large_allocation(string name, string method)
    {
        _folder.Write("up.gtx", Gtx(-42, 172, 1, 3, 3, (_, _) => 1));
        Fuzz(
            name,
            method,
            1000,
            method switch
            {
                "geoid" => Gtx(-42, 172, 1, 3, 3, (_, _) => 1),
                "triangulation" => Encoding.UTF8.GetBytes(Triangles),
                "deformation" => Encoding.UTF8.GetBytes(
                    Deformation("""{"type": "velocity", "parameters": {"reference_epoch": "2000-01-01T00:00:00Z"}}""")
                ),
                _ => Ntv2(
                    false,
                    ("A", "NONE", -42, 172, 1, (_, _) => (1, 1)),
                    ("B", "A", -41, 173, 0.25, (_, _) => (1, 1))
                ),
            }
        );
    }

    [SkippableTheory]
    [InlineData("nzgd2kgrid0005.gsb", "distortion-surface", 0, false)]
    [InlineData("nzgd2kgrid0005.gsb", "distortion-surface", 16, false)]
    [InlineData("wellht1953-nzvd2016.gtx", "geoid", 0, false)]
    [InlineData("nz_linz_nzgd2kgrid0005.tif", "distortion-surface", 0, false)]
    [InlineData("wellht1953-nzvd2016.gtx", "geoid", 0, true)]
    public void A_file_whose_second_half_is_zeros_is_refused(string name, string method, int cut, bool asPlainTiff)
    {
        var path = Outside.Data($"surfaces/{name}");
        if (asPlainTiff)
        {
            Gdal.Run(_folder.Path, "gdal_translate", path, name = "plain.tif");
            path = _folder[name];
        }

        var bytes = File.ReadAllBytes(path)[..^cut];
        Through(_folder.Write($"whole/{name}", bytes), method).Transform(-41.2, 175);
        Array.Clear(bytes, bytes.Length / 2, bytes.Length - (bytes.Length / 2));
        var error = Assert.Throws<SurfaceException>(() =>
            Through(_folder.Write($"zeros/{name}", bytes), method).Transform(-41.2, 175)
        );
        Assert.Contains(name, error.Message, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("test_hgrid_tiled.tif", "distortion-surface")]
    [InlineData("test_vgrid_with_subgrid.tif", "geoid")]
    public void A_tiff_cut_short_is_refused(string name, string method)
    {
        var whole = File.ReadAllBytes(Outside.Data($"formats/{name}"));
        Assert.All(
            Enumerable.Range(0, 40).Select(i => i * whole.Length / 40),
            length =>
                Assert.Throws<SurfaceException>(() =>
                    Through(_folder.Write(name, whole[..length]), method).Transform(52.1, 4.1)
                )
        );
    }

    [Fact]
    public void A_header_that_promises_more_than_the_file_holds_is_refused_at_once()
    {
        var bytes = Gtx(-42, 172, 0.001, 3, 3, (_, _) => 1);
        bytes[34] = bytes[38] = 0x40;
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains(
            "cut short",
            Assert
                .Throws<SurfaceException>(() => Through(_folder.Write("a.gtx", bytes), "geoid").Transform(-41, 173))
                .Message,
            StringComparison.Ordinal
        );
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes);
    }

    private void Fuzz(string name, string method, int rounds, byte[] sound)
    {
        var random = new Random(11);
        var refused = 0;
        for (var round = 0; round < rounds; round++)
        {
            byte[] bytes = round % 5 == 0 ? sound[..random.Next(sound.Length)] : [.. sound];
            for (var i = random.Next(1, 4); i > 0 && round % 5 != 0; i--)
            {
                bytes[random.Next(bytes.Length)] =
                    random.Next(2) == 0 ? (byte)random.Next(256) : "\0\u007F9-[\"e"u8[random.Next(7)];
            }

            var route = Through(_folder.Write(name, bytes), method, inverse: round % 2 == 0);
            var before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                route.Transform([-40.9, 25, -42], [173.1, 50, 172], epoch: 2010);
            }
            catch (SurfaceException error)
            {
                refused++;
                Assert.NotEmpty(error.FileName);
            }

            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes);
        }

        Assert.InRange(refused, rounds / 5, rounds - 1);
    }
}
