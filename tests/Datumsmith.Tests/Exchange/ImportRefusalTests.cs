using Datumsmith.Interchange;

namespace Datumsmith.Tests.Exchange;

/// <summary>A definition that cannot be taken as it is meant is refused, with the cause.</summary>
public class ImportRefusalTests
{
    private const string Datum = "DATUM[\"Old\",SPHEROID[\"International\",6378388,297]]";
    private const string Geographic = $"GEOGCS[\"Old\",{Datum}]";

    [Theory]
    [InlineData("+proj=longlat +ellps=intl +towgs84=1,2,3,4", "three or seven values, not 4")]
    [InlineData("+proj=tmerc +x_0=far", "+x_0=far is not a number")]
    [InlineData("+proj=tmerc +lon_0=far", "+lon_0=far is not a number")]
    [InlineData("+proj=tmerc +ellps=flat", "+ellps=flat is not known")]
    [InlineData("+proj=utm +zone=61", "a +zone from 1 to 60")]
    [InlineData("+proj=utm +zone", "a +zone from 1 to 60")]
    [InlineData("+proj=tmerc +axis=ewu", "Axes that point east and west")]
    [InlineData("COMPD_CS[\"Nothing\"]", "COMPD_CS is empty")]
    [InlineData($"GEOGCS[\"Old\",{Datum},AXIS[\"Lon\",WEST],AXIS[\"Lat\",NORTH]]", "points west")]
    [InlineData($"GEOGCS[\"Old\",{Datum},TOWGS84[1,2,3]]", "TOWGS84 is not supported in GEOGCS")]
    [InlineData($"GEOGCS[\"Old\",{Datum},EXTENSION[\"CENTER_LONG\",\"180\"]]", "EXTENSION CENTER_LONG")]
    [InlineData($"GEOGCS[\"Old\",{Datum},{Datum}]", "DATUM twice")]
    [InlineData($"{Geographic} {Geographic}", "more text after")]
    [InlineData($"{Geographic},VERTCS[\"V\",VDATUM[\"V\"],PARAMETER[\"Vertical_Shift\",2.5]]", "Vertical_Shift of 2.5")]
    [InlineData($"COORDINATEMETADATA[{Geographic},EPOCH[2020]]", "COORDINATEMETADATA is not supported")]
    [InlineData("""{"type": "GeographicCRS", "name": "A", "tilt": 3}""", "'tilt' is not supported")]
    [InlineData("""{"type": "EngineeringCRS"}""", "'EngineeringCRS' is not supported")]
    [InlineData("""{"type": 3,""", "not valid JSON")]
    [InlineData("""{"type": 3}""", "its type, its name or one of its keys is not text")]
    [InlineData("""{"type": "GeographicCRS", "datum": {"ellipsoid": 7019}}""", "'ellipsoid' holds the wrong kind")]
    [InlineData("""{"type": "CompoundCRS", "components": "4326"}""", "'components' holds the wrong kind")]
    [InlineData("+proj=tmerc +axis=end", "east and north and down")]
    [InlineData("+init=epsg:4326 +lon_0=3", "+init")]
    [InlineData($"GEODCRS[\"Old\",{Datum},CS[spherical,3]]", "not in geodetic latitude and longitude")]
    [InlineData($"BOUNDCRS[SOURCECRS[{Geographic}],TARGETCRS[{Geographic}]]", "bound to 'Old'")]
    [InlineData(
        $"PROJCS[\"P\",{Geographic},PROJECTION[\"New_Zealand_Map_Grid\"]]",
        "unless 'False_Easting' is 2510000 m"
    )]
    [InlineData(
        $"PROJCS[\"P\",{Geographic},PROJECTION[\"Albers\"],PARAMETER[\"Azimuth\",3]]",
        "the parameter 'Azimuth'"
    )]
    [InlineData("EPSG:abc", "not an EPSG code")]
    public void Text_is_refused(string definition, string words) => AssertRefused(definition, database: null, words);

    [Fact]
    public void A_code_that_the_register_lacks_is_refused() =>
        AssertRefused("EPSG:1", database: null, "has the code EPSG:1,");

    [Fact]
    public void A_register_that_is_missing_or_damaged_is_named()
    {
        using var folder = new TempFolder();
        AssertRefused("EPSG:2277", folder["none.db"], $"There is no {folder["none.db"]}");
        AssertRefused("EPSG:2277", folder.Write("bad.db", new string('x', 4096)), "bad.db cannot be read");
    }

    private static void AssertRefused(string definition, string database, string words)
    {
        using var importer = new Importer(Catalog.BuiltIn, database);
        Assert.Contains(
            words,
            Assert.Throws<InterchangeException>(() => importer.Import(definition)).Message,
            StringComparison.Ordinal
        );
    }
}
