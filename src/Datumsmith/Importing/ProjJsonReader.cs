using System.Text.Json;
using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>
/// Reads PROJJSON, which is WKT 2 in another syntax, as the same nodes. A member that it does not list is refused.
/// </summary>
internal static class ProjJsonReader
{
    private static readonly Dictionary<string, string> Systems = new()
    {
        ["GeographicCRS"] = "GEOGCRS",
        ["DerivedGeographicCRS"] = "GEOGCRS",
        ["GeodeticCRS"] = "GEODCRS",
        ["ProjectedCRS"] = "PROJCRS",
        ["DerivedProjectedCRS"] = "DERIVEDPROJCRS",
        ["VerticalCRS"] = "VERTCRS",
        ["CompoundCRS"] = "COMPOUNDCRS",
        ["BoundCRS"] = "BOUNDCRS",
    };

    /// <summary>Members that describe, or that the node's own values have taken.</summary>
    private static readonly string[] Passed =
    [
        "$schema",
        "type",
        "name",
        "remarks",
        "scope",
        "area",
        "usages",
        "vertical_extent",
        "temporal_extent",
        "anchor",
        "anchor_epoch",
        "members",
        "accuracy",
        "frame_reference_epoch",
        "deformation_models",
        "deformation_model",
        "abbreviation",
        "meridian",
        "minimum_value",
        "maximum_value",
        "range_meaning",
        "direction",
        "subtype",
        "value",
        "longitude",
        "semi_major_axis",
        "semi_minor_axis",
        "inverse_flattening",
        "radius",
    ];

