using System.IO.Compression;
using Datumsmith.Definitions;
using Datumsmith.Surfaces;

namespace Datumsmith.ApiTests;

public class SurfaceStreamTests
{
    private const string Name = "shift.tinshift.json";
    private const string Yaml = $$"""
        version: 1
        grids: [{ id: Old }, { id: New }]
        transformations: [{ id: Sheet, from: Old, to: New, method: triangulation, file: {{Name}}, accuracy: 1 m }]
        """;

    private readonly SurfaceStore _store = new([], usualFolders: false);

    [Fact]
    public void A_failure_to_load_is_tried_again_at_the_next_call()
    {
        var route = Catalog.BuiltIn.Parse(Yaml).With(_store).FindRoute("Old", "New");
        Assert.Contains("is missing", Assert.Throws<SurfaceException>(() => route.Transform(1, 2)).Message);

        _store.AddStream(Name, () => throw new IOException("The share is down."));
        Assert.Throws<IOException>(() => route.Transform(1, 2));

        _store.AddStream(Name, () => new MemoryStream("{ \"file_"u8.ToArray()));
        Assert.Contains(Name, Assert.Throws<SurfaceException>(() => route.Transform(1, 2)).Message);

        _store.AddResources(typeof(SurfaceStreamTests).Assembly);
        Ground.Near((11, 22, 0), route.Transform(1, 2), Ground.Micrometre);
    }

    [Fact]
    public void A_typed_class_in_a_static_chain_tries_again_too()
    {
        var file = $"{Guid.NewGuid():N}.json";
        var lines = Compiler.Run(
            $$"""
            using Datumsmith;
            using Datumsmith.Local;
            using Datumsmith.Surfaces;
            try { Chains.Both.Apply(new double[100], new double[100]); }
            catch (SurfaceException) { Console.WriteLine("missing"); }

            var tests = System.Reflection.Assembly.Load("Datumsmith.ApiTests");
            var resource = tests.GetManifestResourceNames().Single();
            SurfaceStore.Default.AddStream("{{file}}", () => tests.GetManifestResourceStream(resource)!);
            Console.WriteLine(Chains.Both.Apply(new(1, 2)).ToString("F3"));

            static class Chains
            {
                public static readonly Transform<Projected<Old>, Projected<New>> Both =
                    Sheet.Instance.At(2020).Inverse().Inverse();
            }
            """,
            Yaml.Replace(Name, file)
        );

        Assert.Equal(["missing", "11.000 22.000"], lines);
    }

    [SkippableTheory]
    [InlineData("Nzgd49", "Nzgd2000", "EPSG:1568", "nzgd2kgrid0005.gsb")]
    [InlineData("Nzgd49", "Nzgd2000", "EPSG:1568", "nz_linz_nzgd2kgrid0005.tif")]
    [InlineData("Nzgd2000", "Itrf96", "Nzgd2000ToItrf96", "nz_linz_nzgd2000-*")]
    [InlineData("Nzgd2000+Nzvd2016", "Nzgd2000+EPSG:5770", null, "wellht1953-nzvd2016.gtx")]
    public void Each_format_reads_from_a_stream_that_cannot_seek_as_from_its_file(
        string from,
        string to,
        string via,
        string files
    )
    {
        using var archive = new ZipArchive(Zipped(Directory.GetFiles(Outside.Data("surfaces"), files)));
        foreach (var entry in archive.Entries)
        {
            _store.AddStream(entry.Name, entry.Open);
        }

        (double, double, double) Wellington(Catalog catalog) =>
            catalog.FindRoute(from, to, via is null ? [] : [via]).Transform(-41.3, 174.8, 10, 2020);

        Ground.Near(
            Wellington(Catalog.BuiltIn.With(new SurfaceStore([Outside.Data("surfaces")], false))),
            Wellington(Catalog.BuiltIn.With(_store)),
            Ground.Micrometre,
            geographic: true
        );
    }

    private static MemoryStream Zipped(string[] paths)
    {
        var bytes = new MemoryStream();
        using var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true);
        Array.ForEach(
            paths,
            path => archive.CreateEntryFromFile(path, Path.GetFileName(path), CompressionLevel.Fastest)
        );
        return bytes;
    }
}
