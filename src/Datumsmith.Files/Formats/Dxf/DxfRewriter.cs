using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>
/// Writes a drawing again with new coordinates. It is read three times: to survey it, to find the new extents, which the
/// header has before any entity, and to write it.
/// </summary>
internal sealed class DxfRewriter
{
    private const double LeastNotedMissMetres = 0.001;

    private readonly Job _job;
    private readonly InputFile _input;
    private readonly DrawingSurvey _survey;
    private readonly Converter _converter;
    private readonly SortedDictionary<string, int> _stayed = [];

    /// <summary>Null if the entities stay as they are.</summary>
    private readonly DrawingMap? _map;
    private readonly int? _newUnitCode;

    private (double Metres, DxfRecord? Entity) _worst;
    private string? _lastLayout = "";

    public DxfRewriter(Job job)
    {
        _job = job;
        var source = new DrawingSource(job);
        (_input, _survey, _converter) = (source.Input, source.Survey, source.Converter);
        var isLocal = source.IsLocal;
        if (isLocal && _converter.MovesPoints)
        {
            job.Note(DrawingNotices.OnlyTieMoves());
        }

        if (_converter.MovesPoints && !isLocal)
        {
            var units = InsertionUnits.Settle(_survey, _converter, job);
            (_map, _newUnitCode) = (new(_converter, units), units.NewCode);
        }

        RefuseWhatCannotKeepShapes(isLocal);
    }

    public void Run()
    {
        var extent = _map is null ? new() : NewExtent(_map);
        var reader = new DxfReader(_input);
        var writer = new DxfTagWriter(_job.OpenOutput(), reader.Tags.Layout);
        var mover = _map is null ? null : new EntityMover(_map, _survey.Blocks);
        foreach (var record in reader.Records())
        {
            var result = IsOnGround(reader, record)
                ? Moved(record, mover, isCounted: reader.IsInModel(record))
                : Updated(record, reader, extent);
            foreach (var tag in result.AllTags())
            {
                writer.Write(tag);
            }
        }

        Notice?[] notices =
        [
            _stayed.Count > 0 ? DrawingNotices.Stayed(_stayed.Select(each => $"{each.Value} {each.Key}")) : null,
            _worst.Metres > LeastNotedMissMetres
                ? DrawingNotices.CannotFollow(
                    _worst.Entity!.Type,
                    $"{_survey.PlaceNoun} {_worst.Entity.Place}",
                    _worst.Metres
                )
                : null,
            _map is not null && _survey.DimensionBlocks.Count > 0 ? DrawingNotices.DimensionsKeepText() : null,
        ];
        notices.OfType<Notice>().ToList().ForEach(_job.Note);
    }

    private static void SetExtents(DxfRecord record, int least, int greatest, Extent extent)
    {
        if (least > 0 && greatest > 0 && !extent.IsEmpty && Math.Max(least, greatest) < record.Tags.Count)
        {
            record.SetPointAt(least, new(extent.X.Min, extent.Y.Min, extent.Z.Min), addsZ: false);
            record.SetPointAt(greatest, new(extent.X.Max, extent.Y.Max, extent.Z.Max), addsZ: false);
        }
    }

    private bool IsOnGround(DxfReader reader, DxfRecord record) =>
        reader.IsInModel(record)
        || (reader.Block is { } block && DxfReader.IsEntity(record) && _survey.DimensionBlocks.Contains(block));

    private void RefuseWhatCannotKeepShapes(bool isLocal)
    {
        var (from, to) = (_converter.From.Zones[0], _converter.To.Zones[0]);
        if (from.IsGeocentric || to.IsGeocentric)
        {
            throw new FileException("A drawing is a plan, and cannot be in X, Y and Z from the centre of the Earth.");
        }

        var shaped =
            isLocal ? "a GEODATA"
            : _survey.FirstShaped is { } first ? $"the {first.Type} on {_survey.PlaceNoun} {first.Place}"
            : null;
        if (shaped is not null && _converter.MovesPoints && (from.IsGeographic || to.IsGeographic || Mirrors()))
        {
            var cause =
                from.IsGeographic || to.IsGeographic
                    ? "Degrees are not the same length both ways"
                    : $"{to} is a mirror image of {from}";
            throw new FileException(
                $"{cause}, and {_input.Name} has {shaped}, which would lose its shape. "
                    + "Convert the drawing to a map grid whose axes run east and north."
            );
        }
    }

