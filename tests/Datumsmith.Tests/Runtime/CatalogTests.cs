using Datumsmith.Routing;

namespace Datumsmith.Tests.Runtime;

public class CatalogTests
{
    private static Catalog BuiltIn => Catalog.BuiltIn;

    [Theory]
    [InlineData("Agd66", "Gda94", "1278")]
    [InlineData("Agd84", "Gda2020", "1280 8048")]
    [InlineData("Agd84", "Wgs84", "1280 1150")]
    [InlineData("Gda2020", "Wgs84", "8450")]
    [InlineData("Nzgd49", "Nzgd2000", "1701")]
    [InlineData("Rt90", "Etrs89", "1895 1878")]
    [InlineData("Osgb36", "Etrs89", "1314 1149")]
    [InlineData("Itrf2014", "Mga2020Zone55", "8049")]
    [InlineData("Itrf2014", "Nzgd2000", "9083 0")]
    [InlineData("Nztm2000", "Nztm2000+Wellington1953", "9326 9324")]
    public void Default_routes_use_the_declared_transformations(string from, string to, string codes) =>
        Assert.Equal(
            codes,
            string.Join(
                ' ',
                BuiltIn
                    .FindRoute(from, to)
                    .Operations.Select(leg => leg.Definition)
                    .OfType<TransformationDefinition>()
                    .Select(t => t.Epsg)
            )
        );

    [Theory]
    [InlineData("mga94zone52", "Mga94Zone52")]
    [InlineData("epsg:28352", "Mga94Zone52")]
    [InlineData("GDA94 / MGA zone 52", "Mga94Zone52")]
    [InlineData("NZTM", "Nztm2000")]
    [InlineData("EPSG:4939", "Gda94")]
    [InlineData("EPSG:4938", "Gda94Geocentric")]
    [InlineData("EPSG:2193+7839", "Nztm2000+Nzvd2016")]
    public void A_system_answers_to_its_names_and_codes(string name, string id) =>
        Assert.Equal(id, BuiltIn.FindSystem(name).ToString());

    [Fact]
    public void A_direct_projection_answers_to_its_code_as_a_system_and_as_a_way()
    {
        Assert.Equal("Sweref99ToRt90West25Direct (EPSG:3847)", BuiltIn.FindRoute("EPSG:4619", "EPSG:3847").ToString());
        Assert.Equal(
            BuiltIn.FindRoute("EPSG:4619", "EPSG:3847").ToString(),
            BuiltIn.FindRoute("Sweref99", "EPSG:3021", "EPSG:3847").ToString()
        );
    }

