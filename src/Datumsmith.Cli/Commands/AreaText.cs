namespace Datumsmith.Cli.Commands;

/// <summary>Reads an area or a place from an argument.</summary>
internal static class AreaText
{
    public static Area Read(string text, bool mayBePoint) =>
        Parse(text.Split(',', StringSplitOptions.TrimEntries), mayBePoint)
        ?? throw new UsageException($"--area {text} is not WEST,SOUTH,EAST,NORTH in degrees, with south below north.");

    public static (double Latitude, double Longitude) ReadPlace(string text, string option)
    {
        var parts = text.Split(',', StringSplitOptions.TrimEntries);
        var lettered = parts.All(part => part.Any(char.IsAsciiLetterUpper));
        if (
            parts.Length == 2
            && Angles(lettered ? parts : [parts[0]], "NS") is [>= -90 and <= 90 and var latitude]
            && Angles(lettered ? parts : [parts[1]], "EW") is [>= -360 and <= 360 and var longitude]
        )
        {
            return (latitude, longitude);
        }

        throw new UsageException($"{option} {text} is not LATITUDE,LONGITUDE in degrees, such as 46.95,7.44.");
    }

    private static Area? Parse(string[] parts, bool mayBePoint)
    {
        if (parts.Length != 4)
        {
            return null;
        }

        // Hemisphere letters say which is which, in any order.
        var lettered = parts.All(part => part.Any(char.IsAsciiLetterUpper));
        var longitudes = Angles(lettered ? parts : [parts[0], parts[2]], "EW");
        var latitudes = Angles(lettered ? parts : [parts[1], parts[3]], "NS");
        if (lettered)
        {
            latitudes.Sort();
        }

        if (longitudes is not [var west, var east] || latitudes is not [var south, var north])
        {
            return null;
        }

        var isSound = south >= -90 && south <= north && north <= 90 && (mayBePoint || (south < north && west != east));
        return isSound ? new(south, north, Math.IEEERemainder(west, 360), Math.IEEERemainder(east, 360)) : null;
    }

    /// <summary>Those of the texts that are angles in the given hemispheres.</summary>
    private static List<double> Angles(string[] texts, string hemispheres)
    {
        List<double> angles = [];
        foreach (var text in texts)
        {
            if (AngleText.Parse(text, hemispheres, out var degrees) is null)
            {
                angles.Add(degrees);
            }
        }

        return angles;
    }
}
