using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Tables;

/// <summary>Tells the converter what a table has.</summary>
internal static class TableContents
{
    public static FileContents Of(string name, Layout layout)
    {
        var map = layout.Map;
        var used = map.CoordinateColumns.ToList();
        return new(name)
        {
            Zones = map.Zone is null
                ? null
                : [.. layout.Sample.Select(row => layout.Reader.ZoneLabel(layout.Start, row))],
            HasEpochs = map.Epoch is not null,
            Positions = [map.Names[map.First.Column], map.Names[map.Second.Column]],
            Heights = map.Heights.FirstOrDefault(each => each.Column == map.Third?.Column)?.Heights,
            OtherHeights = [.. map.Heights.Where(each => !used.Contains(each.Column)).Select(each => each.Heights)],
            OtherPositions = OtherPositions.Among(layout.Reader.Header.Where((_, column) => !used.Contains(column))),
            Notes = layout.Notes,
        };
    }
}
