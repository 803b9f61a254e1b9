using System.Runtime.CompilerServices;
using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Tables;

/// <summary>What the sign of an angle means.</summary>
internal enum Signs
{
    Usual,

    /// <summary>The heading says south or west, and the values are positive.</summary>
    Reversed,

    /// <summary>The heading says south or west, and so do the values' own minus signs.</summary>
    AllNegative,
}

/// <summary>Where one value is in a row. An angle may be spread over several columns.</summary>
/// <param name="Column">The value, or its degrees.</param>
/// <param name="Parts">The columns of its minutes, seconds and hemisphere, as far as there are any.</param>
/// <param name="Scale">From the unit that the header names to the system's.</param>
internal sealed record Field(int Column, int[] Parts, double Scale = 1)
{
    public Notation Notation { get; init; }

    public Signs Signs { get; init; }

    /// <summary>Whether a cell that is just a number means that number.</summary>
    public bool IsPlain
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Parts.Length == 0 && Notation == Notation.Decimal && Signs == Signs.Usual;
    }

    public IEnumerable<int> Columns => Parts.Prepend(Column);
}

/// <summary>The columns that hold a system's coordinates.</summary>
/// <param name="Names">The whole header.</param>
/// <param name="First">Latitude, easting or X.</param>
/// <param name="Second">Longitude, northing or Y.</param>
internal sealed record ColumnMap(ColumnName[] Names, Field First, Field Second)
{
    public Field? Third { get; init; }

    /// <summary>Every column of heights, the third coordinate's included.</summary>
    public IReadOnlyList<HeightColumn> Heights { get; init; } = [];

    /// <summary>What the heading of the third coordinate says of it, if that is a height.</summary>
    public FileHeights? ThirdHeights => Heights.FirstOrDefault(each => each.Column == Third?.Column)?.Heights;

    /// <summary>
    /// A column of well-known text. Where it is all that there is, it is the first and second field too.
    /// </summary>
    public int? Shape { get; init; }

    public bool IsShapeOnly => Shape == First.Column;

    /// <summary>How to read a column of grid references, which is then the first and the second field.</summary>
    public GridLettering? Lettering { get; init; }

    public Field? Zone { get; init; }

    public Field? Epoch { get; init; }

    /// <summary>Standard deviations in metres east, north and up.</summary>
    public Field?[] Sigmas { get; init; } = [];

    /// <summary>What the coordinates' names start with, as "pickup" in "pickup_latitude"; or nothing.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>Whether a grid's columns are called x and y, which leaves their order open.</summary>
    public bool IsByLetters { get; init; }

    /// <summary>Why the header cannot be trusted, if two columns could be one coordinate.</summary>
    public string? Ambiguity { get; init; }

    /// <summary>The table's other pairs of coordinates, where all are to be converted.</summary>
    public IReadOnlyList<ColumnMap> FurtherPairs { get; init; } = [];

    /// <summary>The columns of all pairs.</summary>
    public IEnumerable<int> AllCoordinateColumns =>
        FurtherPairs.Prepend(this).SelectMany(pair => pair.CoordinateColumns);

    /// <summary>Itself for zero, and the further pairs from one on.</summary>
    public ColumnMap Pair(int number) => number == 0 ? this : FurtherPairs[number - 1];

    public IEnumerable<int> CoordinateColumns =>
        new[] { First, Second, Third }.OfType<Field>().SelectMany(each => each.Columns);

    public List<string> SigmaHeadings()
    {
        List<string> headings = [];
        foreach (var sigma in Sigmas)
        {
            if (sigma is not null && !headings.Contains(Names[sigma.Column].Text))
            {
                headings.Add(Names[sigma.Column].Text);
            }
        }

        return headings;
    }

    /// <summary>
    /// The standard deviation east (0), north (1) or up (2). Where x is the northing, so is that of x.
    /// </summary>
    public Field? SigmaAlong(int axis)
    {
        var xIsNorth = IsByLetters && Names[First.Column].Subject == Role.Y;
        var isByLetter = Sigmas.ElementAtOrDefault(axis) is { } own && Names[own.Column].Subject is Role.X or Role.Y;
        return Sigmas.ElementAtOrDefault(xIsNorth && isByLetter ? 1 - axis : axis);
    }

    public static Role[] RolesOf(ReferenceSystem system) =>
        system switch
        {
            { IsGeocentric: true } => [Role.X, Role.Y],
            { IsGeographic: true } => [Role.Latitude, Role.Longitude],
            _ => [Role.Easting, Role.Northing],
        };

    /// <summary>Null if the names do not give all the coordinates that the system needs.</summary>
    public static ColumnMap? Of(ColumnName[] names, ColumnSearch search) =>
        (search.Settings.AllPairs ? new PairFinder(names, search).Find(own => OfOnePair(own, search)) : null)
        ?? OfOnePair(names, search);