    [Theory]
    [InlineData("Mga94Zone25", "Gda94", "", "Did you mean 'Mga94Zone52'")]
    [InlineData("Agd84", "Gda94", "EPSG:1701", "No route from Agd84 to Gda94 passes through Nzgd49ToNzgd2000")]
    [InlineData("Gda94", "Gda94", "Gda94ToAhdAusGeoid98", "changes heights")]
    [InlineData("Gda94", "Ahd", "", "vertical datum")]
    [InlineData("Mga94", "Gda94", "", "family of zones")]
    public void What_has_no_route_is_an_error(string from, string to, string via, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<RouteException>(() => BuiltIn.FindRoute(from, to, via.Length > 0 ? [via] : [])).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_datum_without_a_transformation_reaches_no_other() =>
        Assert.Throws<RouteException>(() =>
            BuiltIn.Parse("{ version: 1, datums: [{ id: Island, ellipsoid: Wgs84 }] }").FindRoute("Island", "Wgs84")
        );

    [Fact]
    public void Added_datums_and_alternatives_change_no_route()
    {
        var more = BuiltIn.Parse(
            """
            version: 1
            datums:
              - { id: Site, ellipsoid: Ans }
              - { id: Annex, ellipsoid: Ans }
            transformations:
              - { id: Agd84ToGda2020, from: Agd84, to: Gda2020, method: identity, accuracy: 0 m }
              - { id: Better, from: Agd84, to: Gda94, method: identity, accuracy: 0 m }
              - { id: Inwards, from: Gda94, to: Site, method: identity, accuracy: 1 m }
              - { id: Onwards, from: Site, to: Annex, method: identity, accuracy: 1 m }
            """
        );
        var datums = BuiltIn.Definitions.OfType<DatumDefinition>().Select(datum => datum.Id).ToList();
        Assert.All(
            from a in datums
            from b in datums
            select (a, b),
            pair =>
                Assert.Equal(
                    RoutePlanner.DefaultChain(BuiltIn.Graph, pair.a, pair.b),
                    RoutePlanner.DefaultChain(more.Graph, pair.a, pair.b)
                )
        );
        Assert.Equal(
            "inverse Onwards, then inverse Inwards, then inverse Agd84ToGda94 (EPSG:1280)",
            more.FindRoute("Annex", "Agd84").ToString()
        );
    }

    [Theory]
    [InlineData(-35.3, 149.1, "Agd66ToGda94Grid")]
    [InlineData(-45, 150, "Agd66ToGda94Offshore")]
    public void The_best_route_is_the_most_accurate_whose_area_holds_the_points(
        double latitude,
        double longitude,
        string id
    ) =>
        Assert.Equal(
            id,
            BuiltIn
                .FindRoute("Agd66", "Gda2020")
                .Best(area => area.Contains(latitude, longitude))
                .Operations[0]
                .Definition.Id
        );

    [Theory]
    [InlineData("Utm", 59.33, 18.07, "UtmZone34N")]
    [InlineData("Utm", 0, 6, "UtmZone32N")]
    [InlineData("Utm", -0.001, 5.999, "UtmZone31S")]
    [InlineData("Utm", -43.95, 183.44, "UtmZone1S")]
    [InlineData("Utm", 85, 0, null)]
    [InlineData("Mga94", -33.87, 150.2, "Mga94Zone56")]
    [InlineData("Isg", -36.08, 146.91, "IsgZone552")]
    public void A_point_chooses_its_zone(string family, double latitude, double longitude, string id) =>
        Assert.Equal(id, BuiltIn.FindFamily(family).ZoneOf(latitude, longitude)?.Id);

    [Fact]
    public void The_catalog_has_every_zone_and_every_transformation_names_its_source()
    {
        Assert.Equal(
            [120, 10, 8, 14, 14, 17],
            Array.ConvertAll(
                ["Utm", "Amg66", "Amg84", "Mga94", "Mga2020", "Nad83Mtm"],
                name => BuiltIn.FindFamily(name).Zones.Count
            )
        );
        Assert.Equal(28, BuiltIn.Definitions.OfType<GridDefinition>().Count(grid => grid.Epsg is >= 2105 and <= 2132));
        Assert.Equal(
            28,
            BuiltIn.Definitions.OfType<GridDefinition>().Count(grid => grid.Epsg is >= 27205 and <= 27232)
        );
        Assert.Equal(
            15,
            BuiltIn
                .Definitions.OfType<VerticalDatumDefinition>()
                .Count(datum => datum.Namespace == "Datumsmith.NewZealand")
        );
        Assert.All(
            BuiltIn.Definitions.OfType<TransformationDefinition>(),
            t => Assert.True(t is { Source: not null, Area: not null }, t.Id)
        );
    }

    [Fact]
    public void Every_generated_class_describes_its_route() =>
        Assert.All(
            typeof(Catalog)
                .Assembly.GetExportedTypes()
                .Select(type => type.GetProperty("Route"))
                .Where(property => property?.GetMethod.IsStatic == true),
            property => Assert.NotEmpty(((Route)property.GetValue(null)).Operations)
        );

    [Fact]
    public void Areas_span_the_antimeridian()
    {
        Area zealandia = new(-56, -25, 160, -171);
        Area chathams = new(-45, -43, -177, -175);
        Assert.True(zealandia.Contains(-44, 183.5) && zealandia.Contains(-44, -176.5) && !zealandia.Contains(-44, 0));
        Assert.Equal(chathams, zealandia.Intersect(chathams));
        Assert.Equal(new(-44, -25, 160, 170), zealandia.Intersect(new(-44, 0, 140, 170)));
        Assert.Null(chathams.Intersect(new(-45, -43, 170, 179)));
    }
}
