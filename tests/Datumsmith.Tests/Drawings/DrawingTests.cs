using static Datumsmith.Tests.Drawings.SmallDrawing;

namespace Datumsmith.Tests.Drawings;

// PROJ's cs2cs takes 334000, 6252000 on MGA94 to 334000.478, 6252001.415 on MGA2020.
public sealed class DrawingTests : IDisposable
{
    private const string Precious = "precious";
    private const string To2020 = "--from Mga94Zone56 --to Mga2020Zone56";
    private const string Circle = "0 CIRCLE 10 334000 20 6252000 30 25 40 5";

    private readonly TempFolder _folder = new();

    private string Output => _folder["out.dxf"];

    private string OffSite => $"--definitions {_folder.Write("site.datum.yaml", Site)} --from Site --to Mga94Zone56";

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Z_is_a_level_and_the_extents_follow()
    {
        Run(Of(Circle, header: "9 $EXTMIN 10 0 20 0 30 0 9 $EXTMAX 10 1 20 1 30 0"), To2020)
            .Succeeded()
            .SaysNothingOf("warning");
        After(Output, "CIRCLE", 10, 20, 30, 40).Near(0.001, 334000.478, 6252001.415, 25, 5);
        After(Output, "$EXTMIN", 10, 20).Near(0.001, 333995.478, 6251996.415);
        After(Output, "$EXTMAX", 10, 20).Near(0.001, 334005.478, 6252006.415);
    }

    [Fact]
    public void Feet_become_metres_along_all_three_axes()
    {
        Run(
                Of("0 LINE 10 984000 20 200000 30 0 11 984100 21 200000 31 100", header: "9 $INSUNITS 70 2"),
                "--from EPSG:2263 --to EPSG:32118"
            )
            .Succeeded();
        After(Output, "LINE", 10, 30, 31).Near(1e-4, 984000 * 1200.0 / 3937, 0, 100 * 1200.0 / 3937);
        After(Output, "$INSUNITS", 70).Near(0, 6);
    }

    [Theory]
    [InlineData(1000, "a unit of the drawing is 0.001 m")]
    [InlineData(1, "warning: $INSUNITS is 4")]
    public void The_drawings_unit_is_honoured_unless_the_area_rules_it_out(int scale, string words)
    {
        Run(Of($"0 POINT 10 {334000L * scale} 20 {6252000L * scale}", header: "9 $INSUNITS 70 4"), To2020)
            .Succeeded()
            .Says(words);
        After(Output, "POINT", 10, 20).Near(0.001 * scale, 334000.478 * scale, 6252001.415 * scale);
    }

    [Fact]
    public void A_block_that_is_drawn_far_from_its_base_follows_where_it_lies()
    {
        var drawing = Of("0 INSERT 2 ALL 10 0 20 0", blocks: $"0 BLOCK 2 ALL 10 0 20 0 {Circle} 0 ENDBLK");
        Run(drawing, To2020).Succeeded().SaysNothingOf("warning");
        var insert = After(Output, "INSERT", 10, 20, 41, 50);
        var centre =
            new System.Numerics.Complex(insert[0], insert[1])
            + (
                System.Numerics.Complex.FromPolarCoordinates(insert[2], double.DegreesToRadians(insert[3]))
                * new System.Numerics.Complex(334000, 6252000)
            );
        new[] { centre.Real, centre.Imaginary }.Near(0.001, 334000.478, 6252001.415);
    }

