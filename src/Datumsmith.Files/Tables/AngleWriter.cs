using System.Globalization;
using System.Text;
using Datumsmith.Files.Values;
using Datumsmith.Notation;

namespace Datumsmith.Files.Tables;

/// <summary>Writes angles with minutes and seconds.</summary>
/// <param name="style">Whether they are packed, and to how many digits.</param>
/// <param name="mark">The decimal mark.</param>
/// <param name="degreeSign">That sign, in the output's encoding.</param>
internal sealed class AngleWriter(OutputStyle style, char mark, byte[] degreeSign)
{
    public static string WithSeconds(double degrees, ReadOnlySpan<byte> hemispheres)
    {
        var text = new ByteBuffer();
        new AngleWriter(new(Angles: AngleStyle.Dms), '.', [.. "°"u8]).Write(
            text,
            degrees,
            hemispheres,
            doublesQuote: false
        );
        return Encoding.UTF8.GetString(text.Written);
    }

    /// <summary>A bearing from 0 to 360 degrees. One that rounds to 360 is written as 0.</summary>
    public static string Bearing(double degrees, OutputStyle style)
    {
        const double HalfOfLastDigit = 5e-10;
        degrees = degrees > 360 - HalfOfLastDigit ? 0 : degrees;
        if (style.Angles == AngleStyle.Degrees)
        {
            return degrees.ToString(style.FullPrecision ? "R" : "F9", CultureInfo.InvariantCulture);
        }

        var text = new ByteBuffer();
        new AngleWriter(style, '.', [.. "°"u8]).Write(text, degrees, hemispheres: [], doublesQuote: false);
        return Encoding.UTF8.GetString(text.Written);
    }

    public void Write(ByteBuffer output, double degrees, ReadOnlySpan<byte> hemispheres, bool doublesQuote)
    {
        var decimals = style.FullPrecision ? 10 : 6;
        var (negative, minutes, seconds) = RoundedAngle.Of(degrees, 3600, (ulong)NumberReader.PowersOfTen[decimals]);

        if (style.Angles == AngleStyle.Packed)
        {
            if (negative)
            {
                output.Add((byte)'-');
            }

            output.AddDigits(minutes / 60, 1);
            output.Add((byte)mark);
            output.AddDigits(minutes % 60, 2);
            output.AddDigits(seconds, 2 + decimals);
            return;
        }

        output.AddDigits(minutes / 60, 1);
        output.Add(degreeSign);
        output.AddDigits(minutes % 60, 2);
        output.Add((byte)'\'');
        output.AddDigits(seconds, 2, decimals, mark);
        output.Add(doublesQuote ? "\"\""u8 : "\""u8);
        if (!hemispheres.IsEmpty)
        {
            output.Add(hemispheres[negative ? 1 : 0]);
        }
    }
}
