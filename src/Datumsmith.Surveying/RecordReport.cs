using Datumsmith.Files;
using Datumsmith.Surveying.Reports;

namespace Datumsmith.Surveying;

/// <summary>A run's record as <c>datumsmith transform --report</c> writes it.</summary>
public static class RecordReport
{
    /// <summary>One page with no script and no link, for a screen or for A4.</summary>
    /// <param name="record">The run.</param>
    /// <param name="check">A check against control to show with it, if there is one.</param>
    public static string Html(RunRecord record, CheckResult? check = null) =>
        InvariantText.Run(() => RecordPage.Html(record, check));

    /// <summary>The same for a program.</summary>
    public static string Json(RunRecord record, CheckResult? check = null) =>
        ReportJson.Text(RecordJson.Of(record, check));
}
