using System.Net;
using Datumsmith.Files;
using ScottPlot;

namespace Datumsmith.Surveying.Reports;

/// <summary>
/// The parts of a report: one HTML file with no script and no link. Every piece of text passes through the encoder.
/// </summary>
internal static class Page
{
    /// <summary>A table of up to so many rows is not split between pages.</summary>
    private const int MostKeptWhole = 30;

    public const string End = "\n</body>\n</html>\n";

    private const string Meta = """<meta charset="utf-8"><meta name="viewport" content="width=device-width">""";

    private const string Style = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; }
        body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
        h2 { margin-top: 2rem; font-size: 1.15rem; }
        img { max-width: 100%; }
        .scroll { overflow: auto; max-height: 34rem; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { padding: .15rem .7rem; text-align: right; border-bottom: 1px solid #dde2e8; white-space: nowrap; }
        th { position: sticky; top: 0; background: #eef1f5; }
        th:first-child, td:first-child { text-align: left; }
        pre { background: #eef1f5; padding: 1rem; font-size: .8rem; white-space: pre-wrap; overflow-wrap: anywhere; }
        li { color: #8a3b00; }
        li, h1 { overflow-wrap: anywhere; }
        td:first-child, td:last-child { white-space: pre-wrap; overflow-wrap: anywhere; }
        td:first-child { min-width: 4em; }
        h3 { font-size: 1rem; margin-bottom: .3rem; }
        p, h3, dd { overflow-wrap: anywhere; }
        dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .15rem 1rem; }
        dt { color: #566070; }
        dd { margin: 0; white-space: pre-wrap; }
        .words { width: 100%; }
        .words th, .words td { text-align: left; vertical-align: top; white-space: pre-wrap; min-width: 0; }
        .words td { overflow-wrap: anywhere; }
        .words .figure, .words th { white-space: nowrap; }
        code { font-size: .72rem; white-space: nowrap; }
        small { color: #566070; }
        .bad { color: #a01818; font-weight: 600; }
        .doubt { color: #8a3b00; font-weight: 600; }
        .sign td { height: 2.6rem; vertical-align: bottom; border-color: #1c2430; }
        @media (max-width: 50rem) { code { white-space: normal; } }
        @page { size: A4; margin: 15mm; }
        @media print {
          body { font-size: 9.5pt; max-width: none; margin: 0; padding: 0; }
          h2 { margin-top: 1rem; break-after: avoid; }
          .scroll { overflow: visible; max-height: none; }
          table { font-size: 8.5pt; }
          th, td { padding: .05rem .4rem; }
          th { position: static; }
          tr, img, .whole { break-inside: avoid; }
          img { max-height: 112mm; }
          pre { font-size: 7pt; }
          code { font-size: 5.5pt; white-space: nowrap; }
          .words { font-size: 7.5pt; line-height: 1.25; }
          h3 { break-after: avoid; }
        }
        """;

    /// <param name="title">Plain text.</param>
    /// <param name="body">HTML.</param>
    public static string Whole(string title, string body) => $"{Start(title)}{body}{End}";

    public static string Start(string title) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>{Meta}<title>{Text(title)}</title><style>{Style}</style></head>
            <body>
            <h1>{Text(title)}</h1>

            """;

    /// <summary>Names, each with its value. One that has none is left out.</summary>
    public static string Facts(params IEnumerable<(string Name, string? Value)> facts)
    {
        var items = facts
            .Where(fact => fact.Value is not null)
            .Select(fact => $"<dt>{Text(fact.Name)}</dt><dd>{Text(fact.Value!)}</dd>");
        return $"<dl>{string.Concat(items)}</dl>\n";
    }

    /// <summary>A table of words, whose cells wrap. Its cells are HTML, and its first row is the headings.</summary>
    public static string Listing(IEnumerable<string[]> rows) => string.Concat(ListingByRows(rows));

    /// <summary>The same a row at a time, for a table of any length.</summary>
    public static IEnumerable<string> ListingByRows(IEnumerable<string[]> rows)
    {
        static string Row(string[] cells, string tag) =>
            $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{cell}</{tag}>"))}</tr>\n";

        return rows.Select(
                (row, i) => i == 0 ? $"<table class=\"words\"><thead>{Row(row, "th")}</thead>\n" : Row(row, "td")
            )
            .Append("</table>\n");
    }

    /// <summary>Files with their fingerprints, or nothing if there are none.</summary>
    public static string Fingerprints(string heading, IReadOnlyList<FileDigest> files) =>
        files.Count == 0
            ? ""
            : $"<h2>{Text(heading)}</h2>"
                + Listing([
                    ["File", "Bytes", "SHA-256"],
                    .. files.Select(file =>
                        new[]
                        {
                            Text(file.Path),
                            $"<span class=\"figure\">{file.Bytes}</span>",
                            $"<code>{file.Sha256}</code>",
                        }
                    ),
                ]);

    public static string Date(DateTimeOffset time) => $"{time:yyyy-MM-dd HH:mm:ss} UTC{time:zzz}";

    public static string Text(string text) => WebUtility.HtmlEncode(text);

    public static string Picture(Plot? plot, int width, int height, string description)
    {
        if (plot is null)
        {
            return "";
        }

        using (plot)
        {
            var png = Convert.ToBase64String(plot.GetImageBytes(width, height, ImageFormat.Png));
            return $"""<p><img alt="{description}" src="data:image/png;base64,{png}"></p>""";
        }
    }

    /// <summary>The first row is the headings. A table with no other is left out.</summary>
    public static string Table(string heading, List<string[]> rows)
    {
        static string Row(string[] cells, string tag) =>
            $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{Text(cell)}</{tag}>"))}</tr>\n";

        if (rows.Count < 2)
        {
            return "";
        }

        var body = string.Concat(rows.Skip(1).Select(row => Row(row, "td")));
        var table = $"<table><thead>{Row(rows[0], "th")}</thead>\n{body}</table>";
        var title = $"<h2>{Text(heading)}</h2>\n";
        return rows.Count <= MostKeptWhole
            ? $"<div class=\"whole\">{title}{table}</div>"
            : $"{title}<div class=\"scroll\">{table}</div>";
    }
}
