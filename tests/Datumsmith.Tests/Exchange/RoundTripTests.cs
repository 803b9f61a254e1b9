using System.Text.RegularExpressions;
using Datumsmith.Interchange;

namespace Datumsmith.Tests.Exchange;

/// <summary>One registered grid of each kind, through every text format, in both directions between PROJ and us.</summary>
public partial class RoundTripTests
{
    private const double TenthOfAMillimetre = 1e-4;

    /// <summary>The first current grid with each combination of method, axes, unit and prime meridian.</summary>
    private static IEnumerable<GridDefinition> Kinds =>
        Catalog
            .Register.Grids.Rows.Where(row =>
                row is { Refusal: null, IsDeprecated: false } && char.IsAsciiDigit(row.Key[0])
            )
            .Select(row => (GridDefinition)Catalog.BuiltIn.FindSystem(row.Key).Horizontal)
            .DistinctBy(grid =>
                (
                    grid.Steps[0].Method,
                    grid.Westing,
                    grid.Southing,
                    grid.NorthingFirst,
                    grid.MetresPerUnit == 1,
                    DatumOf(grid).PrimeMeridian == 0
                )
            );

    [SkippableTheory]
    [InlineData(ExportFormat.Proj)]
    [InlineData(ExportFormat.Wkt)]
    [InlineData(ExportFormat.Prj)]
    public void An_export_gives_proj_the_same_coordinates_or_warns_or_is_refused(ExportFormat format)
    {
        Outside.NeedProj();
        var compared = 0;
        Assert.All(
            Kinds,
            grid =>
            {
                ExportResult exported;
                try
                {
                    exported = Exporter.Export(Catalog.BuiltIn, new ReferenceSystem(grid), format);
                }
                catch (InterchangeException)
                {
                    return;
                }

                if (
                    exported.Warning?.Contains("PROJ computes", StringComparison.Ordinal) != true
                    && grid.Steps[0].Spec.InProj is null
                )
                {
                    var text =
                        format == ExportFormat.Proj ? Shift().Replace(exported.Text, "") + " +type=crs" : exported.Text;
                    var miss = MissInProj(grid, text);
                    Assert.True(
                        miss <= TenthOfAMillimetre,
                        $"EPSG:{grid.Epsg} ({grid.Steps[0].Method}) is {miss:G3} m off as {format}."
                    );
                    compared++;
                }
            }
        );
        Assert.InRange(compared, 45, int.MaxValue);
    }

    [SkippableTheory]
    [Trait(Stage.Key, Stage.Release)]
    [InlineData("WKT2_2019")]
    [InlineData("WKT1_GDAL")]
    [InlineData("WKT1_ESRI")]
    [InlineData("PROJJSON")]
    [InlineData("PROJ")]
    public void What_proj_writes_is_read_to_the_coordinates_that_proj_gives(string format)
    {
        Outside.Need("projinfo");
        var compared = 0;
        using var importer = new Importer(Catalog.BuiltIn);
        Assert.All(
            Kinds.Where(grid => grid.Steps[0].Spec.InProj is null),
            grid =>
            {
                // The installed PROJ lacks the newest codes and methods, and its eqc means something else than a newer one's.
                var text = Shell.Run(".", "projinfo", $"EPSG:{grid.Epsg}", "-q", "-o", format).Output;
                if (text.Trim().Length == 0 || text.Contains("=eqc", StringComparison.Ordinal))
                {
                    return;
                }

                ImportResult imported = null;
                var refusal = Record.Exception(() => imported = importer.Import(text));
                Assert.True(refusal is null, $"EPSG:{grid.Epsg}: {refusal?.Message} {text}");
                if (imported.Notes.Any(note => note.Contains("WKT 1 does not say", StringComparison.Ordinal)))
                {
                    // PROJ reads the text alone, where we go by its code. The next tests hold these.
                    return;
                }

                var read = (GridDefinition)imported.Catalog.FindSystem(imported.Id).Horizontal;
                var miss = MissInProj(read with { Area = grid.Area }, Shift().Replace(text, ""), imported.Catalog);
                Assert.True(
                    miss is <= TenthOfAMillimetre or double.PositiveInfinity,
                    $"EPSG:{grid.Epsg} ({grid.Steps[0].Method}) is {miss:G3} m off as {format}."
                );
                compared += double.IsFinite(miss) ? 1 : 0;
            }
        );
        // WKT 1 has no form for about a third of the kinds.
        Assert.InRange(compared, 40, int.MaxValue);
    }

