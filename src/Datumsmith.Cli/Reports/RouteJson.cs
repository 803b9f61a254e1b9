using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Datumsmith.Cli.Reports;

/// <summary>A route, its notices and its alternatives for a program. docs/routes.md describes the members.</summary>
internal static class RouteJson
{
    private static readonly JsonSerializerOptions Style = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(Route route, IEnumerable<Route> alternatives) =>
        new JsonObject
        {
            ["from"] = route.From.ToString(),
            ["to"] = route.To.ToString(),
            ["via"] = Texts(route.ViaNames),
            ["accuracy"] = route.Accuracy,
            ["area"] = Of(route.Area),
            ["needsEpoch"] = route.NeedsEpoch,
            ["files"] = FilesOf(route),
            ["start"] = Of(route.States[0]),
            ["operations"] = List(route.Operations.Zip(route.States.Skip(1), Of)),
            ["notices"] = List(route.Notices.Select(Of)),
            ["alternatives"] = List(alternatives.Select(Brief)),
        }.ToJsonString(Style);

    /// <summary>Where there is no route, the error is the only notice.</summary>
    public static string Of(RouteException error) =>
        new JsonObject { ["notices"] = List([Of(error.Notice)]) }.ToJsonString(Style);

    private static JsonObject Brief(Route route) =>
        new()
        {
            ["via"] = Texts(route.ViaNames),
            ["accuracy"] = route.Accuracy,
            ["area"] = Of(route.Area),
            ["needsEpoch"] = route.NeedsEpoch,
            ["files"] = FilesOf(route),
        };

    private static JsonObject Of(Operation operation, RouteState after) =>
        new()
        {
            ["id"] = operation.Definition.Id,
            ["code"] = operation.Definition switch
            {
                { Epsg: > 0 and var epsg } => $"EPSG:{epsg}",
                { Esri: > 0 and var esri } => $"ESRI:{esri}",
                _ => null,
            },
            ["name"] = operation.Definition.Name,
            ["kind"] =
                operation.Definition is GridDefinition ? "projection"
                : operation.From == operation.To ? "motion"
                : "transformation",
            ["epoch"] = operation.Epoch,
            ["inverse"] = operation.IsReversed,
            ["from"] = operation.From,
            ["to"] = operation.To,
            ["methods"] = Texts(operation.Steps.Select(step => step.ToString())),
            ["accuracy"] = operation.Accuracy,
            ["area"] = Of(operation.Definition.Area),
            ["source"] = operation.Definition.Source,
            ["after"] = Of(after),
        };

    private static JsonObject Of(RouteState state) =>
        new()
        {
            ["system"] = state.System,
            ["datum"] = state.Datum,
            ["heightFrom"] = state.HeightFrom,
            ["isLevel"] = state.IsLevel,
            ["epoch"] = state.Epoch,
        };

    private static JsonObject Of(Notice notice) =>
        new()
        {
            ["code"] = notice.Code,
            ["severity"] = notice.Severity.ToString().ToLowerInvariant(),
            ["message"] = notice.Describe(Terminal.Flags),
            ["facts"] = List(notice.Facts.Select(Of)),
            ["cures"] = List(notice.Cures.Select(Of)),
        };

    private static JsonObject Of(NoticeFact fact) =>
        new() { ["name"] = fact.Name, ["value"] = fact.Value is double number ? number : fact.Value.ToString() };

    private static JsonObject Of(Cure cure) =>
        new()
        {
            ["words"] = Terminal.Flags.Words(cure),
            ["via"] = Texts(cure.Via),
            ["best"] = cure.Best,
            ["needsArea"] = cure.NeedsArea,
            ["needsEpoch"] = cure.NeedsEpoch,
            ["toEpoch"] = cure.ToEpoch,
            ["accuracy"] = cure.Accuracy,
            ["files"] = Texts(cure.Files),
        };

    private static JsonObject? Of(Area? area) =>
        area is null
            ? null
            : new()
            {
                ["name"] = area.Name,
                ["south"] = area.South,
                ["north"] = area.North,
                ["west"] = area.West,
                ["east"] = area.East,
            };

    private static JsonArray FilesOf(Route route) => Texts(route.Files.Select(file => file.Names[0]).Distinct());

    private static JsonArray Texts(IEnumerable<string> texts) => List(texts.Select(text => (JsonNode)text));

    private static JsonArray List(IEnumerable<JsonNode> items) => new([.. items]);
}
