using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Converting;

/// <summary>
/// What is done with a file's heights. Their kind is settled here, for every format, from what the user, the label and
/// the header say.
/// </summary>
internal sealed class HeightPlan
{
    private readonly FileContents _contents;
    private readonly UnlabelledHeights? _said;
    private readonly Route? _calibrated;

    /// <param name="from">The source.</param>
    /// <param name="to">The target.</param>
    /// <param name="contents">What the file has.</param>
    /// <param name="heights">Its heights, or with none, the first of its further levels.</param>
    /// <param name="said">What the user says of them.</param>
    /// <param name="calibrated">The route, if it goes through a site calibration that has levels.</param>
    public HeightPlan(
        SystemChoice from,
        SystemChoice to,
        FileContents contents,
        FileHeights? heights,
        UnlabelledHeights? said,
        Route? calibrated
    )
    {
        From = from;
        To = to;
        Given = Source.IsGeocentric ? null : heights;
        _contents = contents;
        _said = said;
        _calibrated = calibrated;

        if (Given is not null)
        {
            Settle(Given);
        }
        else if (ChangesVertical && !Source.IsGeocentric)
        {
            throw NoneFound();
        }
        else if (said is not null)
        {
            Notices.Add(RunNotices.OptionUnused("--heights", $"since {contents.Name} has no heights"));
        }

        // X, Y and Z give an ellipsoidal height, which a calibration turns into a level.
        if (Source.IsGeocentric && Target.Vertical is null)
        {
            Calibration = calibrated?.Operations.First(leg => leg.GivesSiteLevels);
        }
    }

    /// <summary>The source, with the vertical datum that its heights turn out to be on.</summary>
    public SystemChoice From { get; private set; }

    public SystemChoice To { get; private set; }

    /// <summary>What the file says of the heights, if it has any.</summary>
    public FileHeights? Given { get; }

    /// <summary>Whether the heights come out as they went in.</summary>
    public bool Keeps { get; private set; }

    /// <summary>Whether they are taken as ellipsoidal only because nothing says otherwise.</summary>
    public bool IsAssumed { get; private set; }

    /// <summary>The site calibration that changes them, if one does.</summary>
    public Operation? Calibration { get; private set; }

    /// <summary>The last on the way, which is another between two sites.</summary>
    public Operation? LastCalibration =>
        Calibration is null ? null : _calibrated!.Operations.Last(leg => leg.GivesSiteLevels);

    /// <summary>Whether they go in as levels.</summary>
    public bool TakesLevels { get; private set; }

    /// <summary>Whether they come out as levels.</summary>
    public bool GivesLevels =>
        Keeps || Target.Vertical is not null || LastCalibration is { IsReversed: false } or { TakesLevels: true };

    /// <summary>Whether levels go in, and other levels come out.</summary>
    public bool ChangesLevels => TakesLevels && GivesLevels && !Keeps;

    public bool ChangesVertical => Source.Vertical?.Id != Target.Vertical?.Id;

    public List<Notice> Notices { get; } = [];

    public ReferenceSystem Source => From.Zones[0];

    public ReferenceSystem Target => To.Zones[0];

    public FileException NoneFound()
    {
        var cure =
            _contents.Positions.Count > 0
                ? "Pick their column with --column height=NAME, or leave"
                : "Name an attribute of levels with --column level=NAME, or leave";
        return new(
            $"{Source} to {Target} changes heights, but {_contents.Name} has none. {cure} out the vertical datum."
        );
    }

    private void Settle(FileHeights heights)
    {
        var kind = KindOf(heights);
        if (TryCalibrate(heights, kind))
        {
            return;
        }

        switch (kind)
        {
            case HeightKind.Levelled:
                SettleLevelled(heights);
                break;
            case HeightKind.Ellipsoidal when Source.Vertical is { } vertical:
                SettleEllipsoidalBesideLevels(heights, vertical);
                break;
            case HeightKind.Unlabelled:
                IsAssumed = !ChangesVertical && !Target.IsGeocentric;
                break;
        }
    }

    /// <summary>A site with a vertical datum named beside it has that datum's levels, and not its own.</summary>
    private bool TryCalibrate(FileHeights heights, HeightKind kind)
    {
        var calibration = _calibrated?.Operations.First(leg => leg.GivesSiteLevels);
        if (
            calibration is null
            || _said == UnlabelledHeights.Keep
            || (calibration.IsReversed ? Source : Target).Vertical is not null
        )
        {
            return false;
        }

        if (Source.Vertical is null && SiteHeights.Check(_calibrated!, heights, kind, _contents.Name) is { } assumption)
        {
            Notices.Add(assumption);
        }

        if (Source.Vertical is { } vertical && kind == HeightKind.Ellipsoidal)
        {
            throw NotOnVertical(heights, vertical);
        }

        Calibration = calibration;
        TakesLevels = kind == HeightKind.Levelled || calibration.IsReversed || calibration.TakesLevels;
        return true;
    }