    private static ColumnMap? OfOnePair(ColumnName[] names, ColumnSearch search)
    {
        if (search.WantsReferences || Array.Exists(names, name => name is { IsPicked: true, IsGridReference: true }))
        {
            return OfReferences(names, search);
        }

        // Plain names come before prefixed ones, unless the user has picked one of those.
        var picked = names
            .Where(name => name is { IsPicked: true, Subject: not (Role.Height or Role.Z) })
            .Select(name => name.Own!.Prefix);

        // Only a prefix that two coordinates share is worth a search, which reads the whole header.
        var others = names
            .Where(name => name is { Subject: not Role.Other, IsMeasure: false })
            .GroupBy(name => name.Prefix)
            .Where(same =>
                same.DistinctBy(name => name.Subject).Count(name => name.Subject is not (Role.Height or Role.Z)) > 1
            )
            .Select(same => same.Key);
        var prefixes = picked.Append("").Concat(search.Settings.Side == Side.Target ? others.Reverse() : others);
        return prefixes
                .Distinct()
                .Select(prefix => Of(names, search, prefix))
                .FirstOrDefault(map =>
                    map is not null && !Array.Exists(names, name => name is { IsPicked: true, Subject: Role.Shape })
                )
            ?? OfShapes(names, search)
            ?? OfReferences(names, search);
    }

    private static ColumnMap? OfReferences(ColumnName[] names, ColumnSearch search)
    {
        var columns = Enumerable.Range(0, names.Length).Where(column => names[column].IsGridReference).ToList();
        if (columns.Count == 0 || search.Target is null || GridLettering.Of(search.System) is not { } lettering)
        {
            return null;
        }

        // The user's pick comes first, and then a column with this lettering's own name.
        int Rank(int column) =>
            (names[column].IsPicked ? 2 : 0) + (names[column].Words.Contains(lettering.Heading) ? 1 : 0);
        var highest = columns.Max(Rank);
        var best = columns.FindAll(column => Rank(column) == highest);
        var heading = names[best[0]].Text;

        var finder = new ColumnFinder(names, search, prefix: "");
        var heightFinder = new HeightFinder(names, search, prefix: "");
        var heights = heightFinder.All();
        var field = new Field(best[0], []);
        return new(names, field, field)
        {
            Lettering = lettering,
            Third = heightFinder.Choose(heights, finder) is { } height ? heightFinder.FieldOf(height) : null,
            Heights = heights,
            Epoch = finder.FindLength(Role.Epoch, 1),
            Ambiguity =
                best.Count == 1
                    ? finder.Ambiguity
                    : $"both '{heading}' and '{names[best[1]].Text}' could be the reference. Pick one, as in "
                        + $"--column \"{lettering.Heading}={heading}\"",
        };
    }

    private static ColumnMap? OfShapes(ColumnName[] names, ColumnSearch search)
    {
        var finder = new ColumnFinder(names, search, prefix: "");
        if (search.Shapes is null || finder.FindLength(Role.Shape, 1) is not { } field)
        {
            return null;
        }

        return new(names, field, field)
        {
            Shape = field.Column,
            Zone = finder.FindZone(),
            Epoch = finder.FindLength(Role.Epoch, 1),
            Ambiguity = finder.Ambiguity,
        };
    }

    /// <summary>
    /// A word of another language may be there by chance. It needs its partner, and an everyday one gives way to x and
    /// y.
    /// </summary>
    private static bool AreNamedInWords(Role[] axes, ColumnFinder finder)
    {
        var (first, second) = (finder.NamesFor(axes[0]), finder.NamesFor(axes[1]));
        if (first.Concat(second).Any(name => !name.IsTranslated))
        {
            return true;
        }

        var hasLetters = finder.NamesFor(Role.X).Count > 0 && finder.NamesFor(Role.Y).Count > 0;
        return first.Count > 0 && second.Count > 0 && !(hasLetters && first[0].IsEveryday && second[0].IsEveryday);
    }

    private static ColumnMap? Of(ColumnName[] names, ColumnSearch search, string prefix)
    {
        var system = search.System;
        var finder = new ColumnFinder(names, search, prefix);
        var axes = RolesOf(system);
        var byLetters =
            !AreNamedInWords(axes, finder)
            || Array.Exists(names, name => name is { IsPicked: true, Subject: Role.X or Role.Y });
        Role[] letters = system.IsGeographic ? [Role.Y, Role.X] : [Role.X, Role.Y];
        var roles = byLetters ? letters : axes;

        var unit = system.Horizontal is GridDefinition grid ? grid.MetresPerUnit : 1;
        Field? Find(int axis) =>
            system.IsGeographic ? finder.FindAngle(roles[axis], axes[axis]) : finder.FindLength(roles[axis], unit);

        if (Find(0) is not { } first || Find(1) is not { } second)
        {
            return null;
        }

        var heightFinder = new HeightFinder(names, search, prefix);
        var heights = system.IsGeocentric ? [] : heightFinder.All();
        var third = heightFinder.Choose(heights, finder) is { } height ? heightFinder.FieldOf(height) : null;
        if (system.IsGeocentric && (third = finder.FindLength(Role.Z, 1)) is null)
        {
            return null;
        }

        return new(names, first, second)
        {
            Third = third,
            Heights = heights,
            Prefix = prefix,
            IsByLetters = byLetters && !system.IsGeographic,
            Zone = finder.FindZone(),
            Epoch = finder.FindLength(Role.Epoch, 1),
            Sigmas =
            [
                finder.FindSigma(Role.Easting, Role.Longitude, Role.X, Role.Other),
                finder.FindSigma(Role.Northing, Role.Latitude, Role.Y, Role.Other),
                finder.FindSigma(Role.Height, Role.Z, Role.Other),
            ],
            Ambiguity = finder.Ambiguity,
        };
    }
}
