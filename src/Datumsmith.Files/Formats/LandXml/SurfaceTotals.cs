using System.Numerics;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>The areas and the range of levels that a surface's Definition states before its points.</summary>
internal sealed class SurfaceTotals
{
    private static readonly string[] Areas = ["area2DSurf", "area3DSurf"];
    private static readonly string[] Levels = ["elevMin", "elevMax"];

    private Bounds _oldLevels = new();
    private Bounds _newLevels = new();
    private Complex _sum;
    private long _count;

    public static bool AreIn(LandElement element) =>
        element.Kind == "Definition" && Areas.Concat(Levels).Any(name => element[name] is not null);

    public void Add(Triple point, LandXmlMap map)
    {
        _sum += point.Plan;
        _count++;
        _oldLevels.Add(point.Z);
        _newLevels.Add(map.Level(point.Plan, point.Z));
    }

    public void Update(LandElement definition, LandXmlMap map)
    {
        if (_count == 0)
        {
            return;
        }

        var scale = map.MovesPositions ? map.Near(_sum / _count).Scale : 1;
        Array.ForEach(Areas, name => map.Change(definition, name, area => area * scale * scale));

        // Points that no face shows do not count for some programs, so the stated range is shifted and not replaced.
        map.Change(definition, "elevMin", level => level + (_newLevels.Min - _oldLevels.Min));
        map.Change(definition, "elevMax", level => level + (_newLevels.Max - _oldLevels.Max));
    }
}
