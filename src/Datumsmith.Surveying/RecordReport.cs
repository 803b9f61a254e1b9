using Datumsmith.Files;
using Datumsmith.Surveying.Reports;

namespace Datumsmith.Surveying;

/// <summary>A run's record as <c>datumsmith transform --report</c> writes it.</summary>
public static class RecordReport
{
    /// <summary>Writes one page with no script and no link, for a screen or for A4.</summary>
    /// <param name="output">It is left open.</param>
    /// <param name="record">The run.</param>
    /// <param name="check">A check against control to show with it, if there is one.</param>
    public static void WriteHtml(Stream output, RunRecord record, CheckResult? check = null)
    {
        ArgumentNullException.ThrowIfNull(record);
        using var writer = new StreamWriter(output, leaveOpen: true);
        InvariantText.Run(() =>
        {
            foreach (var piece in RecordPage.Pieces(record, check))
            {
                writer.Write(piece);
            }
        });
    }

    /// <summary>Writes the same for a program.</summary>
    public static void WriteJson(Stream output, RunRecord record, CheckResult? check = null)
    {
        ArgumentNullException.ThrowIfNull(record);
        ReportJson.Write(RecordJson.Of(record, check), output);
    }
}
