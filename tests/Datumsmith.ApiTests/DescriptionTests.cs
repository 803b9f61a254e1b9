namespace Datumsmith.ApiTests;

/// <summary>What a pick-list needs. The expected facts are EPSG's.</summary>
public class DescriptionTests
{
    [Theory]
    [InlineData(4326, "WGS 84", SystemKind.Geographic2D, "North degree, East degree")]
    [InlineData(4979, "WGS 84", SystemKind.Geographic3D, "North degree, East degree, Up metre")]
    [InlineData(4978, "WGS 84", SystemKind.Geocentric, "GeocentricX metre, GeocentricY metre, GeocentricZ metre")]
    [InlineData(4807, "NTF (Paris)", SystemKind.Geographic2D, "North grad, East grad")]
    [InlineData(7084, "ETRS89-FRA [RGF93 v1] (lon-lat)", SystemKind.Geographic2D, "East degree, North degree")]
    [InlineData(
        2263,
        "NAD83 / New York Long Island (ftUS)",
        SystemKind.Projected,
        "East US survey foot, North US survey foot"
    )]
    [InlineData(
        2193,
        "NZGD2000 / New Zealand Transverse Mercator 2000",
        SystemKind.Projected,
        "North metre, East metre"
    )]
    [InlineData(5513, "S-JTSK / Krovak", SystemKind.Projected, "South metre, West metre")]
    [InlineData(
        2314,
        "Trinidad 1903 / Trinidad Grid (ftCla)",
        SystemKind.Projected,
        "East Clarke's foot, North Clarke's foot"
    )]
    [InlineData(9895, "LUREF / Luxembourg TM (3D)", SystemKind.Projected3D, "North metre, East metre, Up metre")]
    [InlineData(
        7405,
        "OSGB36 / British National Grid + ODN height",
        SystemKind.Compound,
        "East metre, North metre, Up metre"
    )]
    [InlineData(102003, "USA_Contiguous_Albers_Equal_Area_Conic", SystemKind.Projected, "East metre, North metre")]
    public void A_code_has_its_authoritys_name_kind_and_axes(int srid, string name, SystemKind kind, string axes)
    {
        var description = ReferenceSystem.FromSrid(srid).Describe();
        Assert.Equal((srid, name, kind), (description.Srid, description.Name, description.Kind));
        Assert.Equal(
            axes,
            string.Join(", ", description.AuthorityAxes.Select(axis => $"{axis.Direction} {axis.Unit}"))
        );
    }

    [Fact]
    public void The_axes_of_a_route_have_degrees_and_the_easting_first()
    {
        Assert.Equal(UnitOfMeasure.Degree, ReferenceSystem.FromSrid(4807).Describe().Axes[0].Unit);
        Assert.Equal(AxisDirection.East, ReferenceSystem.FromSrid(2193).Describe().Axes[0].Direction);
    }

    [Fact]
    public void It_has_the_datum_the_area_and_the_epoch()
    {
        var grid = ReferenceSystem.Parse("EPSG:7856").Describe();
        Assert.Equal((7844, 2020.0, false), (grid.Datum.Epsg, grid.Epoch, grid.IsDynamic));
        Assert.Equal((150, 156), (grid.Area.West, grid.Area.East));
        Assert.Equal("transverse-mercator", grid.Projection.Method);
        Assert.True(ReferenceSystem.Parse("EPSG:9989").Describe().IsDynamic);
    }

    [Theory]
    [InlineData(31469, null)]
    [InlineData(31465, "EPSG:31469")]
    [InlineData(4331, "EPSG:4911")]
    [InlineData(3785, "EPSG:3857")]
    public void A_deprecated_code_names_its_replacement(int srid, string replacement)
    {
        var description = ReferenceSystem.FromSrid(srid).Describe();
        Assert.Equal(
            (replacement is not null, replacement),
            (description.IsDeprecated, description.Replacements.SingleOrDefault())
        );
    }

    [Fact]
    public void A_changed_copy_and_a_users_own_system_have_no_code_of_another()
    {
        Assert.Equal("EPSG:28992", (ReferenceSystem.FromSrid(7415) with { Vertical = null }).Describe().Code);

        var own = ReferenceSystem.Parse("+proj=tmerc +lon_0=9.5 +datum=WGS84 +units=ft").Describe();
        Assert.Equal((null, 0, 4326, UnitOfMeasure.Foot), (own.Code, own.Srid, own.Datum.Epsg, own.Axes[0].Unit));
    }

    [Theory]
    [InlineData("utm zone 32N", "EPSG:32632", "EPSG:25832")]
    [InlineData("wgs 84", "EPSG:4326")]
    [InlineData("wgs84", "EPSG:4326")]
    [InlineData("british national grid", "EPSG:27700")]
    [InlineData("lambert 93", "EPSG:2154")]
    [InlineData("rd new", "EPSG:28992")]
    [InlineData("web mercator", "EPSG:3857")]
    [InlineData("navd88", "EPSG:5703")]
    [InlineData("3857", "EPSG:3857")]
    [InlineData("GEOID18", "EPSG:9229")]
    [InlineData("ausgeoid2020", "EPSG:8451")]
    public void A_search_starts_with_what_is_meant(string text, params string[] codes) =>
        Assert.Equal(codes, Catalog.BuiltIn.SearchRegister(text).Take(codes.Length).Select(entry => entry.Code));

    [Fact]
    public void A_search_decodes_nothing() =>
        Assert.InRange(Memory.Allocated(() => _ = Catalog.BuiltIn.SearchRegister("utm zone 32N").First()), 0, 50_000);

    [Theory]
    [InlineData(51.51, -0.13, "EPSG:27700")]
    [InlineData(52.48, -1.89, "EPSG:27700")]
    [InlineData(52.37, 4.9, "EPSG:28992")]
    [InlineData(46.95, 7.44, "EPSG:2056")]
    [InlineData(-33.87, 151.21, "EPSG:7856")]
    public void The_grids_at_a_place_start_with_one_in_general_use(double latitude, double longitude, string code) =>
        Assert.Equal(code, Catalog.BuiltIn.GridsAt(latitude, longitude).First().Code);
}
