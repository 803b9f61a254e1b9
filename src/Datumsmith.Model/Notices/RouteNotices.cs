using Datumsmith.Registry;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Notices;

/// <summary>
/// The code, severity and text of every notice about a route. <see cref="RouteErrors"/> has the errors.
/// </summary>
internal static class RouteNotices
{
    public static Notice Remark(string text) => new(NoticeCodes.Remark, Note, text);

    public static Notice Unchecked(TransformationDefinition fit) =>
        new(NoticeCodes.Unchecked, Note, fit.CheckNote!) { Facts = [Names(fit)] };

    public static Notice LevelsAssumed(Definition calibration, Definition vertical) =>
        new(
            NoticeCodes.LevelsAssumed,
            Note,
            $"The levels that {calibration.Id} was fitted to are taken to be on {vertical.Id}."
        )
        {
            Facts = [Names(calibration), new("vertical-datum", vertical.Id)],
        };

    public static Notice OutsideArea(Area area, IReadOnlyList<TransformationDefinition> strays) =>
        new(
            NoticeCodes.OutsideArea,
            Warning,
            $"No transformation that needs no file covers {area}, so the stated accuracy does not hold there. "
                + string.Join(" ", strays.Select(shift => $"{shift.Id} is for {shift.Area}."))
        )
        {
            Facts = [.. strays.Select(Names)],
        };

    /// <summary>Two ellipsoids of different shapes are often tens of metres apart.</summary>
    public static Notice HeightNotMoved(Definition shift, string datum, bool isOtherShape) =>
        new(
            NoticeCodes.HeightNotMoved,
            isOtherShape ? Warning : Note,
            $"{NameOf(shift)} moves positions only and does not move an ellipsoidal height, "
                + $"which stays on the ellipsoid of {datum}."
                + (isOtherShape ? " It may be tens of metres from the height on the new datum." : "")
        )
        {
            Facts = [Names(shift), new("datum", datum)],
        };

    public static Notice NullShift(Operation leg, bool isPublishedWayKnown) =>
        new(
            NoticeCodes.NullShift,
            isPublishedWayKnown ? Warning : Note,
            $"{leg.From} and {leg.To} are taken as the same, so the result is off by however much they differ."
                + (isPublishedWayKnown ? " A published route joins them: leave out NullShift to use it." : "")
        )
        {
            Facts = [new("from", leg.From), new("to", leg.To)],
        };

    /// <param name="severity">A warning if the route in use is a poor choice, and not only the rougher one.</param>
    /// <param name="cure">Gives the other route.</param>
    /// <param name="metresApart">The distance between the two results, if it could be computed.</param>
    /// <param name="part">Where the other route holds, if that is only a part of the place.</param>
    public static Notice BetterRoute(NoticeSeverity severity, Cure cure, double? metresApart, Area? part)
    {
        var what = cure.Files.Count > 0 ? "a surface" : "another route";
        var distance = metresApart is { } metres ? $" The two are {Rounded(metres)} apart here." : "";
        return new(
            NoticeCodes.BetterRoute,
            severity,
            $"{what} is more accurate{Figure(cure)}{(part is null ? "" : $" in {part}")}: ",
            cure,
            Needs(cure) + distance
        )
        {
            Facts = metresApart is { } apart ? [new("metres", apart)] : [],
        };
    }

    public static Notice EpochUnused(bool hasMovingEnd) =>
        new(
            NoticeCodes.EpochUnused,
            hasMovingEnd ? Warning : Note,
            "the epoch is not used, since this route does not depend on time."
                + (hasMovingEnd ? " The ground's motion in the moving frame is not applied." : "")
        );

    public static Notice EpochUnused(Cure cure) =>
        new(
            NoticeCodes.EpochUnused,
            Warning,
            $"the epoch is not used by this route. A more accurate one{Figure(cure)} uses it: ",
            cure,
            Needs(cure)
        );

