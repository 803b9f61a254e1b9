using System.Xml.Linq;
using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// Writes a file again with new coordinates. It is read to survey it, then as far as needed to find named points and to
/// measure alignments and surfaces, and last to write it.
/// </summary>
internal sealed class LandXmlRewriter
{
    private const int PointsPerReport = 4096;

    private readonly Job _job;
    private readonly LandXmlFile _file;
    private readonly LandXmlSurvey _survey;
    private readonly Converter _converter;
    private readonly DrawingUnits _units;
    private readonly LandXmlMap _map;
    private readonly Measurements _measured;
    private readonly Leftovers _leftovers;
    private readonly PointMover _points;
    private readonly SegmentMover _segments;
    private readonly StationMover _stations;
    private readonly PipeMover _pipes;
    private bool _isLabelled;

    public LandXmlRewriter(Job job)
    {
        _job = job;
        _file = new(job.OpenInput(seekable: true));
        _survey = new(_file);
        _converter = Prepare();
        _units = LandXmlUnits.Settle(_survey, _converter, job, isRewritten: true);
        _map = new(_converter, _units, _survey.Units?.Level ?? _units.Before);
        RefuseMirror();

        _measured = new(_file, _survey, _map);
        _leftovers = new(_survey, _map);
        _points = new(_map);
        _segments = new(_map, _measured, _leftovers);
        _stations = new(_map, _measured, _leftovers);
        _pipes = new(_map, _measured.Points, _leftovers);
        _isLabelled = _survey.CoordinateSystems.Count > 0;
    }

    public void Run()
    {
        // With nothing to change, the points are only counted and checked.
        var isCopied = !_converter.MovesPoints && !_job.HasIgnoredLabel;
        var output = _job.OpenOutput();
        foreach (var element in _file.Elements(isCopied ? null : output))
        {
            try
            {
                Convert(element);
            }
            catch (OffTheMapException error)
            {
                // A surface or an alignment with one point left behind would be worse than none.
                throw element.Error($"cannot be converted: {error.Message}.");
            }

            if (!isCopied)
            {
                Label(element);
            }

            if (_points.Counts.Points >= PointsPerReport)
            {
                ReportPoints();
            }
        }

        ReportPoints();
        if (isCopied)
        {
            _file.Input.Rewind();
            _file.Input.Stream.CopyTo(output);
            return;
        }

        _segments.Notices().Concat(_leftovers.Notices()).ToList().ForEach(_job.Note);
    }

    private Converter Prepare()
    {
        var converter = _job.Prepare(_file.AsSource(LandXmlLabel.Read(_survey, _file.Name, _job)));
        if (
            Array.Find(
                [converter.From.Zones[0], converter.To.Zones[0]],
                system => system.IsGeographic || system.IsGeocentric
            ) is
            { } other
        )
        {
            throw new FileException(
                $"LandXML has northings and eastings, and {other} is no map grid. "
                    + "Name a grid, or write the points to a .csv or a GIS file."
            );
        }

        return converter;
    }

    private void RefuseMirror()
    {
        try
        {
            if (_survey is { FirstHanded: { } handed, FirstPoint: { } point } && _map.Mirrors(point))
            {
                throw handed.Error(
                    $"would turn the wrong way, since {_converter.To.Zones[0]} is a mirror image of "
                        + $"{_converter.From.Zones[0]}."
                );
            }
        }
        catch (OffTheMapException)
        {
            // The point is named when it is converted.
        }
    }

    private void ReportPoints()
    {
        _points.Counts.AddHeights(_map.OtherLevels);
        _converter.Report.Enter(_points.Counts, fraction: _file.Input.Fraction);
        _points.Counts = new();
    }

    private void Convert(LandElement element)
    {
        switch (element.Kind)
        {
            case var _ when element.IsPoint || element.IsListInPlan:
                _points.Move(element);
                break;
            case var _ when element.IsSegment && _map.MovesPositions:
                _segments.Move(element);
                break;
            case "Alignment":
                _stations.StartAlignment(element);
                _segments.Growth = 0;
                return;
            case "CoordGeom" when element.Owner!.Kind != "Alignment":
                _segments.Growth = 0;
                break;
            case "Definition" when SurfaceTotals.AreIn(element):
                _measured.Surfaces.Dequeue().Update(element, _map);
                break;
            case "Contour":
                _points.MoveContourLevel(element);
                break;
            case "PipeNetwork":
                _pipes.StartNetwork();
                break;
            case "Struct":
                _pipes.MoveStructure(element);
                break;
            case "Pipe":
                _pipes.MovePipe(element);
                break;

            // These two cases are Inframodel's.
            case "Property"
                when element["label"] is "rimCenter" or "pipeStart" or "pipeEnd"
                    && NumberText.Split(element["value"] ?? "").Count is 2 or 3:
                _points.Move(element, "value");
                return;
            case "Property" when _pipes.TryMoveLevel(element):
                return;
        }

        // A segment of a line has its station from those before it.
        if (element.Kind.Length > 0 && !(element.IsSegment && element.Owner!.Kind == "CoordGeom"))
        {
            _stations.Move(element);
        }

        _leftovers.Look(element);
    }

    private void Label(LandElement element)
    {
        switch (element.Kind)
        {
            case "CoordinateSystem":
                LandXmlLabel.Write(element, _converter, _job);
                break;
            case "Imperial" when _units.After != _units.Before:
                element["linearUnit"] = LandXmlUnits.NameOf(_units.After);
                break;
            case "CgPoints":
                LandXmlLabel.WriteZone(element, "zoneNumber", _converter);
                break;
            case "CgPoint":
                LandXmlLabel.WriteZone(element, "zone", _converter);
                break;

            // The schema lets the root's children come in any order. Readers look for it after the Units.
            case "Units" when !_isLabelled:
                element.AddAfterSelf(new XText("\n"), NewLabel(element));
                break;
            case "LandXML" when !_isLabelled && _survey.Units is null:
                element.Add(new XText("\n"), NewLabel(element));
                break;
        }
    }

    /// <summary>A CoordinateSystem in the namespace of another element.</summary>
    private LandElement NewLabel(LandElement like)
    {
        var system = new LandElement(like.Name.Namespace + "CoordinateSystem", _file.Name, like.Line)
        {
            Kind = "CoordinateSystem",
            Prefix = like.Prefix,
            IsSelfClosing = true,
        };
        LandXmlLabel.Write(system, _converter, _job);
        _isLabelled = true;
        return system;
    }
}
