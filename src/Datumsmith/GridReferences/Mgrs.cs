using System.Globalization;
using Datumsmith.Notation;
using Datumsmith.World;

namespace Datumsmith.GridReferences;

/// <summary>The Military Grid Reference System on WGS 84, such as 52KDD9785414281. It covers the poles too.</summary>
public static class Mgrs
{
    private const int MostCharacters = 21;

    /// <summary>
    /// The square that holds a point. With 5 digits each way it is a metre across, and with 3, 100 m.
    /// </summary>
    /// <exception cref="TransformException">The point is not on the globe.</exception>
    public static string Format(Geographic<Wgs84> point, int digits = 5)
    {
        Span<char> room = stackalloc char[MostCharacters];
        if (!TryFormat(point, room, out var length, digits))
        {
            var status = Math.Abs(point.LatitudeDegrees) > 90 ? PointStatus.LatitudeOutOfRange : PointStatus.NotFinite;
            Pipeline.Throw(status, point.LatitudeDegrees, point.LongitudeDegrees, point.Height);
        }

        return new(room[..length]);
    }

    /// <summary>Returns false if the point is not on the globe, or the text does not fit.</summary>
    public static bool TryFormat(Geographic<Wgs84> point, Span<char> destination, out int charsWritten, int digits = 5)
    {
        SquareDigits.CheckCount(digits);
        charsWritten = 0;
        if (!(Math.Abs(point.LatitudeDegrees) <= 90 && double.IsFinite(point.LongitudeDegrees)))
        {
            return false;
        }

        var text = new TextCursor(destination);
        var longitude = Math.IEEERemainder(point.LongitudeDegrees, 360);
        if (MgrsUtm.Holds(point.LatitudeDegrees))
        {
            MgrsUtm.Write(ref text, point.LatitudeDegrees, longitude, digits);
        }
        else
        {
            MgrsPolar.Write(ref text, Geographic<Wgs84>.FromDegrees(point.LatitudeDegrees, longitude), digits);
        }

        return text.Finish(out charsWritten);
    }

    /// <summary>The centre of a reference's square, as GeographicLib takes it, or its south-west corner.</summary>
    /// <exception cref="FormatException">The text is no reference. The message says why.</exception>
    public static Geographic<Wgs84> Parse(ReadOnlySpan<char> text, SquarePoint at = SquarePoint.Centre) =>
        Read(text, at, out var point, out _) is { } problem
            ? throw new FormatException($"{PointText.Quoted(text)} is no MGRS reference: {problem}.")
            : point;

    /// <summary>Reads a reference, or returns false and a point of NaN.</summary>
    public static bool TryParse(
        ReadOnlySpan<char> text,
        out Geographic<Wgs84> point,
        SquarePoint at = SquarePoint.Centre
    ) => Read(text, at, out point, out _) is null;

    /// <summary>Returns why the text is no reference, or null. The side of its square is in metres.</summary>
    internal static string? Read(ReadOnlySpan<char> text, SquarePoint at, out Geographic<Wgs84> point, out double side)
    {
        point = Geographic<Wgs84>.FromDegrees(double.NaN, double.NaN);
        side = 0;
        text = text.Trim();
        var zone = text[..Digits.Leading(text)];
        text = text[zone.Length..];
        ReadOnlySpan<char> letters =
        [
            SquareDigits.TakeLetter(ref text),
            SquareDigits.TakeLetter(ref text),
            SquareDigits.TakeLetter(ref text),
        ];
        if (zone.Length > 2 || letters.Contains('\0'))
        {
            return "it needs a zone, a band and the two letters of a square";
        }

        if (SquareDigits.Read(text, out var square) is { } problem)
        {
            return problem;
        }

        side = square.Side;
        var east = square.East + square.Offset(at);
        var north = square.North + square.Offset(at);
        return zone.IsEmpty
            ? MgrsPolar.Locate(letters, east, north, ref point)
            : MgrsUtm.Locate(int.Parse(zone, provider: CultureInfo.InvariantCulture), letters, east, north, ref point);
    }
}
