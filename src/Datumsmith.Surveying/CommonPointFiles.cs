using Datumsmith.Files;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;
using Datumsmith.Fitting;
using Datumsmith.Surveying.Points;

namespace Datumsmith.Surveying;

/// <summary>What a user says of a fit's heights, over what the headings say.</summary>
public enum StatedHeights
{
    /// <summary>Missing heights are zero, and not just weak.</summary>
    Zero,

    /// <summary>They are above the ellipsoid.</summary>
    Ellipsoidal,

    /// <summary>The source's are levels.</summary>
    Levelled,
}

/// <summary>Text tables of the same points in two systems, as <c>datumsmith fit</c> takes them.</summary>
/// <param name="Source">The points in the first system, named in the first column; or one file with both sets of columns.</param>
/// <param name="Target">The same points in the second system, or null.</param>
public sealed record CommonPointFiles(string Source, string? Target = null)
{
    /// <summary>What the tables leave open, such as their columns.</summary>
    public TableSettings Table { get; init; } = new();

    /// <summary>As <see cref="TableSettings.Columns"/>, for the target's file.</summary>
    public string? TargetColumns { get; init; }

    /// <summary>The unit of heights that do not say theirs.</summary>
    public HeightUnit? HeightUnit { get; init; }

    /// <summary>What the heights are, if the headings do not say or are wrong.</summary>
    public StatedHeights? Heights { get; init; }

    /// <summary>Reads and pairs the points for a request.</summary>
    /// <exception cref="FileException">A table cannot be taken as it is meant.</exception>
    /// <exception cref="IOException">A file cannot be read.</exception>
    public CommonPointSet Read(Catalog catalog, FitRequest request)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        ArgumentNullException.ThrowIfNull(request);
        List<string> notes = [];
        var collector = new NoticeCollector(progress: null, CancellationToken.None);
        var set = InvariantText.Run(() => Read(catalog, request, new(collector, notes.Add, FitWording.ForCode)));
        return set with
        {
            Notes = [.. collector.Notices.Select(notice => NoticeText.Line(notice, collector.Wording)), .. notes],
        };
    }

    /// <summary>Points that are given, as those sampled from a route are, stand in for the files.</summary>
    internal CommonPointSet Read(
        Catalog catalog,
        FitRequest request,
        FitLog log,
        IReadOnlyList<CommonPoint>? given = null
    )
    {
        var reader = new CommonPointReader(log, catalog, Table)
        {
            TargetHasLevels = request.Method == FitMethod.Calibration,
        };
        var points =
            given
            ?? (
                Target is null
                    ? reader.Both(Source, request.From, request.To)
                    : reader.Join(Source, request.From, Target, request.To, TargetColumns)
            );
        (request, points) = new FitUnits(reader, LengthUnits.SizeOf(HeightUnit), log).Apply(catalog, request, points);
        (request, points) = new FitHeights(reader, Heights, log).Apply(request, points);
        return new(request, points) { LeftOut = [.. reader.LeftOut], FailedRows = reader.FailedRows };
    }
}
