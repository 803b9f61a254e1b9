using System.Globalization;
using nietras.SeparatedValues;

namespace Datumsmith.Surveying.Reports;

/// <summary>What the tables of results share.</summary>
internal static class CsvCells
{
    public static SepWriter Open(Stream stream) =>
        new SepWriterOptions(new Sep(',')) { Escape = true }.To(stream, leaveOpen: true);

    /// <summary>A spreadsheet would run a name that starts like a formula.</summary>
    public static string AsText(string name) =>
        name is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + name : name;

    /// <summary>What is unknown is left empty.</summary>
    public static string Number(double value, int decimals) =>
        double.IsFinite(value) ? FitText.Fixed(value, decimals) : "";

    public static string EveryDigit(double value) =>
        double.IsFinite(value) ? value.ToString("R", CultureInfo.InvariantCulture) : "";
}
