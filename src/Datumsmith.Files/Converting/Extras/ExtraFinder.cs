using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Finds the further levels and the bearings among a file's other columns. A table's sure levels are converted unasked.
/// A shape's attributes, and bearings, are converted only on request.
/// </summary>
internal sealed class ExtraFinder(Job job, FileContents contents, Catalog catalog, bool areDepths)
{
    private static readonly string[] BearingWords =
    [
        "bearing",
        "brg",
        "azimuth",
        "azi",
        "azim",
        "az",
        "strike",
        "dipdir",
        "direction",
        "heading",
        "orientation",
        "yaw",
        "aspect",
    ];

    private ConversionRequest Request => job.Request;

    public List<Notice> Notices { get; } = [];

    /// <summary>The columns that look like bearings from the grid's north, and stay as they are.</summary>
    public IEnumerable<string> UnturnedBearings =>
        from other in contents.Others
        let words = other.Name.Words
        where
            words.Any(BearingWords.Contains)
            && !words.Any(word => word is "true" or "mag" or "magnetic")
            && !other.Name.IsMeasure
            && !IsPicked(other, Request.BearingColumns)
            && other.MayHaveNumbers
        select other.Name.Text;

    /// <summary>The level that stands for the heights of a file that has no others.</summary>
    public FileHeights? FirstLevel() => contents.Others.FirstOrDefault(IsLevel) is { } first ? HeightsOf(first) : null;

    public List<ExtraColumn> Find(HeightUnits units) => [.. Levels(units), .. Bearings(units.Plan)];

    private static bool IsPicked(OtherColumn other, IReadOnlyList<string> picks) =>
        picks.Contains(other.Name.Text, StringComparer.OrdinalIgnoreCase);

    private FileHeights HeightsOf(OtherColumn other) =>
        other.Name.AsHeights(HeightKind.Levelled, VerticalNames.In(other.Name, catalog)?.Datum);

    private LevelLikeness Judge(OtherColumn other)
    {
        var name =
            areDepths && other.Name.Text.EndsWith(LevelNames.DepthSuffix, StringComparison.Ordinal)
                ? ColumnName.Read(other.Name.Text[..^LevelNames.DepthSuffix.Length])
                : other.Name;
        var likeness = LevelNames.Judge(name, HeightsOf(other).Datum is not null);
        return likeness != LevelLikeness.None && other.MayHaveNumbers ? likeness : LevelLikeness.None;
    }

    private bool IsLevel(OtherColumn other) =>
        IsPicked(other, Request.LevelColumns) || (contents.HasColumns && Judge(other) == LevelLikeness.Sure);

    private List<LevelColumn> Levels(HeightUnits units)
    {
        var plan = units.Plan;
        var picked = Request.LevelColumns.Concat(Request.BearingColumns);
        if (
            contents.HasColumns
            && picked
                .Except(
                    contents.Others.Select(other => other.Name.Text).Append(contents.Heights?.Heading),
                    StringComparer.OrdinalIgnoreCase
                )
                .FirstOrDefault()
                is { } missing
        )
        {
            // A table may go to standard output, which cannot be taken back at the end.
            throw new FileException(
                $"{contents.Name} has no column '{missing}' beside its coordinates, which --column names."
            );
        }

        job.Found(
            contents.Others.Where(other => IsPicked(other, Request.LevelColumns)).Select(other => other.Name.Text)
        );
        job.Found(contents.Heights?.Heading is { } own ? [own] : []);
        if (!plan.ChangesLevels && Request.LevelColumns.Count > 0)
        {
            Notices.Add(
                RunNotices.OptionUnused(
                    "--column level",
                    $"since {plan.Source} to {plan.Target} turns no level into another"
                )
            );
        }

        if (plan.Keeps || !(plan.ChangesVertical || plan.Calibration is not null))
        {
            return [];
        }

        List<LevelColumn> levels = [];
        foreach (var other in contents.Others)
        {
            var heights = HeightsOf(other);

            // A column that names its own datum is on that one, whatever the others are on.
            var isOnOwnDatum = heights.Datum is { } named && named.Id != (plan.Source.Levels ?? plan.Given?.Datum?.Id);
            if (plan.ChangesLevels && IsLevel(other) && (!isOnOwnDatum || IsPicked(other, Request.LevelColumns)))
            {
                // An attribute keeps its name, and so any unit that the name has.
                var keepsUnit = !contents.HasColumns && heights.Unit is not null;
                levels.Add(
                    new(
                        other.Index,
                        other.Name.Text,
                        units.Scale(heights, keepsUnit ? units.UnitOf(heights) : units.UsualUnitOut)
                    )
                );
                if (!contents.HasColumns && heights.Datum is not null)
                {
                    Notices.Add(SystemNotices.OldStillNamed($"the name '{other.Name.Text}'"));
                }
            }
            else if (plan.GivesLevels && !isOnOwnDatum && Judge(other) != LevelLikeness.None)
            {
                Notices.Add(HeightNotices.LevelStays(other.Name.Text, canBePicked: plan.ChangesLevels));
            }
        }

        if (levels.Count > 0)
        {
            Notices.Add(HeightNotices.LevelsConverted(levels.Select(level => level.Name)));
        }

        return levels;
    }

    private IEnumerable<BearingColumn> Bearings(HeightPlan plan)
    {
        var picked = contents.Others.Where(other => IsPicked(other, Request.BearingColumns)).ToList();
        job.Found(picked.Select(other => other.Name.Text));
        if (picked.Count > 0 && (plan.Source.IsGeocentric || plan.Target.IsGeocentric))
        {
            throw new FileException(
                "--column bearing cannot be used with geocentric coordinates, which have no north."
            );
        }

        return picked.Select(other => new BearingColumn(
            other.Index,
            other.Name.Text,
            IsPacked: Request.Table.Angles is { } said
                ? said == AngleStyle.Packed
                : other.Name.Notation is Tables.Notation.Packed or Tables.Notation.Unsettled,
            other.Name.DegreesPerUnit
        ));
    }
}
