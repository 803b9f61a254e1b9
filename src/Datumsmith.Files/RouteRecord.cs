using Datumsmith.Files.Notices;

namespace Datumsmith.Files;

/// <summary>One operation of a route that was taken.</summary>
/// <param name="Id">The id of its transformation or its grid.</param>
/// <param name="Code">Such as EPSG:8048, if it has one.</param>
/// <param name="Name">Its published name, if it has one.</param>
/// <param name="IsInverse">Whether it was run backwards.</param>
/// <param name="Methods">Its methods, with their parameters.</param>
/// <param name="Accuracy">In metres, if it is a transformation and that is known.</param>
public sealed record OperationRecord(
    string Id,
    string? Code,
    string? Name,
    bool IsInverse,
    string Methods,
    double? Accuracy
);

/// <summary>A route that was taken, as text that outlasts its catalog.</summary>
/// <param name="From">The source, with its code and its name.</param>
/// <param name="To">The same for the target.</param>
/// <param name="Accuracy">
/// In metres where the points were: zero if there is no datum shift, and null if it is unknown.
/// </param>
/// <param name="Operations">In order.</param>
public sealed record RouteRecord(string From, string To, double? Accuracy, ValueList<OperationRecord> Operations)
{
    internal static RouteRecord Of(Route route, double? accuracy) =>
        new(
            Describe(route.From, route.Epoch),
            Describe(route.To, route.ToEpoch),
            NoticeText.ChangesDatum(route) ? accuracy : 0,
            [.. route.Operations.Select(Of)]
        );

    private static OperationRecord Of(Operation operation) =>
        new(
            operation.Definition.Id,
            operation.Definition.Code,
            operation.Definition.Name,
            operation.IsReversed,
            string.Join("; ", operation.Steps),
            operation.Definition is TransformationDefinition ? operation.Accuracy : null
        );

    private static string Describe(ReferenceSystem system, CoordinateEpoch epoch)
    {
        var facts = new[]
        {
            system.Horizontal.Code,
            system.Horizontal.Name,
            system.Vertical?.Code,
            system.Vertical?.Name,
        }
            .OfType<string>()
            .ToList();
        return $"{system}"
            + (epoch == default ? "" : $"@{epoch}")
            + (facts.Count > 0 ? $" ({string.Join(", ", facts)})" : "");
    }
}
