using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Datumsmith.Importing;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.Interchange.Exporting;

/// <summary>Says in PROJJSON what <see cref="WktWriter"/> has said of a system in WKT 2.</summary>
internal static class ProjJsonWriter
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static JsonObject Of(string wkt) => System(WktParser.Parse(wkt, out _));

    /// <summary>A whole document, which names its schema.</summary>
    public static string Text(string wkt)
    {
        var document = new JsonObject { ["$schema"] = "https://proj.org/schemas/v0.7/projjson.schema.json" };
        foreach (var (name, value) in Of(wkt))
        {
            document[name] = value?.DeepClone();
        }

        return document.ToJsonString(Readable);
    }

    private static JsonObject System(WktNode node)
    {
        var system = node.Keyword switch
        {
            "GEOGCRS" when node.Find("BASEGEOGCRS") is { } ground => Derived(
                "DerivedGeographicCRS",
                node,
                ground,
                "ellipsoidal"
            ),
            "GEOGCRS" or "BASEGEOGCRS" or "GEODCRS" => Geodetic(node),
            "PROJCRS" or "BASEPROJCRS" => Derived("ProjectedCRS", node, node.Require("BASEGEOGCRS"), "Cartesian"),
            "DERIVEDPROJCRS" => Derived("DerivedProjectedCRS", node, node.Require("BASEPROJCRS"), "Cartesian"),
            "COORDINATEOPERATION" => Transformation(node),
            "VERTCRS" => Vertical(node),
            "COMPOUNDCRS" => new JsonObject
            {
                ["type"] = "CompoundCRS",
                ["name"] = node.Name,
                ["components"] = new JsonArray([.. node.Children.Where(part => part.Keyword != "ID").Select(System)]),
            },
            _ => new JsonObject
            {
                ["type"] = "BoundCRS",
                ["source_crs"] = System(node.Require("SOURCECRS").Inner),
                ["target_crs"] = System(node.Require("TARGETCRS").Inner),
                ["transformation"] = Operation(node.Require("ABRIDGEDTRANSFORMATION")),
            },
        };
        return WithCode(node, system);
    }

    private static JsonObject Geodetic(WktNode node)
    {
        var row =
            node.Epsg > 0
                ? Catalog.Register.Datums.Find(Catalog.Register.Forms.Find($"{node.Epsg}")?["datum"] ?? $"{node.Epsg}")
                : null;
        var frame = node.Require("DATUM");
        var datum = new JsonObject
        {
            ["type"] = "GeodeticReferenceFrame",
            ["name"] = row?["datum-name"] ?? frame.Name,
            ["ellipsoid"] = Ellipsoid(frame.Require("ELLIPSOID")),
        };
        if (node.Require("PRIMEM") is var meridian && meridian.Number(1) != 0)
        {
            datum["prime_meridian"] = new JsonObject { ["name"] = meridian.Name, ["longitude"] = meridian.Number(1) };
        }

        var isGeocentric = node.Keyword == "GEODCRS";
        return new()
        {
            ["type"] = isGeocentric ? "GeodeticCRS" : "GeographicCRS",
            ["name"] = row?.Name ?? node.Name,
            ["datum"] = datum,
            ["coordinate_system"] = Axes(isGeocentric ? "Cartesian" : "ellipsoidal", node),
        };
    }

    private static JsonObject Ellipsoid(WktNode node) =>
        node.Number(2) == 0
            ? new() { ["name"] = node.Name, ["radius"] = node.Number(1) }
            : new()
            {
                ["name"] = node.Name,
                ["semi_major_axis"] = node.Number(1),
                ["inverse_flattening"] = node.Number(2),
            };

    private static JsonObject Derived(string type, WktNode node, WktNode ground, string axes) =>
        new()
        {
            ["type"] = type,
            ["name"] = node.Name,
            ["base_crs"] = System(ground),
            ["conversion"] = Operation(node.Require("CONVERSION", "DERIVINGCONVERSION")),
            ["coordinate_system"] = Axes(axes, node),
        };

    private static JsonObject Transformation(WktNode node)
    {
        var transformation = Operation(node);
        transformation["type"] = "Transformation";
        transformation["source_crs"] = System(node.Require("SOURCECRS").Inner);
        transformation["target_crs"] = System(node.Require("TARGETCRS").Inner);
        if (node.Find("OPERATIONACCURACY") is { } accuracy)
        {
            transformation["accuracy"] = accuracy.Name;
        }

        return transformation;
    }

    private static JsonObject Vertical(WktNode node) =>
        new()
        {
            ["type"] = "VerticalCRS",
            ["name"] = node.Name,
            ["datum"] = new JsonObject { ["type"] = "VerticalReferenceFrame", ["name"] = node.Require("VDATUM").Name },
            ["coordinate_system"] = Axes("vertical", node),
        };

    private static JsonObject Axes(string kind, WktNode system)
    {
        static JsonNode Axis(string name, string direction, JsonNode unit) =>
            new JsonObject
            {
                ["name"] = name,
                ["abbreviation"] = "",
                ["direction"] = direction,
                ["unit"] = unit,
            };

        // The base of another system has no axes of its own in WKT.
        JsonNode[] axes = system.Keyword switch
        {
            "BASEGEOGCRS" => [Axis("latitude", "north", "degree"), Axis("longitude", "east", "degree")],
            "BASEPROJCRS" => [Axis("easting", "east", "metre"), Axis("northing", "north", "metre")],
            _ =>
            [
                .. system
                    .All("AXIS")
                    .Select(axis =>
                        Axis(
                            axis.Name,
                            axis.Values[1],
                            Unit(axis.Find(WktClauses.Units) ?? system.Require(WktClauses.Units))
                        )
                    ),
            ],
        };
        return new() { ["subtype"] = kind, ["axis"] = new JsonArray(axes) };
    }

    private static JsonObject Operation(WktNode node)
    {
        var method = node.Require("METHOD");
        return new()
        {
            ["name"] = node.Name,
            ["method"] = WithCode(method, new() { ["name"] = method.Name }),
            ["parameters"] = new JsonArray([.. node.All("PARAMETER").Select(Parameter)]),
        };
    }

    private static JsonObject Parameter(WktNode node)
    {
        const int FirstRotation = 8608;
        const int ScaleDifference = 8611;

        // An abridged transformation has no units: it is in metres and arc-seconds, and its scale is a ratio.
        var (value, unit) = (node.Find(WktClauses.Units), node.Epsg) switch
        {
            ({ } own, _) => (node.Number(1), Unit(own)),
            (_, ScaleDifference) => ((node.Number(1) - 1) * 1e6, Unit("ScaleUnit", "parts per million", 1e-6)),
            (_, >= FirstRotation and < ScaleDifference) => (
                node.Number(1),
                Unit("AngularUnit", "arc-second", double.DegreesToRadians(1.0 / 3600))
            ),
            _ => (node.Number(1), "metre"),
        };
        return WithCode(
            node,
            new()
            {
                ["name"] = node.Name,
                ["value"] = value,
                ["unit"] = unit,
            }
        );
    }

    private static JsonNode Unit(WktNode node)
    {
        var type = node.Keyword switch
        {
            "LENGTHUNIT" => "LinearUnit",
            "ANGLEUNIT" => "AngularUnit",
            _ => "ScaleUnit",
        };
        return Unit(type, node.Name, node.Number(1));
    }

    private static JsonNode Unit(string type, string name, double factor) =>
        name is "metre" or "degree" or "unity"
            ? name
            : new JsonObject
            {
                ["type"] = type,
                ["name"] = name,
                ["conversion_factor"] = factor,
            };

    private static JsonObject WithCode(WktNode node, JsonObject result)
    {
        if (node.Epsg > 0)
        {
            result["id"] = new JsonObject { ["authority"] = "EPSG", ["code"] = node.Epsg };
        }

        return result;
    }
}
