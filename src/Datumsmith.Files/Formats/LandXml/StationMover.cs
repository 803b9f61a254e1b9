namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// Keeps what is placed by a station on the same ground: equations, profiles, cross sections, cant and the like.
/// </summary>
internal sealed class StationMover(LandXmlMap map, Measurements measured, Leftovers leftovers)
{
    private static readonly string[] Stations = ["staStart", "staEnd", "sta", "station"];

    private int _alignmentsSeen;

    /// <summary>The last equation of the current alignment, or its start, in the old stations.</summary>
    private Equation _equation;

    /// <summary>The old station of the current cross section.</summary>
    private double? _section;

    public void StartAlignment(LandElement element)
    {
        var alignment = measured.Alignments[_alignmentsSeen++];
        _equation = new(alignment.Start, alignment.Start, Sense: 1);
        if (alignment.IsKnown)
        {
            map.Change(element, "length", length => length + alignment.Growth);
        }
        else if (map.MovesPositions)
        {
            leftovers.Stale("length of an Alignment that lacks its points");
        }
    }

    public void Move(LandElement element)
    {
        if (!HasStations(element))
        {
            return;
        }

        if (AlignmentOf(element) is not { IsKnown: true } alignment)
        {
            leftovers.Stale($"station of {element.Kind}");
            return;
        }

        _section = element.Kind == "CrossSect" ? element.Number("sta") : _section;
        Array.ForEach(Stations, name => map.Change(element, name, alignment.NewStation));
        if (element.Kind == "StaEquation")
        {
            MoveEquation(element, alignment);
        }
        else if (IsInProfile(element))
        {
            MoveProfile(element, alignment);
        }
        else if (IsInSection(element) && _section is { } station)
        {
            MoveSection(element, alignment, station);
        }
        else if (IsStationText(element) && new NumberText(element) is { Count: 1 } numbers)
        {
            map.Change(numbers, 0, alignment.NewStation);
            numbers.Save();
        }
    }

    private static bool IsInProfile(LandElement element) =>
        element.Kind is "PVI" or "ParaCurve" or "UnsymParaCurve" or "CircCurve"
        || element is { Kind: "PntList2D", Owner.Kind: "ProfSurf" };

    private static bool IsInSection(LandElement element) =>
        element.Kind == "CrossSectPnt" || element is { Kind: "PntList2D", Owner.Kind: "CrossSectSurf" };

    /// <summary>A superelevation has such children as BeginRunoutSta.</summary>
    private static bool IsStationText(LandElement element) =>
        element.Kind == "Station" || element.Kind.EndsWith("Sta", StringComparison.Ordinal);

    private static bool HasStations(LandElement element) =>
        element.Kind == "StaEquation"
        || IsInProfile(element)
        || IsInSection(element)
        || IsStationText(element)
        || (element.HasAttributes && Array.Exists(Stations, name => element[name] is not null));

    /// <summary>The alignment that it is in, or that its road or its grade surface names.</summary>
    private Stationing? AlignmentOf(LandElement element)
    {
        if (element.Within("Alignment") is not null)
        {
            return measured.Alignments[_alignmentsSeen - 1];
        }

        // The names in a list have spaces between them, and often in them too.
        var names = element
            .AncestorsAndSelf()
            .Cast<LandElement>()
            .Select(each => each["stationAlignmentRef"] ?? each["alignmentRef"] ?? each["alignmentRefs"])
            .FirstOrDefault(each => each is not null);
        return names is null
            ? null
            : measured.AlignmentsByName.GetValueOrDefault(names)
                ?? measured.AlignmentsByName.GetValueOrDefault(names.Split(' ')[0]);
    }

    /// <summary>The station ahead was chosen, and stays. The one back is where the count has come to.</summary>
    private void MoveEquation(LandElement element, Stationing alignment)
    {
        var last = _equation;
        var station =
            element.Number("staInternal")
            ?? (last.Internal + (last.Sense * (element.Number("staBack") - last.Ahead)))
            ?? throw element.Error("has neither a staInternal nor a staBack.");
        var growth = alignment.NewStation(station) - alignment.NewStation(last.Internal) - (station - last.Internal);
        _equation = new(
            station,
            element.Number("staAhead") ?? station,
            element["staIncrement"] == "decreasing" ? -1 : 1
        );
        map.Change(element, "staInternal", alignment.NewStation);
        map.Change(element, "staBack", back => back + (last.Sense * growth));
    }

    private void MoveProfile(LandElement element, Stationing alignment)
    {
        var numbers = new NumberText(element);
        foreach (var i in numbers.Starts(2))
        {
            map.Change(numbers, i, alignment.NewStation);
            map.Change(numbers, i + 1, level => map.Level(alignment.PlaceAt(numbers[i]), level));
        }

        if (!element.IsList && numbers.Count > 0)
        {
            // A vertical curve's radius is its length over the change of grade, and grades flatten as lengths grow.
            var scale = alignment.ScaleAt(numbers[0]);
            Array.ForEach(
                ["length", "lengthIn", "lengthOut"],
                name => map.Change(element, name, length => length * scale)
            );
            map.Change(element, "radius", radius => radius * scale * scale);
        }

        numbers.Save();
    }

    private void MoveSection(LandElement element, Stationing alignment, double station)
    {
        if (element["dataFormat"] == "Slope Distance")
        {
            return;
        }

        var numbers = new NumberText(element);
        if (!element.IsList && numbers.Count > 2)
        {
            leftovers.Stale("CrossSectPnt with more than an offset and a level");
            return;
        }

        // Some programs count a design's levels from the datum, and others from the profile.
        if (!element.IsList && map.ChangesLevels)
        {
            leftovers.Stale("level of CrossSectPnt");
        }

        foreach (var i in numbers.Starts(2))
        {
            map.Change(numbers, i, offset => offset * alignment.ScaleAt(station));
            map.Change(
                numbers,
                i + 1,
                level => element.IsList ? map.Level(alignment.PlaceAt(station, numbers[i]), level) : level
            );
        }

        numbers.Save();
    }

    /// <param name="Internal">The internal station that it is at.</param>
    /// <param name="Ahead">The station that the count goes on from.</param>
    /// <param name="Sense">Minus one if the count then falls.</param>
    private readonly record struct Equation(double Internal, double Ahead, int Sense);
}
