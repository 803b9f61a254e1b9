using Datumsmith.Interchange;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Exchange;

public sealed class ImportTests : IDisposable
{
    private const string Texas = """
        PROJCS["NAD_1927_StatePlane_Texas_South_Central",GEOGCS["GCS_North_American_1927",DATUM["D_North_American_1927",SPHEROID["Clarke_1866",6378206.4,294.9786982]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",2000000.0],PARAMETER["False_Northing",0.0],
        PARAMETER["Central_Meridian",-99.0],PARAMETER["Standard_Parallel_1",28.38333333333333],PARAMETER["Standard_Parallel_2",30.28333333333333],
        PARAMETER["Latitude_Of_Origin",27.83333333333333],UNIT["Foot_US",0.3048006096012192]]
        """;

    private readonly Importer _importer = new(Catalog.BuiltIn);

    public void Dispose() => _importer.Dispose();

    // The worked example of IOGP Guidance Note 7-2 for method 9802.
    [Fact]
    public void Esri_wkt_in_survey_feet_is_recognised_by_its_numbers()
    {
        var result = _importer.Import(Texas, "Texas");
        Near((2963503.91, 254759.80, 0), result.Catalog.FindRoute("Nad27", "Texas").Transform(28.5, -96), 0.01);
        Assert.Equal(32040, result.Catalog.FindSystem("Texas").Horizontal.Epsg);
        Assert.Equal(1175, result.Catalog.FindRoute("Texas", "Wgs84").Operations[1].Definition.Epsg);
        Assert.Empty(Compiler.Build("", result.Yaml).Problems);
    }

    // The paper's parameters are in the coordinate frame convention, and TOWGS84 has the opposite signs.
    [Theory]
    [InlineData("+proj=longlat +a=6378160.000001 +rf=298.25 +towgs84=-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191")]
    [InlineData(
        """GEOGCS["Mine",DATUM["Mine",SPHEROID["ANS",6378160,298.25],TOWGS84[-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]"""
    )]
    public void Towgs84_rotations_are_position_vector(string definition) =>
        Near(
            (Dms(-19, 46, 1.8614), Dms(128, 58, 46.2535), 494.388),
            _importer
                .Import(definition, "Old")
                .Catalog.FindRoute("Old", "Gda94")
                .Transform(Dms(-19, 46, 7.0116), Dms(128, 58, 41.6617), 487.710),
            0.004,
            geographic: true
        );

    [Theory]
    [InlineData("+proj=utm +zone=33 +datum=WGS84 +units=m +no_defs", "UtmZone33N")]
    [InlineData(
        "+proj=utm +zone=52 +south +ellps=aust_SA +towgs84=-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191",
        "Amg84Zone52"
    )]
    [InlineData("epsg:28352", "Mga94Zone52")]
    [InlineData("+proj=utm +zone=52 +south +ellps=GRS80", "ImportedGrid")]
    public void Catalog_entries_are_reused_but_never_on_the_ellipsoid_alone(string definition, string id) =>
        Assert.Equal(id, _importer.Import(definition).Id);

    [Fact]
    public void A_definitions_own_shift_is_used_and_changes_no_other_route()
    {
        var result = _importer.Import("+proj=longlat +datum=OSGB36 +towgs84=375,-111,431");
        Assert.Equal("Osgb36ToWgs84Imported", result.Catalog.FindRoute(result.Id, "Wgs84").ToString());
        Assert.Equal((52, -1, 0), result.Catalog.FindRoute(result.Id, "Osgb36").Transform(52, -1));
        Assert.Equal(1314, result.Catalog.FindRoute("Osgb36", "Wgs84").Operations[0].Definition.Epsg);
    }

