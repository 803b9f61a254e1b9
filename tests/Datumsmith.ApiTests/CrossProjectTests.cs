using Datumsmith.Tests.Generator;

namespace Datumsmith.ApiTests;

public class CrossProjectTests
{
    // The station of Featherstone, Galloway, Goulding and Reit. The company's datum has the parameters of their
    // example.
    private const string Station =
        "Geographic<Acme.Survey.Site1972>.FromDegrees(-19.768614333, 128.978239361, 487.710)";
    private const double Easting = 497854.015;

    private const string ToMap =
        "{ version: 1, namespace: Job, routes: [{ id: ToMap, from: Site1972, to: Mga94Zone52 }] }";

    private readonly Solution _solution = new();

    public CrossProjectTests() => _solution.AddLibrary("Company", Samples.Site);

    [Fact]
    public void Yaml_builds_on_a_librarys_types_typed_and_at_run_time()
    {
        Assert.Equal(
            Easting,
            (double)_solution.Evaluate($"Job.ToMap.Transform({Station}).Easting", ToMap, "Company"),
            0.003
        );
        Assert.Equal(
            "Site1972ToGda94, then Mga94Zone52",
            _solution.Evaluate("Job.ToMap.Route.ToString()", ToMap, "Company")
        );
    }

    [Fact]
    public void Every_kind_of_entry_and_every_method_arrives_as_it_was_compiled()
    {
        var methods = Samples.Methods.Select(
            (method, i) =>
                $"  - {{ id: Sample{i}, method: {method.Key}, {method.Value}, accuracy: 0 m, default: false }}\n"
        );
        var yaml = Samples.Kinds.Replace(
            "transformations:\n",
            "imports: [EPSG:28992, EPSG:6360]\ntransformations:\n" + string.Concat(methods)
        );
        _solution.AddLibrary("Kinds", yaml);
        const string App = "{ version: 1, namespace: Job, datums: [{ id: Mine, ellipsoid: Clarke1880 }] }";

        var own = (Catalog)_solution.Evaluate("ProjectCatalog.Instance", yaml);
        var inherited = (Catalog)_solution.Evaluate("ProjectCatalog.Instance", App, "Kinds");
        Assert.Equal(
            own.Definitions.ToHashSet(),
            inherited.Definitions.Where(definition => definition.Id != "Mine").ToHashSet()
        );
    }

    [Fact]
    public void A_library_brings_the_libraries_that_it_builds_on()
    {
        _solution.AddLibrary(
            "Region",
            """
            version: 1
            namespace: Region
            grids:
              - { id: Pit, base: SiteGrid, method: affine, matrix: [1, 0, 0, 1], translation: [5 m, 0 m] }
            """,
            "Company"
        );
        const string App = "{ version: 1, namespace: Job, routes: [{ id: Out, from: Pit, to: Gda94 }] }";

        Assert.Equal(
            "inverse Pit, then inverse SiteGrid, then Site1972ToGda94",
            _solution.Evaluate("Job.Out.Route.ToString()", App, "Region", "Company")
        );
        AssertProblem("DS007", "Region builds on Acme.Survey.SiteGrid", App, "Region");
    }

    [Fact]
    public void An_imported_code_keeps_the_librarys_type()
    {
        _solution.AddLibrary("Maps", "{ version: 1, namespace: Maps, imports: [EPSG:28992] }");
        const string App = """
            version: 1
            namespace: Job
            imports: [EPSG:28992]
            routes: [{ id: ToWeb, from: AmersfoortRdNew, to: WebMercator }]
            """;

        // From PROJ.
        Assert.Equal(
            544126.42,
            (double)
                _solution.Evaluate(
                    "Job.ToWeb.Transform(new Projected<Maps.AmersfoortRdNew>(121000, 487000)).Easting",
                    App,
                    "Maps"
                ),
            0.01
        );
    }

