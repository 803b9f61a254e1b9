using System.Text;

namespace Datumsmith.Tests.CommandLine;

/// <summary>The paper's station in every way that a table can hold it.</summary>
public class TableTests
{
    private const string FromDegrees = "transform --from Agd84 --to Mga94Zone52";
    private const string FromGrid = "transform --from Amg84Zone52 --to Mga94Zone52";
    private static readonly double[] Station = [497854.015, 7814281.676, 494.388];

    [Theory]
    [InlineData("-19.768614333", "128.978239361")]
    [InlineData("19°46'07.0116\"S", "128°58'41.6617\"E")]
    [InlineData("\"19°46'07.0116\"\"S\"", "\"128° 58' 41.6617\" E\"")]
    [InlineData("S 19 46 07.0116", "E 128 58 41.6617")]
    [InlineData("-19:46:07.0116", "+128:58:41.6617")]
    [InlineData("-19d46'07.0116\"", "128d58m41.6617s")]
    [InlineData("19°46.11686'S", "128 58.694361667 e")]
    [InlineData("−19º46′07.0116″", "128˚58’41.6617”")]
    [InlineData("－１９．７６８６１４３３３", "１２８.978239361")]
    [InlineData("19-46-07.0116 S", "128°58'41.6617''")]
    [InlineData(" 19.768614333°S ", "1.28978239361E+02")]
    [InlineData("\"-19,768614333\"", "'128.978239361")]
    public void Angles_are_read_in_any_notation(string latitude, string longitude) =>
        Tool.Run(FromDegrees, $"id,lat,lon,h\nA,{latitude},{longitude},487.7100\nB,-20.5,129.5,1.5\n")
            .Succeeded()
            .Numbers("A")
            .Near(0.003, Station);

    [Theory]
    [InlineData("id,Lat,LONG,HAE\nA,-19.768614333,128.978239361,487.71")]
    [InlineData("id,Longitude (deg),Alt (m),Latitude (AGD84)\rA,128.978239361,487.71,-19.768614333\r")]
    [InlineData("id,x,y,z\r\nA,128.978239361,-19.768614333,487.71\r\n")]
    [InlineData(
        "Marks, latitude, longitude\n# by GNSS, \"quick\n\nid,lat,lon,Height (ft)\n\nA,-19.768614333,128.978239361,1600.0984\n,,,\nEnd of the list\n"
    )]
    [InlineData("id,lat_deg,lat_min,lat_sec,NS,LonDeg,LonMin,LonSec,ht\nA,19,46,7.0116,S,128,58,41.6617,487.71")]
    [InlineData("id,Latitude,,,Longitude,,,ht\nA,-19,46,7.0116,128,58,41.6617,487.71")]
    [InlineData("id,lat,min,sec,lon,min,sec,ht\nA,-19,46,7.0116,128,58,41.6617,487.71")]
    [InlineData("id,\"Lat (GDA94)\",\"Lat (AGD84)\",lon,tree height,height\nA,x,-19.768614333,128.978239361,x,487.71")]
    public void Columns_are_found_by_their_headers(string table) =>
        Tool.Run(FromDegrees, table).Succeeded().Numbers("A").Order().ToArray().Near(0.003, [.. Station.Order()]);

