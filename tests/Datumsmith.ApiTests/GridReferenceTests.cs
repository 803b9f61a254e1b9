using Datumsmith.Files;
using Datumsmith.GreatBritain;
using Datumsmith.GridReferences;

namespace Datumsmith.ApiTests;

public class GridReferenceTests
{
    [SkippableTheory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(8)]
    public void Mgrs_is_written_and_read_as_GeoConvert_does(int digits)
    {
        Outside.Need("GeoConvert");
        var points = PlacesOnGlobe();
        var references = GeoConvert(points.Select(point => $"{point:F12}"), "-m", "-p", $"{digits - 5}");
        Assert.Equal(references, points.Select(point => Mgrs.Format(point, digits)));

        AssertRead(references, SquarePoint.Centre, GeoConvert(references, "-p", "9"));
        AssertRead(references, SquarePoint.SouthWest, GeoConvert(references, "-p", "9", "-n"));
    }

    [SkippableFact]
    public void Mgrs_refuses_the_squares_that_GeoConvert_refuses()
    {
        Outside.Need("GeoConvert");
        const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
        string[] references =
        [
            .. from zone in (string[])["", "01", "32", "33"]
            from band in Letters
            from column in Letters
            from row in Letters
            select $"{zone}{band}{column}{row}55",
        ];

        // GeoConvert takes INV as its own word for an invalid position.
        references = [.. references.Except(["INV55"])];
        Assert.Equal(
            references
                .Zip(GeoConvert(references))
                .Where(pair => !pair.Second.StartsWith("ERROR", StringComparison.Ordinal))
                .Select(pair => pair.First),
            references.Where(reference => Mgrs.TryParse(reference, out _))
        );
    }

    [Fact]
    public void A_squares_corner_has_the_squares_own_reference()
    {
        // Away from the edges of zones and bands, where a corner can lie in the next one.
        var random = new Random(12);
        for (var i = 0; i < 5000; i++)
        {
            var point = Geographic<Wgs84>.FromDegrees(
                (8 * random.Next(-10, 7)) + random.Between(0.1, 7.9),
                (6 * random.Next(-30, 30)) + random.Between(0.1, 5.9)
            );
            var reference = Mgrs.Format(point);
            Assert.Equal(reference, Mgrs.Format(Mgrs.Parse(reference, SquarePoint.SouthWest)));
        }
    }

    [Theory]
    [InlineData("04Q FJ 12345 67890")]
    [InlineData("4qfj1234567890")]
    [InlineData(" 4QFJ 1234567890 ")]
    public void Spaces_and_small_letters_do_not_matter(string text) =>
        Assert.Equal("04QFJ1234567890", Mgrs.Format(Mgrs.Parse(text)));

    [Theory]
    [InlineData("")]
    [InlineData("61KDD1234")]
    [InlineData("52KDD123")]
    [InlineData("52KDD 123 45678")]
    [InlineData("52K")]
    public void A_damaged_reference_is_refused(string text) =>
        Assert.Contains("is no MGRS reference: ", Assert.Throws<FormatException>(() => Mgrs.Parse(text)).Message);

    // The first is the worked example of the Ordnance Survey's guide to coordinate systems. The others are corners of
    // the lettering.
    [Theory]
    [InlineData(651409.903, 313177.270, 5, "TG 51409 13177")]
    [InlineData(651409.903, 313177.270, 3, "TG 514 131")]
    [InlineData(0, 0, 5, "SV 00000 00000")]
    [InlineData(216600, 771200, 3, "NN 166 712")]
    [InlineData(499999.9, 1299999.9, 5, "HP 99999 99999")]
    public void British_references_name_the_square_that_holds_the_point(
        double east,
        double north,
        int digits,
        string text
    )
    {
        Assert.Equal(text, BritishGridReference.Format(new(east, north), digits));

        var side = Math.Pow(10, 5 - digits);
        var corner = new Projected<BritishNationalGrid>(
            Math.Floor(east / side) * side,
            Math.Floor(north / side) * side
        );
        Assert.Equal(corner, BritishGridReference.Parse(text));
        Assert.Equal(corner, BritishGridReference.Parse(text.Replace(" ", "").ToLowerInvariant()));
        Assert.Equal(corner.Easting + (side / 2), BritishGridReference.Parse(text, SquarePoint.Centre).Easting);
    }