    [SkippableFact]
    public void An_esri_prj_is_matched_to_its_code_by_its_names()
    {
        Outside.Need("projinfo");
        using var importer = new Importer(Catalog.BuiltIn);
        Assert.All(
            [
                28992,
                2056,
                21781,
                5514,
                2263,
                32040,
                31370,
                3857,
                3413,
                2154,
                25832,
                3035,
                27572,
                23030,
                31467,
                3375,
                6677,
            ],
            code =>
            {
                var imported = importer.Import(
                    Shell.Run(".", "projinfo", $"EPSG:{code}", "-q", "-o", "WKT1_ESRI").Output
                );
                Assert.Equal(code, imported.Catalog.FindSystem(imported.Id).Horizontal.Epsg);
            }
        );
    }

    [SkippableTheory]
    [InlineData(5513)] // Its axes point south and west.
    [InlineData(9311)] // Its method is the spherical form.
    [InlineData(31300)]
    public void What_gdals_wkt_cannot_say_comes_from_its_code(int code)
    {
        Outside.Need("projinfo");
        using var importer = new Importer(Catalog.BuiltIn);

        var imported = importer.Import(Shell.Run(".", "projinfo", $"EPSG:{code}", "-q", "-o", "WKT1_GDAL").Output);

        Assert.Equal(Catalog.BuiltIn.FindSystem($"EPSG:{code}").Horizontal.Id, imported.Id);
    }

    [Fact]
    public void The_resolutions_that_arcgis_adds_are_reported_as_unused()
    {
        using var importer = new Importer(Catalog.BuiltIn);
        var text = Exporter.Export(Catalog.BuiltIn, Catalog.BuiltIn.FindSystem("Wgs84"), ExportFormat.Prj).Text;

        var imported = importer.Import(text + ";-400 -400 1000000000;-100000 10000;IsHighPrecision");

        Assert.Equal("Wgs84", imported.Id);
        Assert.Contains(imported.Notes, note => note.Contains("not used", StringComparison.Ordinal));
    }

    [Fact]
    public void A_definition_that_was_edited_under_its_code_is_taken_as_written()
    {
        using var importer = new Importer(Catalog.BuiltIn);
        var text = Exporter.Export(Catalog.BuiltIn, Catalog.BuiltIn.FindSystem("EPSG:28992"), ExportFormat.Prj).Text;

        var imported = importer.Import(text.Replace("155000", "155100", StringComparison.Ordinal));

        Assert.Contains(imported.Notes, note => note.Contains("taken as it is written", StringComparison.Ordinal));
        Ground.Near(
            (100, 0, 0),
            imported.Catalog.FindRoute("EPSG:28992", imported.Id).Transform(0, 0),
            Ground.Micrometre
        );
    }

    private static DatumDefinition DatumOf(GridDefinition grid) => Catalog.BuiltIn.Graph.DatumOf(grid.Id);

    /// <summary>Metres between our result and PROJ's for a text, in whichever order its axes are. Infinite if it has none.</summary>
    private static double MissInProj(GridDefinition grid, string text, Catalog catalog = null)
    {
        catalog ??= Catalog.BuiltIn;
        var datum = catalog.Graph.DatumOf(grid.Id);
        var latitude = double.Lerp(grid.Area.South, grid.Area.North, 0.4);
        var longitude = Math.IEEERemainder(grid.Area.West + (0.4 * grid.Area.Width) - datum.PrimeMeridian, 360);
        var ours = catalog.FindRoute(datum.Id, grid.Id).Transform(latitude, longitude);

        using var projected = Proj.Create(text);
        using var geographic = projected.Geographic;
        using var operation = geographic.To(projected);
        var input = Array.ConvertAll(
            geographic.Axes,
            axis => double.DegreesToRadians(axis.Direction == "north" ? latitude : longitude) / axis.Unit
        );
        var theirs = operation.Transform(input[0], input[1]);
        return grid.MetresPerUnit
            * Math.Min(
                double.Hypot(ours.First - theirs.X, ours.Second - theirs.Y),
                double.Hypot(ours.First - theirs.Y, ours.Second - theirs.X)
            );
    }

    [GeneratedRegex(@"\+towgs84=\S+")]
    private static partial Regex Shift();
}