    [Theory]
    [InlineData("id;E;N;H\nA;497720,408;7814115,806;487,710", ';', "497854,01")]
    [InlineData("sep=;\nid;E;N;H\nA;497.720,408;7 814 115,806;487,710 m", ';', "497854,01")]
    [InlineData("id,E,N,H\nA,\"497,720.408\",\"7,814,115.806\",487.710", ',', "497854.01")]
    [InlineData("id\tEasting (m)\tNorthing (m)\tH\nA\t497720.408\t7814115.806\t487.710", '\t', "497854.01")]
    [InlineData("id E N H note\nA 497720.408 7814115.806 487.710 iron pin", ' ', " iron pin")]
    [InlineData(
        "Point id   Easting (m)   Northing (m)   H\nA          497720,408    7814115,806    487,71",
        ' ',
        "497854,01"
    )]
    public void The_output_keeps_the_separator_and_the_decimal_mark(string table, char separator, string part)
    {
        var result = Tool.Run(FromGrid, table).Succeeded();
        result.Numbers("A", separator).Near(0.002, Station);
        Assert.Contains(part, result.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void The_output_keeps_the_encoding_and_other_cells_byte_for_byte(string name, bool mark)
    {
        var encoding = name == "windows-1252" ? SavedText.Windows1252 : Encoding.GetEncoding(name);
        byte[] Bytes(string text) => [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        const string Others = "007,\"två\r\nrader, \"\"€\"\"\", =1+1 ,6\" nail";
        Tool.Run(
                "transform --from Gda94 --to Gda94 --output-angles dms",
                Bytes($"a,b,c,d,lat,lon\r\n{Others},-0°30',179.99999999999\r\n"),
                out var output
            )
            .Succeeded();
        Assert.Equal(
            Bytes($"a,b,c,d,latitude,longitude\r\n{Others},\"0°30'00.000000\"\"S\",\"180°00'00.000000\"\"E\"\r\n"),
            output
        );
    }

    [Theory]
    [InlineData("", "-0 30 00,10", "-0.500000000,10.000000000")]
    [InlineData("--angles packed", "-0.3,33.5959999", "-0.500000000,33.999999722")]
    [InlineData("--output-angles packed", "-0.5,33.99999999999", "-0.3000000000,34.0000000000")]
    [InlineData("--precision full", "0.1,-0.30000000000000004", "0.1,-0.30000000000000004")]
    public void Angles_keep_their_sign_and_never_round_to_60(string options, string row, string expected) =>
        Assert.Equal(
            ["latitude,longitude", expected],
            Tool.Run($"transform --from Gda94 --to Gda94 {options}", $"lat,lon\n{row}").Lines
        );

    [Theory]
    [InlineData("A,497720.408,7814115.806\n", "--columns")]
    [InlineData("E,N,height,alt\n497720.408,7814115.806,1,2\n", "both 'height' and 'alt'")]
    [InlineData("lat,lon\n-19.7,128.9\n", "easting and northing")]
    [InlineData("id,E,N\nA,1,2\n\"B,497720.408,7814115.806\nand so on\n", "line 3: a cell starts with a quote")]
    [InlineData("", "empty")]
    [InlineData("PK\u0003\u0004\u0014\0\0\0", "spreadsheet")]
    public void What_is_ambiguous_or_no_table_is_refused(string table, string words) =>
        Tool.Run(FromGrid, table).Refused(words);

    [Fact]
    public void X_and_y_are_refused_where_both_readings_are_in_the_area()
    {
        Tool.Run("transform --from Ykj --to Tm35Fin", "id,x,y\nA,7234674.857,3397720.074").Succeeded();
        using var folder = new TempFolder();
        folder.Write(
            "a.datum.yaml",
            """
            version: 1
            grids:
              - { id: Town, datum: Gda94, method: transverse-mercator, central-meridian: 140 deg, latitude-of-origin: -30 deg, scale-factor: 1, false-easting: 5 km,
                  false-northing: 5 km, northing-first: true, area: { south: -31 deg, north: -29 deg, west: 139 deg, east: 141 deg } }
            """
        );
        var command = $"transform --definitions {folder.Path} --from Town --to Town";
        Tool.Run(command, "id,X,Y\nA,4000,6000").Refused("both readings", "--columns \"id,northing,easting\"");
        Assert.Equal(
            ["id,easting,northing", "A,6000.0000,4000.0000"],
            Tool.Run(command + " --columns id,northing,easting", "id,X,Y\nA,4000,6000").Lines
        );
    }

    [Theory]
    [InlineData("id,E,N\nA,497720,408,7814115,806", "has 5 cells")]
    [InlineData("id,E,N\nB,1.5,2.5\nA,\"497,720\",7814115.8", "--decimal")]
    [InlineData("id,E,N\nA,NaN,7814115.8", "not a number")]
    [InlineData("id,zone,E,N\nA,51,497720.4,7814115.8", "in zone 51")]
    [InlineData("id  E          N          H    code\nA              7814115.8  487  1", "do not line up")]
    public void A_row_that_could_be_misread_fails(string table, string words)
    {
        var result = Tool.Run(FromGrid, table);
        Assert.Equal(1, result.Status);
        Assert.Contains(words, result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_past_the_limit_is_refused()
    {
        Tool.Run(FromGrid, "id,E,N\nA,497720.4,7814115.8\n" + new string('x', 300_000) + "\n")
            .Refused("line 3", "limit");
        Tool.Run(FromGrid, new string('x', 300_000)).Refused("line 1", "limit");
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_long_file_keeps_its_order_and_its_line_numbers(string newline)
    {
        const int Rows = 60_000;
        const int Bad = 55_555;
        static string Note(int i) => i % 1000 == 0 ? "\"two\nlines\"" : "";
        var table =
            $"id,E,N,H,note{newline}"
            + string.Concat(
                Enumerable
                    .Range(0, Rows)
                    .Select(i => $"{i},{(i == Bad ? "?" : "497720.408")},7814115.806,487.710,{Note(i)}{newline}")
            );
        var result = Tool.Run(FromGrid, table);
        result.Numbers("59999").Near(0.002, Station);
        var values = string.Join(',', result.Lines[^1].Split(',')[1..4]);
        Assert.Equal(
            $"id,easting,northing,height,note{newline}"
                + string.Concat(
                    Enumerable.Range(0, Rows).Select(i => $"{i},{(i == Bad ? ",," : values)},{Note(i)}{newline}")
                ),
            result.Output
        );
        Assert.Contains($"line {Bad + 2 + 56}: the easting '?'", result.Error, StringComparison.Ordinal);
    }
}
