using System.Text.Json;
using System.Text.Json.Nodes;
using Datumsmith.Reading;
using Json.Schema;

namespace Datumsmith.Tests.Generator;

/// <summary>
/// Holds definitions/schema.json to the reader's own tables. </summary>
public class SchemaTests
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    [Fact]
    public void The_schema_has_exactly_the_readers_keys_and_methods() =>
        GeneratedFile.Holds("definitions/schema.json", Build().ToJsonString(Readable) + "\n");

    [Fact]
    public void The_schema_accepts_what_the_reader_accepts() =>
        Assert.All(
            [
                Samples.Site,
                Samples.Kinds,
                .. Samples.Methods.Keys.Select(Samples.OfMethod),
                .. Directory
                    .GetFiles(Path.Combine(Places.Root, "definitions"), "*.yaml", SearchOption.AllDirectories)
                    .Select(File.ReadAllText),
            ],
            yaml => Assert.True(IsValid(yaml), yaml)
        );

    [Theory]
    [InlineData("scale-factor", "scale-facter")]
    [InlineData("method: helmert", "method: helmet")]
    [InlineData("50000 m", "50000")]
    [InlineData("convention: coordinate-frame", "")]
    public void The_schema_refuses_what_the_reader_refuses(string before, string after) =>
        Assert.False(IsValid(Samples.Site.Replace(before, after, StringComparison.Ordinal)));

    private static bool IsValid(string yaml) =>
        JsonSchema.FromText(Build().ToJsonString()).Evaluate(ToJson(YamlReader.Read("", yaml).Root)).IsValid;

    private static JsonNode ToJson(Node node) =>
        node switch
        {
            MapNode map => new JsonObject(
                map.Members.Select(member => KeyValuePair.Create(member.Key.Text, ToJson(member.Value)))
            ),
            ListNode list => new JsonArray([.. list.Items.Select(ToJson)]),
            TextNode { Text: var text } => bool.TryParse(text, out var flag) ? flag
            : double.TryParse(text, out var number) ? number
            : (JsonNode)text,
            _ => null,
        };

    private static JsonNode Build() =>
        JsonSerializer.SerializeToNode(
            new Dictionary<string, object>
            {
                ["$schema"] = "http://json-schema.org/draft-07/schema#",
                ["title"] = "Datumsmith definitions",
                ["type"] = "object",
                ["required"] = new[] { "version" },
                ["additionalProperties"] = false,
                ["properties"] = Keys.File.ToDictionary(
                    key => key,
                    key =>
                        Keys.Sections.Contains(key)
                            ? new { type = "array", items = Entry(Keys.Of(key), "id") }
                            : Value(key)
                ),
                ["definitions"] = new
                {
                    area = Entry(Keys.Area, "south", "north", "west", "east"),
                    step = Entry(Keys.Step, "method"),
                    methods = new
                    {
                        allOf = MethodTable.InYaml.Select(method => new
                        {
                            @if = new
                            {
                                properties = new { method = new { @const = method.Name } },
                                required = new[] { "method" },
                            },
                            then = new
                            {
                                properties = method.Parameters.ToDictionary(parameter => parameter.Key, Parameter),

                                // The zones of a family may supply parameters themselves.
                                anyOf = new[]
                                {
                                    new { required = method.Parameters.Where(p => p.IsRequired).Select(p => p.Key) },
                                    new { required = Enumerable.Repeat("zones", 1) },
                                },
                            },
                        }),
                    },
                },
            }
        );

    private static Dictionary<string, object> Entry(string[] keys, params string[] required)
    {
        var hasMethod = keys.Contains("method");
        var parameters = MethodTable
            .InYaml.SelectMany(method => method.Parameters)
            .Select(parameter => parameter.Key)
            .Distinct()
            .Where(_ => hasMethod);
        var entry = new Dictionary<string, object>
        {
            ["type"] = "object",
            ["required"] = required,
            ["properties"] = keys.ToDictionary(key => key, Value),
            ["propertyNames"] = new { @enum = keys.Concat(parameters) },
        };
        return hasMethod ? new(entry) { ["allOf"] = new[] { Reference("methods") } } : entry;
    }

    private static Dictionary<string, string> Reference(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

    private static object Value(string key) =>
        key switch
        {
            "version" => new { @const = 1 },
            "method" => new { @enum = MethodTable.InYaml.Select(method => method.Name) },
            "epoch" or "to-epoch" => new { type = new[] { "string", "number" } },
            "axes" => new { @enum = Keys.Axes },
            "area" => Reference("area"),
            "heights" => new { @enum = Keys.Heights },
            "unchecked" => new { @enum = new object[] { true, false, "heights" } },
            "covariance" => Entry(Keys.Covariance, "scatter"),
            "groups" => new { type = "array", items = Entry(Keys.ParameterGroup, Keys.ParameterGroup) },
            "parameters" or "root" => new { type = "array" },
            "imports" => new
            {
                type = "array",
                items = new
                {
                    anyOf = new object[] { new { type = new[] { "string", "integer" } }, Entry(Keys.Import) },
                },
            },
            "transformation" => new { type = new[] { "string", "integer" } },
            "steps" => new { type = "array", items = Reference("step") },
            "zones" => new
            {
                anyOf = new object[]
                {
                    Entry(Keys.ZoneRange, "first", "last"),
                    new { type = "array", items = new { type = "object", required = new[] { "zone" } } },
                },
            },
            "aliases" or "via" => new { type = new[] { "array", "string" } },
            "default" or "depth" or "inverse" or "northing-first" => new { type = "boolean" },
            "epsg" or "esri" or "epsg-3d" or "epsg-geocentric" or "first" or "last" => new { type = "integer" },
            "inverse-flattening" => new { type = "number" },
            "zone" or "name" => new { type = new[] { "string", "number" } },
            _ => new { type = "string" },
        };

    private static object Parameter(ParameterSpec spec)
    {
        var units = string.Join(", ", spec.Columns.Select(column => column.BaseUnit is [_, ..] unit ? unit : "number"));
        return spec.Shape switch
        {
            ParameterShape.Convention => new { @enum = Conventions.All },
            ParameterShape.Single => units == "number"
                ? new { type = "number" }
                : new { type = "string", description = $"A value with its unit, such as {units}." },
            ParameterShape.Vector => new
            {
                type = "array",
                minItems = spec.Columns.Length,
                maxItems = spec.Columns.Length,
                description = $"[{units}]",
            },
            ParameterShape.Rows => new
            {
                type = "array",
                minItems = spec.FewestRows,
                description = $"Rows of [{units}].",
            },
            _ => new { type = new[] { "array", "string" } },
        };
    }
}
