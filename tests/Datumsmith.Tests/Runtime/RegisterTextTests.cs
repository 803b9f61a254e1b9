using Datumsmith.RegisterTool;

namespace Datumsmith.Tests.Runtime;

/// <summary>The committed text of the register as a whole.</summary>
public class RegisterTextTests
{
    private static readonly string Folder = Path.Combine(Places.Root, "definitions/register");

    [SkippableFact]
    [Trait(Stage.Key, Stage.Release)]
    public void Running_the_tool_again_changes_nothing()
    {
        using var copy = new TempFolder();
        Array.ForEach(Directory.GetFiles(Folder), file => File.Copy(file, copy[Path.GetFileName(file)]));

        RegisterWriter.Write(Outside.Data("register/proj.db"), Outside.Data("register/surface-files.csv"), copy.Path);

        Assert.All(
            Directory.GetFiles(copy.Path),
            file =>
                Assert.Equal(File.ReadAllLines(Path.Combine(Folder, Path.GetFileName(file))), File.ReadAllLines(file))
        );
    }

    [Fact]
    public void Every_written_default_is_a_whole_route_whose_operations_overlap_and_move_no_position_by_a_file()
    {
        var catalog = Catalog.BuiltIn;
        foreach (var line in Catalog.Register.Defaults.Rows.Where(line => line["chain"] != "none"))
        {
            var from = catalog.Registered.System(line.Key);
            var legs = catalog.Registered.Chain(line.List("chain"));

            Assert.Equal(
                [from is GridDefinition ? from.Parent : from.Id, .. legs.Select(leg => leg.To)],
                [.. legs.Select(leg => leg.From), catalog.Registered.System(line["to"]).Id]
            );
            Assert.True(Routing.Overlap.Holds(legs), line["chain"]);
            Assert.DoesNotContain(
                legs,
                leg =>
                    leg.Definition is TransformationDefinition { NeedsFile: true } shift
                    && catalog.Graph[shift.To] is DatumDefinition
            );
        }
    }

    [Fact]
    public void Every_current_datum_and_a_grid_of_each_method_can_be_spelt_out()
    {
        var rows = Catalog
            .Register.Datums.Rows.Where(row => Catalog.Register.Ellipsoids.Find(row["ellipsoid"])["body"] == "")
            .Concat(Catalog.Register.Grids.Rows.DistinctBy(row => row["steps"].Split(';')[0]));
        using var importer = new Interchange.Importer(Catalog.BuiltIn);

        Assert.All(
            rows.Where(row => row is { IsDeprecated: false, Refusal: null }),
            row => Assert.Equal(row["id"], importer.Import(Registry.RegisterKey.InFull(row.Key)).Id)
        );
    }

    [Theory]
    [InlineData("EPSG:27572", "EPSG:2154", "(EPSG:1763)")] // IGN's meridian of Paris, and not the other published one.
    [InlineData("Itrf2020", "EPSG:25832", "Etrf")] // With the plate's motion, and not by two null shifts.
    [InlineData("EPSG:20049", "Wgs84", "Itrf2014")] // Not by way of an old datum's two rough sets.
    [InlineData("EPSG:32040", "Wgs84", "(EPSG:1175)")]
    [InlineData("EPSG:6201", "Wgs84", "(EPSG:1173)")] // Michigan lies in the box of a more accurate set for Ontario.
    public void A_default_is_what_a_local_surveyor_would_take(string from, string to, string words) =>
        Assert.Contains(words, Catalog.BuiltIn.FindRoute(from, to).ToString(), StringComparison.Ordinal);

    [Fact]
    public void An_esri_datum_that_epsg_has_taken_over_is_epsgs() =>
        Assert.Equal(4171, Catalog.BuiltIn.FindSystem("ESRI:104107").Horizontal.Epsg);

    // Belgium defined its Lambert 72 grid twice: with the turned cone, and later with a plain one that gives the same.
    [Fact]
    public void The_two_forms_of_the_belgian_grid_agree() =>
        Ground.Near(
            (150000, 170000, 0),
            Catalog.BuiltIn.FindRoute("EPSG:31300", "EPSG:31370").Transform(150000, 170000),
            0.1
        );

    // The worked example of IOGP Guidance Note 7-2 for method 1046: LN02 to EVRF2000.
    [Fact]
    public void An_inclined_plane_gives_the_published_height() =>
        Assert.Equal(
            472.690,
            Catalog
                .BuiltIn.FindRoute("Etrs89+5728", "Etrs89+5730")
                .Transform(47 + (20 / 60.0), 9 + (40 / 60.0), 473)
                .Third,
            0.001
        );

    // EPSG: Hong Kong's chart datum is 0.146 m below its principal datum.
    [Fact]
    public void A_height_becomes_a_depth_on_another_datum() =>
        Assert.Equal(
            5 - 0.146,
            Catalog.BuiltIn.FindRoute("EPSG:2326+5738", "EPSG:2326+5739").Transform(830000, 820000, -5).Third,
            1e-9
        );
}
