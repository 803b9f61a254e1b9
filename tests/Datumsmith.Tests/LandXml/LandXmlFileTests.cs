using System.Text;
using System.Text.RegularExpressions;
using static Datumsmith.Tests.LandXml.LandXmlRun;

namespace Datumsmith.Tests.LandXml;

/// <summary>Labels, units, encodings and damage.</summary>
public sealed class LandXmlFileTests : IDisposable
{
    private const string Peg =
        """<CgPoints zoneNumber="56"><CgPoint name="Pää" code="PEG">6252000 334000 25</CgPoint></CgPoints>""";
    private const string ToGda2020 = "--from Mga94Zone56 --to Mga2020Zone56";

    /// <summary>The peg on MGA2020, by PROJ.</summary>
    private static readonly double[] NewPeg = [6252001.415, 334000.478, 25];

    private readonly LandXmlRun _run = new();

    public void Dispose() => _run.Dispose();

    [Theory]
    [InlineData("epsgCode='28356' desc='old' fileLocation='AutoCAD Map'", "epsgCode=7856|desc=GDA2020 / MGA zone 56")]
    [InlineData(
        "name='GDA94 / MGA zone 56' verticalDatum='Site'",
        "name=GDA2020 / MGA zone 56|verticalDatum=Site|epsgCode=7856"
    )]
    [InlineData(
        "datum='MGA94_Zone56' horizontalDatum='MGA94_Zone56'",
        "datum=MGA94_Zone56|horizontalDatum=MGA2020_Zone56|epsgCode=7856"
    )]
    public void A_label_is_read_and_written_in_the_files_own_manner(string before, string after)
    {
        _run.Convert($"<CoordinateSystem {before}/>{Peg}", "--to Mga2020Zone56").Succeeded();

        _run["CgPoint"].Values().Near(0.0005, NewPeg);
        Assert.Equal(
            after,
            string.Join('|', _run["CoordinateSystem"].Attributes().Select(each => $"{each.Name}={each.Value}"))
        );
    }

    [Fact]
    public void A_japanese_label_names_its_datum_and_its_zone_apart()
    {
        _run.Convert(
                """
                <CoordinateSystem name="CRS1" horizontalDatum="JGD2011" horizontalCoordinateSystemName="9(X,Y)" verticalDatum="T.P"/>
                <CgPoints><CgPoint>0 0</CgPoint></CgPoints>
                """,
                "--to EPSG:6676"
            )
            .Succeeded();

        // The origin of zone IX, in zone VIII, by PROJ.
        _run["CgPoint"].Values().Near(0.001, 822.2230, 120209.6121);
        Assert.Equal(
            ("CRS1", "8(X,Y)"),
            (_run["CoordinateSystem"].Said("name"), _run["CoordinateSystem"].Said("horizontalCoordinateSystemName"))
        );
    }

    [Theory]
    [InlineData(Metres)]
    [InlineData("")]
    public void A_file_without_a_label_gains_one(string units)
    {
        _run.Convert(Peg, "--to Mga94Zone55", units).Refused("There is no CoordinateSystem", "--from");
        _run.Convert(Peg, "--from Mga94Zone56 --to Mga94Zone55", units).Succeeded();

        Assert.Equal(_run["CgPoints"].Name.Namespace, _run["CoordinateSystem"].Name.Namespace);
        Assert.Equal(("28355", "55"), (_run["CoordinateSystem"].Said("epsgCode"), _run["CgPoints"].Said("zoneNumber")));
    }

    [Fact]
    public void A_file_on_a_site_says_so_and_comes_back()
    {
        var site = _run.OffSite.Split(" --from")[0];
        _run.Convert($"<CoordinateSystem epsgCode='28356'/>{Peg}", $"{site} --to Site").Succeeded();
        Assert.Null(_run["CoordinateSystem"].Said("epsgCode"));

        _run.ConvertFile(_run.Folder.Write("site.xml", File.ReadAllBytes(_run.Output)), $"{site} --to Mga2020Zone56")
            .Succeeded();
        _run["CgPoint"].Values().Near(0.0005, NewPeg);
    }

