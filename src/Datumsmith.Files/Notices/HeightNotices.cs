using static Datumsmith.Files.FileNoticeCodes;
using static Datumsmith.Files.Notices.NoticeText;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Files.Notices;

/// <summary>The code, severity and text of every notice about heights and levels.</summary>
internal static class HeightNotices
{
    public static Notice StayOn(string vertical, bool canBeAsked) =>
        new(
            HeightsChanged,
            Note,
            $"the heights stay on {vertical}."
                + (canBeAsked ? " For ellipsoidal heights, add --heights ellipsoidal." : "")
        )
        {
            Facts = [new("vertical-datum", vertical)],
        };

    public static Notice BecomeEllipsoidal(string name, string vertical) =>
        new(
            HeightsChanged,
            Note,
            $"{name} was a level on {vertical}, and is now an ellipsoidal height. "
                + "To leave it as it is, use --heights keep."
        )
        {
            Facts = [new("vertical-datum", vertical)],
        };

    public static Notice TakenAsEllipsoidal(string name, double largestChange) =>
        new(
            HeightKindAssumed,
            Note,
            $"{name} is taken as an ellipsoidal height, and moves by up to {largestChange:0.000} m. "
                + "If it is a level above the sea, use --heights keep."
        )
        {
            Facts = [new("metres", largestChange)],
        };

    public static Notice TakenAsNeeded(string name, string kind, string calibration) =>
        new(HeightKindAssumed, Note, $"{name} is taken as {kind}, which {calibration} needs.");

    public static Notice TakenToBeOn(string name, string vertical) =>
        new(HeightKindAssumed, Note, $"{name} is taken to be on {vertical}.")
        {
            Facts = [new("vertical-datum", vertical)],
        };

    public static Notice DepthBelowDatum(string name, string vertical) =>
        new(
            HeightKindAssumed,
            Warning,
            $"{name} is taken as a depth below {vertical}, and its sign changes. If it is below the ground, "
                + "pick the levels with --column height=NAME, or leave out the vertical datums."
        )
        {
            Facts = [new("vertical-datum", vertical)],
        };

    public static Notice EllipsoidalBesideLevels(string name, string vertical) =>
        new(HeightsChanged, Note, $"{name} is converted as an ellipsoidal height. Any on {vertical} stay as they are.");

    public static Notice UnitAssumed(string name, string unit, ReferenceSystem system, string otherUnit) =>
        new(
            HeightUnitAssumed,
            Warning,
            $"{name} is taken to be in {unit}, although the positions of {system.Horizontal.Id} are not. "
                + $"If it is in their unit, use --height-unit {otherUnit}."
        )
        {
            Facts = [new("unit", unit)],
        };

    public static Notice KindSaidAlready(string name, string? heading) =>
        new(
            NotUsed,
            Note,
            $"--heights is not used, since {name} says what it is."
                + (heading is null ? "" : $" To overrule that, add --column \"height={heading}\".")
        );

    public static Notice SiteLevelsUnused(string calibration, string? cure) =>
        new(
            NotUsed,
            Note,
            $"the site levels of {calibration} are not used." + (cure is null ? "" : $" For those, use {cure}.")
        );

    public static Notice UnfittedStay(string fit) =>
        new(HeightsChanged, Note, $"{fit} was fitted without heights, and they are left alone.");

    public static Notice UnfittedMove(string fit, double largestChange) =>
        new(
            HeightsChanged,
            Warning,
            $"{fit} was fitted without heights, so those that it gives may be tens of metres wrong. "
                + $"They moved by up to {largestChange:0.000} m; --heights keep leaves them alone."
        )
        {
            Facts = [new("metres", largestChange)],
        };

    public static Notice OthersStay(IEnumerable<string> names) =>
        new(
            LeftUnconverted,
            Note,
            $"{Listed(names)} stayed on the old datum: one column of heights is converted, "
                + "and --column height=NAME picks it."
        );

    public static Notice LevelStays(string name, bool canBePicked) =>
        new(
            LeftUnconverted,
            Warning,
            $"'{name}' looks like a level, and stayed on the old datum. "
                + (
                    canBePicked
                        ? $"If it is one, convert it with --column \"level={name}\"."
                        : "To convert it, name that datum in --from."
                )
        )
        {
            Facts = [new("column", name)],
        };

    public static Notice LevelsConverted(IEnumerable<string> names) =>
        new(HeightsChanged, Note, $"the levels in {Quoted(names)} are converted too.");

    public static Notice LevelsVary(double metres) =>
        new(
            HeightsChanged,
            Note,
            $"the change of level varies by up to {metres:0.000} m along one shape. Its attribute gets the mean."
        )
        {
            Facts = [new("metres", metres)],
        };

    public static Notice ZeroFilled() =>
        new(
            ValueChanged,
            Warning,
            "a shapefile with Z needs one for every vertex, so a missing height is written as 0."
        );
}
