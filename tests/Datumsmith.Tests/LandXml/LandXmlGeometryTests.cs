using static Datumsmith.Tests.LandXml.LandXmlRun;

namespace Datumsmith.Tests.LandXml;

/// <summary>Off a site that grows by 1.25 and turns by 30 degrees, so each expected value can be worked by hand.</summary>
public sealed class LandXmlGeometryTests : IDisposable
{
    private readonly LandXmlRun _run = new();

    public void Dispose() => _run.Dispose();

    [Fact]
    public void An_alignment_keeps_its_shape()
    {
        _run.Convert(Road).Succeeded().SaysNothingOf("warning");

        _run["Line"].Values("dir", "length", "staStart").Near(1e-6, 30, 250, 1000);
        _run["Curve"]
            .Values("radius", "length", "staStart", "delta", "chord", "tangent", "dirStart", "dirEnd")
            .Near(2e-6, 125, 62.5 * Math.PI, 1250, 90, 125 * Math.Sqrt(2), 125, 30, 120);
        _run["Center"].Values().Near(2e-6, OnMga(100, 200));
        _run["PI"].Values().Near(2e-6, OnMga(0, 300));
        _run.All("Line")[1].Values("staStart").Near(2e-6, 1250 + (62.5 * Math.PI));
        _run["Alignment"].Values("staStart", "length").Near(2e-6, 1000, 375 + (62.5 * Math.PI));
    }

    [Fact]
    public void What_is_placed_by_a_station_stays_on_its_ground()
    {
        _run.Convert(
                """<Roadways><Roadway alignmentRefs="Main Street" staStart="1000" staEnd="1400"/></Roadways>""" + Road
            )
            .Succeeded();

        _run.All("StaEquation")[0].Values("staInternal", "staBack", "staAhead").Near(1e-6, 1125, 1125, 2000);
        _run.All("StaEquation")[1].Values("staInternal", "staBack", "staAhead").Near(1e-6, 1375, 2250, 3000);
        _run["CantStation"].Values("station", "appliedCant").Near(1e-6, 1250, 50);
        _run["ProfSurf"].Values().Near(1e-6, 1000, 10, 1500, 14);
        _run["CircCurve"].Values().Near(1e-6, 1250, 15);
        _run["CircCurve"].Values("length", "radius").Near(1e-6, 50, -2500);
        _run.All("PVI")[1].Values().Near(1e-6, 1625, 13);
        _run["CrossSect"].Values("sta").Near(1e-6, 1050);
        _run["CrossSectSurf"].Values().Near(1e-6, -10, 9.5, 10, 10.5);
        _run["BeginRunoutSta"].Values().Near(1e-6, 1200);
        _run["FullSuperelev"].Values().Near(0, 6);
        _run["Roadway"].Values("staStart", "staEnd").Near(1e-6, 1000, 1500);
    }

    [Fact]
    public void A_spiral_grows_in_all_its_lengths_and_stays_straight_at_its_start()
    {
        _run.Convert(
                """
                <Alignments><Alignment name="a" length="60" staStart="0"><CoordGeom>
                  <Spiral length="60" radiusStart="INF" radiusEnd="240" constant="120" rot="ccw" spiType="clothoid" theta="7.162" totalX="59.9063" totalY="2.4972">
                    <Start>0 0</Start><PI>0 40.0328</PI><End>2.4972 59.9063</End>
                  </Spiral>
                </CoordGeom></Alignment></Alignments>
                """
            )
            .Succeeded();

        Assert.Equal("INF", _run["Spiral"].Said("radiusStart"));
        _run["Spiral"]
            .Values("length", "radiusEnd", "constant", "theta", "totalX", "totalY")
            .Near(1e-6, 75, 300, 150, 7.162, 74.882875, 3.1215);
    }

    /// <summary>The line runs 20 degrees north of east, and so comes to run 50 degrees north of it.</summary>
    [Theory]
    [InlineData("decimal degrees", 20, 50)]
    [InlineData("decimal degrees", 290, 320)]
    [InlineData("decimal degrees", 70, 40)]
    [InlineData("decimal degrees", 250, 220)]
    [InlineData("decimal degrees", -70, -40)]
    [InlineData("decimal dd.mm.ss", 70.0030, 40.0030)]
    [InlineData("decimal dd.mm.ss", 69.5960, 40)]
    [InlineData("grads", 2900.0 / 9, 3200.0 / 9)]
    [InlineData("radians", 7 * Math.PI / 18, 4 * Math.PI / 18)]
    public void A_direction_is_turned_the_way_that_the_file_counts_it(string unit, double before, double after)
    {
        _run.Convert(
                Feature($"""<Line dir="{before}"><Start>0 0</Start><End>34.202014 93.969262</End></Line>"""),
                units: $"""<Units><Metric linearUnit="meter" directionUnit="{unit}"/></Units>"""
            )
            .Succeeded()
            .SaysNothingOf("warning");

        _run["Line"].Values("dir").Near(1e-7, after);
    }

    [Theory]
    [InlineData(12, "did not agree with their coordinates", 12)]
    [InlineData(0, "do not show which way", 30)]
    public void A_way_of_counting_that_the_coordinates_do_not_show_is_warned_of(
        double before,
        string words,
        double after
    )
    {
        _run.Convert(Feature($"""<Line dir="{before}"><Start>0 0</Start><End>100 0</End></Line>"""))
            .Succeeded()
            .Says(words);

        _run["Line"].Values("dir").Near(1e-7, after);
    }

