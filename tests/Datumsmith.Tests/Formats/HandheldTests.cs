using System.IO.Compression;

namespace Datumsmith.Tests.Formats;

// PROJ's cs2cs puts 33.86 S, 151.2 E at 333491.2299, 6251909.2060 on UTM.
public sealed class HandheldTests : IDisposable
{
    private const string Place = "333491.2299,6251909.206";

    private const string Kml = """
        <?xml version="1.0" encoding="UTF-8"?>
        <kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document><name>Job</name>
          <Folder><name>Pegs</name>
            <Folder><name>Old</name></Folder>
            <Placemark><name>007</name><description><![CDATA[<b>iron</b> pin]]></description>
              <ExtendedData><Data name="owner"><value>Ngā Puhi</value></Data></ExtendedData>
              <Point><altitudeMode>absolute</altitudeMode><coordinates> 151.2, -33.86, 25 </coordinates></Point></Placemark>
          </Folder>
          <Placemark><name>Lot</name><Polygon>
            <innerBoundaryIs><LinearRing><coordinates>151.202,-33.859,0 151.203,-33.859,0 151.203,-33.858,0 151.202,-33.859,0</coordinates></LinearRing></innerBoundaryIs>
            <outerBoundaryIs><LinearRing><coordinates>151.2,-33.86,0 151.21,-33.86,0 151.21,-33.85,0 151.2,-33.86,0</coordinates></LinearRing></outerBoundaryIs>
          </Polygon></Placemark>
          <Placemark><name>Walk</name><gx:Track><when>2026-01-01T00:00:00Z</when><gx:coord>151.2 -33.86 5</gx:coord><gx:coord>151.21 -33.86 6</gx:coord></gx:Track></Placemark>
          <Placemark><name>Mast</name><Point><altitudeMode>relativeToGround</altitudeMode><coordinates>151.2,-33.86,30</coordinates></Point></Placemark>
          <GroundOverlay><name>Plan</name></GroundOverlay>
        </Document></kml>
        """;

    private const string Gpx = """
        <gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1" xmlns:x="urn:maker">
          <wpt lat="-33.86" lon="151.2"><ele>25</ele><name>007</name><extensions><x:depth>2</x:depth></extensions></wpt>
          <trk><name>Walk</name><trkseg>
            <trkpt lat="-33.86" lon="151.2"><ele>5</ele><time>2026-01-01T00:00:00Z</time></trkpt><trkpt lat="-33.86" lon="151.21"><ele>6</ele></trkpt>
          </trkseg></trk>
        </gpx>
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("in.kml")]
    [InlineData("in.kmz")]
    public void Placemarks_become_features(string name)
    {
        Save(name, Kml);
        Run(name).Succeeded().Says("4 features converted", "each GroundOverlay", "altitudes above the ground");
        var lines = File.ReadAllLines(_folder["out.csv"]);
        Assert.StartsWith("name,description,owner,folder", lines[0]);
        Assert.StartsWith("007,<b>iron</b> pin,Ngā Puhi,Pegs,", lines[1]);
        Assert.Matches(@"POINT Z \(333491.2299 6251909.2060? 25", lines[1]);
        Assert.Contains("POLYGON ((333491.2299 6251909.206", lines[2]);
        Assert.Contains("LINESTRING Z (333491.2299 6251909.206", lines[3]);
        Assert.Contains("POINT (333491.2299", lines[4]);
    }

    [Fact]
    public void A_receivers_layers_are_picked_by_name()
    {
        Save("in.gpx", Gpx);
        Run("in.gpx").Refused("waypoints, tracks", "--layer");
        Run("in.gpx", "--layer waypoints").Succeeded();
        Assert.Equal(
            ["name,depth,easting,northing,elevation", $"007,2,{Place},25"],
            File.ReadAllLines(_folder["out.csv"])
        );
        Run("in.gpx", "--layer tracks").Succeeded().Says("--layer track_points");
        Run("in.gpx", "--layer track_points").Succeeded().Says("2 features converted");
        Assert.StartsWith($"2026-01-01T00:00:00Z,1,{Place},5", File.ReadAllLines(_folder["out.csv"])[1]);
    }

    [Fact]
    public void An_elevation_is_a_level_and_stays_through_a_datum_shift()
    {
        var input = Save("in.gpx", Gpx);
        Tool.Run($"transform --to Amg66Zone56 --layer waypoints {input} -o {_folder["out.csv"]}").Succeeded();
        Assert.EndsWith(",25", File.ReadAllLines(_folder["out.csv"])[1]);
    }

    [Theory]
    [InlineData("151.2, -33.86, 25", "151,2,-33,86", "decimal commas")]
    [InlineData("151.2, -33.86, 25", "east,-33.86", "'east' is not a number")]
    [InlineData("151.2, -33.86, 25", "151.2", "a coordinate is missing")]
    public void A_bad_position_is_named_by_its_line(string good, string bad, string cause)
    {
        Save("in.kml", Kml.Replace(good, bad, StringComparison.Ordinal));
        Assert.Equal(1, Run("in.kml").Says("in.kml, line 5", cause, "3 features converted").Status);
    }

    [Fact]
    public void An_entity_is_never_resolved()
    {
        var secret = _folder.Write("secret.txt", "hidden");
        Save(
            "in.gpx",
            $"<!DOCTYPE gpx [<!ENTITY e SYSTEM \"file://{secret}\">]><gpx><wpt lat=\"-33\" lon=\"151\"><name>&e;</name></wpt></gpx>"
        );
        Run("in.gpx").SaysNothingOf("hidden").Refused("undeclared entity");
    }

    [Fact]
    public void Nesting_without_end_is_refused()
    {
        Save("in.kml", "<kml><Placemark>" + string.Concat(Enumerable.Repeat("<MultiGeometry>", 100_000)));
        Run("in.kml").Refused("nested over 200 deep");
    }

    [Theory]
    [InlineData("in.kml", Kml)]
    [InlineData("in.kmz", Kml)]
    [InlineData("in.gpx", Gpx)]
    public void Damage_gives_a_result_or_an_error_and_no_crash(string name, string text)
    {
        var whole = File.ReadAllBytes(Save(name, text));
        var random = new Random(25);
        for (var trial = 0; trial < 300; trial++)
        {
            var isCut = trial % 6 == 0;
            byte[] damaged = isCut ? whole[..random.Next(whole.Length)] : [.. whole];
            if (!isCut)
            {
                damaged[random.Next(damaged.Length)] = (byte)random.Next(32, 127);
            }

            _folder.Write(name, damaged);
            _folder.Write("out.gpkg", "precious");
            var status = Tool.Run($"transform --to UtmZone56S {_folder[name]} -o {_folder["out.gpkg"]}").Status;
            Assert.Equal(status == 2, File.ReadAllText(_folder["out.gpkg"]) == "precious");
            Assert.True(status == 2 || !isCut);
        }
    }

    private string Save(string name, string text)
    {
        if (!name.EndsWith(".kmz", StringComparison.Ordinal))
        {
            return _folder.Write(name, text);
        }

        using var zip = ZipFile.Open(_folder[name], ZipArchiveMode.Create);
        zip.CreateEntryFromFile(_folder.Write("doc.kml", text), "doc.kml");
        return _folder[name];
    }

    private Outcome Run(string name, string options = "") =>
        Tool.Run($"transform --to UtmZone56S {options} {_folder[name]} -o {_folder["out.csv"]}");
}
