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
    private readonly LandXmlMap _map;
    private readonly Measurements _measured;
    private readonly Leftovers _leftovers;
    private readonly PointMover _points;
    private readonly SegmentMover _segments;
    private readonly StationMover _stations;
    private readonly PipeMover _pipes;
    private readonly LabelWriter _label;

    public LandXmlRewriter(Job job)
    {
        _job = job;
        _file = new(job);
        _survey = new(_file);
        _converter = Prepare();
        var units = LandXmlUnits.Settle(_survey, _converter, job, isRewritten: true);
        _map = new(_converter, units, _survey.Units?.Level ?? units.Before);
        RefuseMirror();

        _measured = new(_file, _survey, _map);
        _leftovers = new(_survey, _map);
        _points = new(_map);
        _segments = new(_map, _measured, _leftovers);
        _stations = new(_map, _measured, _leftovers);
        _pipes = new(_map, _measured.Points, _leftovers);
        _label = new(_survey, _converter, units, job);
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
                _label.Update(element);
            }

            if (_map.PointsCounted >= PointsPerReport)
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
        ReferenceSystem[] ends = [converter.From.Zones[0], converter.To.Zones[0]];
        if (Array.Find(ends, system => system.IsGeographic || system.IsGeocentric) is { } other)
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

    private void ReportPoints() => _converter.Report.Enter(_map.TakeCounts(), fraction: _file.Input.Fraction);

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
}
