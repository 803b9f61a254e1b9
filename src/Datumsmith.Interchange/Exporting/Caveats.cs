namespace Datumsmith.Interchange.Exporting;

/// <summary>What a program that reads an export may get wrong.</summary>
internal static class Caveats
{
    /// <summary>Where PROJ does not compute a method as we do, or has not always.</summary>
    public static string? Of(MethodCall call, ExportFormat format)
    {
        var forms = format == ExportFormat.Wkt ? call.Spec.Epsg.Concat(call.Spec.Proj) : call.Spec.Proj;
        var since = forms
            .Where(form => form.Fits(call))
            .Select(form => form.Since)
            .FirstOrDefault(version => version is not null);
        return Joined([
            call.Spec.InProj,
            since is null ? null : $"PROJ computes '{call.Method}' as it is meant only from version {since}.",
        ]);
    }

    public static string? Joined(IEnumerable<string?> warnings) =>
        string.Join(' ', warnings.OfType<string>().Distinct()) is [_, ..] text ? text : null;
}