    private bool Mirrors()
    {
        try
        {
            return _survey.Sample.Count > 0 && _map?.Mirrors(_survey.Sample[_survey.Sample.Count / 2]) == true;
        }
        catch (OffTheMapException)
        {
            return false;
        }
    }

    private Extent NewExtent(DrawingMap map)
    {
        var mover = new EntityMover(map, _survey.Blocks);
        var reader = new DxfReader(_input);
        foreach (
            var entity in reader.Records().Where(record => IsOnGround(reader, record) && !IsExternalInPlace(record))
        )
        {
            try
            {
                mover.TryMove(entity);
            }
            catch (OffTheMapException)
            {
                // It is reported when the drawing is written.
            }

            _job.Terminal.Progress(() => $"measuring {_input.Name}, {100 * _input.Fraction:0}%");
        }

        return mover.Extent;
    }

    private bool IsExternalInPlace(DxfRecord entity) =>
        entity.Type == "INSERT" && _survey.Blocks.IsExternalInPlace(entity);

    private void Stay(string kind) => _stayed[kind] = _stayed.GetValueOrDefault(kind) + 1;

    /// <summary>The entity in its new place, or as it was if it cannot be moved.</summary>
    private DxfRecord Moved(DxfRecord entity, EntityMover? mover, bool isCounted)
    {
        var counts = new PointCounts();
        var points = new PointCounts();
        var copy = mover is null ? entity : entity.Copy();
        try
        {
            _map?.Counts = points;
            if (mover is not null && IsExternalInPlace(entity))
            {
                _job.Note(DrawingNotices.ExternalStays(entity.Text(2)));
                return entity;
            }

            if (mover?.TryMove(copy) == false)
            {
                Stay(entity.Type);
                return entity;
            }

            _worst = mover?.Miss > _worst.Metres ? (mover.Miss, entity) : _worst;
            counts.Places.Add(points.Places);
            counts.AddHeights(points);
            counts.Swapped = points.Swapped;
            if (isCounted)
            {
                counts.CountFeature(entity.Place, points.Points, points.Outside);
            }
        }
        catch (OffTheMapException error)
        {
            counts.Failures.Add(new(entity.Place, $"the {entity.Type} stays where it was, since {error.Message}"));
            copy = entity;
        }

        _converter.Report.Enter(counts, fraction: _input.Fraction);
        return copy;
    }

    /// <summary>What describes the model follows it.</summary>
    private DxfRecord Updated(DxfRecord record, DxfReader reader, Extent extent)
    {
        if (record.Type == "GEODATA" && _converter.MovesPoints)
        {
            MoveTie(record);
        }

        if (_map is null)
        {
            return record;
        }

        int After(string variable) => record.Tags.FindIndex(tag => tag.Code == 9 && tag.Text == variable) + 1;
        switch (record.Type)
        {
            case "SECTION" when reader.Section == "HEADER":
                SetExtents(record, After("$EXTMIN"), After("$EXTMAX"), extent);
                if (_newUnitCode is { } code && After("$INSUNITS") is > 0 and var unit && unit < record.Tags.Count)
                {
                    record.Tags[unit].Number = code;
                }

                break;
            case "LAYOUT" when record.Tags.Exists(tag => tag is { Code: 1, Text: "Model" }):
                SetExtents(record, record.IndexOf(14), record.IndexOf(15), extent);
                break;
            case "VPORT" or "VIEW" when reader.Section == "TABLES":
                new ViewMover(_map).TryMoveView(record);
                break;

            // A layout's first viewport is the view of the paper itself.
            case "VIEWPORT" when reader.Block != _lastLayout:
                _lastLayout = reader.Block;
                break;
            case "VIEWPORT" when !new ViewMover(_map).TryMoveViewport(record):
                Stay(record.Type);
                break;
        }

        return record;
    }

    private void MoveTie(DxfRecord record)
    {
        var tie = new GeoData(record);
        try
        {
            if (!tie.IsUnderstood || (tie.IsLocal && _map is not null))
            {
                Stay(record.Type);
                return;
            }

            tie.Move(record, _converter, _map, _newUnitCode, _job);
        }
        catch (OffTheMapException error)
        {
            throw new FileException($"The GEODATA of {_input.Name} cannot be converted: {error.Message}.");
        }
    }
}
