using System.Numerics;
using System.Xml.Linq;

namespace Datumsmith.Tests.LandXml;

/// <summary>PROJ says where the points and the levels belong, and an alignment is set out again from its own figures.</summary>
public sealed class LandXmlAgreementTests : IDisposable
{
    private const string Gk21ToTm35 =
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=21 +x_0=21500000 +ellps=GRS80 +step +proj=utm +zone=35 +ellps=GRS80";

    private readonly LandXmlRun _run = new();

    public static TheoryData<string> Samples =>
        ["Lightning_columns.xy", "M3_RS-CL.tg", "M3_Rockbed_survey.mm", "Y10_surface.mm"];

    public void Dispose() => _run.Dispose();

    [SkippableTheory]
    [MemberData(nameof(Samples))]
    public void Every_point_is_where_proj_puts_it_and_all_else_stays(string name)
    {
        Outside.NeedProj();
        var input = Outside.Data($"drawings/{name}.xml");
        _run.ConvertFile(input, "--to EPSG:3067").Succeeded().SaysNothingOf("stay as they were");

        using var proj = Proj.Create(Gk21ToTm35);
        var (before, after) = (
            XDocument.Load(input).Descendants().ToList(),
            XDocument.Load(_run.Output).Descendants().ToList()
        );
        Assert.Equal(before.Select(Outline), after.Select(Outline));
        foreach (var (old, now) in before.Zip(after).Where(pair => !pair.First.HasElements))
        {
            if (old.Name.LocalName is "P" or "CgPoint" or "PntList3D" or "Start" or "End" or "Center")
            {
                var expected = old.Values().Chunk(3).Select(point => proj.Transform(point[1], point[0], point[2]));
                now.Values()
                    .Near(
                        old.Name.LocalName == "Center" ? 0.001 : 1e-6,
                        [.. expected.SelectMany(point => new[] { point.Y, point.X, point.Z })]
                    );
            }
            else if (old.Name.LocalName is not ("CoordinateSystem" or "PVI" or "CircCurve"))
            {
                Assert.True(XNode.DeepEquals(old, now), $"{now}");
            }
        }

        Assert.Equal(
            ("3067", "N2000"),
            (_run["CoordinateSystem"].Said("epsgCode"), _run["CoordinateSystem"].Said("verticalCoordinateSystemName"))
        );
    }

    [SkippableTheory]
    [MemberData(nameof(Samples))]
    public void With_no_change_of_system_every_byte_stays(string name)
    {
        var input = Outside.Data($"drawings/{name}.xml");
        _run.ConvertFile(input, "--to EPSG:3875").Succeeded();

        Assert.Equal(File.ReadAllBytes(input), File.ReadAllBytes(_run.Output));
    }

    [SkippableTheory]
    [InlineData("EPSG:3875")]
    [InlineData("EPSG:3067")]
    [InlineData("EPSG:2393")]
    [InlineData("EPSG:3885")]
    public void A_real_alignment_still_closes(string target)
    {
        // The file's own figures are rounded, and close to a hundredth of a millimetre.
        const double Tolerance = 0.00002;
        _run.ConvertFile(Outside.Data("drawings/M3_RS-CL.tg.xml"), $"--to {target}").Succeeded();

        // Its directions are in grads, anticlockwise from north.
        static Complex Heading(XElement segment, string name) =>
            Complex.FromPolarCoordinates(1, (segment.Values(name)[0] + 100) * Math.PI / 200);

        var (station, place) = (0.0, _run["Line"].Place("Start"));
        foreach (var segment in _run["CoordGeom"].Elements())
        {
            var length = segment.Values("length")[0];
            segment.Values("staStart").Near(Tolerance, station);
            Assert.Equal(place, segment.Place("Start"));
            if (segment.Name.LocalName == "Line")
            {
                place += length * Heading(segment, "dir");
            }
            else
            {
                var radius = segment.Values("radius")[0] * (segment.Said("rot") == "ccw" ? 1 : -1);
                var centre = place + (Complex.ImaginaryOne * radius * Heading(segment, "dirStart"));
                var turn = Complex.FromPolarCoordinates(1, length / radius);
                Assert.InRange((centre - segment.Place("Center")).Magnitude, 0, Tolerance);
                Assert.InRange((Heading(segment, "dirEnd") - (turn * Heading(segment, "dirStart"))).Magnitude, 0, 1e-7);
                place = centre + ((place - centre) * turn);
            }

            Assert.InRange((place - segment.Place("End")).Magnitude, 0, Tolerance);
            (station, place) = (station + length, segment.Place("End"));
        }

        _run["Alignment"].Values("length").Near(Tolerance, station);
        Assert.InRange(station - _run.All("PVI")[^1].Values()[0], 0, 0.0001);
    }