    public static WktNode Parse(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new() { MaxDepth = 24, AllowTrailingCommas = true });
            return System(document.RootElement, usualType: null);
        }
        catch (JsonException error)
        {
            throw new InterchangeException(
                $"This is not valid JSON at line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}."
            );
        }
        catch (InvalidOperationException)
        {
            throw new InterchangeException(
                "This is not valid PROJJSON: its type, its name or one of its keys is not text."
            );
        }
    }

    private static JsonElement? Optional(JsonElement element, string name) =>
        element.TryGetProperty(name, out var member) ? member : null;

    private static JsonElement Required(JsonElement element, string name) =>
        Optional(element, name)
        ?? throw new InterchangeException($"The PROJJSON object '{NameOf(element)}' has no '{name}'.");

    private static string NameOf(JsonElement element) => Optional(element, "name")?.ToString() ?? "";

    private static WktNode System(JsonElement element, string? usualType)
    {
        var type = Optional(element, "type")?.GetString() ?? usualType ?? Required(element, "type").ToString();
        if (!Systems.TryGetValue(type, out var keyword))
        {
            throw new InterchangeException($"The PROJJSON type '{type}' is not supported.");
        }

        return Node(keyword, element);
    }

    private static WktNode Node(string keyword, JsonElement element, params string[] values) =>
        new(
            keyword,
            [NameOf(element), .. values],
            [
                .. element
                    .EnumerateObject()
                    .Where(member => !Passed.Contains(member.Name))
                    .SelectMany(member => CheckedChildren(keyword, member)),
            ]
        );

    /// <summary>The JSON library does not say where a value of the wrong kind is, so the innermost member is named here.</summary>
    private static List<WktNode> CheckedChildren(string parent, JsonProperty member)
    {
        try
        {
            return [.. Children(parent, member)];
        }
        catch (InvalidOperationException)
        {
            throw new InterchangeException($"The PROJJSON member '{member.Name}' holds the wrong kind of value.");
        }
    }

    private static IEnumerable<WktNode> Children(string parent, JsonProperty member)
    {
        var value = member.Value;
        return member.Name switch
        {
            "base_crs" => [System(value, parent == "DERIVEDPROJCRS" ? "ProjectedCRS" : "GeographicCRS")],
            "components" => value.EnumerateArray().Select(part => System(part, usualType: null)),
            "source_crs" when parent == "ABRIDGEDTRANSFORMATION" => [],
            "source_crs" => [new("SOURCECRS", [], [System(value, usualType: null)])],
            "target_crs" => [new("TARGETCRS", [], [System(value, usualType: null)])],
            "transformation" => [Node("ABRIDGEDTRANSFORMATION", value)],
            "datum" or "datum_ensemble" => Datum(parent, value),
            "ellipsoid" => [Ellipsoid(value)],
            "prime_meridian" => [Measured("PRIMEM", value, "longitude", "degree")],
            "coordinate_system" => Node("CS", value)
                .Children.Prepend(new("CS", [Required(value, "subtype").ToString()], []))
                .Where(node => node.Keyword != "ID"),
            "axis" => value.EnumerateArray().Select(axis => Node("AXIS", axis, Required(axis, "direction").ToString())),
            "conversion" => [Node(parent == "PROJCRS" ? "CONVERSION" : "DERIVINGCONVERSION", value)],
            "method" => [Node("METHOD", value)],
            "parameters" => value.EnumerateArray().Select(Parameter),
            "geoid_model" => [new("GEOIDMODEL", [NameOf(value)], [])],
            "geoid_models" => value
                .EnumerateArray()
                .Take(1)
                .Select(model => new WktNode("GEOIDMODEL", [NameOf(model)], [])),
            "unit" => [Unit(value)],
            "id" => [Id(value)],
            "ids" => value.EnumerateArray().Select(Id),
            "bbox" =>
            [
                new(
                    "BBOX",
                    [
                        .. ((string[])["south_latitude", "west_longitude", "north_latitude", "east_longitude"]).Select(
                            limit => Required(value, limit).ToString()
                        ),
                    ],
                    []
                ),
            ],
            _ => throw new InterchangeException($"The PROJJSON member '{member.Name}' is not supported."),
        };
    }

    /// <summary>WKT has the prime meridian beside the datum, and not in it.</summary>
    private static IEnumerable<WktNode> Datum(string parent, JsonElement element)
    {
        var datum = Node(parent == "VERTCRS" ? "VDATUM" : "DATUM", element);
        return
        [
            datum with
            {
                Children = datum.Children.FindAll(child => child.Keyword != "PRIMEM"),
            },
            .. datum.All("PRIMEM"),
        ];
    }

    private static WktNode Id(JsonElement id) =>
        new("ID", [Required(id, "authority").ToString(), Required(id, "code").ToString()], []);

    private static WktNode Parameter(JsonElement parameter)
    {
        var value = Required(parameter, "value");
        return Node(
            value.ValueKind == JsonValueKind.String ? "PARAMETERFILE" : "PARAMETER",
            parameter,
            value.ToString()
        );
    }

    private static WktNode Ellipsoid(JsonElement element)
    {
        double Metres(string name)
        {
            var length = Measured("ELLIPSOID", element, name, "metre");
            return length.Number(1) * length.Unit!.Value;
        }

        var a = Metres(Optional(element, "radius") is null ? "semi_major_axis" : "radius");
        var shape =
            Optional(element, "inverse_flattening")?.ToString()
            ?? NumberText.Exact(
                Optional(element, "radius") is null
                    ? Datumsmith.Ellipsoid.FromAxes(a, Metres("semi_minor_axis")).InverseFlattening
                    : 0
            );
        return Node("ELLIPSOID", element, NumberText.Exact(a), shape);
    }

    /// <summary>From a member that is a number in its usual unit, or an object with a value and a unit.</summary>
    private static WktNode Measured(string keyword, JsonElement owner, string name, string usualUnit)
    {
        var measure = Required(owner, name);
        return measure.ValueKind == JsonValueKind.Object
            ? new(keyword, [NameOf(owner), Required(measure, "value").ToString()], [Unit(Required(measure, "unit"))])
            : new(keyword, [NameOf(owner), measure.ToString()], [NamedUnit(usualUnit)]);
    }

    private static WktNode Unit(JsonElement unit) =>
        unit.ValueKind == JsonValueKind.String
            ? NamedUnit(unit.GetString()!)
            : new("UNIT", [NameOf(unit), Required(unit, "conversion_factor").ToString()], []);

    private static WktNode NamedUnit(string name)
    {
        var factor = name switch
        {
            "metre" or "unity" => 1,
            "degree" => Math.PI / 180,
            _ => throw new InterchangeException(
                $"The PROJJSON unit '{name}' is not metre, degree or unity, and has no conversion_factor."
            ),
        };
        return new("UNIT", [name, NumberText.Exact(factor)], []);
    }
}
