namespace Datumsmith.Reading;

/// <summary>The keys that each part of a file may have. Methods add their own, from the method table.</summary>
internal static class Keys
{
    public const string Ellipsoids = "ellipsoids";
    public const string Datums = "datums";
    public const string VerticalDatums = "vertical-datums";
    public const string Grids = "grids";
    public const string Transformations = "transformations";
    public const string Routes = "routes";
    public const string Imports = "imports";

    public static readonly string[] Sections = [Ellipsoids, Datums, VerticalDatums, Grids, Transformations, Routes];
    public static readonly string[] File = ["version", "namespace", Imports, .. Sections];
    public static readonly string[] Import = ["epsg", "esri", "transformation", "id"];
    public static readonly string[] Area = ["name", "south", "north", "west", "east"];
    public static readonly string[] ZoneRange = ["first", "last", "width", "suffix"];
    public static readonly string[] Step = ["method", "inverse"];
    public static readonly string[] Axes = ["east-north", "west-north", "west-south", "east-south"];

    public static readonly string[] Heights = ["ellipsoidal", "levelled", "unfitted"];
    public static readonly string[] Unchecked = ["false", "heights", "true"];
    public static readonly string[] Covariance = ["scatter", "height-scatter", "widening", "height-widening", "groups"];
    public static readonly string[] ParameterGroup = ["parameters", "root"];

    /// <summary>The keys whose values are the ids of other entries.</summary>
    public static readonly string[] References =
    [
        "ellipsoid",
        "datum",
        "base",
        "parent",
        "from",
        "to",
        "positions",
        "via",
    ];
    private static readonly string[] Common = ["id", "name", "epsg", "esri", "aliases", "area", "source"];

    public static string[] Of(string section) =>
        section switch
        {
            Ellipsoids => [.. Common, "semi-major-axis", "inverse-flattening", "semi-minor-axis", "body"],
            Datums => [.. Common, "ellipsoid", "parent", "prime-meridian", "epoch", "epsg-3d", "epsg-geocentric"],
            VerticalDatums => [.. Common, "parent", "base", "unit", "depth"],
            Grids =>
            [
                .. Common,
                "datum",
                "base",
                "parent",
                "method",
                "steps",
                "unit",
                "axes",
                "northing-first",
                "family",
                "zones",
                "zone",
                "overlap",
            ],
            Transformations =>
            [
                .. Common,
                "from",
                "to",
                "method",
                "steps",
                "accuracy",
                "default",
                "positions",
                "heights",
                "level-unit",
                "unchecked",
                "covariance",
                "zones",
                "zone",
                "overlap",
            ],
            _ => ["id", "name", "source", "from", "to", "to-epoch", "via", "area", "zones", "zone"],
        };
}
