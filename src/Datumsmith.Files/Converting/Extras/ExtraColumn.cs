using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>A column or an attribute that is converted beside the coordinates.</summary>
/// <param name="Index">Its place among the file's columns or attributes.</param>
/// <param name="Name">Its heading.</param>
internal abstract record ExtraColumn(int Index, string Name);

/// <summary>A column that follows from a point's result, as its velocity and its epoch do.</summary>
internal abstract record ResultColumn(int Index, string Name) : ExtraColumn(Index, Name)
{
    /// <summary>Its new value, or null if the cell stays as it is.</summary>
    public abstract object? Of(in FilePoint point, OutputStyle style);
}

/// <summary>The points' own epochs, where all of them are moved to another.</summary>
internal sealed record EpochColumn(int Index, string Name, double Year) : ResultColumn(Index, Name)
{
    public override object Of(in FilePoint point, OutputStyle style) => Year;
}

/// <summary>A column whose values go through the route on their own: a further level, or a bearing.</summary>
internal abstract record RoutedColumn(int Index, string Name) : ExtraColumn(Index, Name)
{
    /// <summary>Reads a cell. A missing value is NaN. Returns why any other cannot be read, or null.</summary>
    public abstract string? Read(string cell, char mark, out double value);

    /// <summary>A result as a number, or as text where the old cell had minutes and seconds.</summary>
    public abstract object Written(double result, string cell, OutputStyle style);
}

/// <summary>Levels that change with the vertical datum.</summary>
internal sealed record LevelColumn(int Index, string Name, HeightScale Scale) : RoutedColumn(Index, Name)
{
    public override string? Read(string cell, char mark, out double value)
    {
        var problem = NumberReader.Length(cell, mark, out value);
        var isMissing = problem is null ? NumberReader.IsNoData(value) : NumberReader.IsMissing(cell);
        value = isMissing || problem is not null ? double.NaN : value;
        return isMissing ? null : problem;
    }

    public override object Written(double result, string cell, OutputStyle style) =>
        style.Round(result, isAngle: false);
}

/// <summary>Bearings, clockwise from north, which turn as north does.</summary>
/// <param name="Index">Its place among the file's columns or attributes.</param>
/// <param name="Name">Its heading.</param>
/// <param name="IsPacked">Whether a number is DDD.MMSS.</param>
/// <param name="DegreesPerUnit">The unit of any other number.</param>
internal sealed record BearingColumn(int Index, string Name, bool IsPacked, double DegreesPerUnit)
    : RoutedColumn(Index, Name)
{
    public override string? Read(string cell, char mark, out double value)
    {
        // A letter would make it a quadrant bearing.
        var hasLetter = cell.AsSpan().ContainsAny("NSEW");
        var problem = AngleReader.Read(
            cell,
            "NS",
            IsPacked ? Tables.Notation.Packed : Tables.Notation.Decimal,
            out value
        );
        value *= AngleReader.IsOneNumber(cell) ? DegreesPerUnit : 1;
        if (problem is null && !hasLetter && Math.Abs(value) <= 360)
        {
            return null;
        }

        var isMissing = NumberReader.IsMissing(cell) || NumberReader.IsNoData(value);
        value = double.NaN;
        return isMissing ? null : "is no bearing from 0 to 360 degrees";
    }

    public override object Written(double result, string cell, OutputStyle style)
    {
        const int TenthsPerDegree = 36_000;
        var tenths = (long)Math.Round(result * TenthsPerDegree) % (360 * TenthsPerDegree);
        var (degrees, minutes, seconds) = (tenths / TenthsPerDegree, tenths / 600 % 60, tenths % 600 / 10.0);
        if (!AngleReader.IsOneNumber(cell))
        {
            var signs = cell.Contains('°', StringComparison.Ordinal)
                ? "°'\""
                : new(cell.FirstOrDefault(c => c is ':' or '-', ' '), 2);
            return FormattableString.Invariant($"{degrees}{signs[0]}{minutes:00}{signs[1]}{seconds:00.0}{signs[2..]}");
        }

        if (IsPacked)
        {
            return Math.Round(degrees + (minutes / 100.0) + (seconds / 10_000), 5);
        }

        return style.FullPrecision
            ? result / DegreesPerUnit
            : Math.Round(result / DegreesPerUnit, DegreesPerUnit > 1 ? 7 : 5) % (360 / DegreesPerUnit);
    }
}
