using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Tables;

/// <summary>A column of heights, and what its heading says of them.</summary>
internal sealed record HeightColumn(int Column, FileHeights Heights);

/// <summary>Finds a header's heights, and the one that goes through the conversion. The others are copied.</summary>
internal sealed class HeightFinder(ColumnName[] names, ColumnSearch search, string prefix)
{
    private VerticalDatumDefinition? Vertical => search.System.Vertical;

    private bool InvolvesVertical => Vertical is not null || search.Target?.Vertical is not null;

    /// <summary>A site's calibration may change levels, though neither end names a vertical datum.</summary>
    private bool MayChangeLevels => InvolvesVertical || search.Target is { IsGeocentric: true } || search.HasSiteLevels;

    /// <summary>Beside a pit's levels, its depth is measured from them, and not from the vertical datum.</summary>
    private bool DepthIsCoordinate =>
        Vertical is { IsDepth: true }
        || (
            InvolvesVertical
            && !Array.Exists(names, name => LevelNames.Judge(name, namesDatum: false) == LevelLikeness.Sure)
        );

    private bool ChangesVertical =>
        search.Target is not { IsGeocentric: false } target || target.Vertical?.Id != Vertical?.Id;

    public List<HeightColumn> All() => [.. Enumerable.Range(0, names.Length).Select(Read).OfType<HeightColumn>()];

    public HeightColumn? Choose(List<HeightColumn> all, ColumnFinder finder)
    {
        // With a horizontal change alone, only an ellipsoidal height has anything done to it.
        HeightKind[] order = (Vertical is not null, ChangesVertical) switch
        {
            _ when search.Settings.PrefersLevels || search.TakesLevels =>
            [
                HeightKind.Levelled,
                HeightKind.Unlabelled,
                HeightKind.Ellipsoidal,
            ],
            (true, true) => [HeightKind.Levelled, HeightKind.Unlabelled, HeightKind.Ellipsoidal],
            (true, false) => [HeightKind.Ellipsoidal, HeightKind.Levelled, HeightKind.Unlabelled],
            _ => [HeightKind.Ellipsoidal, HeightKind.Unlabelled, HeightKind.Levelled],
        };
        (bool, bool, int, bool, bool, bool) Rank(HeightColumn each)
        {
            var name = names[each.Column];
            var isOtherWayUp = name.IsDepth != (Vertical?.IsDepth == true) && each.Heights.Kind == HeightKind.Levelled;
            var namesVertical = Vertical is not null && each.Heights.Datum?.Id == (Vertical.Base ?? Vertical.Id);
            return (
                !name.IsPicked,
                isOtherWayUp,
                Array.IndexOf(order, each.Heights.Kind),
                !namesVertical,
                name.Subject == Role.Z,
                name.IsTranslated
            );
        }

        // Nearly every table has one height or none, and is spared the compiling of the ranking.
        var best = all.FindAll(each => finder.Fit(each.Column) >= 0);
        if (best.Count <= 1)
        {
            return best.FirstOrDefault();
        }

        best = [.. best.GroupBy(Rank).MinBy(group => group.Key)!];

        var kind = best[0].Heights.Kind;

        // It matters little which of several levels comes first, unless it alone becomes an ellipsoidal height.
        var areLevels = kind == HeightKind.Levelled || (kind == HeightKind.Unlabelled && Vertical is not null);
        var areAllConverted =
            kind == HeightKind.Levelled
            && (search.Target?.Vertical is not null || (search.Target is not null && search.HasSiteLevels));
        var column = finder.Choose(
            best.Select(each => each.Column),
            Role.Height,
            mayTakeEither: areAllConverted || (areLevels && !ChangesVertical)
        );
        return best.Find(each => each.Column == column);
    }

    /// <summary>
    /// Its scale leads to the unit and direction of the system's vertical datum, or else to metres upwards. A
    /// conversion settles units itself, and takes the values as they are.
    /// </summary>
    public Field FieldOf(HeightColumn height)
    {
        if (search.Target is not null)
        {
            return new(height.Column, []);
        }

        var name = names[height.Column];
        var vertical = height.Heights.Kind == HeightKind.Ellipsoidal ? null : Vertical;
        var isOtherWayUp = height.Heights.Kind == HeightKind.Levelled && name.IsDepth != (vertical?.IsDepth == true);
        return new(height.Column, [], (isOtherWayUp ? -1 : 1) * ColumnFinder.Scale(name, vertical?.MetresPerUnit ?? 1));
    }

    private HeightColumn? Read(int column)
    {
        var name = names[column];
        var speaksOfHeight = name.Subject is Role.Height or Role.Z;

        // A vertical datum's name alone can head a column. Looking for one takes time, so it is done only where it
        // matters.
        var mayBeDatum = name.Subject == Role.Other && MayChangeLevels;
        if (name.IsMeasure || !(speaksOfHeight || mayBeDatum))
        {
            return null;
        }

        var datumName = VerticalNames.In(name, search.Catalog);
        var prefixWords = name.Prefix.Split('_', StringSplitOptions.RemoveEmptyEntries).Except(datumName?.Words ?? []);
        var kind =
            datumName is not null && name.HeightKind == HeightKind.Unlabelled ? HeightKind.Levelled : name.HeightKind;

        // "Tree height" is no coordinate even beside "tree latitude". A depth is one only on a vertical datum.
        var sharesPrefix =
            string.Join('_', prefixWords) == prefix
            && (kind != HeightKind.Unlabelled || name.Main is "z" or "alt" or "altitude");
        var isCoordinate =
            (speaksOfHeight || datumName is not null)
            && (!prefixWords.Any() || sharesPrefix)
            && (!name.IsDepth || DepthIsCoordinate || datumName is not null);
        if (!isCoordinate && !name.IsPicked)
        {
            return null;
        }

        return new(column, name.AsHeights(kind, datumName?.Datum));
    }
}
