using static Datumsmith.Surveying.Reports.CsvCells;

namespace Datumsmith.Surveying.Reports;

/// <summary>A check's residuals as CSV, in metres.</summary>
internal static class CheckTable
{
    private const int Decimals = 4;

    public static void Write(Stream stream, CheckResult check)
    {
        using var writer = Open(stream);
        foreach (var (name, offset, isPast) in check.Residuals)
        {
            using var row = writer.NewRow();
            row["name"].Set(AsText(name));
            row["diff_east"].Set(Number(offset.East, Decimals));
            row["diff_north"].Set(Number(offset.North, Decimals));
            row["diff_up"].Set(Number(offset.Up, Decimals));
            row["distance"].Set(Number(offset.Horizontal, Decimals));
            row["past_tolerance"].Set(isPast ? "yes" : "no");
        }
    }
}