    [SkippableFact]
    public void Every_level_goes_to_the_new_vertical_datum()
    {
        Outside.NeedProj();
        var surface = Outside.Data("surfaces/nz_linz_wellht1953-nzvd2016.tif");
        using var proj = Proj.Create(
            "+proj=pipeline +step +inv +proj=tmerc +lon_0=173 +k=0.9996 +x_0=1600000 +y_0=10000000 +ellps=GRS80 "
                + $"+step +proj=vgridshift +grids={surface} +multiplier=-1"
        );
        double Level(double northing, double level, double easting = 1750000) =>
            proj.Transform(easting, northing, level).Z;

        _run.Convert(
                """
                <CoordinateSystem epsgCode="2193" verticalDatum="Wellington 1953"/>
                <CgPoints><CgPoint name="flat">5430000 1750000 0</CgPoint><CgPoint name="lost">5430000 1750000 -9999</CgPoint></CgPoints>
                <Surfaces><Surface><SourceData><Contours><Contour elev="5"><PntList2D>5430000 1750000 5430002 1750000</PntList2D></Contour></Contours></SourceData>
                  <Definition elevMin="0" elevMax="9"><Pnts><P id="1">5430000 1750000 0</P><P id="2">5434000 1750000 9</P></Pnts></Definition></Surface></Surfaces>
                <Alignments><Alignment name="a" length="4000" staStart="0">
                  <CoordGeom><Line length="4000"><Start>5430000 1750000</Start><End>5434000 1750000</End></Line></CoordGeom>
                  <Profile><ProfAlign><PVI>3000 20</PVI></ProfAlign></Profile>
                  <CrossSects><CrossSect sta="1000"><CrossSectSurf><PntList2D>300 7</PntList2D></CrossSectSurf>
                    <DesignCrossSectSurf><CrossSectPnt>3.5 -0.1</CrossSectPnt></DesignCrossSectSurf></CrossSect></CrossSects>
                </Alignment></Alignments>
                <PipeNetworks><PipeNetwork><Structs><Struct name="a" elevRim="12" elevSump="9"><Center>5432000 1750000</Center><Invert elev="10"/></Struct></Structs>
                  <Pipes><Pipe refStart="a" length="40"><Feature><Property label="elevStart" value="10"/><Property label="coverLevel" value="11"/></Feature></Pipe></Pipes>
                </PipeNetwork></PipeNetworks>
                """,
                "--to EPSG:2193+Nzvd2016"
            )
            .Succeeded()
            .Says("level of CrossSectPnt (1)", "'coverLevel' (1)");

        const double Tolerance = 2e-6;
        Assert.Equal(["5430000 1750000 0", "5430000 1750000 -9999"], _run.All("CgPoint").Select(point => point.Value));
        _run["P"].Values().Near(Tolerance, 5430000, 1750000, Level(5430000, 0));
        _run["Definition"].Values("elevMin", "elevMax").Near(Tolerance, Level(5430000, 0), Level(5434000, 9));
        _run["Contour"].Values("elev").Near(Tolerance, Level(5430001, 5));
        _run["PVI"].Values().Near(Tolerance, 3000, Level(5433000, 20));
        _run["CrossSectSurf"].Values().Near(Tolerance, 300, Level(5431000, 7, 1750300));
        _run["Struct"].Values("elevRim", "elevSump").Near(Tolerance, Level(5432000, 12), Level(5432000, 9));
        _run["Invert"].Values("elev").Near(Tolerance, Level(5432000, 10));
        _run["Property"].Values("value").Near(Tolerance, Level(5432000, 10));
        Assert.Equal("4000", _run["Line"].Said("length"));

        // The new label is understood, so a second run has nothing to do.
        var converted = _run.Folder.Write("again.xml", File.ReadAllBytes(_run.Output));
        _run.ConvertFile(converted, "--to EPSG:2193+Nzvd2016").Succeeded();
        Assert.Equal(File.ReadAllBytes(converted), File.ReadAllBytes(_run.Output));
    }

    [SkippableFact]
    public void A_profile_is_enough_for_a_change_of_levels()
    {
        Outside.Data("surfaces/nz_linz_wellht1953-nzvd2016.tif");
        _run.Convert(
                """
                <Alignments><Alignment><CoordGeom><Line><Start>5430000 1750000 0</Start><End>5430100 1750000 0</End></Line></CoordGeom>
                <Profile><ProfAlign><PVI>0 20</PVI></ProfAlign></Profile></Alignment></Alignments>
                """,
                "--from EPSG:2193+5770 --to EPSG:2193+7839"
            )
            .Succeeded();

        // The two datums are about 0.39 m apart in the city.
        _run["PVI"].Values().Near(0.05, 0, 19.61);
    }

    private static string Outline(XElement element) =>
        $"{element.Name} {string.Join(' ', element.Attributes().Select(each => each.Name))}";
}
