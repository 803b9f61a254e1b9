using System.Globalization;
using System.Text.RegularExpressions;
using Datumsmith.Declarations;
using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>
/// Reads a PROJ string such as "+proj=utm +zone=52 +south +ellps=aust_SA". A key that we do not know is refused.
/// </summary>
internal sealed partial class ProjStringReader
{
    private static readonly string[] DatumKeys =
    [
        "ellps",
        "datum",
        "a",
        "b",
        "rf",
        "f",
        "R",
        "pm",
        "towgs84",
        "nadgrids",
    ];
    private static readonly string[] AxisKeys = ["units", "to_meter", "axis"];
    private static readonly string[] HeightKeys = ["geoidgrids", "geoid_crs", "vunits", "vto_meter"];
    private static readonly string[] KeysWithoutEffect = ["no_defs", "wktext", "type", "title"];

    private static readonly string[] CommonKeys =
    [
        "proj",
        .. DatumKeys,
        .. AxisKeys,
        .. HeightKeys,
        .. KeysWithoutEffect,
    ];

    /// <summary>Keys that say the same thing in two ways. PROJ would heed one and skip the other.</summary>
    private static readonly string[][] Rivals =
    [
        ["R", "a"],
        ["R", "b", "rf", "f"],
    ];

    private readonly Dictionary<string, string> _keys = [];
    private readonly List<string> _notes = [];

    private ProjStringReader(string text)
    {
        foreach (
            var word in SpacesAtEquals().Replace(text, "=").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        )
        {
            var pair = word.TrimStart('+').Split('=', 2);
            if (!_keys.TryAdd(pair[0], pair[^1]) && _keys[pair[0]] != pair[^1])
            {
                _notes.Add($"{word} is not used: as in PROJ, the first of two equal keys counts.");
            }
        }
    }

    private bool IsGeocentric => _keys.GetValueOrDefault("proj") == "geocent";

    private ForeignDatum Datum => field ??= ReadDatum();

    public static ForeignSystem Read(string text)
    {
        var reader = new ProjStringReader(text);
        reader.RefuseRivals();
        reader.RecogniseWebMercator();
        reader.RecogniseScanner();
        var conversion = reader.TakeConversion();
        var grid = reader.Grid();
        return new(reader.Datum, grid, $"Imported from {text.Trim()}")
        {
            IsGeocentric = reader.IsGeocentric,
            Conversion = conversion,
            Vertical = reader.Vertical(),
            Notes = reader._notes,
        };
    }

    /// <summary>Whether a list of grids is the one that PROJ 4 put in place of +datum=NAD27. It then means that datum.</summary>
    public static bool MeansNad27(string? files) =>
        files?.Replace(" ", "", StringComparison.Ordinal) == "@conus,@alaska,@ntv2_0.gsb,@ntv1_can.dat";

    /// <summary>The shift that +nadgrids names.</summary>
    public static ForeignShift GridShift(string files) =>
        new("Wgs84", OneFile(GeographicShifts.DistortionSurface, "nadgrids", files));

    /// <summary>The geoid that +geoidgrids names.</summary>
    public static MethodCall Geoid(string files) => OneFile(HeightMethods.Geoid, "geoidgrids", files);

    private static MethodCall OneFile(MethodSpec method, string key, string files)
    {
        if (files.Contains(',', StringComparison.Ordinal) || files.TrimStart('@') == "null")
        {
            throw new InterchangeException(
                $"+{key}={files} is not supported: it falls back in silence. Name one grid."
            );
        }

        return PublishedFiles.Call(method, files.TrimStart('@'));
    }

    [GeneratedRegex(@"\s*=\s*")]
    private static partial Regex SpacesAtEquals();