    [Fact]
    public void Paper_stays_and_its_viewport_shows_the_same_ground()
    {
        const string Paper =
            "0 VIEWPORT 67 1 10 9 20 9 12 9 22 9 45 30 0 LINE 67 1 10 1 20 2 11 3 21 4 0 VIEWPORT 67 1 10 5 20 6 12 0 22 0 17 0 27 0 45 100 51 0";
        Run(Of($"0 POINT 10 1 20 1 {Paper}", tables: "0 VPORT 2 *ACTIVE 10 0 20 0 12 0 22 0 40 80"), OffSite)
            .Succeeded();
        After(Output, "LINE", 10, 20).Near(0, 1, 2);
        After(Output, "*ACTIVE", 12, 22, 40).Near(1e-4, 334000, 6252000, 100);

        // The view is twisted back by the ground's turn, and its centre is on the twisted screen.
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(-30));
        After(Output, "VIEWPORT", 10, 45, 51).Near(1e-6, 5, 125, 330);
        After(Output, "VIEWPORT", 12, 22)
            .Near(0.001, (334000 * cos) - (6252000 * sin), (334000 * sin) + (6252000 * cos));
    }

    [Fact]
    public void A_hatchs_pattern_and_extended_data_follow()
    {
        const string Hatch =
            "0 HATCH 10 0 20 0 30 0 91 1 92 2 72 0 93 2 10 0 20 0 10 4 20 0 97 0 75 1 52 0 41 1 78 1 53 0 43 0 44 0 45 0 46 2 79 1 49 4 98 0 1001 ACME 1010 7 1020 7 1011 0 1021 0 1041 8";
        Run(Of(Hatch), OffSite).Succeeded();
        After(Output, "HATCH", 52, 41, 53, 43, 44, 45, 46, 49)
            .Near(1e-6, 30, 1.25, 30, 334000, 6252000, -1.25, 2.5 * Math.Cos(Math.PI / 6), 5);
        After(Output, "ACME", 1010, 1011, 1041).Near(1e-6, 7, 334000, 10);
    }

    [Fact]
    public void What_cannot_follow_or_move_is_named()
    {
        var drawing = Of("0 CIRCLE 10 334000 20 6252000 40 5000 0 3DSOLID 1 x 0 3DSOLID 1 y 0 ACAD_PROXY_ENTITY 90 1");
        Run(drawing, "--from Mga94Zone56 --to Mga94Zone55")
            .Succeeded()
            .Says("The worst is the CIRCLE on line 23", "2 3DSOLID, 1 ACAD_PROXY_ENTITY");
    }

    [Fact]
    public void An_entity_without_a_result_stays_and_fails()
    {
        var outcome = Run(Of($"{Circle} 0 LINE 10 334000 20 6252000 11 1e30 21 0"), To2020)
            .Says("the LINE stays where it was");
        Assert.Equal(1, outcome.Status);
        After(Output, "LINE", 10).Near(0, 334000);
    }

    [Fact]
    public void Degrees_are_only_for_points_and_straight_lines()
    {
        Run(Of("0 POINT 10 333491.2299 20 6251909.2062"), "--from Mga94Zone56 --to Gda94").Succeeded();
        After(Output, "POINT", 10, 20).Near(1e-9, 151.2, -33.86);
        AssertNothingLost(Run(Of(Circle), "--from Mga94Zone56 --to Gda94"), "the CIRCLE on line");
    }

    [Fact]
    public void Simple_entities_become_layers()
    {
        const string Lot = "0 LWPOLYLINE 8 LOTS 70 1 10 334000 20 6252000 42 1 10 334010 20 6252000";
        var input = _folder.Write(
            "in.dxf",
            Of($@"0 TEXT 8 PEGS 10 334000 20 6252000 30 25 1 P\U+0101 {Lot} 0 HATCH 10 0 20 0")
        );
        Tool.Run($"transform {To2020} {input} -o {_folder["out.gpkg"]}")
            .Succeeded()
            .Says("1 HATCH", "become chords", "2 features converted");
        Tool.Run($"transform {To2020} {input} --layer texts -o {_folder["out.csv"]}").Succeeded();
        Assert.Matches(@"^Pā,PEGS,TEXT,334000\.47\d+,6252001\.41\d+,25$", File.ReadAllLines(_folder["out.csv"])[1]);

        // A bulge of one is a half circle, which from west to east runs through the south.
        var extent = Surveying.FileInspection.Run(new(new(input) { Layers = ["polygons"] })).Layers[0].Extent[1];
        new[] { extent.Minimum, extent.Maximum }.Near(0.001, 6251995, 6252000);
    }

    [Fact]
    public void Blocks_that_nest_without_end_are_refused() =>
        AssertNothingLost(
            Run(
                Of(
                    "0 INSERT 2 A 10 0 20 0",
                    blocks: "0 BLOCK 2 A 0 INSERT 2 B 0 ENDBLK 0 BLOCK 2 B 0 INSERT 2 A 0 ENDBLK"
                ),
                To2020
            ),
            "inside itself"
        );

    [SkippableTheory]
    [InlineData("ASCII_R12")]
    [InlineData("bin_dxf_r2000")]
    [InlineData("clockwise_arcs_hatch")]
    [InlineData("multi_insert_with_attribs")]
    public void Damage_gives_a_result_or_an_error_and_no_crash(string name)
    {
        var whole = File.ReadAllBytes(Outside.Data($"drawings/{name}.dxf"));
        var (random, options) = (new Random(25), OffSite);
        for (var trial = 0; trial < 300; trial++)
        {
            var isCut = trial % 10 == 0;
            byte[] damaged = isCut ? whole[..random.Next(whole.Length - 8)] : [.. whole];

            // A digit for a digit keeps a text file readable, and changes what its tags mean.
            for (var i = 0; i < 40 && !isCut; i++)
            {
                var at = random.Next(damaged.Length);
                damaged[at] =
                    char.IsAsciiDigit((char)damaged[at]) || (i == 0 && trial % 3 == 0)
                        ? (byte)random.Next('0', '9' + 1)
                        : damaged[at];
            }

            File.WriteAllText(Output, Precious);
            var status = Tool.Run($"transform {options} {_folder.Write("in.dxf", damaged)} -o {Output}").Status;
            Assert.Equal(status == 2, File.ReadAllText(Output) == Precious);
            Assert.True(status == 2 || !isCut);
        }
    }

    private Outcome Run(string drawing, string options)
    {
        File.WriteAllText(Output, Precious);
        return Tool.Run($"transform {options} {_folder.Write("in.dxf", drawing)} -o {Output}");
    }

    private void AssertNothingLost(Outcome outcome, string words)
    {
        outcome.Refused("in.dxf", words);
        Assert.Equal(Precious, File.ReadAllText(Output));
    }
}
