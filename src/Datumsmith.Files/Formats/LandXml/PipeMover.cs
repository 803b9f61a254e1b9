using System.Numerics;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// Converts the levels of a network's structures, and the lengths and slopes of the pipes between them.
/// </summary>
internal sealed class PipeMover(LandXmlMap map, NamedPoints points, Leftovers leftovers)
{
    /// <summary>The old places in the current network. The schema has its structures before its pipes.</summary>
    private readonly Dictionary<string, Complex> _structures = [];

    public void StartNetwork() => _structures.Clear();

    /// <summary>Its centre is still to be converted.</summary>
    public void MoveStructure(LandElement structure)
    {
        if (points.PlaceOf(structure.Child("Center")) is not { } place)
        {
            if (map.ChangesLevels)
            {
                leftovers.Stale("levels of a Struct that lacks its centre");
            }

            return;
        }

        _structures[structure["name"] ?? ""] = place;
        map.Change(structure, "elevRim", level => map.Level(place, level));
        map.Change(structure, "elevSump", level => map.Level(place, level));
        foreach (var invert in structure.Children.Where(child => child.Kind == "Invert"))
        {
            map.Change(invert, "elev", level => map.Level(place, level));
        }
    }

    public void MovePipe(LandElement pipe)
    {
        if (!map.MovesPositions || (pipe["length"] ?? pipe["slope"]) is null)
        {
            return;
        }

        var (start, end) = (EndOf(pipe, "refStart"), EndOf(pipe, "refEnd"));
        if ((start ?? end) is not { } known)
        {
            leftovers.Stale("length of a Pipe that lacks its structures");
            return;
        }

        var scale = map.Between(known, end ?? known).Scale;
        map.Change(pipe, "length", length => length * scale);
        map.Change(pipe, "slope", slope => slope / scale);
    }

    /// <summary>Inframodel has the levels of a pipe's ends as properties. False for any other.</summary>
    public bool TryMoveLevel(LandElement property)
    {
        if (
            property["label"] is not ("elevStart" or "elevEnd")
            || property.Within("Pipe") is not { } pipe
            || EndOf(pipe, property["label"] == "elevStart" ? "refStart" : "refEnd") is not { } place
            || !NumberText.TryParse(property["value"], out _)
        )
        {
            return false;
        }

        map.Change(property, "value", level => map.Level(place, level));
        return true;
    }

    private Complex? EndOf(LandElement pipe, string reference) =>
        _structures.TryGetValue(pipe[reference] ?? "", out var place) ? place : null;
}
