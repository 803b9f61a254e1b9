using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Converting;

/// <summary>Settles each point's epoch: its own, or else the one that the user gave for all.</summary>
internal sealed class SourceEpochs
{
    private readonly double? _given;
    private readonly Route _route;
    private readonly FileContents _contents;

    public SourceEpochs(Route route, double? given, bool isTable, FileContents contents, CureWording wording)
    {
        _given = given;
        _route = route;
        _contents = contents;
        ArePerPoint = route.NeedsEpoch && contents.HasEpochs;
        if (route.NeedsEpoch && given is null && !ArePerPoint)
        {
            // A typed point has no lines, and no place for a column.
            var otherWay = isTable && contents.Record.Length > 0 ? ", or add an 'epoch' column" : "";
            var otherRoutes = route
                .Notices.Where(notice => notice.Code == NoticeCodes.EpochNeeded)
                .Select(notice => $" Or {notice.Describe(wording)}");
            throw new FileException($"{NoticeText.AskForEpoch(route, wording)}{otherWay}.{string.Concat(otherRoutes)}");
        }
    }

    /// <summary>Whether the points' own epochs matter.</summary>
    public bool ArePerPoint { get; }

    /// <summary>The epoch that the user gave for all points, or NaN.</summary>
    public double Given => _given ?? double.NaN;

    /// <summary>The epoch that was asked for the results, once the route has settled it.</summary>
    public double? Wanted { get; init; }

    /// <summary>
    /// The one epoch of all the results, if their frame moves or they were asked for at another than its own.
    /// </summary>
    public double? ForLabel
    {
        get
        {
            if (_route.Catalog.NearestDatumOf(_route.To.Horizontal) is not { } datum)
            {
                return null;
            }

            var epoch = Wanted ?? (ArePerPoint || (_contents.HasEpochs && !_route.NeedsEpoch) ? null : _given);
            if (epoch is null)
            {
                return null;
            }

            // An epoch that a route from a fixed datum does not use says nothing of its results.
            var catalog = _route.Catalog;
            var isDated =
                Wanted is not null
                || _route.NeedsEpoch
                || (
                    _route.Catalog.NearestDatumOf(_route.From.Horizontal) is { } source && catalog.IsMovingFrame(source)
                );
            var isKept = Wanted is not null || _route.Operations.All(leg => leg.Definition is GridDefinition);
            return (catalog.IsMovingFrame(datum) ? isDated : isKept && catalog.PublishedEpochOf(datum) != epoch)
                ? epoch
                : null;
        }
    }

    /// <summary>A table's column of epochs, if it would be wrong for the results.</summary>
    public EpochColumn? StaleColumn =>
        Wanted is { } year
        && _contents.Others.FirstOrDefault(other => other.Index == _contents.EpochColumn) is { } column
            ? new(column.Index, column.Name.Text, year)
            : null;

    public IEnumerable<Notice> Notices
    {
        get
        {
            if (ArePerPoint && _given is not null)
            {
                yield return RunNotices.EpochOnlyForEmpty();
            }

            if (StaleColumn is { } column)
            {
                yield return RunNotices.EpochsReplaced(column.Name, column.Year);
            }
        }
    }

    /// <summary>Returns the problem, or null.</summary>
    public string? Find(double? own, out double epoch)
    {
        epoch = Given;
        if (!ArePerPoint)
        {
            return null;
        }

        epoch = own ?? epoch;
        if (double.IsNaN(epoch))
        {
            return "the epoch is empty";
        }

        return Epochs.IsPlausible(epoch) ? null : $"the epoch {epoch} is not a decimal year from 1800 to 2200";
    }
}
