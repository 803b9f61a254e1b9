using System.Globalization;
using System.Text.RegularExpressions;
using Datumsmith.Declarations;
using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>
/// Turns ArcInfo's .prj into ESRI's WKT. It has a keyword and a value on each line, and after "Parameters" one number a
/// line, in an order that each projection fixes. An angle is degrees, minutes and seconds.
/// </summary>
internal sealed partial class ArcInfoReader
{
    private static readonly string[] Keywords =
    [
        "PROJECTION",
        "ZONE",
        "FIPSZONE",
        "DATUM",
        "SPHEROID",
        "UNITS",
        "ZUNITS",
        "XSHIFT",
        "YSHIFT",
    ];

    private readonly Catalog _catalog;
    private readonly Dictionary<string, string> _values = [];
    private readonly List<double> _parameters = [];

    private ArcInfoReader(string text, Catalog catalog)
    {
        _catalog = catalog;
        var inParameters = false;
        foreach (var line in text.ToUpperInvariant().Split('\n', '\r'))
        {
            var words = line.Split("/*")[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words is [] or ["END"] or ["PARAMETERS"])
            {
                inParameters |= words is ["PARAMETERS"];
            }
            else if (inParameters)
            {
                _parameters.Add(ReadNumber(words));
            }
            else
            {
                _values[Keywords.Contains(words[0]) ? words[0] : throw Unsupported($"the keyword '{words[0]}'")] =
                    string.Join(' ', words[1..]);
            }
        }
    }

    private string Projection => _values["PROJECTION"];

    public static bool Resembles(string text) => Start().IsMatch(text);

    public static string ToWkt(string text, Catalog catalog) => new ArcInfoReader(text, catalog).ToWkt();