    public static Notice EpochUnused(Definition ensemble, DatumDefinition realisation, Cure cure)
    {
        var code = RegisterKey.InFull(RegisterKey.Of(realisation)!);
        return new(
            NoticeCodes.EpochUnused,
            Warning,
            $"the epoch is not used, since {ensemble.Id} stands for all its realisations at any date. Coordinates from "
                + $"a receiver today are on the current one, {realisation.Name}, which is {code} or in three "
                + $"dimensions EPSG:{realisation.Epsg3D}. Name that system, or go through it with ",
            cure,
            Needs(cure)
        )
        {
            Facts = [new("realisation", code)],
        };
    }

    public static Notice EpochNeeded(Cure cure) =>
        new(NoticeCodes.EpochNeeded, Note, $"another route{Figure(cure)} needs no epoch: ", cure, Needs(cure));

    public static Notice SetsDisagree(
        TransformationDefinition set,
        TransformationDefinition rival,
        double metres,
        bool isInDoubt
    ) =>
        new(
            NoticeCodes.SetsDisagree,
            isInDoubt ? Warning : Note,
            $"{NameOf(set)} and {NameOf(rival)} are about {Rounded(metres)} apart in the area that they share, "
                + $"which is more than their stated {Accuracy(set.Accuracy)} and {Accuracy(rival.Accuracy)}."
        )
        {
            Facts = Disagreement(set, rival, metres),
        };

    public static Notice OutlierUsed(TransformationDefinition set, TransformationDefinition rival, double metres) =>
        new(
            NoticeCodes.SetsDisagree,
            Warning,
            $"{NameOf(set)} states {Accuracy(set.Accuracy)}, but is about {Rounded(metres)} from other sets that "
                + $"agree with each other, such as {NameOf(rival)}."
        )
        {
            Facts = Disagreement(set, rival, metres),
        };

    /// <summary>A program that goes by stated accuracies takes the outlier, and then gives another result.</summary>
    public static Notice OutlierAvoided(
        TransformationDefinition set,
        TransformationDefinition outlier,
        double metres
    ) =>
        new(
            NoticeCodes.SetsDisagree,
            Warning,
            $"{NameOf(outlier)} states {Accuracy(outlier.Accuracy)}, but is about {Rounded(metres)} from {NameOf(set)} "
                + "and the sets that agree with it, so it is not used. Other programs may use it."
        )
        {
            Facts = Disagreement(set, outlier, metres),
        };

    public static Notice NotForThisPlace(Definition shift, string reason, Cure cure) =>
        new(
            NoticeCodes.AccuracyInDoubt,
            Warning,
            $"{NameOf(shift)} does not hold {reason} There, use ",
            cure,
            $", which needs {string.Join(" and ", cure.Files)} from its agency."
        )
        {
            Facts = [Names(shift)],
        };

    public static Notice ShiftUnpublished(string reason) => new(NoticeCodes.AccuracyInDoubt, Warning, reason);

    public static string Accuracy(double? metres) =>
        metres is { } known ? FormattableString.Invariant($"{known:0.#####} m") : "unknown";

    public static string Rounded(double metres) =>
        Accuracy(
            Math.Round(
                metres,
                metres >= 100 ? 0
                    : metres >= 1 ? 1
                    : 3
            )
        );

    private static string Figure(Cure cure) => cure.Accuracy is null ? "" : $" ({Accuracy(cure.Accuracy)})";

    public static string Needs(Cure cure) =>
        cure.Files.Count == 0 ? ", which needs no file." : $", which needs {string.Join(" and ", cure.Files)}.";

    private static string NameOf(Definition definition) => RegisterKey.NameOf(definition);

    private static NoticeFact Names(Definition transformation) => new("transformation", NameOf(transformation));

    private static ValueList<NoticeFact> Disagreement(Definition set, Definition other, double metres) =>
        [Names(set), new("other", NameOf(other)), new("metres", metres)];
}
