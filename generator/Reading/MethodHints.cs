namespace Datumsmith.Reading;

/// <summary>Says which method is meant by a name that none has.</summary>
internal static class MethodHints
{
    /// <summary>A sentence after a space, or nothing.</summary>
    public static string For(string name) =>
        Spelling.Plain(name) switch
        {
            "NULL" or "NONE" => " A null transformation is 'identity'.",
            "UTM" or "UNIVERSALTRANSVERSEMERCATOR" or "MGA" =>
                " A UTM zone is 'transverse-mercator', with central-meridian: 6 × zone - 183 deg, latitude-of-origin: 0 deg, "
                    + "scale-factor: 0.9996, false-easting: 500 km, and false-northing: 0 m, or 10000 km in the south.",
            "GAUSSKRUGER" or "GAUSSKRUEGER" or "GAUSSKRÜGER" or "TM" or "MTM" => " That is 'transverse-mercator'.",
            "UPS" => " That is 'polar-stereographic'.",
            "NTV2" or "NADCON" => " That is 'distortion-surface'.",
            "BURSAWOLF" or "SEVENPARAMETER" or "7PARAMETER" or "TOWGS84" => " That is 'helmert'.",
            var plain => InOtherPrograms(plain)
                ?? Spelling.Suggest(name, MethodTable.InYaml.Select(method => method.Name)),
        };

    /// <summary>Users know the names that PROJ, EPSG and ESRI have.</summary>
    private static string? InOtherPrograms(string plain)
    {
        var meant = MethodTable
            .InYaml.Where(method =>
                method
                    .Proj.Concat(method.Epsg)
                    .Concat(method.Esri)
                    .SelectMany(form => form.Names)
                    .Any(known => Spelling.Plain(known) == plain)
            )
            .Select(method => method.Name)
            .Take(3)
            .ToList();
        return meant.Count == 0 ? null : Spelling.DidYouMean(meant);
    }
}