    [Theory]
    [InlineData("<CoordinateSystem epsgCode='28355'/>", "--ignore-label")]
    [InlineData(
        "<CoordinateSystem epsgCode='28356' rotationAngle='12'/>",
        "line 4: <CoordinateSystem> has a rotationAngle"
    )]
    [InlineData(
        "<CoordinateSystem epsgCode='28356'/><Survey><SurveyHeader><CoordinateSystem epsgCode='7856'/></SurveyHeader></Survey>",
        "names another system"
    )]
    public void A_label_in_doubt_is_refused_until_it_is_overruled(string label, string words)
    {
        _run.Convert(label + Peg, ToGda2020).Refused(words);
        _run.Convert(label + Peg, $"{ToGda2020} --ignore-label").Succeeded();

        Assert.All(_run.All("CoordinateSystem"), system => Assert.Equal("7856", system.Said("epsgCode")));
    }

    [Fact]
    public void A_name_that_is_unknown_is_not_passed_over()
    {
        _run.Convert("<CoordinateSystem datum='MGA94_Zone56' horizontalDatum='Local'/>" + Peg, "--to Mga2020Zone56")
            .Refused("'Local'", "--from");
        _run.Convert("<CoordinateSystem horizontalDatum='Local'/>" + Peg, ToGda2020).Succeeded().Says("says 'Local'");
    }

    [Theory]
    [InlineData("Metric", "millimeter", 0.001)]
    [InlineData("Imperial", "USSurveyFoot", 1200.0 / 3937)]
    [InlineData("Imperial", "foot", 0.3048)]
    public void The_file_is_read_and_written_in_its_own_unit(string system, string unit, double metres)
    {
        _run.Convert(
                $"<CgPoints><CgPoint>{6252000 / metres} {334000 / metres} {25 / metres}</CgPoint></CgPoints>",
                ToGda2020,
                $"<Units><{system} linearUnit='{unit}'/></Units>"
            )
            .Succeeded()
            .Says($"in the file's linearUnit, {unit}");

        Array.ConvertAll(_run["CgPoint"].Values(), value => value * metres).Near(0.0005, NewPeg);
        Assert.Equal(unit, _run[system].Said("linearUnit"));
    }

    [Fact]
    public void The_other_foot_is_warned_of_and_the_result_is_in_the_grids_own()
    {
        _run.Convert(
                "<CgPoints><CgPoint>200000 1000000</CgPoint></CgPoints>",
                "--from EPSG:2263 --to EPSG:2260",
                "<Units><Imperial linearUnit='foot'/></Units>"
            )
            .Succeeded()
            .Says("0.622 m out", "change its linearUnit to USSurveyFoot");

        Assert.Equal("USSurveyFoot", _run["Imperial"].Said("linearUnit"));
    }

    [Fact]
    public void Coordinates_in_a_programs_own_elements_are_warned_of() =>
        _run.Convert(
                Peg
                    + """
                    <CgPoints><CgPoint latitude="-33.86" longitude="151.2">6252010 334010</CgPoint><Feature><Property label="Northing" value="6252010.5"/><Property label="job" value="20117"/></Feature></CgPoints>
                    <Extra xmlns="urn:acme"><Grid e="334000" n="6252000"/><Start>6252000 334000</Start><Note>42</Note></Extra><Beacon>6252000 334000</Beacon>
                    """,
                ToGda2020
            )
            .Succeeded()
            .Says(
                "old system: Beacon (1); Grid (1); Property 'Northing' (1); Start (1); latitude and longitude of CgPoint (1)."
            );

    [Fact]
    public void Prefixes_comments_and_markup_in_text_stay()
    {
        const string Text = """
            <!-- first --><l:LandXML x:schemaLocation="a b" xmlns:x="urn:x" xmlns:l="urn:l" xml:lang="fi"><?keep this?>
            <l:CoordinateSystem epsgCode="28356" /><l:Project name="a &lt; &quot;b&quot;&#xA;"><![CDATA[<&>]]></l:Project>
            <l:CgPoints><l:CgPoint x:own="1">6252000 334000<!-- checked --><l:Feature /></l:CgPoint></l:CgPoints></l:LandXML>
            """;
        _run.ConvertFile(_run.Folder.Write("in.landxml", Text), "--to Mga2020Zone56").Succeeded();

        Assert.Equal(
            Text.Replace("28356", "7856", StringComparison.Ordinal)
                .Replace("6252000 334000", _run["CgPoint"].Value, StringComparison.Ordinal),
            File.ReadAllText(_run.Output)
        );
    }

