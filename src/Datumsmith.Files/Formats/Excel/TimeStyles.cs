using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>
/// Tells dates and times from numbers. A workbook stores them as days, and only their format differs.
/// </summary>
internal sealed partial class TimeStyles
{
    private const int DaysFrom1900To1904 = 1462;
    private const int LastDay = 2_957_000;

    private static readonly SearchValues<char> TimeLetters = SearchValues.Create("ydhsYDHS");

    private readonly Look[] _looks;
    private readonly int _firstDay;

    public TimeStyles(Stylesheet? styles, bool countsFrom1904)
    {
        var own = (styles?.NumberingFormats?.Elements<NumberingFormat>() ?? []).ToLookup(
            format => format.NumberFormatId?.Value,
            format => format.FormatCode?.Value ?? ""
        );

        // The built-in formats are listed in ECMA-376, part 1, clause 18.8.30.
        Look LookOf(uint id) =>
            id switch
            {
                _ when own.Contains(id) => LookOfCode(own[id].First()),
                46 => Look.Hours,
                (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) => Look.Time,
                _ => Look.Number,
            };

        var formats = styles?.CellFormats?.Elements<CellFormat>() ?? [];
        _looks = [.. formats.Select(format => LookOf(format.NumberFormatId?.Value ?? 0))];
        _firstDay = countsFrom1904 ? DaysFrom1900To1904 : 0;
    }

    private enum Look
    {
        Number,
        Time,

        /// <summary>A span of time, in hours, minutes and seconds.</summary>
        Hours,
    }

    /// <summary>
    /// A date, a moment or a time of day; or null if the style shows a number. Surveyors show angles as
    /// elapsed hours, as in [h]°mm'ss", and those come back as the text of the angle.
    /// </summary>
    public object? ValueOf(double days, int style)
    {
        var look = _looks.ElementAtOrDefault(style);
        if (look == Look.Hours && Math.Abs(days) < LastDay)
        {
            return HoursText(days);
        }

        if (look == Look.Number || days is not (>= 0 and < LastDay))
        {
            return null;
        }

        var time = DateTime.FromOADate(days + _firstDay);
        if (days < 1)
        {
            return TimeOnly.FromDateTime(time);
        }

        return double.IsInteger(days) ? DateOnly.FromDateTime(time) : time;
    }

    private static string HoursText(double days)
    {
        var seconds = Math.Round((decimal)Math.Abs(days) * 86_400, decimals: 7);
        var sign = days < 0 ? "-" : "";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{sign}{Math.Floor(seconds / 3600)}:{Math.Floor(seconds / 60) % 60:00}:{seconds % 60:00.#######}"
        );
    }

    private static Look LookOfCode(string code)
    {
        if (code.Contains("[h", StringComparison.OrdinalIgnoreCase))
        {
            return Look.Hours;
        }

        return Literal().Replace(code, "").AsSpan().ContainsAny(TimeLetters) ? Look.Time : Look.Number;
    }

    /// <summary>What a format prints as it stands, and its colours and conditions.</summary>
    [GeneratedRegex(@"""[^""]*""|[\\_*].|\[[^\]]*\]")]
    private static partial Regex Literal();
}
