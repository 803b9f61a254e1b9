using Datumsmith.Declarations;
using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>The three ways in which other programs state a rotated pole. All angles are in degrees.</summary>
internal static class PoleRotations
{
    /// <summary>The names of WKT's method for the CF conventions, and of its parameters in our order.</summary>
    public const string CfMethod = "Pole rotation (netCDF CF convention)";
    public static readonly string[] CfParameters =
    [
        "Grid north pole latitude (netCDF CF convention)",
        "Grid north pole longitude (netCDF CF convention)",
        "North pole grid longitude (netCDF CF convention)",
    ];

    /// <summary>PROJ's names for plain latitude and longitude.</summary>
    public static readonly string[] GeographicNames = ["longlat", "latlong", "lonlat", "latlon"];
    public static readonly string[] ProjKeys = ["o_lat_p", "lon_0", "o_lon_p"];

    private const string GribMethod = "Pole rotation (GRIB convention)";
    private static readonly string[] GribParameters =
    [
        "Latitude of the southern pole (GRIB convention)",
        "Longitude of the southern pole (GRIB convention)",
        "Axis rotation (GRIB convention)",
    ];

    /// <summary>From the values of <see cref="ProjKeys"/>. PROJ's meridian is the one opposite the new pole.</summary>
    public static MethodCall OfProj(double[] values) => Call(values[0], values[1] + 180, values[2]);

    /// <summary>From the DERIVINGCONVERSION of a geographic system.</summary>
    public static MethodCall OfWkt(WktNode conversion)
    {
        var method = conversion.Require(WktClauses.Methods).Name;
        if (Array.Exists(GeographicNames, name => method == $"PROJ ob_tran o_proj={name}"))
        {
            return OfProj(Values(conversion, ProjKeys));
        }

        if (method.Equals(GribMethod, StringComparison.OrdinalIgnoreCase))
        {
            var south = Values(conversion, GribParameters);
            return Call(-south[0], south[1] + 180, -south[2]);
        }

        if (!method.Equals(CfMethod, StringComparison.OrdinalIgnoreCase))
        {
            throw new InterchangeException($"The conversion '{method}' of latitude and longitude is not supported.");
        }

        var north = Values(conversion, CfParameters);
        return Call(north[0], north[1], north[2]);
    }

    private static MethodCall Call(double latitude, double longitude, double longitudeOfTruePole) =>
        AngleConversions.RotatedPole.Call(latitude, Math.IEEERemainder(longitude, 360), longitudeOfTruePole);

    /// <summary>The first must be given, and the others are zero if they are not.</summary>
    private static double[] Values(WktNode conversion, string[] names)
    {
        var values = new double?[names.Length];
        foreach (var parameter in conversion.All("PARAMETER"))
        {
            var index = Array.FindIndex(names, name => Spelling.Plain(name) == Spelling.Plain(parameter.Name));
            if (index < 0 || values[index] is not null)
            {
                throw new InterchangeException($"A rotated pole cannot take the parameter '{parameter.Name}' here.");
            }

            values[index] = WktNode.InDegrees(parameter.Number(1), parameter.Unit ?? Math.PI / 180);
        }

        return values[0] is null
            ? throw new InterchangeException($"A rotated pole needs the parameter '{names[0]}'.")
            : Array.ConvertAll(values, value => value ?? 0);
    }
}