    [Theory]
    [InlineData("ISO-8859-1", "iso-8859-1")]
    [InlineData("UTF-8", "utf-8")]
    [InlineData("ISO-8859-1", "utf-8")]
    [InlineData("UTF-8", "utf-16")]
    [InlineData("UTF-8", "iso-8859-1")]
    [InlineData("utf-16", "iso-8859-1")]
    public void A_file_comes_out_in_the_encoding_and_with_the_line_ends_that_it_was_saved_in(
        string declared,
        string actual
    )
    {
        var encoding = Encoding.GetEncoding(actual);
        var text = Document(Peg)
            .Replace("1.0\"", $"1.0\" encoding=\"{declared}\"", StringComparison.Ordinal)
            .ReplaceLineEndings("\r\n");
        _run.ConvertFile(_run.Folder.Write("in.xml", [.. encoding.Preamble, .. encoding.GetBytes(text)]), ToGda2020)
            .Succeeded();

        var result = encoding.GetString(File.ReadAllBytes(_run.Output));
        Assert.StartsWith(
            encoding.GetString(encoding.Preamble) + text[..text.IndexOf("<Units", StringComparison.Ordinal)],
            result,
            StringComparison.Ordinal
        );
        Assert.Contains("\"Pää\" code=\"PEG\">6252001.41", result, StringComparison.Ordinal);
    }

    /// <summary>EPSG:5514 has the easting and northing of the grid whose southing and westing EPSG:5513 has.</summary>
    [Theory]
    [InlineData(5513, 5514, 1)]
    [InlineData(5514, 5513, -1)]
    public void A_southing_comes_first_as_a_northing_does(int from, int to, int sign)
    {
        _run.Convert(
                $"<CgPoints><CgPoint>{sign * 1050000} {sign * 750000}</CgPoint></CgPoints>",
                $"--from EPSG:{from} --to EPSG:{to}"
            )
            .Succeeded()
            .SaysNothingOf("warning");

        _run["CgPoint"].Values().Near(1e-6, -sign * 1050000, -sign * 750000);
    }

    [Fact]
    public void A_mirror_image_is_refused_for_a_curve()
    {
        var site = _run.Folder.Write(
            "mirror.datum.yaml",
            "version: 1\nnamespace: Acme\ngrids:\n  - { id: Mirror, base: Mga94Zone56, method: affine, matrix: [0, 1, 1, 0], translation: [0 m, 0 m] }"
        );
        const string Curve =
            "<Curve rot='cw'><Start>6252000 334000</Start><Center>6252000 334010</Center><End>6252010 334010</End></Curve>";

        _run.Convert($"<CoordGeom>{Curve}</CoordGeom>", $"--definitions {site} --from Mga94Zone56 --to Mirror")
            .Refused("<Curve> would turn the wrong way");
    }

    [Fact]
    public void A_pipe_can_give_it()
    {
        Tool.Run($"transform {ToGda2020} -o {_run.Output}", Document(Peg)).Succeeded();

        _run["CgPoint"].Values().Near(0.0005, NewPeg);
    }

    [Fact]
    public void Points_become_a_table()
    {
        Tool.Run($"transform {ToGda2020} {_run.Folder.Write("in.xml", Document(Peg))} -o {_run.Folder["out.csv"]}")
            .Succeeded();

        var lines = File.ReadAllLines(_run.Folder["out.csv"]);
        Assert.Equal("name,code,easting,northing,elevation", lines[0]);
        Array.ConvertAll(lines[1].Split(',')[2..], double.Parse).Near(0.0005, NewPeg[1], NewPeg[0], 25);
    }

