namespace Datumsmith.Files.Converting;

/// <summary>
/// What is done with a file's heights. Their kind is settled here, for every format, from what the user, the label and
/// the header say.
/// </summary>
internal sealed class HeightPlan
{
    /// <summary>A smaller change to a height of unknown kind is not worth a note.</summary>
    private const double LeastNoted = 0.001;

    private readonly FileContents _contents;
    private readonly UnlabelledHeights? _said;

    private readonly Route? _calibrated;

    public HeightPlan(
        SystemChoice from,
        SystemChoice to,
        FileContents contents,
        UnlabelledHeights? said,
        Route? calibrated
    )
    {
        _calibrated = calibrated;
        From = from;
        To = to;
        _contents = contents;
        _said = said;
        if (contents.Heights is { } heights && !Source.IsGeocentric)
        {
            Settle(heights);
        }
        else if (ChangesVertical && !Source.IsGeocentric)
        {
            throw NoneFound();
        }
        else if (said is not null)
        {
            Notes.Add($"note: --heights is not used, since {contents.Name} has no heights.");
        }
    }

    /// <summary>The source, with the vertical datum that its heights turn out to be on.</summary>
    public SystemChoice From { get; private set; }

    public SystemChoice To { get; private set; }

    /// <summary>Whether the heights come out as they went in.</summary>
    public bool Keeps { get; private set; }

    /// <summary>Whether they are taken as ellipsoidal only because nothing says otherwise.</summary>
    public bool IsAssumed { get; private set; }

    /// <summary>Whether a site calibration changes them, so that their old heading is no longer true.</summary>
    public bool AreCalibrated { get; private set; }

    /// <summary>Whether it gives levels, and the input's heading said what kind of height it had.</summary>
    public bool BecomeNamedLevels { get; private set; }

    /// <summary>False where the results are only grid references, which have no heights.</summary>
    public bool AreWritten { get; init; } = true;

    public bool ChangesVertical => Source.Vertical?.Id != Target.Vertical?.Id;

    public List<string> Notes { get; } = [];

    private ReferenceSystem Source => From.Zones[0];

    private ReferenceSystem Target => To.Zones[0];

    public FileException NoneFound()
    {
        var cure = _contents.Positions.Count > 0 ? "Pick their column with --column height=NAME, or leave" : "Leave";
        return new(
            $"{Source} to {Target} changes heights, but {_contents.Name} has none. {cure} out the vertical datum."
        );
    }

    /// <summary>What to say at the end, when the largest change to a height is known.</summary>
    public string? AssumptionNote(double largestChange)
    {
        if (!IsAssumed || !AreWritten || largestChange <= LeastNoted)
        {
            return null;
        }

        var heights = _contents.Heights!;
        var note =
            $"note: {heights.Name} is taken as an ellipsoidal height, and moves by up to {largestChange:0.000} m. "
            + "If it is a level above the sea, use --heights keep.";
        var isOnFeet = Source.Horizontal is GridDefinition { MetresPerUnit: not 1 } && !heights.HasUnit;
        return isOnFeet ? $"{note} It is taken to be in metres, although the grid is not." : note;
    }

    private void Settle(FileHeights heights)
    {
        var kind = KindOf(heights);
        var calibration = _calibrated?.Operations.First(leg => leg.GivesSiteLevels);
        if (
            calibration is not null
            && _said != UnlabelledHeights.Keep
            && Source.Vertical is null
            && (calibration.IsReversed || Target.Vertical is null)
        )
        {
            if (SiteHeights.Check(_calibrated!, heights, kind, _contents.Name) is { } assumption)
            {
                Notes.Add(assumption);
            }

            AreCalibrated = true;
            BecomeNamedLevels =
                heights.Kind != HeightKind.Unlabelled
                && Target.Vertical is null
                && (!calibration.IsReversed || calibration.TakesLevels);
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

    private HeightKind KindOf(FileHeights heights)
    {
        // To pick a column and say what it is overrules its header.
        if (_said is not null && (heights.Kind == HeightKind.Unlabelled || heights.IsPicked))
        {
            if (Source.Vertical is { } vertical && (_said == UnlabelledHeights.Ellipsoidal || ChangesVertical))
            {
                var conflict =
                    _said == UnlabelledHeights.Keep
                        ? $"keep contradicts the change to {Target}"
                        : $"ellipsoidal contradicts {Source}";
                throw new FileException($"--heights {conflict}: the heights are on {vertical.Id}.");
            }

            return _said == UnlabelledHeights.Keep ? HeightKind.Levelled : HeightKind.Ellipsoidal;
        }

        if (_said is not null && (_said == UnlabelledHeights.Keep) != (heights.Kind == HeightKind.Levelled))
        {
            Notes.Add(
                $"note: --heights is not used, since {heights.Name} says what it is. "
                    + $"To overrule that, add --column \"height={heights.Heading}\"."
            );
        }

        return heights.Kind == HeightKind.Unlabelled && Source.Vertical is not null
            ? HeightKind.Levelled
            : heights.Kind;
    }

    private void SettleLevelled(FileHeights heights)
    {
        if (Source.Vertical is { } given)
        {
            if (heights.Datum is { } named && named.Id != (given.Base ?? given.Id))
            {
                Notes.Add($"warning: the header {heights.Name} names {named.Id}, but --from is {Source}.");
            }
        }
        else if ((heights.Datum ?? (_said == UnlabelledHeights.Keep ? Target.Vertical : null)) is { } datum)
        {
            if (Target.Vertical is not null || Target.IsGeocentric)
            {
                Notes.Add($"note: {heights.Name} is taken to be on {datum.Id}.");
            }

            From = From.WithVertical(datum);
            To = Target.IsGeocentric ? To : To.WithVertical(Target.Vertical ?? datum);
        }
        else if (Target.Vertical is not null || Target.IsGeocentric)
        {
            var example = $"{From.Family?.Name ?? Source.Horizontal.Id}+{Target.Vertical?.Id ?? "Egm96"}";
            var overrule =
                heights.Kind == HeightKind.Levelled
                    ? " If it is ellipsoidal after all, "
                        + $"add --column \"height={heights.Heading}\" --heights ellipsoidal."
                    : "";
            throw new FileException(
                $"In {_contents.Name}, {heights.Name} is a gravity-related height, "
                    + $"and {Target} needs to know its datum. Add that to --from, as in {example}.{overrule}"
            );
        }

        Keeps = !ChangesVertical;
    }

    private void SettleEllipsoidalBesideLevels(FileHeights heights, VerticalDatumDefinition vertical)
    {
        if (ChangesVertical)
        {
            throw new FileException(
                $"In {_contents.Name}, {heights.Name} is an ellipsoidal height, but --from says that the heights "
                    + $"are on {vertical.Id}. Leave that out, or pick another column with --column height=NAME."
            );
        }

        Notes.Add(
            $"note: {heights.Name} is converted as an ellipsoidal height. Any on {vertical.Id} stay as they are."
        );
        From = From.WithVertical(null);
        To = To.WithVertical(null);
    }
}
