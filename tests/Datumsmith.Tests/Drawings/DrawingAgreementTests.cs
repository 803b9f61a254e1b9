using System.Text.Json;

namespace Datumsmith.Tests.Drawings;

/// <summary>ezdxf audits and explodes what is written, and PROJ says where the input's explosion belongs.</summary>
public sealed class DrawingAgreementTests : IDisposable
{
    private static readonly string Scripts = Path.Combine(Places.Root, "tests/Datumsmith.Tests/Drawings");

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Samples =>
        [
            "ASCII_R12",
            "Leica_Disto_S910",
            "bin_dxf_r2000",
            "clockwise_arcs_hatch",
            "dimension_in_nested_blocks",
            "hatches_2",
            "houses_of_parliament_georeferenced",
            "images",
            "multi_insert_with_attribs",
            "text_negative_extrusion",
            "uncommon",
        ];

    public void Dispose() => _folder.Dispose();

    [SkippableTheory]
    [MemberData(nameof(Samples))]
    public void A_real_drawing_comes_out_as_the_same_drawing(string name) =>
        AssertAgrees(Outside.Data($"drawings/{name}.dxf"));

    [SkippableTheory]
    [InlineData("R12", "asc")]
    [InlineData("R12", "bin")]
    [InlineData("R2018", "asc")]
    [InlineData("R2018", "bin")]
    public void Entities_in_their_own_axes_follow(string version, string form)
    {
        Python("make.py", _folder["in.dxf"], version, form);
        AssertAgrees(_folder["in.dxf"]);
    }

    [SkippableTheory]
    [MemberData(nameof(Samples))]
    public void With_no_change_of_system_every_byte_stays(string name)
    {
        var input = Outside.Data($"drawings/{name}.dxf");
        Tool.Run($"transform --from EPSG:27700 --to EPSG:27700 {input} -o {_folder["out.dxf"]}").Succeeded();
        Assert.Equal(File.ReadAllBytes(input), File.ReadAllBytes(_folder["out.dxf"]));
    }

    [SkippableFact]
    public void A_drawing_with_coordinates_of_its_own_has_only_its_tie_converted()
    {
        const string Script = """
            import sys, ezdxf, numpy as np, pyproj
            def on_grid(name):
                model = ezdxf.readfile(name).modelspace()
                tie = model.get_geodata()
                scale = tie.dxf.user_scale_factor if tie.dxf.scale_estimation_method == 2 else 1
                north = complex(*tie.dxf.north_direction.vec2)
                own = np.array([complex(x, y) for x, y in model[0].get_points("xy")]) - complex(*tie.dxf.design_point.vec2)
                return tie.get_crs()[0], complex(*tie.dxf.reference_point.vec2) + own * 1j / north * tie.dxf.horizontal_unit_scale * scale
            (old, before), (new, after) = on_grid(sys.argv[1]), on_grid(sys.argv[2])
            helmert = next(each for each in pyproj.transformer.TransformerGroup(old, 32630, always_xy=True).transformers if "(6)" in each.description)
            x, y = helmert.transform(before.real, before.imag)
            print(new, abs(x + 1j * y - after).max())
            """;
        var input = Outside.Data("drawings/houses_of_parliament_georeferenced.dxf");
        Tool.Run($"transform --to EPSG:32630 {input} -o {_folder["out.dxf"]}").Succeeded().Says("The tie is converted");
        var answer = Shell
            .Run(".", Outside.CloudTool("python"), "-c", Script, input, _folder["out.dxf"])
            .Succeeded()
            .Output.Split(' ');
        Assert.Equal("32630", answer[0]);
        Assert.InRange(double.Parse(answer[1]), 0, 0.001);
    }

    [SkippableTheory]
    [InlineData("R12")]
    [InlineData("R2013")]
    public void A_viewport_shows_the_same_ground_at_the_same_place_on_the_paper(string version)
    {
        var script = $"""
            import sys, ezdxf
            if len(sys.argv) == 2:
                drawing = ezdxf.new("{version}")
                drawing.modelspace().add_point((130, 70))
                sheet = drawing.paperspace()
                sheet.page_setup()
                sheet.add_viewport((100, 80), (120, 90), (120, 60), 45).dxf.view_twist_angle = 10
                drawing.saveas(sys.argv[1])
            for name in sys.argv[1:]:
                drawing = ezdxf.readfile(name)
                viewport = drawing.paperspace().viewports()[-1]
                # ezdxf writes the view of R12 as extended data, and does not read it back.
                if drawing.dxfversion == "AC1009":
                    values = open(name).read().rpartition("MVIEW")[2].split()[17:25:2]
                    viewport.dxf.view_twist_angle, viewport.dxf.view_height, *centre = map(float, values)
                    viewport.dxf.view_center_point = centre
                print(*viewport.get_transformation_matrix().transform(drawing.modelspace()[0].dxf.location).vec2)
            """;
        var (input, output) = (_folder["in.dxf"], _folder["out.dxf"]);
        double[][] Places(params string[] files) =>
            Array.ConvertAll(
                Shell.Run(".", Outside.CloudTool("python"), ["-c", script, .. files]).Succeeded().Lines,
                line => Array.ConvertAll(line.Split(' '), double.Parse)
            );

        Places(input);
        Tool.Run(
                $"transform --definitions {_folder.Write("site.datum.yaml", SmallDrawing.Site)} --from Site --to Mga2020Zone56 {input} -o {output}"
            )
            .Succeeded();
        var places = Places(input, output);
        places[1].Near(1e-4, places[0]);
    }

    [SkippableFact]
    public void Info_does_not_take_a_drawings_own_coordinates_for_those_of_its_tie()
    {
        var outcome = Tool.Run($"info {Outside.Data("drawings/houses_of_parliament_georeferenced.dxf")}")
            .Succeeded()
            .Says("own coordinates");

        Assert.DoesNotContain("27700", outcome.Output, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Points_become_a_drawing_with_their_names_as_text()
    {
        const string Script = """
            import sys, ezdxf
            drawing = ezdxf.readfile(sys.argv[1])
            assert not drawing.audit().has_errors
            point, text = drawing.modelspace()
            print(*point.dxf.location.round(3), ezdxf.decode_dxf_unicode(text.dxf.text).encode("unicode_escape").decode())
            """;
        Tool.Run(
                $"transform --from Mga94Zone56 --to Mga2020Zone56 -o {_folder["out.dxf"]}",
                "name,e,n,RL\n\"Pā\n0\nEOF\",334000,6252000,25\n"
            )
            .Succeeded();
        Assert.Equal(
            [@"334000.478 6252001.415 25.0 P\u0101 0 EOF"],
            Shell.Run(".", Outside.CloudTool("python"), "-c", Script, _folder["out.dxf"]).Succeeded().Lines
        );
    }

    private static string Python(string script, params string[] arguments) =>
        Shell.Run(".", Outside.CloudTool("python"), [Path.Combine(Scripts, script), .. arguments]).Succeeded().Output;

    private void AssertAgrees(string input)
    {
        var output = _folder["out.dxf"];
        Tool.Run(
                $"transform --definitions {_folder.Write("site.datum.yaml", SmallDrawing.Site)} --from Site --ignore-label --to Mga2020Zone56 {input} -o {output}"
            )
            .Succeeded();
        var found = Assert.Single(JsonSerializer.Deserialize<Comparison[]>(Python("compare.py", input, output)));
        Assert.True(found is { SameEntities: true, NewProblems: <= 0, Pieces: > 0, Miss: < 0.001 }, $"{found}");
    }

    private sealed record Comparison(bool SameEntities, int NewProblems, int Pieces, double Miss, string Worst);
}
