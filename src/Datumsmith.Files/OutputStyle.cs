namespace Datumsmith.Files;

/// <summary>How latitude and longitude are written in a table.</summary>
public enum AngleStyle
{
    /// <summary>Decimal degrees.</summary>
    Degrees,

    /// <summary>Degrees, minutes and seconds, with their signs.</summary>
    Dms,

    /// <summary>DDD.MMSSsss.</summary>
    Packed,
}

/// <summary>How results are written, in formats that hold them as text.</summary>
/// <param name="FullPrecision">Whether to write every digit, instead of to 0.1 mm.</param>
/// <param name="Angles">How a table has its angles.</param>
public sealed record OutputStyle(bool FullPrecision = false, AngleStyle Angles = AngleStyle.Degrees)
{
    internal const int MetreDigits = 5;

    /// <summary>Factors are found by differences, which give no more.</summary>
    internal const int FactorDecimals = 10;

    /// <summary>The digits each way of a grid reference: 5 for a metre, and 3 for 100 m.</summary>
    public int ReferenceDigits { get; init; } = MetreDigits;

    /// <summary>The decimals that make about 0.1 mm.</summary>
    internal static int Decimals(bool isAngle) => isAngle ? 9 : 4;

    internal double Round(double value, bool isAngle) => FullPrecision ? value : Math.Round(value, Decimals(isAngle));
}
