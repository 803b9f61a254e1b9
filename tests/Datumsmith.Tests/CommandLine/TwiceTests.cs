namespace Datumsmith.Tests.CommandLine;

/// <summary>An output says what its heights are: from A to B and on to C gives what A to C gives.</summary>
public sealed class TwiceTests : IDisposable
{
    // Made-up vertical datums in both feet and as depths, with a tilted geoid, and three grids on two datums.
    private const string Definitions = """
        version: 1
        vertical-datums:
          - { id: Old }
          - { id: New, parent: Old }
          - { id: NewFeet, base: New, unit: us-ft }
          - { id: OldFeet, base: Old, unit: ft }
          - { id: OldDepth, base: Old, depth: true }
        grids:
          - { id: Feet, datum: Gda94, unit: us-ft, method: transverse-mercator, central-meridian: 151 deg, latitude-of-origin: -34 deg, scale-factor: 1, false-easting: 0 m, false-northing: 0 m }
        transformations:
          - { id: Raise, from: Old, to: New, positions: Gda94, method: height-offset, offset: 1.25 m, accuracy: 0.01 m }
          - { id: Geoid, from: Gda94, to: Old, method: geoid, file: geoid.gtx, accuracy: 0.01 m, default: true }
        """;

    private readonly TempFolder _folder = new();

    public TwiceTests()
    {
        _folder.Write("a.datum.yaml", Definitions);
        _folder.Write(
            "geoid.gtx",
            Surfaces.GridFiles.Gtx(-36, 149, 1, 5, 5, (latitude, longitude) => 20 + (longitude - 150) + (latitude + 34))
        );
    }

    public static TheoryData<string, string, string, string, string> Cases()
    {
        TheoryData<string, string, string, string, string> cases = [];
        string[] horizontal = ["Feet", "Amg84Zone56", "Gda2020"];
        foreach (var middle in horizontal)
        {
            // What the first run is told, the second must find in the heading.
            foreach (var heading in new[] { "z", "Ellipsoid Height", "h (ft)", "HAE (usft)", "RL", "Elevation (ft)" })
            {
                cases.Add(heading, "", "Mga94Zone56", middle, "Mga2020Zone56");
            }

            cases.Add("z", "--height-unit us-ft", "Mga94Zone56", middle, "Mga2020Zone56");
            cases.Add("h", "--height-unit ft", "Mga94Zone56", middle, "Mga2020Zone56+NewFeet");
        }

        foreach (var heading in new[] { "z", "height", "RL,IL", "Level (ft),Invert Level (usft)", "Lid RL", "Depth" })
        {
            foreach (var middle in new[] { "Feet+NewFeet", "Mga2020Zone56+New", "Gda94+OldFeet", "Gda94+OldDepth" })
            {
                cases.Add(heading, "", "Mga94Zone56+Old", middle, "Mga2020Zone56+NewFeet");
            }
        }

        cases.Add("height", "", "Mga94Zone56", "Mga94Zone56+NewFeet", "Gda94");
        cases.Add("z", "--height-unit us-ft", "Mga94Zone56+Old", "Gda94", "Feet+New");
        return cases;
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Cases))]
    public void Two_runs_give_what_one_does(string heading, string options, string a, string b, string c)
    {
        var table = Table(heading);
        var direct = Run(table, a, c, options);
        var twice = Run(Run(table, a, b, options).Output, b, c, "");

        // The two may be in different units, which their headings then say. A level stands in for the ellipsoidal
        // height on both datums, which is worth up to 0.3 mm in position through AGD84, and each run rounds to 0.1 mm.
        InMetres(twice).Near(0.0005, InMetres(direct));
    }

    [Theory]
    [InlineData("z", "Mga94Zone56", "Mga94Zone56+New", "level")]
    [InlineData("Ellipsoid Height", "Mga94Zone56", "Feet+NewFeet", "level_usft")]
    [InlineData("Lid RL,IL (ft)", "Mga94Zone56+Old", "Mga94Zone56+NewFeet", "Lid RL (usft),IL (usft)")]
    [InlineData("RL (ft),Invert_Level_ft", "Mga94Zone56+OldFeet", "Mga94Zone56+New", "RL,Invert_Level")]
    public void A_level_is_not_moved_by_a_run_that_knows_nothing_of_its_datum(
        string heading,
        string a,
        string b,
        string newHeading
    )
    {
        var first = Run(Table(heading), a, b, "");
        Assert.Equal($"id,easting,northing,{newHeading}", first.Lines[0]);
        Run(first.Output, b.Split('+')[0], "Amg84Zone56", "").Numbers("P0")[2..].Near(0, first.Numbers("P0")[2..]);
    }

    [Theory]
    [InlineData("gpkg", "RL", "")]
    [InlineData("shp", "RL", "")]
    [InlineData("geojson", "z", "--heights keep")]
    [InlineData("geojsonl", "Elevation", "")]
    [InlineData("parquet", "RL", "")]
    [InlineData("shp", "RL", "--height-unit us-ft")]
    [InlineData("gpkg", "z", "--height-unit ft")]
    public void A_label_says_what_z_is(string format, string heading, string options)
    {
        var table = Table(heading);
        Run(table, "Mga94Zone56", "Wgs84", $"{options} -o {_folder[$"b.{format}"]}");
        Tool.Run($"transform --to Wgs84 {_folder[$"b.{format}"]} -o {_folder[$"again.{format}"]}").Succeeded();
        Tool.Run($"transform --to Amg84Zone56 {_folder[$"again.{format}"]} -o {_folder["c.csv"]}").Succeeded();

        var lines = File.ReadAllLines(_folder["c.csv"]);
        var throughWgs84 = Run(Run(table, "Mga94Zone56", "Wgs84", options).Output, "Wgs84", "Amg84Zone56", options);
        Assert.Equal(throughWgs84.Numbers("P0")[2], double.Parse(lines[1].Split(',')[^1]), 0.001);
        Assert.Equal(options.Contains("ft"), lines[0].EndsWith("ft", StringComparison.Ordinal));
    }

    private static string Table(string heading)
    {
        var random = new Random(20);
        string Row(int i) =>
            FormattableString.Invariant($"P{i},{330_000 + random.Next(9000)},{6_250_000 + random.Next(9000)},")
            + string.Join(
                ',',
                heading.Split(',').Select(_ => FormattableString.Invariant($"{random.Next(900_000) / 1000.0}"))
            );
        return $"id,E,N,{heading}\n{string.Join('\n', Enumerable.Range(0, 30).Select(Row))}\n";
    }

    private static double[] InMetres(Outcome table)
    {
        static double Unit(string heading) =>
            heading.Contains("usft") ? 1200.0 / 3937
            : heading.Contains("ft") ? 0.3048
            : 1;
        static double Sign(string heading) => heading.Contains("depth", StringComparison.OrdinalIgnoreCase) ? -1 : 1;

        var headings = table.Lines[0].Split(',')[1..];
        return
        [
            .. table
                .Lines.Skip(1)
                .SelectMany(line =>
                    line.Split(',')[1..]
                        .Zip(headings, (cell, heading) => double.Parse(cell) * Unit(heading) * Sign(heading))
                ),
        ];
    }

    private Outcome Run(string table, string from, string to, string options) =>
        Tool.Run($"transform --definitions {_folder["a.datum.yaml"]} --from {from} --to {to} {options}", table)
            .Succeeded();
}
