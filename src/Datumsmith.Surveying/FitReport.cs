using System.Text;
using Datumsmith.Fitting;
using Datumsmith.Surveying.Reports;

namespace Datumsmith.Surveying;

/// <summary>What <c>datumsmith fit</c> says of a fit, for a program to show or to save.</summary>
public static class FitReport
{
    /// <summary>
    /// Every note and warning, a line each: blunders, points that nothing checks, and the usual mistakes.
    /// </summary>
    public static IReadOnlyList<string> Warnings(FitResult fit) =>
        InvariantText.Run(() => FitWarnings.Of(fit, FitWording.ForCode).ToList());

    /// <summary>The parameters, the statistics and the largest residuals as plain tables.</summary>
    public static string Text(FitResult fit) =>
        InvariantText.Run(() =>
        {
            using var text = new StringWriter();
            FitText.Write(fit, text, FitWording.ForCode);
            return text.ToString();
        });

    /// <summary>All the figures as JSON.</summary>
    public static string Json(FitResult fit)
    {
        using var stream = new MemoryStream();
        FitJson.Write(fit, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>One page with the warnings, the maps and the tables. It has no script and no link.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="catalog">The catalog that it was made with.</param>
    /// <param name="leftOut">
    /// The points that never reached it, as <see cref="CommonPointSet.LeftOut"/> has them.
    /// </param>
    public static string Html(FitResult fit, Catalog catalog, IEnumerable<LeftOutPoint>? leftOut = null) =>
        InvariantText.Run(() => FitPage.Html(fit, catalog, leftOut ?? [], inputs: [], FitWording.ForCode));

    /// <summary>The same page, which also names the files that the fit was made from, each with its SHA-256.</summary>
    public static string HtmlWithInputs(
        FitResult fit,
        Catalog catalog,
        IEnumerable<LeftOutPoint> leftOut,
        IEnumerable<string> inputs
    ) => InvariantText.Run(() => FitPage.Html(fit, catalog, leftOut, inputs, FitWording.ForCode));
}
