using Datumsmith.Files;
using Datumsmith.Files.Listing;
using Datumsmith.Files.Notices;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Checking;

/// <summary>Control points by their names.</summary>
internal sealed class Control
{
    private Control(PointList list, Dictionary<string, Position> points, List<string> doubled)
    {
        List = list;
        Points = points;
        Doubled = doubled;
    }

    public PointList List { get; }

    public Dictionary<string, Position> Points { get; }

    /// <summary>The names that it gives to two places, and which are left out.</summary>
    public List<string> Doubled { get; }

    public static Control Read(PointFile file, ITerminal terminal)
    {
        // The options that it shares with the other file are reported there.
        var quiet = new FilteredTerminal(terminal, notice => notice.Code == FileNoticeCodes.NotUsed ? null : notice);
        var reader = new PointListReader(file, quiet) { Asking = request => request with { LabelComesFirst = true } };
        var list = WithNames(reader.Read());
        var named = list
            .Points.Where(point => point.Name.Length > 0)
            .GroupBy(point => point.Name)
            .ToLookup(same => same.All(same.First().IsAt));
        foreach (var same in named[false])
        {
            terminal.Note(SurveyNotices.ControlDoubled(list.Name, same.Key, same.Select(list.PlaceOf)));
        }

        return new(
            list,
            named[true].ToDictionary(same => same.Key, same => PositionOf(same.First())),
            [.. named[false].Select(same => same.Key)]
        );
    }

    public static PointList WithNames(PointList list) =>
        list.HasNames
            ? list
            : throw new FileException($"{list.Name} has no column of names, and points are matched by name.");

    public static Position PositionOf(ListedPoint point) => new(point.First, point.Second, point.Third);
}
