using System.Globalization;

namespace Datumsmith.Reading;

/// <summary>Reads the values of one entry: keys, units and ranges.</summary>
internal static class DefinitionReader
{
    public static Definition Read(string section, Entry entry)
    {
        // Which keys are known depends on the method, where there is one.
        ValueList<MethodCall> steps = [];
        if (section is Keys.Grids or Keys.Transformations)
        {
            steps = MethodReader.Read(entry, Keys.Of(section));
        }
        else
        {
            entry.Allow(Keys.Of(section));
        }

        var id = ReadId(entry);
        Definition definition = section switch
        {
            Keys.Ellipsoids => new EllipsoidDefinition(id, ReadEllipsoid(entry)) { Body = entry.Text("body") },
            Keys.Datums => ReadDatum(id, entry),
            Keys.VerticalDatums => new VerticalDatumDefinition(id)
            {
                MetresPerUnit = ReadUnit(entry),
                IsDepth = entry.Flag("depth") ?? false,
            },
            Keys.Grids => ReadGrid(id, steps, entry),
            Keys.Transformations => ReadTransformation(id, steps, entry),
            _ => ReadRoute(id, entry),
        };
        return definition with
        {
            Name = entry.Text("name"),
            Epsg = entry.Code("epsg"),
            Esri = entry.Code("esri"),
            Aliases = entry.Texts("aliases"),
            Source = entry.Text("source"),
            Area = ReadArea(entry),
        };
    }

    public static string ReadId(Entry entry)
    {
        var id = entry.RequiredText("id");
        if (id is not null && CSharpNames.Refuse(id) is { } cause)
        {
            entry.Report(Mistake.BadName, "id", $"'{id}' {cause}.");
        }

        return id ?? "";
    }

    private static Area? ReadArea(Entry entry)
    {
        if (entry.Nested("area") is not { } area)
        {
            return null;
        }

        var overlap = entry.Number("overlap", new(Dimension.Angle, 0, 10));
        area.Allow(Keys.Area);
        var south = area.RequiredNumber("south", QuantitySpec.Latitude);
        var north = area.RequiredNumber("north", QuantitySpec.Latitude with { Least = south });
        var west = area.RequiredNumber("west", QuantitySpec.Longitude);
        var east = area.RequiredNumber("east", QuantitySpec.Longitude);
        return new(
            south,
            north,
            Math.IEEERemainder(west, 360),
            Math.IEEERemainder(east, 360),
            area.Text("name"),
            overlap
        );
    }

    private static Ellipsoid ReadEllipsoid(Entry entry)
    {
        const string MinorAxis = "semi-minor-axis";
        const string InverseFlattening = "inverse-flattening";
        const double Largest = 1e9;

        var onEarth = (entry.Text("body") ?? "Earth") == "Earth";
        var a = entry.RequiredNumber(
            "semi-major-axis",
            onEarth ? new(Dimension.Length, 6.3e6, 6.5e6) : new(Dimension.Length, 1, Largest)
        );

        var shapeKey = entry.Has(MinorAxis) ? MinorAxis : InverseFlattening;
        var ellipsoid =
            shapeKey == MinorAxis
                ? Ellipsoid.FromAxes(a, entry.Number(MinorAxis, new(Dimension.Length, 1, a > 0 ? a : Largest)))
                : new(a, entry.RequiredNumber(InverseFlattening, new(Dimension.Number, 0, Largest)));
        if (entry.Has(MinorAxis) && entry.Has(InverseFlattening))
        {
            entry.Report(
                Mistake.WrongValue,
                MinorAxis,
                "Give the inverse flattening or the semi-minor axis, not both."
            );
        }

        var isPlausible = onEarth
            ? ellipsoid.InverseFlattening is 0 or (>= 150 and <= 400)
            : ellipsoid.InverseFlattening is 0 or >= 5;
        if (!isPlausible && !entry.IsBroken)
        {
            var range = onEarth ? "from 150 to 400" : "5 or more";
            entry.Report(
                Mistake.ImplausibleValue,
                shapeKey,
                $"This shape is not plausible: 1/f should be {range}, or 0 for a sphere."
            );
        }

        return ellipsoid;
    }