    [Fact]
    public void What_is_off_the_british_lettering_is_refused()
    {
        Assert.Throws<TransformException>(() => BritishGridReference.Format(new(-1, 0)));
        Assert.Throws<TransformException>(() => BritishGridReference.Format(new(double.NaN, 0)));
        Assert.All(
            ["TI 123 456", "AA 123 456", "O 123 456", "TG 123 45", "TG 12345"],
            text => Assert.False(BritishGridReference.TryParse(text, out _))
        );
    }

    [Fact]
    public void References_allocate_nothing_on_spans()
    {
        var text = new char[30];
        Assert.Equal(
            0,
            Memory.Allocated(() =>
            {
                Mgrs.TryFormat(Mgrs.Parse("52KDD9785414281"), text, out _);
                BritishGridReference.TryFormat(BritishGridReference.Parse("TG 51409 13177"), text, out _);
            })
        );
    }

    [Fact]
    public void A_table_gains_a_column_of_references_and_is_read_from_one()
    {
        using var folder = new TempFolder();
        folder.Write("marks.csv", "name,easting,northing\nTower,651409.903,313177.270\n");
        FileConversion.Run(
            new(folder["marks.csv"], folder["lettered.csv"], "Ngr")
            {
                From = "EPSG:27700",
                Style = new() { ReferenceDigits = 4 },
            }
        );
        Assert.Contains("TG 5140 1317", File.ReadAllLines(folder["lettered.csv"])[1].Split(','));

        folder.Write("sites.csv", "site,Grid Ref\nTower,TG 51409 13177\nSlip,TG 514 13\n");
        var result = FileConversion.Run(new(folder["sites.csv"], folder["numbers.csv"], "EPSG:27700") { From = "Ngr" });
        Assert.Equal(1, result.Failed);
        Assert.Equal(
            "Tower,651409.0000,313177.0000,TG 51409 13177",
            File.ReadAllLines(folder["numbers.csv"])[1].TrimEnd(',')
        );
    }

    /// <summary>
    /// The whole globe, with more around Norway and Svalbard, whose zones are irregular, and on the edges of zones.
    /// </summary>
    private static List<Geographic<Wgs84>> PlacesOnGlobe()
    {
        var random = new Random(12);
        Geographic<Wgs84> Within(double south, double north, double west, double east) =>
            Geographic<Wgs84>.FromDegrees(
                Math.Round(random.Between(south, north), 8),
                Math.Round(random.Between(west, east), 8)
            );

        return
        [
            .. Enumerable.Range(0, 3000).Select(_ => Within(-90, 90, -180, 180)),
            .. Enumerable.Range(0, 1000).Select(_ => Within(55, 85, -1, 43)),
            .. from latitude in (int[])[-90, -80, -8, 0, 56, 64, 72, 84, 90]
            from longitude in (int[])[-180, 0, 3, 6, 9, 21, 42, 180]
            select Geographic<Wgs84>.FromDegrees(latitude, longitude),
        ];
    }

    private static string[] GeoConvert(IEnumerable<string> lines, params string[] options)
    {
        using var folder = new TempFolder();
        File.WriteAllLines(folder["input"], lines);
        return Shell.Run(folder.Path, "GeoConvert", [.. options, "--input-file", "input"]).Lines;
    }

    private static void AssertRead(string[] references, SquarePoint at, string[] places)
    {
        Assert.Equal(references.Length, places.Length);
        foreach (var (reference, place) in references.Zip(places))
        {
            var expected = Array.ConvertAll(place.Split(' '), double.Parse);
            var point = Mgrs.Parse(reference, at);
            Ground.Near(
                (expected[0], expected[1], 0),
                (point.LatitudeDegrees, point.LongitudeDegrees, 0),
                Ground.Micrometre,
                geographic: true,
                reference
            );
        }
    }
}
