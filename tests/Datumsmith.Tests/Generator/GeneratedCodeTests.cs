using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Datumsmith.Tests.Ground;

namespace Datumsmith.Tests.Generator;

public class GeneratedCodeTests
{
    public static TheoryData<string> Methods => [.. MethodTable.InYaml.Select(method => method.Name)];

    [Fact]
    public Task Site() =>
        Verify(Compiler.Driver(Compiler.File("site.datum.yaml", Samples.Site)).RunGenerators(Compiler.Compilation()))
            .UseDirectory("Snapshots");

    [Fact]
    public Task Kinds() =>
        Verify(Compiler.Driver(Compiler.File("kinds.datum.yaml", Samples.Kinds)).RunGenerators(Compiler.Compilation()))
            .UseDirectory("Snapshots");

    /// <summary>
    /// The forward class of each method. Its inverse and its catalog entry have the same form for all.
    /// </summary>
    [Theory]
    [MemberData(nameof(Methods))]
    public Task Method(string name)
    {
        var code = Compiler
            .Driver(Compiler.File("a.datum.yaml", Samples.OfMethod(name)))
            .RunGenerators(Compiler.Compilation())
            .GetRunResult()
            .GeneratedTrees[0]
            .ToString();
        return Verify(code[..(code.IndexOf("\n}", StringComparison.Ordinal) + 2)], "cs")
            .UseDirectory("Snapshots")
            .UseTextForParameters(name);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Every_method_compiles_and_its_class_equals_its_run_time_route(string name)
    {
        var assembly = Compiler.Load("", Samples.OfMethod(name));
        var catalog = Catalog.BuiltIn.Parse(Samples.OfMethod(name));
        var compiled = (Route)assembly.GetType("Acme.Sample").GetProperty("Route").GetValue(null);
        var route = catalog.FindRoute(compiled.From.ToString(), compiled.To.ToString(), "Sample");
        Assert.Equal(route.Operations.Single().Steps, compiled.Operations.Single().Steps);
        var (latitude, longitude) = Samples.PlaceFor(name);
        (double, double, double) point = (latitude, longitude, 10);
        (double, double, double) Typed() =>
            InLanes(point, (a, b, c) => TypedClasses.Transform(route, a, b, c, 2024, assembly));
        if (route.Files.Count > 0)
        {
            Assert.Throws<Datumsmith.Surfaces.SurfaceException>(() => Typed());
        }
        else
        {
            Near(
                route.Transform(point.Item1, point.Item2, point.Item3, 2024),
                Typed(),
                Micrometre,
                route.To.IsGeographic
            );
        }
    }

    [SkippableTheory]
    [InlineData(
        "lambert-conformal-conic",
        "+proj=lcc +lon_0=147 +lat_0=-33.25 +lat_1=-30.75 +lat_2=-35.75 +x_0=9300000 +y_0=4500000 +ellps=aust_SA"
    )]
    [InlineData(
        "albers-equal-area",
        "+proj=aea +lon_0=147 +lat_0=-33.25 +lat_1=-30 +lat_2=-30 +x_0=9300000 +y_0=4500000 +ellps=aust_SA"
    )]
    [InlineData(
        "molodensky-badekas",
        "+proj=cart +ellps=aust_SA +step +proj=molobadekas +x=1 +y=2 +z=3 +rx=0.1 +ry=0.2 +rz=0.206264806247 +s=4 "
            + "+px=-4e6 +py=4e6 +pz=-2.7e6 "
            + "+convention=position_vector +step +inv +proj=cart +ellps=GRS80 +step +proj=unitconvert +xy_in=rad "
            + "+xy_out=deg +step +proj=axisswap +order=2,1"
    )]
    public void Methods_that_the_catalog_does_not_use_this_way_agree_with_proj(string name, string steps)
    {
        Outside.NeedProj();
        using var proj = Proj.Create($"+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step {steps}");
        var catalog = Catalog.BuiltIn.Parse(Samples.OfMethod(name));
        var route = catalog.FindRoute("Agd84", catalog.FindTransformation("Sample").To, "Sample");
        var (x, y, z, _) = proj.Transform(148, -35, 10);
        Near((x, y, z), route.Transform(-35, 148, 10), Micrometre, route.To.IsGeographic);
    }

    [Fact]
    public void Compiled_definitions_run()
    {
        var assembly = Compiler.Load("", Samples.Site, Samples.Kinds);
        var catalog = Catalog.BuiltIn.Parse(Samples.Site).Parse(Samples.Kinds);
        (double, double, double) Typed(string from, string to, (double, double, double) point) =>
            InLanes(point, (a, b, c) => TypedClasses.Transform(catalog.FindRoute(from, to), a, b, c, own: assembly));

        // The site datum has AGD84's parameters, so the paper's station applies. The others are by definition.
        Near(
            (497854.015, 7814281.676, 494.388),
            Typed("Site1972", "Mga94Zone52", (Dms(-19, 46, 7.0116), Dms(128, 58, 41.6617), 487.710)),
            0.003
        );
        Near((1_000_000, 0, 0), Typed("Paris", "Strip2", (0, 2, 0)), Micrometre);
        Near((500_000, 100_000, 0), Typed("Mga94Zone50", "Turned", (400_000, 6_500_000, 0)), Micrometre);
        Near((-32, 116, 1.925), Typed("Gda94+Ahd", "Gda94+Harbour", (-32, 116, 1)), Micrometre, geographic: true);
    }

    [Theory]
    [InlineData("Mga94Zone52.Project(Geographic<Agd84>.FromDegrees(-20, 129));")]
    [InlineData("Geographic<Gda94> same = Geographic<Agd84>.FromDegrees(-20, 129);")]
    [InlineData("Mga94Zone52.Unproject(new Projected<Mga94Zone53>(0, 0));")]
    [InlineData("Amg84Zone52.Unprojection.Then(Mga94Zone52.Projection);")]
    [InlineData("Agd84ToGda94.Transform(new Geographic<Agd66>[1], new Geographic<Gda94>[1]);")]
    [InlineData("Gda94ToAhd.Transform(Geographic<Gda94>.FromDegrees(-20, 129).With(new Height<Ahd>(1)));")]
    [InlineData(
        "AhdToGda94.Transform(Geographic<Gda94>.FromDegrees(-20, 129).With(new Height<Datumsmith.World.Egm96>(1)));"
    )]
    [InlineData("Itrf2014ToGda2020.Transform(Geographic<Datumsmith.World.Itrf2014>.FromDegrees(-20, 129));")]
    public void Mixing_datums_or_leaving_out_an_epoch_does_not_compile(string statement)
    {
        const string Start =
            "using Datumsmith; using Datumsmith.Australia; "
            + "AhdToGda94.Transform(Gda94ToAhd.Transform(Agd84ToGda94.Transform(Geographic<Agd84>.FromDegrees(-20, "
            + "129))));";
        Assert.Empty(Compiler.Build(Start).Problems);
        Assert.Contains(
            Assert.Single(Compiler.Build(Start + statement).Problems).Id,
            (string[])["CS1503", "CS0029", "CS0411", "CS0619"]
        );
    }

    [Fact]
    public void Quotes_braces_and_line_breaks_in_names_stay_text()
    {
        const string Name = "a \"quoted\" {0} \\ </summary> & \r\n class Injected {} \u2028 // \U0001F30F";
        const string Escaped = @"""a \""quoted\"" {0} \\ </summary> & \r\n class Injected {} \L // \U0001F30F""";
        var yaml = Samples
            .Site.Replace("Site datum 1972", Escaped, StringComparison.Ordinal)
            .Replace(
                "accuracy: 1 m",
                $"accuracy: 1 m\n    source: {Escaped}\n    aliases: [{Escaped}]\n    area: "
                    + $"{{ name: {Escaped}, south: 0 deg, north: 1 deg, west: 0 deg, east: 1 deg }}",
                StringComparison.Ordinal
            );
        var assembly = Compiler.Load("", yaml);
        var route = (Route)assembly.GetType("Acme.Survey.Site1972ToGda94").GetProperty("Route").GetValue(null);
        Assert.All(
            [route.From.Horizontal.Name, route.Via[0].Source, route.Via[0].Aliases[0], route.Via[0].Area.Name],
            text => Assert.Equal(Name, text)
        );
        Assert.DoesNotContain(assembly.GetTypes(), type => type.Name == "Injected");
    }

    [Fact]
    public void An_unrelated_edit_regenerates_nothing()
    {
        AdditionalText site = Compiler.File("site.datum.yaml", Samples.Site);
        AdditionalText kinds = Compiler.File("kinds.datum.yaml", Samples.Kinds);
        var first = Compiler.Driver(site, kinds).RunGenerators(Compiler.Compilation());
        static int Regenerated(GeneratorDriver driver, Compilation compilation) =>
            driver
                .RunGenerators(compilation)
                .GetRunResult()
                .Results[0]
                .TrackedOutputSteps.SelectMany(steps => steps.Value)
                .SelectMany(step => step.Outputs)
                .Count(output => output.Reason != IncrementalStepRunReason.Cached);
        GeneratorDriver Edited(string text) => first.ReplaceAdditionalText(site, Compiler.File(site.Path, text));

        Assert.Equal(
            0,
            Regenerated(
                first,
                Compiler.Compilation().AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Unrelated;", Compiler.Options))
            )
        );
        Assert.Equal(
            0,
            Regenerated(first.AddAdditionalTexts([Compiler.File("notes.yaml", "a: b")]), Compiler.Compilation())
        );
        Assert.Equal(0, Regenerated(Edited("# A comment.\n" + Samples.Site), Compiler.Compilation()));
        Assert.Equal(
            1,
            Regenerated(
                Edited(Samples.Site.Replace("50000 m", "60000 m", StringComparison.Ordinal)),
                Compiler.Compilation()
            )
        );
    }
}
