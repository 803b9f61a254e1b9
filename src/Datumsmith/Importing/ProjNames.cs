namespace Datumsmith.Importing;

/// <summary>A datum that a PROJ string can name, with the name of its ellipsoid.</summary>
internal sealed record ProjDatum(string Name, string Ellipsoid);

/// <summary>An ellipsoid as PROJ defines it: its semi-major axis, and either 1/f or its semi-minor axis.</summary>
internal readonly record struct ProjEllipsoid(double SemiMajorAxis, double Shape)
{
    public Ellipsoid ToEllipsoid()
    {
        var isInverseFlattening = Shape < SemiMajorAxis / 2;
        return isInverseFlattening ? new(SemiMajorAxis, Shape) : Ellipsoid.FromAxes(SemiMajorAxis, Shape);
    }
}

/// <summary>What the names in a PROJ string stand for.</summary>
internal static class ProjNames
{
    public static readonly Dictionary<string, ProjEllipsoid> Ellipsoids = new()
    {
        ["WGS84"] = new(6378137, 298.257223563),
        ["GRS80"] = new(6378137, 298.257222101),
        ["WGS72"] = new(6378135, 298.26),
        ["WGS66"] = new(6378145, 298.25),
        ["GRS67"] = new(6378160, 298.247167427),
        ["IAU76"] = new(6378140, 298.257),
        ["aust_SA"] = new(6378160, 298.25),
        ["intl"] = new(6378388, 297),
        ["krass"] = new(6378245, 298.3),
        ["helmert"] = new(6378200, 298.3),
        ["bessel"] = new(6377397.155, 299.1528128),
        ["bess_nam"] = new(6377483.865, 299.1528128),
        ["airy"] = new(6377563.396, 299.3249646),
        ["mod_airy"] = new(6377340.189, 6356034.446),
        ["clrk66"] = new(6378206.4, 6356583.8),
        ["clrk80"] = new(6378249.145, 293.4663),
        ["clrk80ign"] = new(6378249.2, 293.4660212936269),
        ["evrst30"] = new(6377276.345, 300.8017),
        ["evrst48"] = new(6377304.063, 300.8017),
        ["evrst69"] = new(6377295.664, 300.8017),
        ["evrstSS"] = new(6377298.556, 300.8017),
        ["evrst56"] = new(6377301.243, 300.8017),
        ["GSK2011"] = new(6378136.5, 298.2564151),
        ["PZ90"] = new(6378136, 298.25784),
        ["NWL9D"] = new(6378145, 298.25),
        ["danish"] = new(6377019.2563, 300),
        ["hough"] = new(6378270, 297),
        ["fschr60m"] = new(6378155, 298.3),
        ["plessis"] = new(6376523, 6355863),
        ["sphere"] = new(6370997, 0),
    };

    public static readonly Dictionary<string, ProjDatum> Datums = new()
    {
        ["WGS84"] = new("WGS 84", "WGS84"),
        ["NAD83"] = new("NAD83", "GRS80"),
        ["NAD27"] = new("NAD27", "clrk66"),
        ["OSGB36"] = new("OSGB36", "airy"),
        ["nzgd49"] = new("NZGD49", "intl"),
        ["GGRS87"] = new("GGRS87", "GRS80"),
        ["potsdam"] = new("DHDN", "bessel"),
        ["hermannskogel"] = new("MGI", "bessel"),
        ["carthage"] = new("Carthage", "clrk80ign"),
        ["ire65"] = new("TM65", "mod_airy"),
    };

    public static readonly Dictionary<string, string> Meridians = new()
    {
        ["greenwich"] = "0",
        ["paris"] = "2d20'14.025\"E",
        ["lisbon"] = "9d07'54.862\"W",
        ["bogota"] = "74d04'51.3\"W",
        ["madrid"] = "3d41'16.58\"W",
        ["rome"] = "12d27'8.4\"E",
        ["bern"] = "7d26'22.5\"E",
        ["jakarta"] = "106d48'27.79\"E",
        ["ferro"] = "17d40'W",
        ["brussels"] = "4d22'4.71\"E",
        ["stockholm"] = "18d3'29.8\"E",
        ["athens"] = "23d42'58.815\"E",
        ["oslo"] = "10d43'22.5\"E",
    };

    public static readonly Dictionary<string, double> Units = new()
    {
        ["m"] = 1,
        ["km"] = 1000,
        ["ft"] = Feet.International,
        ["us-ft"] = Feet.UsSurvey,
        ["yd"] = 0.9144,
        ["link"] = 0.201168,
        ["cm"] = 0.01,
        ["mm"] = 0.001,
        ["ch"] = 20.1168,
        ["mi"] = 1609.344,
        ["fath"] = 1.8288,
        ["us-yd"] = 3 * Feet.UsSurvey,
        ["us-ch"] = 66 * Feet.UsSurvey,
        ["ind-yd"] = 0.91439523,
        ["ind-ft"] = 0.30479841,
    };
}