    [Fact]
    public void A_library_that_is_not_named_changes_nothing()
    {
        const string Rough = """
            version: 1
            namespace: Rough
            transformations: [{ id: Guess, from: Agd84, to: Gda94, default: true, method: identity, accuracy: 200 m }]
            """;
        _solution.AddLibrary("Rough", Rough);
        const string App = "{ version: 1, namespace: Job, routes: [{ id: Up, from: Agd84, to: Mga94Zone52 }] }";

        Assert.Equal(
            "Agd84ToGda94 (EPSG:1280), then Mga94Zone52",
            _solution.Evaluate("Job.Up.Route.ToString()", App, "Rough")
        );
        Assert.Empty(_solution.Problems(Samples.Site.Replace("Acme.Survey", "Job"), "Company"));

        _solution.AddLibrary("Rougher", Rough.Replace("Rough", "Rougher").Replace("Guess", "Hunch"));
        const string Both = """
            version: 1
            routes: [{ id: A, from: Agd84, to: Gda94, via: [Guess] }, { id: B, from: Agd84, to: Gda94, via: [Hunch] }]
            """;
        AssertProblem("DS014", "Both Rough and Rougher have a default between", Both, "Rough", "Rougher");
    }

    [Fact]
    public void An_id_that_two_libraries_have_needs_its_full_name()
    {
        _solution.AddLibrary("Rival", Samples.Site.Replace("Acme.Survey", "Rival").Replace("-117.763 m", "0 m"));
        const string App = """
            version: 1
            namespace: Job
            routes:
              - { id: Ours, from: Acme.Survey.Site1972, to: Mga94Zone52 }
              - { id: Across, from: Acme.Survey.SiteGrid, to: Rival.SiteGrid }
            """;

        AssertProblem(
            "DS008",
            "Both Company and Rival have 'Site1972'. Write its full name, such as Acme.Survey.Site1972.",
            ToMap,
            "Company",
            "Rival"
        );
        Assert.Equal(
            Easting,
            (double)_solution.Evaluate($"Job.Ours.Transform({Station}).Easting", App, "Company", "Rival"),
            0.003
        );
        Assert.Equal(4, _solution.Evaluate("Job.Across.Route.Operations.Count", App, "Company", "Rival"));
        Assert.Empty(_solution.Problems(ToMap.Replace("Site1972", "Acme.Survey.Site1972"), "Company", "Rival"));
    }

    [Fact]
    public void A_projects_own_ids_do_not_capture_a_librarys_references()
    {
        const string App = """
            version: 1
            namespace: Job
            datums: [{ id: Gda94, ellipsoid: Ans }, { id: Site1972, ellipsoid: Ans }]
            routes: [{ id: ToMap, from: SiteGrid, to: Mga94Zone52 }]
            """;
        var toMap = $"Job.ToMap.Transform(Acme.Survey.SiteGrid.Project({Station})).Easting";

        Assert.Equal(Easting, (double)_solution.Evaluate(toMap, App, "Company"), 0.003);
        Assert.Equal(3, _solution.Evaluate("Job.ToMap.Route.Operations.Count", App, "Company"));
        AssertProblem(
            "DS008",
            "Both this project and Company have Acme.Survey.Site1972",
            App.Replace("Job", "Acme.Survey"),
            "Company"
        );
    }

    [Fact]
    public void A_librarys_id_comes_before_the_catalogs()
    {
        _solution.AddLibrary("Old", Samples.Site.Replace("Site1972", "Osgb36").Replace("SiteGrid", "OldGrid"));
        var expression = $"Job.ToMap.Transform({Station.Replace("Site1972", "Osgb36")}).Easting";

        Assert.Equal(
            Easting,
            (double)_solution.Evaluate(expression, ToMap.Replace("Site1972", "Osgb36"), "Old"),
            0.003
        );
    }

    private void AssertProblem(string id, string message, string yaml, params string[] references)
    {
        var problem = Assert.Single(_solution.Problems(yaml, references));
        Assert.Equal((id, "file0.datum.yaml"), (problem.Id, problem.Location.GetLineSpan().Path));
        Assert.Contains(message, problem.GetMessage());
    }
}
