using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Listing;

/// <summary>
/// Reads a file's points into memory through the converter, so that it takes all that <c>transform</c> does.
/// </summary>
internal sealed class PointListReader(PointFile file, ITerminal terminal)
{
    private const string LocalGrid = "Local";

    private readonly List<ListedPoint> _points = [];
    private SourceSystem? _source;
    private Converter? _converter;
    private bool _hasNames;

    /// <summary>Gives the system to convert them to, from the file's own. With none they stay in that.</summary>
    public Func<ReferenceSystem, ReferenceSystem>? Target { get; init; }

    /// <summary>Adds what a conversion needs beyond the file, such as its route.</summary>
    public Func<ConversionRequest, ConversionRequest> Asking { get; init; } = request => request;

    /// <summary>Whether the file's path is itself one point, as a person types it.</summary>
    public bool IsTyped { get; init; }

    /// <summary>Chooses by name the points to keep.</summary>
    public Predicate<string> Keeps { get; init; } = _ => true;

    /// <summary>Where a system's points are listed: in itself, or on the datum of a family of zones.</summary>
    public static ReferenceSystem ListedIn(SourceSystem source)
    {
        var system = source.System.Zones[0];
        return source.System.Family is null ? system : new(source.Catalog.DatumOf(system.Horizontal)!, system.Vertical);
    }

    public PointList Read()
    {
        var request = Asking(file.AsRequest()) with { ChooseTarget = ChooseTarget, Catalog = WithLocalGrid() };
        try
        {
            var result = FileConversion.ReadLayers(request, new FilteredTerminal(terminal, Filter), Take, IsTyped);
            return new(_points, _source!, _converter!) { HasNames = _hasNames, Failed = result.Failed };
        }
        catch (FileException error)
            when (error.LacksColumns && file is { FallbackColumns: { } columns, Table.Columns: null, Path: not "-" })
        {
            var named = file with { Table = file.Table with { Columns = columns } };
            return new PointListReader(named, terminal)
            {
                Target = Target,
                Asking = Asking,
                Keeps = Keeps,
            }.Read();
        }
        catch (FileException error)
        {
            throw new FileException(file.InOwnTerms(error.Message));
        }
    }

    /// <summary>Points can be compared and joined on a site's grid that has no definition.</summary>
    private Catalog WithLocalGrid() =>
        LocalGrid.Equals(file.System, StringComparison.OrdinalIgnoreCase)
        && file.Catalog.Find<Definition>(LocalGrid) is null
            ? file.Catalog.With([new GridDefinition(LocalGrid, [])])
            : file.Catalog;

    /// <summary>Further layers are brought to the first one's system.</summary>
    private SystemChoice ChooseTarget(SourceSystem source)
    {
        _source ??= source;
        return SystemChoice.Only(Target?.Invoke(ListedIn(_source)) ?? ListedIn(_source));
    }

    /// <summary>Nothing is written, so what would become of columns and labels does not matter.</summary>
    private Notice? Filter(Notice notice)
    {
        var isConverted = Target is not null && _converter?.MovesPoints == true;
        var matters = notice.Code switch
        {
            FileNoticeCodes.LeftUnconverted => notice.Facts.Any(fact => fact.Name == "sheet"),
            FileNoticeCodes.LeftOut or FileNoticeCodes.FieldChanged or FileNoticeCodes.ValueChanged => false,
            FileNoticeCodes.RouteUsed or FileNoticeCodes.HeightsChanged or NoticeCodes.EpochUnused => isConverted,
            _ => true,
        };
        return matters ? SurveyNotices.Reworded(notice, file.InOwnTerms) : null;
    }

    private void Take(Job job, List<Layer> layers)
    {
        _converter = layers[0].Converter;
        foreach (var layer in layers)
        {
            var names = NameColumn.Find(layer, file.NameColumn);
            _hasNames |= names is not null;
            var otherShapes = 0;
            foreach (var row in layer.Rows(job))
            {
                if (row.Shape?.Leaves() is not [{ Kind: ShapeKind.Point, Vertices: [var vertex] }])
                {
                    otherShapes += row.Shape is { IsEmpty: false } ? 1 : 0;
                }
                else if (NameColumn.NameOf(row, names) is var name && Keeps(name))
                {
                    var point = default(FilePoint);
                    layer.Converter.TargetAxes.Read(vertex, ref point);
                    var third = point.HasHeight ? point.Third * layer.Converter.Heights.MetresPerZ : (double?)null;
                    _points.Add(new(name, row.Record, point.First, point.Second, third));
                }
            }

            if (otherShapes > 0)
            {
                job.Note(SurveyNotices.NotPoints(layer.Converter.Contents.Name, otherShapes));
            }
        }
    }
}
