using System.Text.RegularExpressions;

namespace Datumsmith.Tests;

/// <summary>Holds the source to the shape that docs/architecture.md describes.</summary>
public class ArchitectureTests
{
    [Theory]
    [InlineData("generator/Reading", @"Datumsmith\.(Checking|Routing|Emitting)")]
    [InlineData("generator/Checking", @"Datumsmith\.(Routing|Emitting)|\b(Map|List|Text)?Node\b|\bEntry\b")]
    [InlineData("generator/Routing", @"Datumsmith\.Emitting|\b(Map|List|Text)?Node\b|\bCandidate\b")]
    [InlineData("generator/Emitting", @"Datumsmith\.(Reading|Checking)|\bDatumGraph\b")]
    [InlineData("src/Datumsmith.Model", @"Datumsmith\.(Reading|Checking|Emitting)")]
    public void A_stage_sees_only_what_the_one_before_hands_on(string folder, string forbidden) =>
        AssertNoneMatch(Sources(folder), forbidden);

    [Fact]
    public void Only_the_converter_knows_routes() =>
        AssertNoneMatch(
            Sources("src/Datumsmith.Files")
                .Where(path => LayerOf(path) is not ("" or "Converting" or "Notices" or "Coordinates")),
            @"\b(Route|ZoneRoutes)\b|FindRoute"
        );

    [Theory]
    [InlineData("Notices", "")]
    [InlineData("Values", "")]
    [InlineData("Storage", "Notices")]
    [InlineData("Coordinates", "")]
    [InlineData("Tables", "Notices Values Coordinates")]
    [InlineData("Shapes", "Values")]
    [InlineData("Converting", "Notices Values Storage Coordinates Tables Shapes")]
    public void A_layer_of_files_uses_only_those_beneath_it(string layer, string beneath)
    {
        var forbidden = Sources("src/Datumsmith.Files").Select(LayerOf).Except([layer, "", .. beneath.Split(' ')]);
        var sources = Sources($"src/Datumsmith.Files/{layer}").ToList();
        AssertNoneMatch(
            sources,
            $@"(Files\.|(?<![\w.]))({string.Join('|', forbidden)})\.(?!(Add|Any|Count|Length)\b)[A-Z]\w+\.|using Datumsmith\.Files\.({string.Join('|', forbidden)})|FileConversion"
        );
        Assert.All(sources, path => Assert.Matches($@"namespace Datumsmith\.Files\.{layer};", File.ReadAllText(path)));
    }

    [Fact]
    public void A_format_is_one_folder_that_knows_no_other()
    {
        var folders = Directory
            .GetDirectories(Path.Combine(Places.Root, "src/Datumsmith.Files/Formats"))
            .Select(Path.GetFileName)
            .ToList();
        Assert.All(
            folders,
            folder =>
                AssertNoneMatch(
                    Sources($"src/Datumsmith.Files/Formats/{folder}"),
                    $@"\bFileFormats\b|\b({string.Join('|', folders.Except([folder]))})Format\b|Formats\.(?!{folder}\b)"
                )
        );
    }

    [Fact]
    public void Files_needs_no_fitting_and_words_its_notices_in_one_place()
    {
        Assert.DoesNotContain(
            "Fitting",
            File.ReadAllText(Path.Combine(Places.Root, "src/Datumsmith.Files/Datumsmith.Files.csproj")),
            StringComparison.Ordinal
        );
        AssertNoneMatch(
            Sources("src/Datumsmith.Files").Where(path => LayerOf(path) != "Notices"),
            @"""(note|warning): |NoticeSeverity"
        );
    }

    [Theory]
    [InlineData("src/Datumsmith.Cli")]
    [InlineData("src/Datumsmith.Files")]
    [InlineData("src/Datumsmith.Surveying")]
    public void A_host_routes_through_the_public_api_alone(string folder) =>
        AssertNoneMatch(Sources(folder), @"\bRouting\b|\.Graph\b|\bRoutePlan|\b(Named|HoldsPoints) =");

    [Fact]
    public void The_core_opens_its_internals_to_these_assemblies_alone()
    {
        var friends = typeof(Route)
            .Assembly.GetCustomAttributes(
                typeof(System.Runtime.CompilerServices.InternalsVisibleToAttribute),
                inherit: false
            )
            .Cast<System.Runtime.CompilerServices.InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName["Datumsmith.".Length..]);
        Assert.Equal(
            ["Definitions", "Files", "Fitting", "GeoTiff", "Interchange", "MotionTool", "RegisterTool", "Tests"],
            friends.Order()
        );
    }

    [Fact]
    public void The_manual_lists_the_rules_that_choose_a_route()
    {
        var conditions = Routing.RouteRules.Conditions.Select(condition => $"- {condition.Name}\n");
        var rules = Routing.RouteRules.Rules.Select((rule, index) => $"{index + 1}. {rule.Name}\n");
        var page = File.ReadAllText(Path.Combine(Places.Root, "docs/routes.md")).ReplaceLineEndings("\n");
        Assert.Contains(string.Concat(conditions), page, StringComparison.Ordinal);
        Assert.Contains(string.Concat(rules), page, StringComparison.Ordinal);
    }

    [Fact]
    public void Nothing_decides_by_a_methods_name()
    {
        // The step factory's switch is emitted from the declarations, so nobody edits it for a new method.
        // A fit's request has an enum of the same name.
        const string HandWrittenSwitch = @"(?<!Step Published\(\) => Plan\.Call|request)\.(Method|Spec\.Name)\s+switch";
        const string Comparison = @"\.(Method|Spec\.Name)\s+(is|==|!=)\s+(not\s+)?\(?""|\bMethod:\s+(not\s+)?""";
        const string LookUp = @"MethodTable\.Find\(""";

        AssertNoneMatch(Sources("src").Concat(Sources("generator")), $"{HandWrittenSwitch}|{Comparison}|{LookUp}");
    }

    /// <summary>The first folder under Datumsmith.Files, or nothing.</summary>
    private static string LayerOf(string path) =>
        Path.GetRelativePath(Path.Combine(Places.Root, "src/Datumsmith.Files"), path).Split(Path.DirectorySeparatorChar)
            is [var folder, _, ..]
            ? folder
            : "";

    private static IEnumerable<string> Sources(string folder) =>
        Directory
            .GetFiles(Path.Combine(Places.Root, folder), "*.cs", SearchOption.AllDirectories)
            .Where(path => !Path.GetRelativePath(Places.Root, path).Split(Path.DirectorySeparatorChar).Contains("obj"));

    private static void AssertNoneMatch(IEnumerable<string> paths, string pattern)
    {
        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.DoesNotMatch(new Regex(pattern), File.ReadAllText(path)));
    }
}