    private static bool TryNumber(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    private static double Number(string key, string text) =>
        TryNumber(text, out var number) ? number : throw new InterchangeException($"+{key}={text} is not a number.");

    /// <summary>Decimal degrees, or degrees, minutes and seconds such as 2d20'14.025"E.</summary>
    private static double Angle(string key, string text)
    {
        if (!TryNumber(text, out _) && AngleText.Parse(text, "NSEW", out var degrees) is null)
        {
            return degrees;
        }

        return Number(key, text);
    }

    private static T Known<T>(Dictionary<string, T> table, string key, string name)
    {
        if (!table.TryGetValue(name, out var value))
        {
            throw new InterchangeException(
                $"+{key}={name} is not known. The known ones are {string.Join(", ", table.Keys)}."
            );
        }

        return value;
    }

    private static string Direction(char letter) =>
        letter switch
        {
            'e' => "east",
            'w' => "west",
            'n' => "north",
            's' => "south",
            'u' => "up",
            'd' => "down",
            _ => $"'{letter}'",
        };

    private double? Get(string key) => _keys.TryGetValue(key, out var text) ? Number(key, text) : null;

    private void RefuseRivals()
    {
        if (_keys.ContainsKey("init"))
        {
            throw new InterchangeException(
                "+init cannot be combined with other keys. Give the code alone, or the whole definition."
            );
        }

        if (
            Rivals.Select(keys => Array.FindAll(keys, _keys.ContainsKey)).FirstOrDefault(given => given.Length > 1) is
            { } both
        )
        {
            throw new InterchangeException($"+{both[0]} and +{both[1]} cannot both be used. Give one of them.");
        }
    }

    /// <summary>Before it had a method of its own, Web Mercator was written as a sphere with a null grid.</summary>
    private void RecogniseWebMercator()
    {
        const double Radius = 6378137;
        var isSphere = Get("R") == Radius || (Get("a") == Radius && Get("b") == Radius);
        if (_keys.GetValueOrDefault("proj") == "merc" && isSphere && _keys.GetValueOrDefault("nadgrids") == "@null")
        {
            Array.ForEach(["R", "a", "b", "nadgrids"], key => _keys.Remove(key));
            _keys["proj"] = "webmerc";
            _keys["datum"] = "WGS84";
        }
    }

    /// <summary>A geostationary view's +sweep chooses between two methods, so it counts with its value.</summary>
    private void RecogniseScanner()
    {
        if (_keys.GetValueOrDefault("proj") == "geos" && _keys.Remove("sweep", out var axis) && axis != "y")
        {
            _keys[$"sweep={axis}"] = $"sweep={axis}";
        }
    }

    /// <summary>Takes out the keys of a rotated pole or of wrapped longitudes. A plain datum is left.</summary>
    private MethodCall? TakeConversion()
    {
        double TakeAngle(string key) => _keys.Remove(key, out var text) ? Angle(key, text) : 0;

        var name = _keys.GetValueOrDefault("proj", "");
        if (name != "ob_tran")
        {
            var isWrapped = PoleRotations.GeographicNames.Contains(name) && _keys.ContainsKey("lon_wrap");
            return isWrapped ? AngleConversions.LongitudeWrap.Call(TakeAngle("lon_wrap")) : null;
        }

        if (
            !_keys.Remove("o_proj", out var inner)
            || !PoleRotations.GeographicNames.Contains(inner)
            || !_keys.ContainsKey("o_lat_p")
        )
        {
            throw new InterchangeException(
                "+proj=ob_tran is supported only as a rotated pole, with +o_proj=longlat and +o_lat_p."
            );
        }

        // Older versions of PROJ gave radians, or metres along the equator, unless +to_meter made them degrees.
        var degreesPerUnit = Get("to_meter") * 180 / Math.PI;
        if (
            Math.Abs((degreesPerUnit ?? 1) - 1) < 1e-4
            || Math.Abs((degreesPerUnit ?? 0) / Datum.Ellipsoid.SemiMajorAxis - 1) < 1e-4
        )
        {
            _keys.Remove("to_meter");
        }

        _keys["proj"] = inner;
        return PoleRotations.OfProj(Array.ConvertAll(PoleRotations.ProjKeys, TakeAngle));
    }

    /// <summary>From a unit's name or its length. Both may be given if they agree.</summary>
    private double Unit(string nameKey, string lengthKey)
    {
        double? named = _keys.TryGetValue(nameKey, out var name) ? Known(ProjNames.Units, nameKey, name) : null;
        if (Math.Abs((named / Get(lengthKey) ?? 1) - 1) > 1e-9)
        {
            throw new InterchangeException(
                $"+{nameKey}={name} and +{lengthKey}={_keys[lengthKey]} disagree. Give one of them."
            );
        }

        return named ?? Get(lengthKey) ?? 1;
    }

    private ForeignVertical? Vertical()
    {
        var unit = Unit("vunits", "vto_meter");
        if (!_keys.TryGetValue("geoidgrids", out var files))
        {
            return unit == 1 ? null : new("Ellipsoidal height", "") { MetresPerUnit = unit, IsEllipsoidal = true };
        }

        var datum = _keys.GetValueOrDefault("geoid_crs", "WGS84") switch
        {
            "WGS84" => ForeignDatum.Wgs84,
            "horizontal_crs" => null,
            var other => throw new InterchangeException($"+geoid_crs={other} is not WGS84 or horizontal_crs."),
        };
        return new($"{Path.GetFileNameWithoutExtension(files.TrimStart('@'))} height", "")
        {
            MetresPerUnit = unit,
            Geoid = Geoid(files),
            GeoidDatum = datum,
        };
    }

    /// <summary>
    /// Latitude and longitude, and X, Y and Z, have no parameters, and only their usual axes and units.
    /// </summary>
    private void RefuseGridKeys(string name, List<string> own)
    {
        var axes = _keys.GetValueOrDefault("axis", "enu");
        var isUsual = axes == "enu" || (axes == "neu" && !IsGeocentric);
        var stray =
            own.FirstOrDefault()
            ?? (isUsual ? null : $"axis={axes}")
            ?? (Unit("units", "to_meter") == 1 ? null : Array.Find(AxisKeys, _keys.ContainsKey));
        if ((stray ?? (IsGeocentric ? Array.Find(HeightKeys, _keys.ContainsKey) : null)) is { } key)
        {
            throw new InterchangeException($"+{key} is not supported with +proj={name}.");
        }
    }

    private GridDefinition? Grid()
    {
        var name = _keys.GetValueOrDefault("proj", "");
        var own = _keys.Keys.Except(CommonKeys).ToList();
        if (IsGeocentric || PoleRotations.GeographicNames.Contains(name))
        {
            RefuseGridKeys(name, own);
            return null;
        }

        // A key without a value has its own name for one.
        double Value(string key, QuantitySpec quantity) =>
            _keys[key] == key ? double.NaN
            : quantity.IsInDegrees ? Angle(key, _keys[key])
            : Number(key, _keys[key]);

        var projection = new ForeignProjection(
            name,
            Dialect.Proj,
            own.ConvertAll(key => new GivenValue(key, quantity => Value(key, quantity))),
            Datum.Ellipsoid
        );

        var metresPerUnit = Unit("units", "to_meter");
        var grid = projection.ToGrid(
            metresPerUnit,
            PlaneAxes.Of([
                .. _keys.GetValueOrDefault("axis", "enu").Select(letter => new ForeignAxis("", Direction(letter))),
            ])
        );
        _notes.AddRange(projection.Notes);
        return grid;
    }

    private ForeignDatum ReadDatum()
    {
        var datumName =
            _keys.GetValueOrDefault("datum") ?? (MeansNad27(_keys.GetValueOrDefault("nadgrids")) ? "NAD27" : null);
        var datum = datumName is null ? null : Known(ProjNames.Datums, "datum", datumName);
        var ellipsoidName = _keys.GetValueOrDefault("ellps") ?? datum?.Ellipsoid;
        var meridian = _keys.GetValueOrDefault("pm", "greenwich");
        return new(datum?.Name ?? "", ReadEllipsoid(ellipsoidName ?? "GRS80"))
        {
            EllipsoidName = ellipsoidName,
            PrimeMeridian = Angle("pm", ProjNames.Meridians.GetValueOrDefault(meridian, meridian)),
            Shifts = Shifts(),
        };
    }

    /// <summary>A sphere or a named ellipsoid, whose size and shape other keys may then replace.</summary>
    private Ellipsoid ReadEllipsoid(string name)
    {
        var radius = Get("R") ?? (_keys.ContainsKey("ellps") || _keys.ContainsKey("datum") ? null : Get("a"));
        var start = radius is null ? Known(ProjNames.Ellipsoids, "ellps", name) : new(radius.Value, 0);
        var flattening = Get("f");
        var shape = Get("rf") ?? Get("b") ?? (flattening > 0 ? 1 / flattening.Value : start.Shape);
        return new ProjEllipsoid(Get("a") ?? start.SemiMajorAxis, shape).ToEllipsoid();
    }

    private ForeignShift[] Shifts()
    {
        if (_keys.TryGetValue("nadgrids", out var grids))
        {
            if (_keys.ContainsKey("towgs84"))
            {
                _notes.Add("+towgs84 is not used: as in PROJ, +nadgrids comes first.");
            }

            return MeansNad27(grids) && _keys.GetValueOrDefault("datum") is null or "NAD27" ? [] : [GridShift(grids)];
        }

        if (_keys.TryGetValue("towgs84", out var text))
        {
            return
            [
                new("Wgs84", HelmertSets.FromValues([.. text.Split(',').Select(value => Number("towgs84", value))])),
            ];
        }

        return [];
    }
}