    [Theory]
    [InlineData("+proj=vandg +ellps=GRS80", "'vandg' is not supported")]
    [InlineData("+proj=tmerc +ellps=GRS80 +geoidgrids=a.gtx,b.gtx", "falls back")]
    [InlineData("+proj=tmerc +ellps=GRS80 +nadgrids=@null", "falls back")]
    [InlineData("+proj=tmerc +k=9996", "not plausible")]
    [InlineData("GEOGCS[\"a\",\nDATUM[\"b\"", "line 2, column 10")]
    [InlineData("VERT_CS[\"a\"]", "VERT_CS is not supported")]
    public void What_cannot_be_imported_is_refused_by_name(string definition, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<InterchangeException>(() => _importer.Import(definition)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Names_stay_text_and_broken_wkt_is_refused()
    {
        const string Name = "a: [b] # \"c\"\n- {d}";
        Assert.Equal(
            Name,
            _importer
                .Import(
                    Texas.Replace(
                        "NAD_1927_StatePlane_Texas_South_Central",
                        Name.Replace("\"", "\"\"", StringComparison.Ordinal),
                        StringComparison.Ordinal
                    ),
                    "A"
                )
                .Catalog.FindSystem("A")
                .Horizontal.Name
        );
        var random = new Random(1);
        Assert.All(
            Enumerable
                .Range(0, 600)
                .Select(_ => random.Next(Texas.Length - 9))
                .Select(at => Texas.Remove(at, random.Next(1, 9)))
                .Append(string.Concat(Enumerable.Repeat("A[", 100_000))),
            text => Assert.True(Record.Exception(() => _importer.Import(text)) is null or InterchangeException, text)
        );
    }

    [SkippableTheory]
    [InlineData(
        27572,
        "+proj=lcc +lat_1=46.8 +lat_0=46.8 +k_0=0.99987742 +x_0=600000 +y_0=2200000 +ellps=clrk80ign +pm=paris +towgs84=-168,-60,320",
        600000,
        2400000
    )]
    [InlineData(
        2277,
        "+proj=lcc +lat_0=29.6666666666667 +lon_0=-100.333333333333 +lat_1=31.8833333333333 +lat_2=30.1166666666667 +x_0=699999.9998984 +y_0=3000000 +ellps=GRS80 +units=us-ft",
        3e6,
        1e7
    )]
    [InlineData(2048, "+proj=tmerc +axis=wsu +lon_0=19 +ellps=WGS84", 50000, 3750000)]
    public void A_code_and_each_of_its_texts_reach_wgs84_as_proj_does(
        int code,
        string equivalent,
        double first,
        double second
    )
    {
        Outside.Need("projinfo");
        Outside.NeedProj();
        using var proj = Proj.Create(
            $"+proj=pipeline +step +inv {equivalent} +step +proj=unitconvert +xy_in=rad +xy_out=deg"
        );
        var expected = proj.Transform(first, second);
        string Text(string format) =>
            Shell.Run(".", "projinfo", $"EPSG:{code}", "-q", "--boundcrs-to-wgs84", "-o", format).Output;
        Assert.All(
            [$"EPSG:{code}", Text("WKT1_GDAL"), Text("WKT2_2019"), Text("WKT2_2015"), Text("PROJ")],
            definition =>
            {
                var (latitude, longitude, _) = _importer
                    .Import(definition, "Mine")
                    .Catalog.FindRoute("Mine", "Wgs84")
                    .Transform(first, second);
                Near((expected.Y, expected.X, 0), (latitude, longitude, 0), 0.001, geographic: true, definition);
            }
        );
    }

    [SkippableFact]
    public void Every_catalog_grid_exports_as_epsg_defines_it_and_imports_as_itself()
    {
        Outside.NeedProj();
        foreach (var grid in Catalog.BuiltIn.Definitions.OfType<GridDefinition>().Where(grid => grid.Epsg > 0))
        {
            var texts = Enum.GetValues<ExportFormat>()
                .ToDictionary(
                    format => format,
                    format => Exporter.Export(Catalog.BuiltIn, new ReferenceSystem(grid), format).Text
                );
            using Proj registered = Proj.Create($"EPSG:{grid.Epsg}");
            using Proj ours = Proj.Create(texts[ExportFormat.Wkt]);

            // EPSG names a polar grid's axes by their meridians. ExportTests compares its coordinates.
            Assert.True(
                grid.Id.StartsWith("Ups", StringComparison.Ordinal) || ours.IsEquivalentTo(registered),
                grid.Id
            );
            Assert.All(
                [texts[ExportFormat.Wkt], texts[ExportFormat.Prj]],
                text => Assert.Equal(grid.Id, _importer.Import(text).Id)
            );
        }
    }

    [SkippableTheory]
    [InlineData("Gda94ToAmg84Zone52Mtm", "proj", 497720.069, 7814116.156)]
    [InlineData("Gda94ToAmg84Zone52Mtm", "wkt", 497720.069, 7814116.156)]
    [InlineData("Gda94ToAmg84Zone52Mtm", "prj", 497720.069, 7814116.156)]
    public void A_direct_projection_exports_as_a_grid_on_its_source_datum(
        string name,
        string format,
        double easting,
        double northing
    )
    {
        Outside.NeedProj();
        using Proj source = Proj.Create("EPSG:4283");
        using Proj target = Proj.Create(
            Tool.Run($"export {name} --format {format}").Succeeded().Output + (format == "proj" ? " +type=crs" : "")
        );
        using Proj route = source.To(target);
        var (x, y, _, _) = route.Transform(Dms(-19, 46, 1.8614), Dms(128, 58, 46.2535));
        Near((easting, northing, 0), (x, y, 0), 0.003);
    }

    [SkippableFact]
    public void A_helmert_set_exports_as_an_operation()
    {
        Outside.NeedProj();
        using var proj = Proj.Create(Tool.Run("export Agd84ToGda94 --format wkt").Succeeded().Output);
        var (latitude, longitude, _, _) = proj.Transform(Dms(-19, 46, 7.0116), Dms(128, 58, 41.6617));
        Near((Dms(-19, 46, 1.8614), Dms(128, 58, 46.2535), 0), (latitude, longitude, 0), 0.02, geographic: true);
        Tool.Run("export Agd84ToGda94 --format prj").Refused("cannot express");
    }
}