    private static DatumDefinition ReadDatum(string id, Entry entry)
    {
        entry.Require("ellipsoid");
        return new(id, default)
        {
            PrimeMeridian = entry.Number("prime-meridian", new(Dimension.Longitude, 180)),
            Epoch = ReadEpoch(entry, "epoch"),
            Epsg3D = entry.Code("epsg-3d"),
            EpsgGeocentric = entry.Code("epsg-geocentric"),
        };
    }

    private static GridDefinition ReadGrid(string id, ValueList<MethodCall> steps, Entry entry)
    {
        var axes = entry.Choice("axes", Keys.Axes) ?? Keys.Axes[0];
        var grid = new GridDefinition(id, steps)
        {
            MetresPerUnit = ReadUnit(entry),
            Westing = axes.StartsWith("west", StringComparison.Ordinal),
            Southing = axes.EndsWith("south", StringComparison.Ordinal),
            NorthingFirst = entry.Flag("northing-first") ?? false,
            Family = entry.Text("family"),
            Zone = entry.Has("family") ? entry.RequiredText("zone") : entry.Text("zone"),
        };

        // A local grid has neither a method nor a system to start from. Any other grid needs both.
        var hasStart = entry.Has("datum") || entry.Has("base");
        if (steps.Count > 0 && !hasStart)
        {
            entry.Require("datum");
        }
        else if (steps.Count == 0 && hasStart && !entry.IsBroken)
        {
            entry.Require("method");
        }

        return grid;
    }

    /// <summary>A unit's name, or its length.</summary>
    private static double ReadUnit(Entry entry, string key = "unit")
    {
        var unit = entry.Text(key) ?? "m";
        var length = char.IsLetter(unit[0]) ? "1 " + unit : unit;
        return entry.Number(new TextNode(entry.PlaceOf(key), length), new(Dimension.Length, 0.001, 2000));
    }

    private static TransformationDefinition ReadTransformation(string id, ValueList<MethodCall> steps, Entry entry)
    {
        if (steps.Count == 0 && !entry.IsBroken)
        {
            entry.Require("method");
        }

        var isUnknown = entry.Map["accuracy"] is TextNode { Text: "unknown" };
        double? accuracy = isUnknown ? null : entry.RequiredNumber("accuracy", new(Dimension.Length, 0, 10_000));
        var transformation = new TransformationDefinition(
            id,
            entry.RequiredText("from") ?? "",
            entry.RequiredText("to") ?? "",
            steps,
            accuracy
        )
        {
            Positions = entry.Text("positions"),
            Heights = FitReader.Heights(entry),
            MetresPerLevelUnit = ReadUnit(entry, "level-unit"),
            Unchecked = FitReader.Unchecked(entry),
            Covariance = FitReader.Covariance(entry, steps),
        };
        if (entry.Has("level-unit") && !entry.IsBroken && !transformation.GivesSiteLevels)
        {
            entry.Report(Mistake.WrongValue, "level-unit", "'level-unit' is for a site calibration that gives levels.");
        }

        return transformation;
    }

    private static RouteDefinition ReadRoute(string id, Entry entry)
    {
        var isPublished = entry.Map["to-epoch"] is TextNode { Text: "published" };
        return new(id, entry.RequiredText("from") ?? "", entry.RequiredText("to") ?? "", entry.Texts("via"))
        {
            ToEpoch = isPublished ? null : ReadEpoch(entry, "to-epoch"),
            ToPublishedEpoch = isPublished,
        };
    }

    /// <summary>A decimal year, or the start of a day.</summary>
    private static double? ReadEpoch(Entry entry, string key)
    {
        if (
            entry.Map[key] is TextNode node
            && DateTime.TryParseExact(node.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date)
            && date.Year is >= 1800 and < 2200
        )
        {
            return date.Year + ((date.DayOfYear - 1) / (DateTime.IsLeapYear(date.Year) ? 366.0 : 365.0));
        }

        return entry.Has(key) ? entry.Number(key, Declarations.MotionMethods.ToEpoch.QuantityAt(0)) : null;
    }
}
