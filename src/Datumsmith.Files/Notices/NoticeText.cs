namespace Datumsmith.Files.Notices;

/// <summary>Routes and their notices in words.</summary>
internal static class NoticeText
{
    public static string Accuracy(double? metres) => metres is { } known ? $"{known:0.#####} m" : "unknown";

    public static bool ChangesDatum(Route route) =>
        route.Operations.Any(leg => leg.Definition is TransformationDefinition);

    /// <summary>Without its full stop, since a caller may know another way to give one.</summary>
    public static string AskForEpoch(Route route, CureWording wording) =>
        $"The route from {route.From} to {route.To} depends on time. Give {wording.Epoch}";

    /// <param name="route">Any.</param>
    /// <param name="extent">Where the points were, on which the accuracy of motion depends.</param>
    public static string Summary(Route route, Area? extent = null)
    {
        var accuracy = ChangesDatum(route)
            ? $"Accuracy {Accuracy(extent is null ? route.Accuracy : route.AccuracyAt(extent))}."
            : "Exact: there is no datum shift.";
        return $"{route.From} to {route.To}: {route}. {accuracy}";
    }

    /// <summary>A notice as a line of a run's report.</summary>
    public static string Line(Notice notice, CureWording wording) =>
        notice switch
        {
            { Code: FileNoticeCodes.RouteUsed or FileNoticeCodes.RecordFailed } => notice.Describe(wording),
            { Code: FileNoticeCodes.FileNotConverted } => $"error: {notice.Describe(wording)}",
            { Severity: NoticeSeverity.Note } => $"note: {notice.Describe(wording)}",
            _ => $"warning: {notice.Describe(wording)}",
        };

    /// <summary>The same notice, whose message has its cures in a host's words.</summary>
    public static Notice InWording(Notice notice, CureWording wording) => notice with { Wording = wording };

    public static string Listed(IEnumerable<string> names)
    {
        const int MaxShown = 12;
        var all = names.ToList();
        return string.Join(" and ", all.Take(MaxShown))
            + (all.Count > MaxShown ? $" and {all.Count - MaxShown} more" : "");
    }

    public static string Quoted(IEnumerable<string> names) => Listed(names.Select(name => $"'{name}'"));
}
