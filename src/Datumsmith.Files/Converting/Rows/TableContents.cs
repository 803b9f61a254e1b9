using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>Tells the converter what a table has.</summary>
internal static class TableContents
{
    public static FileContents Of(string name, string record, Layout layout)
    {
        var map = layout.Map;
        var used = map.AllCoordinateColumns.Append(map.Shape ?? -1).ToList();
        var hasZ =
            map.Shape is { } shapes
            && (
                map.IsShapeOnly
                || layout.SampleOf(shapes).Exists(text => WktShapeReader.Read(text, out _)?.HasZ == true)
            );
        ColumnName NameOf(string heading, int column) =>
            map.Names.ElementAtOrDefault(column) is { } known && known.Text == heading
                ? known
                : ColumnName.Read(heading);

        return new(name, record)
        {
            Zones = map.Zone is null
                ? null
                : [.. layout.Sample.Select(row => layout.Reader.ZoneLabel(layout.Start, row))],
            EpochColumn = map.Epoch?.Column,
            HasOnlyShapes = map.IsShapeOnly,
            Sigmas = map.SigmaHeadings(),
            Positions =
                map.First.Column == map.Second.Column
                    ? [map.Names[map.First.Column]]
                    : [map.Names[map.First.Column], map.Names[map.Second.Column]],
            Heights = map.ThirdHeights ?? (hasZ ? FileHeights.Z : null),
            OtherHeights = [.. map.Heights.Where(each => !used.Contains(each.Column)).Select(each => each.Heights)],
            HasColumns = true,
            Map = map,
            Others =
            [
                .. layout
                    .Reader.Header.Select(
                        (heading, column) =>
                            new OtherColumn(column, NameOf(heading, column)) { Sample = () => layout.SampleOf(column) }
                    )
                    .Where(other => !used.Contains(other.Index)),
            ],
            Titles =
            [
                .. Enumerable
                    .Range(0, layout.FirstDataRow - (layout.HasHeader ? 1 : 0))
                    .Select(row => string.Join(' ', layout.Start.Texts(row)).Trim()),
            ],
            Notices = layout.Notices,
        };
    }
}
