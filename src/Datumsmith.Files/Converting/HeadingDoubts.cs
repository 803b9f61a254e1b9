using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Reports what a file's headings and titles say that the conversion does not use, or that contradicts the user.
/// </summary>
internal sealed class HeadingDoubts(FileContents contents, ZoneRoutes plan, HeightPlan heights)
{
    private ReferenceSystem From => plan.Typical.From;

    private ReferenceSystem To => plan.Typical.To;

    private DatumDefinition? Datum => plan.Catalog.DatumOf(From.Horizontal);

    private bool ChangesDatum => Datum?.Id != plan.Catalog.DatumOf(To.Horizontal)?.Id;

    /// <summary>Whether the positions' headings name the target's datum or grid, and not the source's.</summary>
    public bool NameOnlyTarget =>
        contents.Positions.SelectMany(name => SystemNames.In(name.Heading, plan.Catalog)).ToList() is var names
        && From.IsGeographic == To.IsGeographic
        && !heights.ChangesVertical
        && names.TrueForAll(FitsTarget)
        && names.Exists(name => name.Zone is null && !FitsSource(name))
        && (names.Exists(name => name.Zone is not null) || ZoneLabel.Of(From) == ZoneLabel.Of(To));

    public IEnumerable<Notice> Notices(SystemColumn? systems, bool renewsFactors) =>
        [
            .. contents.Positions.SelectMany(OfPosition),
            .. contents.Titles.SelectMany(OfTitle),
            .. OfSystemColumn(systems),
            .. OfHeights(),
            .. OfOthers(),
            .. renewsFactors ? [] : OfFactors(),
        ];

    private bool FitsSource(SystemName name) => name.Fits(plan.From.Zones, plan.Catalog);

    private bool FitsTarget(SystemName name) => name.Fits(plan.To.Zones, plan.Catalog);

    private IEnumerable<Notice> Contradictions(string place, List<SystemName> names) =>
        names
            .Where(name => !FitsSource(name))
            .Select(name =>
                SystemNotices.OtherNamed(
                    place,
                    name.Text,
                    From,
                    name.Zone is null ? FitsTarget(name) : ZoneLabel.Of(To) is not null && FitsTarget(name)
                )
            );

    private IEnumerable<Notice> OfPosition(ColumnName name)
    {
        var names = SystemNames.In(name.Heading, plan.Catalog);

        // A site's grid has a plain word for a name, as in "Mine East".
        if (
            To.Horizontal is GridDefinition { IsProjects: true } site
            && name.AllWords.Contains(site.Id, StringComparer.OrdinalIgnoreCase)
        )
        {
            names.Add(new(site.Id, [site.Id.ToLowerInvariant()]) { Grid = site });
        }

        var grid = From.Horizontal as GridDefinition;
        var countsBackwards =
            (name.Main == "westing" && grid?.Westing != true) || (name.Main == "southing" && grid?.Southing != true);
        var ownWords = $"{name.Prefix} {name.Own?.Prefix} {From.Horizontal.Id} {From.Horizontal.Name} {Datum?.Id}";
        return
        [
            .. Contradictions($"the header '{name.Heading}'", names),
            .. countsBackwards ? [TableNotices.NotCountedBackwards(name.Heading, From)] : Array.Empty<Notice>(),
            .. name
                .UnknownWords.Except(names.SelectMany(each => each.Words))
                .Where(word => !ownWords.Contains(word, StringComparison.OrdinalIgnoreCase))
                .Select(word => TableNotices.WordUnused(word, name.Heading)),
        ];
    }

    /// <summary>
    /// A title may tell where the points came from, so one that also names the source contradicts nothing.
    /// </summary>
    private IEnumerable<Notice> OfTitle(string title)
    {
        const int LongestQuoted = 60;
        var place = $"the title '{(title.Length > LongestQuoted ? title[..LongestQuoted] + "..." : title)}'";
        var names = SystemNames.In(title, plan.Catalog);
        var namesSource = names.Exists(name => name.Zone is null && FitsSource(name));
        var isStale = names.Exists(name =>
            !FitsTarget(name) || (name.Zone is not null && ZoneLabel.Of(From) is not null && ZoneLabel.Of(To) is null)
        );
        return
        [
            .. Contradictions(place, names.FindAll(name => !namesSource || name.Zone is not null)),
            .. isStale ? [SystemNotices.OldStillNamed(place)] : Array.Empty<Notice>(),
        ];
    }

    private IEnumerable<Notice> OfSystemColumn(SystemColumn? systems) =>
        systems?.Names.Any(name => !FitsTarget(name)) == true ? [SystemNotices.OldStillNamed($"'{systems.Name}'")] : [];

    private IEnumerable<Notice> OfHeights()
    {
        if (contents.Heights is { Heading: { } heading, Datum: null } && !heights.Keeps)
        {
            var name = ColumnName.Read(heading);
            var known = SystemNames.In(heading, plan.Catalog).Where(FitsSource).SelectMany(each => each.Words);
            foreach (
                var word in name
                    .UnknownWords.Except(known)
                    .Where(word => !name.Prefix.Contains(word, StringComparison.Ordinal))
            )
            {
                yield return TableNotices.WordUnused(word, heading);
            }
        }

        // The levels that could have been converted with the others have notices of their own.
        bool IsStale(FileHeights other) =>
            other.Kind == HeightKind.Levelled || (other.Kind == HeightKind.Unlabelled && From.Vertical is not null)
                ? heights.ChangesVertical && From.Vertical is not null && !heights.ChangesLevels
                : ChangesDatum && (other.Kind == HeightKind.Ellipsoidal || !heights.Keeps);

        if (contents.OtherHeights.Where(IsStale).ToList() is [_, ..] stale)
        {
            yield return HeightNotices.OthersStay(stale.Select(other => other.Name));
        }
    }

    private IEnumerable<Notice> OfFactors()
    {
        var stale = contents.Others.Select(other => other.Name.Text).Where(FactorPlan.Headings.Contains).ToList();
        var isOtherGrid = To.Horizontal is GridDefinition && From.Horizontal.Id != To.Horizontal.Id;
        return stale.Count > 0 && isOtherGrid ? [SurveyNotices.FactorsStay(stale)] : [];
    }

    private IEnumerable<Notice> OfOthers()
    {
        var changesGrid = From.Horizontal.Id != To.Horizontal.Id || From.IsGeocentric != To.IsGeocentric;
        var stale = OtherPositions
            .Among(contents.Others.Select(other => other.Name))
            .FindAll(name =>
                name.Subject is Role.Latitude or Role.Longitude
                    ? ChangesDatum || (From.IsGeographic && changesGrid)
                    : changesGrid
            );
        return stale.Count == 0
            ? []
            :
            [
                RunNotices.PositionsStay(
                    stale.Select(name => name.Text),
                    ChangesDatum,
                    canBePicked: contents.Positions.Count > 0
                ),
            ];
    }
}