    private HeightKind KindOf(FileHeights heights)
    {
        // To pick a column and say what it is overrules its header.
        if (_said is not null && (heights.Kind == HeightKind.Unlabelled || heights.IsPicked))
        {
            if (Source.Vertical is { } vertical && _said == UnlabelledHeights.Ellipsoidal)
            {
                throw new FileException(
                    $"--heights ellipsoidal contradicts {Source}: the heights are on {vertical.Id}."
                );
            }

            return _said == UnlabelledHeights.Keep ? HeightKind.Levelled : HeightKind.Ellipsoidal;
        }

        var asksForEllipsoidal =
            heights.Kind == HeightKind.Levelled && Source.Vertical is not null && Target.Vertical is null;
        if (
            _said is not null
            && (_said == UnlabelledHeights.Keep) != (heights.Kind == HeightKind.Levelled)
            && !asksForEllipsoidal
        )
        {
            Notices.Add(HeightNotices.KindSaidAlready(heights.Name, heights.Heading));
        }

        return heights.Kind == HeightKind.Unlabelled && Source.Vertical is not null
            ? HeightKind.Levelled
            : heights.Kind;
    }

    private void SettleLevelled(FileHeights heights)
    {
        TakesLevels = true;
        if (Source.Vertical is { } given)
        {
            if (heights.Datum is { } named && named.Id != (given.Base ?? given.Id))
            {
                Notices.Add(
                    SystemNotices.OtherNamed($"the header {heights.Name}", named.Id, Source, named.Id == Target.Levels)
                );
            }

            if (Target is { Vertical: null, IsGeocentric: false })
            {
                SettleWithoutTargetVertical(heights, given);
            }
        }
        else if ((heights.Datum ?? (_said == UnlabelledHeights.Keep ? Target.Vertical : null)) is { } datum)
        {
            if (Target.Vertical is not null || Target.IsGeocentric)
            {
                Notices.Add(HeightNotices.TakenToBeOn(heights.Name, datum.Id));
            }

            From = From.WithVertical(datum);
            To = Target.IsGeocentric ? To : To.WithVertical(Target.Vertical ?? datum);
        }
        else if (Target.Vertical is not null || Target.IsGeocentric)
        {
            throw NeedsDatum(heights);
        }

        if (_said == UnlabelledHeights.Keep && ChangesVertical)
        {
            throw new FileException(
                $"--heights keep contradicts the change to {Target}: the heights are on {Source.Vertical!.Id}."
            );
        }

        Keeps = !ChangesVertical;
        if (
            !Keeps
            && heights is { IsDepth: true, IsPicked: false, Datum: null }
            && Source.Vertical is { IsDepth: false } upwards
            && Target.Vertical is not { IsDepth: true }
        )
        {
            Notices.Add(HeightNotices.DepthBelowDatum(heights.Name, upwards.Id));
        }
    }

    /// <summary>
    /// To name a vertical datum in the source alone asks for ellipsoidal heights. But a move to another map grid is no
    /// such request for a column that calls itself a level.
    /// </summary>
    private void SettleWithoutTargetVertical(FileHeights heights, VerticalDatumDefinition vertical)
    {
        var isChangeOfGrid =
            Target.Horizontal is GridDefinition
            && (To.Family is not null || Target.Horizontal.Id != Source.Horizontal.Id);
        if (_said == UnlabelledHeights.Keep || (_said is null && heights.Kind == HeightKind.Levelled && isChangeOfGrid))
        {
            To = To.WithVertical(vertical);
            Notices.Add(HeightNotices.StayOn(vertical.Id, canBeAsked: _said is null));
        }
        else if (_said is null)
        {
            Notices.Add(HeightNotices.BecomeEllipsoidal(heights.Name, vertical.Id));
        }
    }

    private void SettleEllipsoidalBesideLevels(FileHeights heights, VerticalDatumDefinition vertical)
    {
        if (ChangesVertical)
        {
            throw NotOnVertical(heights, vertical);
        }

        Notices.Add(HeightNotices.EllipsoidalBesideLevels(heights.Name, vertical.Id));
        From = From.WithVertical(null);
        To = To.WithVertical(null);
    }

    private FileException NeedsDatum(FileHeights heights)
    {
        var example = $"{From.Family?.Name ?? Source.Horizontal.Id}+{Target.Vertical?.Id ?? "Egm96"}";
        var pick = heights.Heading is null ? "" : $"--column \"height={heights.Heading}\" ";
        var overrule =
            heights.Kind == HeightKind.Levelled
                ? $" If it is ellipsoidal after all, add {pick}--heights ellipsoidal."
                : "";
        return new(
            $"In {_contents.Name}, {heights.Name} is a gravity-related height, "
                + $"and {Target} needs to know its datum. Add that to --from, as in {example}.{overrule}"
        );
    }

    private FileException NotOnVertical(FileHeights heights, VerticalDatumDefinition vertical) =>
        new(
            $"In {_contents.Name}, {heights.Name} is an ellipsoidal height, but --from says that the heights "
                + $"are on {vertical.Id}. Leave that out, or pick another column with --column height=NAME."
        );
}