    [GeneratedRegex(@"^\s*Projection\s+\w", RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    private static InterchangeException Unsupported(string what) =>
        new($"ArcInfo's .prj is not supported with {what}.");

    private static double ReadNumber(string[] words)
    {
        var parts = Array.ConvertAll(
            words,
            word =>
                double.TryParse(word, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                    ? number
                    : throw Unsupported($"'{word}' for a number")
        );
        var size = parts.Select((part, i) => Math.Abs(part) / Math.Pow(60, i)).Sum();
        return words.Any(word => word[0] == '-') ? -size : size;
    }

    private double NumberOf(string keyword) => _values.TryGetValue(keyword, out var value) ? ReadNumber([value]) : 0;

    private string ToWkt()
    {
        var datum = Datum();
        var writer = new PrjWriter(_catalog);
        if (Projection == "GEOGRAPHIC")
        {
            var isPlain =
                _values.GetValueOrDefault("UNITS", "DD") is "DD" or "DEGREES"
                && NumberOf("XSHIFT") == 0
                && NumberOf("YSHIFT") == 0;
            return isPlain
                ? writer.System(datum with { IsInGrads = false }, grid: null)
                : throw Unsupported("angles that are not plain degrees");
        }

        // The shifts are in the unit of the coordinates, and the false origin in metres.
        var unit = Unit();
        var call = Call(datum);
        double Shifted(ParameterSpec key, double value) =>
            value
            + (
                key == ProjectionKeys.FalseEasting ? NumberOf("XSHIFT") * unit
                : key == ProjectionKeys.FalseNorthing ? NumberOf("YSHIFT") * unit
                : 0
            );
        if (NumberOf("XSHIFT") != 0 || NumberOf("YSHIFT") != 0)
        {
            call = call.Spec.Call([
                .. call.Spec.Parameters.Select(key =>
                    call.Numbers(key) is [var only] ? Shifted(key, only) : (object)call.Numbers(key).ToArray()
                ),
            ]);
        }

        return writer.System(datum, new(Projection, [call]) { MetresPerUnit = unit });
    }

    private DatumDefinition Datum()
    {
        var name = _values.GetValueOrDefault("DATUM", "").Split(' ')[0];
        var code = name switch
        {
            "WGS84" or "WGE" => 4326,
            "WGS72" => 4322,
            "NAD27" or "NAS_C" => 4267,
            "NAD83" or "NAR" or "NAR_C" or "NAR_D" => 4269,
            "HPGN" or "HARN" => 4152,
            "EUR" or "EUR_M" or "ED50" => 4230,
            "OGB_M" or "OGB_A" => 4277,
            "AUA" => 4202,
            "AUG" => 4203,
            _ => 0,
        };
        if (name is "" or "NONE")
        {
            // A spheroid alone says nothing of the datum, which is then one of its own.
            return new("Unknown", Spheroid() ?? throw Unsupported("neither a datum nor a spheroid"));
        }

        var datum =
            (
                code > 0
                    ? _catalog.FindSystem($"EPSG:{code}").Horizontal
                    : _catalog.Find<DatumDefinition>(name) ?? _catalog.Registered.WithId(name)
            ) as DatumDefinition
            ?? throw Unsupported($"the datum '{name}'");
        return Spheroid() is { } spheroid && Math.Abs(spheroid.SemiMajorAxis - datum.Ellipsoid.SemiMajorAxis) > 0.5
            ? throw Unsupported($"the datum '{name}' on the spheroid '{_values["SPHEROID"]}'")
            : datum;
    }

    private Ellipsoid? Spheroid() =>
        _values.GetValueOrDefault("SPHEROID") switch
        {
            null => null,
            "WGS84" => new(6378137, 298.257223563),
            "GRS80" or "GRS1980" => new(6378137, 298.257222101),
            "WGS72" => new(6378135, 298.26),
            "CLARKE1866" => new(6378206.4, 294.978698213898),
            "CLARKE1880" => new(6378249.145, 293.465),
            "INTERNATIONAL1909" or "INT1909" => new(6378388, 297),
            "BESSEL" => new(6377397.155, 299.1528128),
            "AIRY" => new(6377563.396, 299.3249646),
            "KRASOVSKY" or "KRASSOVSKY" => new(6378245, 298.3),
            "AUSTRALIAN" => new(6378160, 298.25),
            var other => throw Unsupported($"the spheroid '{other}'"),
        };

    /// <summary>ArcInfo's foot is the survey foot. A number is the units in a metre.</summary>
    private double Unit() =>
        _values.GetValueOrDefault("UNITS", "METERS") switch
        {
            "METERS" or "METER" or "METRES" => 1,
            "FEET" => Feet.UsSurvey,
            _ => NumberOf("UNITS") is > 0 and var perMetre
                ? (Math.Abs((1 / perMetre) - Feet.International) < 1e-8 ? Feet.International : 1 / perMetre)
                : throw Unsupported("that unit"),
        };

    private MethodCall Call(DatumDefinition datum)
    {
        var zone = (int)NumberOf("ZONE");
        var transverse = CylindricalProjections.TransverseMercator;
        return (Projection, _parameters) switch
        {
            ("UTM", _) when Math.Abs(zone) is >= 1 and <= 60 => transverse.Call(
                (6.0 * Math.Abs(zone)) - 183,
                0.0,
                0.9996,
                500_000.0,
                zone < 0 ? 1e7 : 0
            ),
            ("UTM", [var longitude, var latitude]) => transverse.Call(
                (6 * Math.Floor(longitude / 6)) + 3,
                0.0,
                0.9996,
                500_000.0,
                latitude < 0 ? 1e7 : 0
            ),
            ("STATEPLANE", _) => StatePlaneZones
                .Find(
                    _catalog,
                    datum.Epsg,
                    _values.ContainsKey("FIPSZONE") ? (int)NumberOf("FIPSZONE") : StatePlaneZones.FipsOf(zone)
                )
                ?.Steps[0]
                ?? throw Unsupported($"that zone on {datum.Id}"),
            ("TRANSVERSE", [var scale, var longitude, var latitude, var east, var north]) => transverse.Call(
                longitude,
                latitude,
                scale,
                east,
                north
            ),
            ("ALBERS", _) => Named(
                "Albers",
                datum,
                "Standard_Parallel_1",
                "Standard_Parallel_2",
                "Central_Meridian",
                "Latitude_Of_Origin"
            ),
            ("LAMBERT", _) => Named(
                "Lambert_Conformal_Conic",
                datum,
                "Standard_Parallel_1",
                "Standard_Parallel_2",
                "Central_Meridian",
                "Latitude_Of_Origin"
            ),
            ("MERCATOR", _) => Named("Mercator", datum, "Central_Meridian", "Standard_Parallel_1"),
            ("POLYCONIC", _) => Named("Polyconic", datum, "Central_Meridian", "Latitude_Of_Origin"),
            ("LAMBERT_AZIMUTHAL", _) => Named(
                "Lambert_Azimuthal_Equal_Area",
                datum,
                "Central_Meridian",
                "Latitude_Of_Origin"
            ),
            ("POLAR", [_, var latitude, ..]) => Named(
                $"Stereographic_{(latitude < 0 ? "South" : "North")}_Pole",
                datum,
                "Central_Meridian",
                "Standard_Parallel_1"
            ),
            _ => throw Unsupported($"the projection '{Projection}' and {_parameters.Count} parameters"),
        };
    }

    /// <summary>
    /// A projection by ESRI's names for it and its parameters. The false easting and northing come last.
    /// </summary>
    private MethodCall Named(string name, DatumDefinition datum, params string[] keys)
    {
        keys = [.. keys, "False_Easting", "False_Northing"];
        if (keys.Length != _parameters.Count)
        {
            throw Unsupported($"{_parameters.Count} parameters for '{Projection}', which has {keys.Length}");
        }

        var given = keys.Zip(_parameters, (key, value) => new GivenValue(key, _ => value));
        return new ForeignProjection(name, Dialect.Wkt1, [.. given], datum.Ellipsoid)
            .ToGrid(metresPerUnit: 1, axes: default)
            .Steps[0];
    }
}
