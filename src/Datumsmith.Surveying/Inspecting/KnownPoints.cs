using Datumsmith.Files;
using Datumsmith.Files.Listing;
using Datumsmith.Files.Notices;
using Datumsmith.Fitting;
using Datumsmith.Surveying.Checking;
using Datumsmith.Surveying.Systems;

namespace Datumsmith.Surveying.Inspecting;

/// <summary>The points whose positions the user knows, typed or in a file of control.</summary>
internal sealed class KnownPoints(PointList list, Dictionary<string, Position> points)
{
    /// <summary>The key of a typed point that has no name, and stands for the file's first.</summary>
    private const string First = "";

    public Catalog Catalog => list.Catalog;

    public ReferenceSystem System => list.System;

    /// <summary>Null if there are none.</summary>
    public static KnownPoints? Read(InspectionRequest request, ITerminal terminal)
    {
        if (request.Control is { } file)
        {
            var control =
                request.Known.Count == 0
                    ? Control.Read(file, terminal)
                    : throw new FileException("Give known points with --known or with --against, and not both.");
            return new(control.List, control.Points);
        }

        PointList? last = null;
        Dictionary<string, Position> typed = [];
        foreach (var each in request.Known)
        {
            var (name, text) = each.Split('=', 2, StringSplitOptions.TrimEntries) is [var before, var after]
                ? (before, after)
                : (First, each);
            var point = new PointFile(text) { System = request.KnownSystem, Catalog = request.File.Catalog };
            last = new PointListReader(point, terminal) { IsTyped = true }.Read();
            typed[name] = last.Points is [var only]
                ? Control.PositionOf(only)
                : throw new FileException($"--known {each} is no point of {request.KnownSystem}.");
        }

        return last is null ? null : new(last, typed);
    }

    public bool Has(string name) => name != First && points.ContainsKey(name);

    public List<KnownPoint> In(RawLayer layer) =>
        [
            .. layer
                .Kept.Concat(
                    points.ContainsKey(First)
                        ? layer.Sample.Take(1).Select(vertex => (Name: First, Vertex: vertex))
                        : []
                )
                .Select(each => new KnownPoint(RawPoint.Of(each.Vertex), points[each.Name])),
        ];

    public void RequireSome(List<RawLayer> layers, string path)
    {
        if (layers.TrueForAll(layer => In(layer).Count == 0))
        {
            var column = layers[0].NameHeading is { } heading
                ? $"Its names are taken from '{heading}'"
                : "It has no column of names";
            throw new FileException(
                $"{path} has no point called {NoticeText.Quoted(points.Keys.Take(3))}. {column}, "
                    + "and --column name=HEADING picks one."
            );
        }
    }
}
