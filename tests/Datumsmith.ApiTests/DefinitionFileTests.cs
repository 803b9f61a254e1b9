extern alias generator;

using Datumsmith.Definitions;
using Datumsmith.Tests.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Datumsmith.ApiTests;

/// <summary>What the generator takes, what it warns of, and what its classes cost.</summary>
public class DefinitionFileTests
{
    private const string Coded = """
        version: 1
        namespace: Job
        datums:
          - { id: Old, ellipsoid: Grs80, parent: EPSG:4289 }
        vertical-datums:
          - { id: NapInFeet, base: EPSG:5709, unit: ft }
          - { id: Chart }
        grids:
          - { id: Site, base: EPSG:28992, method: affine, matrix: [1, 0, 0, 1], translation: [1 m, 2 m] }
          - { id: Mine, datum: 4289, method: mollweide, central-meridian: 5 deg, false-easting: 7 m, false-northing: 9 m }
        transformations:
          - { id: OldToDutch, from: Old, to: EPSG:4289, method: geographic-offset, latitude-offset: 3600 arcsec, longitude-offset: 0 arcsec, accuracy: 1 m }
          - { id: NapToChart, from: EPSG:5709, to: Chart, positions: EPSG:4289, method: height-offset, offset: 2 m, accuracy: 1 m }
        routes:
          - { id: OldToMine, from: Old, to: Mine }
          - { id: WellsToWgs84, from: EPSG:4267, to: Wgs84, area: { south: 29 deg, north: 31 deg, west: -100 deg, east: -96 deg } }
        """;

    [Fact]
    public void A_code_serves_wherever_a_system_is_named()
    {
        const string Origin = "Job.OldToMine.Transform(Geographic<Job.Old>.FromDegrees(-1, 5)).Northing";
        var loaded = Catalog.BuiltIn.Parse(Coded);

        Assert.Equal(9, (double)new Solution().Evaluate(Origin, Coded), 1e-6);
        Assert.Equal(9, loaded.FindRoute("Old", "Mine").Transform(-1, 5).Second, 1e-6);
        Assert.Equal(
            2.3048,
            loaded.FindRoute("Site+NapInFeet", "EPSG:28992+Chart").Transform(155000, 463000, 1).Third,
            1e-9
        );
        Assert.True(loaded.FindDeclaredRoute("WellsToWgs84").Covers(30, -98));
    }

    [Fact]
    public void Either_ending_of_yaml_is_read()
    {
        using var folder = new TempFolder();
        folder.Write("site.datum.yml", Samples.Site);
        var run = Compiler.Driver(Compiler.File("site.datum.yml", Samples.Site)).RunGenerators(Compiler.Compilation());

        Assert.Contains(run.GetRunResult().GeneratedTrees, tree => tree.ToString().Contains("struct Site1972"));
        Assert.NotNull(Catalog.BuiltIn.Load(folder.Path).FindDefinition("Site1972"));
    }

    [Theory]
    [InlineData("site.yaml", Samples.Site, true)]
    [InlineData("site.datums.yml", "version: 1\nimports: [EPSG:28992]", true)]
    [InlineData("site.datum.yaml.txt", Samples.Site, true)]
    [InlineData("gateway.yaml", "version: 1\nroutes:\n  - { id: api, to: backend }", false)]
    public void Definitions_under_another_name_draw_a_warning(string name, string text, bool warns)
    {
        using var folder = new TempFolder();
        folder.Write(name, text);
        var run = Compiler.Driver(Compiler.File(name, text)).RunGenerators(Compiler.Compilation());

        Assert.Equal(
            warns ? [("DS021", DiagnosticSeverity.Warning)] : [],
            run.GetRunResult().Diagnostics.Select(each => (each.Id, each.Severity))
        );
        Assert.Equal(warns ? 1 : 0, DefinitionLoader.WarningsAt(folder.Path).Count);
    }

    [Theory]
    [InlineData("utm", "transverse-mercator")]
    [InlineData("tmerc", "transverse-mercator")]
    [InlineData("lcc", "lambert-conformal-conic")]
    [InlineData("Albers_Conic_Equal_Area", "albers-equal-area")]
    public void Another_programs_name_for_a_method_is_answered_with_ours(string name, string ours)
    {
        var yaml = $"{{ version: 1, grids: [{{ id: Mine, datum: Wgs84, method: {name} }}] }}";
        Assert.Contains($"'{ours}'", Assert.Throws<DefinitionException>(() => Catalog.BuiltIn.Parse(yaml)).Message);
    }

    [Fact]
    public async Task A_project_that_sees_anothers_internals_takes_its_own_catalog_quietly()
    {
        var friendly = Compiler.Compilation(
            "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"App\")] return;"
        );
        var library = Compiler.Build(friendly, Samples.Site).Compilation;
        var app = Compiler
            .Compilation("_ = Datumsmith.ProjectCatalog.Instance;")
            .WithAssemblyName("App")
            .AddReferences(library.ToMetadataReference());
        var (compilation, unsuppressed) = Compiler.Build(app, "{ version: 1, namespace: Job, imports: [EPSG:28992] }");

        var diagnostics = await compilation
            .WithAnalyzers([new generator::Datumsmith.Hosting.OwnCatalogSuppressor()])
            .GetAllDiagnosticsAsync();

        Assert.Equal("CS0436", Assert.Single(unsuppressed).Id);
        Assert.DoesNotContain(diagnostics, each => each is { Id: "CS0436", IsSuppressed: false });
    }

    [Fact]
    public void A_generated_class_allocates_nothing_after_its_first_use()
    {
        var point = Geographic<Agd84>.FromDegrees(-19.77, 128.98);
        var fix = Geographic<Itrf2014>.FromDegrees(-19.77, 128.98);
        var places = new[] { point };
        var results = new Geographic<Gda94>[1];
        double[] first = [-19.77];
        double[] second = [128.98];
        double[] third = [0];
        double[] epochs = [2026];
        Assert.Equal(
            0,
            Memory.Allocated(() =>
            {
                _ = Agd84ToGda94.Route;
                _ = Gda94ToAgd84.Route;
                _ = Mga94Zone52.Route;
                _ = Itrf2014ToGda2020.Route;
                _ = Agd84ToGda94.Instance;
                _ = Mga94Zone52.Unprojection;
                _ = Gda94.Ellipsoid;
                Agd84ToGda94.TryTransform(point, out _);
                Agd84ToGda94.Transform(places, results);
                Agd84ToGda94.Transform(point.With(new Height<Ahd>(3)));
                Agd84.FromGeocentric(Agd84.ToGeocentric(point));
                Itrf2014ToGda2020.At(2026).Apply(fix);
                Itrf2014ToGda2020.Transform(fix.With(new Height<Ahd>(3)), new DateOnly(2026, 1, 1));
                Itrf2014ToGda2020.Transform(first, second, third, epochs);
                Itrf2014.Motion.Move(fix, 2026, 2010);
            })
        );
    }
}
