using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Converting;

/// <summary>Tells the converter what a table has.</summary>
internal static class TableContents
{
    public static FileContents Of(string name, string record, Layout layout)
    {
        var map = layout.Map;
        var used = map.CoordinateColumns.Append(map.Shape ?? -1).ToList();
        var hasZ =
            map.Shape is { } shapes
            && (
                map.IsShapeOnly
                || layout.SampleOf(shapes).Exists(text => WktShapeReader.Read(text, out _)?.HasZ == true)
            );
        return new(name, record)
        {
            Zones = map.Zone is null
                ? null
                : [.. layout.Sample.Select(row => layout.Reader.ZoneLabel(layout.Start, row))],
            HasEpochs = map.Epoch is not null,
            HasOnlyShapes = map.IsShapeOnly,
            Sigmas = map.SigmaHeadings(),
            Positions =
                map.First.Column == map.Second.Column
                    ? [map.Names[map.First.Column]]
                    : [map.Names[map.First.Column], map.Names[map.Second.Column]],
            Heights =
                map.Heights.FirstOrDefault(each => each.Column == map.Third?.Column)?.Heights
                ?? (hasZ ? FileHeights.Z : null),
            OtherHeights = [.. map.Heights.Where(each => !used.Contains(each.Column)).Select(each => each.Heights)],
            OtherPositions = OtherPositions.Among(layout.Reader.Header.Where((_, column) => !used.Contains(column))),
            Notes = layout.Notes,
        };
    }
}
