using System.Runtime.InteropServices;

namespace Datumsmith.Benchmarks;

/// <summary>The measured ratios and their targets, as a Markdown table.</summary>
internal sealed class Report
{
    private readonly List<string> _tables = [];
    private readonly List<string> _rows = [];
    private readonly List<string> _notes = [];

    // PROJ is loaded at the start, before a part can load the system's older copy of a library that it needs.
    private readonly string _peer = Proj.IsInstalled ? $"PROJ {Proj.Version}." : "PROJ is not installed.";

    public static string Bold(double value, string format, bool isBold) =>
        isBold ? $"**{value.ToString(format)}**" : value.ToString(format);

    /// <summary>A peer that is missing has a time of NaN.</summary>
    public void Faster(string work, string unit, double ours, string peer, double theirs, double? target) =>
        Add(
            work,
            ours,
            unit,
            peer,
            theirs,
            $"{theirs / ours:0.0#} times as fast",
            target is null ? "" : $"at least {target}",
            theirs / ours >= target || target is null
        );

    public void Within(string work, string unit, double ours, string peer, double theirs, double target) =>
        Add(
            work,
            ours,
            unit,
            peer,
            theirs,
            $"{ours / theirs:0.00} times as much",
            $"at most {target}",
            ours / theirs <= target
        );

    /// <summary>A table of its own, whose first row is its header.</summary>
    public void Table(string title, IEnumerable<string[]> rows)
    {
        var lines = rows.Select(cells => $"| {string.Join(" | ", cells)} |").ToList();
        lines.Insert(1, string.Concat(Enumerable.Repeat("|---", lines[0].Split(" | ").Length)) + "|");
        _tables.AddRange([title, "", .. lines, ""]);
    }

    public void Note(string text) => _notes.Add(text);

    public override string ToString() =>
        string.Join(
            '\n',
            [
                $"{RuntimeInformation.FrameworkDescription}, {Environment.ProcessorCount} cores, {(int)LaneScope.Current}-bit lanes.",
                _peer,
                "",
                .. _tables,
                "| Work | Datumsmith | Against | Ratio | Target |",
                "|---|---|---|---|---|",
                .. _rows,
                "",
                .. _notes.Distinct(),
            ]
        );

    private void Add(
        string work,
        double ours,
        string unit,
        string peer,
        double theirs,
        string ratio,
        string target,
        bool met
    ) =>
        _rows.Add(
            double.IsNaN(theirs)
                ? $"| {work} | {ours:0.0#} {unit} | {peer}: not installed | | {target} |"
                : $"| {work} | {ours:0.0#} {unit} | {peer}, {theirs:0.0#} {unit} | {ratio} | {target}{(met ? "" : ", **missed**")} |"
        );
}