    [Fact]
    public void Points_that_are_given_by_name_may_come_later()
    {
        _run.Convert(
                """
                <Alignments><Alignment name="a" length="80" staStart="0"><CoordGeom>
                  <Line length="40"><Start pntRef="1"/><End pntRef="2"/></Line><Chain>2 3</Chain>
                </CoordGeom></Alignment></Alignments>
                <CgPoints><CgPoint name="1">0 0</CgPoint><CgPoint name="2">40 0</CgPoint><CgPoint name="3">40 40</CgPoint></CgPoints>
                """
            )
            .Succeeded()
            .SaysNothingOf("warning");

        _run["Line"].Values("length").Near(1e-6, 50);
        _run["Alignment"].Values("length").Near(1e-6, 100);
    }

    [Fact]
    public void A_segment_whose_points_are_missing_keeps_its_figures_with_a_warning()
    {
        _run.Convert(Feature("""<Line length="40"><Start>0 0</Start><End pntRef="gone"/></Line>"""))
            .Succeeded()
            .Says("a Line that lacks its points (1)");

        Assert.Equal("40", _run["Line"].Said("length"));
    }

    [Theory]
    [InlineData("20.00", "25.000000", "area of Parcel (1).")]
    [InlineData("20.12", "20.12", "dimensions of a parcel's Line (1)")]
    public void The_side_of_a_parcel_follows_unless_it_is_a_title_dimension(string before, string after, string words)
    {
        _run.Convert(
                $"""<Parcels><Parcel name="1" area="607"><CoordGeom><Line length="{before}"><Start>0 0</Start><End>0 20</End></Line></CoordGeom></Parcel></Parcels>"""
            )
            .Succeeded()
            .Says("title dimensions", words);

        Assert.Equal((after, "607"), (_run["Line"].Said("length"), _run["Parcel"].Said("area")));
        _run["End"].Values().Near(2e-6, OnMga(0, 20));
    }

    [Fact]
    public void Observations_stay_and_their_stations_move()
    {
        _run.Convert(
                """
                <Survey><InstrumentSetup id="a" instrumentHeight="1.5"><InstrumentPoint>10 20 5</InstrumentPoint></InstrumentSetup>
                  <ObservationGroup id="g"><ReducedObservation azimuth="45.3000" horizDistance="20.117"/></ObservationGroup></Survey>
                """
            )
            .Succeeded()
            .Says("observations", "ReducedObservation (1)");

        Assert.Equal(
            ("45.3000", "20.117"),
            (_run["ReducedObservation"].Said("azimuth"), _run["ReducedObservation"].Said("horizDistance"))
        );
        _run["InstrumentPoint"].Values().Near(2e-6, [.. OnMga(10, 20), 5]);
    }

    [Fact]
    public void A_pipe_follows_its_structures_and_keeps_its_diameter()
    {
        _run.Convert(
                """
                <PipeNetworks><PipeNetwork name="n"><Structs>
                  <Struct name="a" elevRim="12"><Center>0 0</Center><Feature><Property label="rimCenter" value="0 0.4 12"/></Feature></Struct>
                  <Struct name="b"><Center>0 40</Center></Struct></Structs>
                  <Pipes><Pipe name="p" refStart="a" refEnd="b" length="40" slope="2.5"><CircPipe diameter="300"/></Pipe></Pipes>
                </PipeNetwork></PipeNetworks>
                """
            )
            .Succeeded()
            .SaysNothingOf("warning");

        _run["Pipe"].Values("length", "slope").Near(1e-6, 50, 2);
        Assert.Equal(("300", "12"), (_run["CircPipe"].Said("diameter"), _run["Struct"].Said("elevRim")));
        Array.ConvertAll(_run["Property"].Said("value").Split(' '), double.Parse).Near(2e-6, [.. OnMga(0, 0.4), 12]);
    }

    [Fact]
    public void A_surface_states_its_new_area()
    {
        _run.Convert(
                """
                <Surfaces><Surface name="s"><Definition surfType="TIN" area2DSurf="800" elevMin="0" elevMax="3">
                  <Pnts><P id="1">0 0 0</P><P id="2">0 40 1</P><P id="3">40 0 3</P></Pnts><Faces><F>1 2 3</F></Faces>
                </Definition></Surface></Surfaces>
                """
            )
            .Succeeded();

        _run["Definition"].Values("area2DSurf", "elevMin", "elevMax").Near(1e-5, 1250, 0, 3);
        Assert.Equal("1 2 3", _run["F"].Value);
    }

    [Fact]
    public void A_list_longer_than_is_read_at_once_keeps_its_points_whole()
    {
        var points = Enumerable.Range(0, 9000).Select(i => (North: i * 0.37, East: i % 97, Level: i % 13)).ToList();
        var text = string.Join(
            "\n",
            points.Select(
                (point, i) => $"{point.North:0.##} {point.East}{(i == 4000 ? "<!-- a note -->" : "")} {point.Level}"
            )
        );

        _run.Convert(
                $"<Surfaces><Surface><SourceData><DataPoints><PntList3D>{text}</PntList3D></DataPoints></SourceData></Surface></Surfaces>"
            )
            .Succeeded()
            .Says("9000 points converted");

        _run["PntList3D"]
            .Values()
            .Near(2e-6, [.. points.SelectMany(point => OnMga(point.North, point.East).Append(point.Level))]);
    }

    [Fact]
    public void A_line_too_long_to_follow_the_route_is_named() =>
        _run.Convert(
                Feature("<Line><Start>6252000 230000</Start><End>6257000 230000</End></Line>"),
                "--from Mga94Zone56 --to Mga94Zone55"
            )
            .Succeeded()
            .Says("The worst is the Line on line 4");

    private static string Feature(string segments) =>
        $"<PlanFeatures><PlanFeature><CoordGeom>{segments}</CoordGeom></PlanFeature></PlanFeatures>";
}
