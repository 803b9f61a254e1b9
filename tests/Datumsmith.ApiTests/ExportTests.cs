using Datumsmith.Interchange;

namespace Datumsmith.ApiTests;

/// <summary>PROJJSON, OGC's WKT 1, and systems with three axes, as PROJ reads them.</summary>
public class ExportTests
{
    private static readonly ExportFormat[] Formats = [ExportFormat.Wkt, ExportFormat.ProjJson, ExportFormat.Wkt1];

    /// <summary>One grid for each of GDAL's names, and some that need its extension.</summary>
    [SkippableTheory]
    [InlineData(27700)]
    [InlineData(2193)]
    [InlineData(2046)]
    [InlineData(2263)]
    [InlineData(2062)]
    [InlineData(27572)]
    [InlineData(28992)]
    [InlineData(2056)]
    [InlineData(3078)]
    [InlineData(2066)]
    [InlineData(3395)]
    [InlineData(3994)]
    [InlineData(3857)]
    [InlineData(6933)]
    [InlineData(3577)]
    [InlineData(5880)]
    [InlineData(3031)]
    [InlineData(5041)]
    [InlineData(3035)]
    [InlineData(5514)]
    [InlineData(27200)]
    [InlineData(8857)]
    [InlineData(54009)]
    [InlineData(54026)]
    [InlineData(102005)]
    public void Proj_reads_an_exported_grid_as_its_own_entry_and_so_do_we(int srid)
    {
        Outside.NeedProj();
        var system = ReferenceSystem.FromSrid(srid);
        var description = system.Describe();
        var area = description.Area;
        var (easting, northing, _) = Route
            .Between(new(description.Datum), system)
            .Transform(
                double.Lerp(area.South, area.North, 0.6),
                area.West + (0.6 * area.Width) - description.Datum.PrimeMeridian
            );
        var (x, y) = description.AuthorityAxes[0] == description.Axes[0] ? (easting, northing) : (northing, easting);
        using var own = Proj.Create(description.Code);
        foreach (var format in Formats)
        {
            // Without its code, neither reader can look the grid up.
            var text = Exporter
                .Export(system, format)
                .Text.Replace($"{srid}", "1")
                .Replace(description.Name, "Exported");
            using var exported = Proj.Create(text);
            using var between = own.To(exported);
            var theirs = between.Transform(x, y);

            Ground.Near((x, y, 0), (theirs.X, theirs.Y, 0), 0.002, what: text);
            Ground.Near(
                (easting, northing, 0),
                Route.Between(description.Code, text).Transform(easting, northing),
                1e-4,
                what: text
            );
        }
    }

    [SkippableTheory]
    [InlineData(4326)]
    [InlineData(4807)]
    [InlineData(4979)]
    [InlineData(7843)]
    [InlineData(4978)]
    [InlineData(7789)]
    [InlineData(7405)]
    [InlineData(9895)]
    public void A_system_stays_what_it_is(int srid)
    {
        Outside.Need("projinfo");
        var system = ReferenceSystem.FromSrid(srid);
        foreach (var format in Formats)
        {
            var text = Exporter.Export(system, format).Text;
            var asProjReadsIt = Shell.Run(".", "projinfo", "-q", "-o", "WKT2:2019", text).Succeeded().Output;
            foreach (var read in new[] { text, asProjReadsIt }.Select(each => ReferenceSystem.Parse(each).Describe()))
            {
                Assert.Equal((format, system.Describe().Kind, srid), (format, read.Kind, read.Srid));
            }
        }
    }

    [SkippableFact]
    public void A_grid_with_the_northing_first_is_not_turned_by_its_extension()
    {
        Outside.NeedProj();
        using var own = Proj.Create("EPSG:6247");
        using var exported = Proj.Create(Exporter.Export(ReferenceSystem.FromSrid(6247), ExportFormat.Wkt1).Text);
        using var between = own.To(exported);

        var theirs = between.Transform(110000, 92000);

        Ground.Near((92000, 110000, 0), (theirs.X, theirs.Y, 0), 0.002);
    }

    [Fact]
    public void Wkt1_has_the_shift_that_readers_without_codes_need() =>
        Assert.Contains(
            "TOWGS84[446.448,-125.157,542.06,0.15,0.247,0.842,-20.489]",
            Exporter.Export(ReferenceSystem.FromSrid(27700), ExportFormat.Wkt1).Text
        );

    [Fact]
    public void A_format_without_a_third_axis_says_so_or_refuses()
    {
        Assert.Contains(
            "ellipsoidal heights",
            Exporter.Export(ReferenceSystem.FromSrid(4979), ExportFormat.Prj).Warning
        );
        Assert.StartsWith("+proj=geocent", Exporter.Export(ReferenceSystem.FromSrid(4978), ExportFormat.Proj).Text);
        Assert.Throws<InterchangeException>(() => Exporter.Export(ReferenceSystem.FromSrid(4978), ExportFormat.Prj));
    }

    [Fact]
    public void A_rotated_pole_is_never_written_as_plain_latitude_and_longitude()
    {
        var rotated = ReferenceSystem.Parse("+proj=ob_tran +o_proj=longlat +o_lat_p=40 +lon_0=10 +datum=WGS84");
        Assert.Throws<InterchangeException>(() => Exporter.Export(rotated, ExportFormat.Prj));
        foreach (var format in new[] { ExportFormat.Wkt, ExportFormat.ProjJson })
        {
            // The origin is 90° from the new pole.
            var route = Route.Between(Exporter.Export(rotated, format).Text, "EPSG:4326");
            Ground.Near((50, 10, 0), route.Transform(0, 0), 1e-6, geographic: true);
        }
    }
}
