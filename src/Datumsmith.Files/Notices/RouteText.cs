namespace Datumsmith.Files.Notices;

/// <summary>Routes and their notices in words.</summary>
internal static class RouteText
{
    public static string Accuracy(double? metres) => metres is { } known ? $"{known:0.#####} m" : "unknown";

    /// <summary>Without its full stop, since a caller may know another way to give one.</summary>
    public static string AskForEpoch(Route route, CureWording wording) =>
        $"The route from {route.From} to {route.To} depends on time. Give {wording.Epoch}";

    public static string Summary(Route route)
    {
        var changesDatum = route.Operations.Any(leg => leg.Definition is TransformationDefinition);
        var accuracy = changesDatum ? $"Accuracy {Accuracy(route.Accuracy)}." : "Exact: there is no datum shift.";
        return $"{route.From} to {route.To}: {route}. {accuracy}";
    }

    public static string Line(Notice notice, CureWording wording) =>
        $"{(notice.Severity == NoticeSeverity.Note ? "note" : "warning")}: {notice.Describe(wording)}";
}