    [Fact]
    public void An_external_entity_is_not_read()
    {
        var secret = _run.Folder.Write("secret.txt", "6252000 334000");
        var text =
            $"""<!DOCTYPE LandXML [<!ENTITY x SYSTEM "{new Uri(secret)}">]><LandXML><CgPoints><CgPoint>&x;</CgPoint></CgPoints></LandXML>""";

        _run.ConvertFile(_run.Folder.Write("in.xml", text), ToGda2020).Refused("undeclared entity 'x'");
    }

    [Theory]
    [InlineData(
        "<CgPoints><CgPoint>6252000,5 334000,5</CgPoint></CgPoints>",
        "line 4: <CgPoint> has '334000,5', which is not a number"
    )]
    [InlineData(
        "<CgPoints><CgPoint>6252000</CgPoint></CgPoints>",
        "line 4: <CgPoint> should have a northing, an easting"
    )]
    [InlineData("<CgPoints><CgPoint>6252000 NaN</CgPoint></CgPoints>", "not finite")]
    [InlineData("<CgPoints><CgPoint>6252000 9e99</CgPoint></CgPoints>", "line 4: <CgPoint> cannot be converted")]
    [InlineData("<PntList3D>6252000 334000 1 6252000 334000</PntList3D>", "should have 3 numbers for each point")]
    [InlineData("<Units><Metric linearUnit='chain'/></Units>", "'chain' as its linearUnit")]
    [InlineData("<Units><Imperial linearUnit='foot'/></Units>", "another linearUnit")]
    [InlineData("<CgPoints>", "damaged or cut short")]
    public void A_fault_is_named_and_an_older_output_stays(string content, string words)
    {
        _run.Convert(content, ToGda2020).Refused(words);

        Assert.Equal(Precious, File.ReadAllText(_run.Output));
    }

    [Fact]
    public void What_landxml_cannot_be_is_refused()
    {
        _run.Convert(Peg, "--from Mga94Zone56 --to Gda2020").Refused("Gda2020 is no map grid", ".csv");
        _run.Convert(string.Concat(Enumerable.Repeat("<Start>", 100_000))).Refused("nested over 200 deep");
        _run.ConvertFile(_run.Folder.Write("in.xml", "<metadata/>"), ToGda2020)
            .Refused("starts with <metadata> and not with <LandXML>");
    }

    [Fact]
    public void Damage_to_a_road_gives_a_result_or_an_error_and_no_crash() =>
        AssertSurvivesDamage(Document(Road), _run.OffSite);

    [SkippableTheory]
    [InlineData("M3_RS-CL.tg")]
    [InlineData("Lightning_columns.xy")]
    public void Damage_to_a_real_file_gives_a_result_or_an_error_and_no_crash(string name) =>
        AssertSurvivesDamage(
            File.ReadAllText(Outside.Data($"drawings/{name}.xml"), Encoding.Latin1),
            "--from EPSG:3875 --to EPSG:3067"
        );

    private void AssertSurvivesDamage(string whole, string options)
    {
        string[] oddWords =
        [
            "",
            "0",
            "-1",
            "1e308",
            "NaN",
            "INF",
            "Line",
            "Curve",
            "Alignment",
            "PVI",
            "CoordGeom",
            "PntList2D",
            "Chain",
            "Struct",
            "StaEquation",
            "Definition",
            "Units",
            "CoordinateSystem",
            "LandXML",
            "Contour",
            "CrossSectPnt",
            "IrregularLine",
            "P",
        ];
        var words = Regex.Matches(whole, @"(?<=<)\w+|\d\d[\d.]+");
        var random = new Random(25);
        for (var trial = 0; trial < 400; trial++)
        {
            // A word is replaced wherever it stands, so that tags still match.
            var isCut = trial % 10 == 0;
            var damaged = isCut ? whole[..random.Next(whole.Length - 8)] : whole;
            for (var i = 0; i < 1 + (trial % 3) && !isCut; i++)
            {
                damaged = damaged.Replace(
                    words[random.Next(words.Count)].Value,
                    oddWords[random.Next(oddWords.Length)],
                    StringComparison.Ordinal
                );
            }

            var status = _run.ConvertFile(_run.Folder.Write("in.xml", damaged), options).Status;
            Assert.Equal(status == 2, File.ReadAllText(_run.Output) == Precious);
            Assert.True(status == 2 || !isCut);
        }
    }
}
