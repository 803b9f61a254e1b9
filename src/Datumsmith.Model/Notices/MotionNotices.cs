using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Notices;

/// <summary>A member of an ensemble, and the epoch that its control is published at.</summary>
internal sealed record Realisation(DatumDefinition Datum, double Epoch);

/// <summary>
/// The code, severity and text of every notice about epochs and motion, and why an epoch cannot be had.
/// </summary>
internal static class MotionNotices
{
    public static Notice EpochAssumed(Definition datum, double year) =>
        new(
            NoticeCodes.EpochAssumed,
            Note,
            $"the coordinates are taken to be at {Year(year)}, the epoch that {datum.Id} is published at. "
                + "If they are not, give ",
            new Cure { NeedsEpoch = true },
            "."
        )
        {
            Facts = [new("epoch", year)],
        };

    public static Notice PointEpochsUnused(Definition datum, double year) =>
        new(
            NoticeCodes.EpochUnused,
            Note,
            $"the points' own epochs are not used: their coordinates are taken to be at {Year(year)}, "
                + $"that of {datum.Id}."
        )
        {
            Facts = [new("epoch", year)],
        };

    /// <param name="target">The system that the results are in.</param>
    /// <param name="published">The epoch of its control.</param>
    /// <param name="metres">How far the ground has moved in it since, or null if the epoch is not known yet.</param>
    /// <param name="isBeyondStated">Whether that makes the route's accuracy untrue.</param>
    public static Notice ResultsNotAtPublished(
        ReferenceSystem target,
        double published,
        double? metres,
        bool isBeyondStated
    ) =>
        new(
            NoticeCodes.NotAtPublishedEpoch,
            isBeyondStated ? Warning : Note,
            "the results are at the epoch of the coordinates, "
                + $"and control on {target} is published at {Year(published)}. "
                + (
                    metres is null
                        ? ""
                        : $"The ground has moved up to {RouteNotices.Rounded(metres.Value)} between the two. "
                )
                + "To match that control, give ",
            new Cure { Target = target.ToString(), ToEpoch = "published" },
            "."
        )
        {
            Facts = Distance(published, metres),
        };

    public static Notice SourceNotAtPublished(
        ReferenceSystem source,
        double published,
        double? metres,
        bool isBeyondStated
    ) =>
        new(
            NoticeCodes.NotAtPublishedEpoch,
            isBeyondStated ? Warning : Note,
            "the coordinates are taken to be at the given epoch, "
                + $"and control on {source} is published at {Year(published)}. "
                + (
                    metres is null
                        ? ""
                        : $"The ground has moved up to {RouteNotices.Rounded(metres.Value)} between the two. "
                )
                + "If they are such control, give the epoch for the target alone."
        )
        {
            Facts = Distance(published, metres),
        };

    /// <param name="end">A system on an ensemble, such as ETRS89.</param>
    /// <param name="isTarget">Whether the results are in it, and not the source's coordinates.</param>
    /// <param name="realisations">The members that control at the place may be on, the likeliest first.</param>
    /// <param name="metres">The furthest that the ground has moved since the epoch of any.</param>
    public static Notice EnsembleNotAtPublished(
        ReferenceSystem end,
        bool isTarget,
        IReadOnlyList<Realisation> realisations,
        double metres
    )
    {
        List<object> parts =
        [
            $"control on {end} is published at the epoch of a national realisation, and the ground has moved up to "
                + $"{RouteNotices.Rounded(metres)} since. ",
            isTarget
                ? "To match it, give "
                : "If the coordinates are such control, give their epoch for the source and this one for the target: ",
        ];
        foreach (var (datum, year) in realisations)
        {
            parts.Add(isTarget ? new Cure { Target = end.ToString(), ToEpoch = Year(year) } : Year(year));
            parts.Add($" for {datum.Name}{(datum == realisations[realisations.Count - 1].Datum ? "." : ", or ")}");
        }

        return new(NoticeCodes.NotAtPublishedEpoch, Warning, [.. parts])
        {
            Facts = Distance(realisations[0].Epoch, metres),
        };
    }

    public static Notice FrozenAtOtherEpoch(Definition datum, double published, double year) =>
        new(
            NoticeCodes.NotAtPublishedEpoch,
            Warning,
            $"{datum.Id} is defined at {Year(published)}. "
                + $"Coordinates on it at {Year(year)} do not match its control or its maps."
        )
        {
            Facts = [new("epoch", published)],
        };

    /// <param name="isHere">Whether the points are known to lie there, and not only some of the route's area.</param>
    /// <param name="advice">What the agency has, if that is no model that a route can use.</param>
    /// <param name="cure">Gives the route by the agency's deformation model, if there is one.</param>
    public static Notice DeformingZone(bool isHere, string? advice, Cure? cure)
    {
        var text =
            (isHere ? "the points are in a deforming zone" : "parts of this route's area deform")
            + ", and steady motion leaves out earthquakes and volcanoes, which can move the ground by metres."
            + (advice is null ? "" : $" {advice}");
        object[] parts = cure is null ? [text] : [text, " The agency's model is ", cure, RouteNotices.Needs(cure)];
        return new(NoticeCodes.DeformingZone, isHere ? Warning : Note, parts);
    }

    public static Notice AgencyModel(Definition model, Cure cure) =>
        new(
            NoticeCodes.BetterRoute,
            Note,
            $"to match the agency's own results, move the points by its model, {model.Name ?? model.Id}: ",
            cure,
            RouteNotices.Needs(cure)
        );

    public static Notice OwnVelocities(Operation fallback) =>
        new(
            NoticeCodes.OwnVelocities,
            Note,
            "the points move by their own velocities. "
                + $"Only one that has none moves by {Registry.RegisterKey.NameOf(fallback.Definition)}."
        );

    public static string NoOwnEpoch(Definition datum) =>
        $"{datum.Id} has no epoch of its own, so 'published' means nothing for it. Give a year, "
        + "or name the realisation that the control is on.";

    public static string Undated(Definition datum) =>
        $"{datum.Id} has no epoch of its own to start from. Give the coordinates' epoch too.";

    public static string NoFrame(Definition datum, double? published) =>
        published is { } year
            ? $"{datum.Id} has coordinates only at {Year(year)}. Ask for that epoch or for 'published', "
                + "or leave its epoch out."
            : $"Nothing ties {datum.Id} to a moving frame, so no point can be moved in time on it. "
                + "Leave its epoch out, or name a datum that has one.";

    public static string ModelUnused(Definition model) =>
        $"{model.Id} moves points in time, and the two ends are at one epoch. Give the target another.";

    public static string Year(double year) => FormattableString.Invariant($"{year:0.###}");

    private static ValueList<NoticeFact> Distance(double published, double? metres) =>
        metres is { } known ? [new("epoch", published), new("metres", known)] : [new("epoch", published)];
}
