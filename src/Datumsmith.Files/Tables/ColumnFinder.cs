namespace Datumsmith.Files.Tables;

/// <summary>Picks from a header the column that best fills a role.</summary>
/// <param name="names">The header.</param>
/// <param name="search">What is looked for.</param>
/// <param name="prefix">A word that the coordinates' names share, as "pickup" in "pickup_latitude"; or nothing.</param>
internal sealed class ColumnFinder(ColumnName[] names, ColumnSearch search, string prefix)
{
    private Side Side => search.Settings.Side;

    /// <summary>The first coordinate that was asked for and that two columns fit equally well, in words.</summary>
    public string? Ambiguity { get; private set; }

    /// <summary>The headings that fit a role best.</summary>
    public List<ColumnName> NamesFor(Role role) => Candidates(role, isSigma: false).ConvertAll(column => names[column]);

    public Field? FindLength(Role role, double metresPerUnit) =>
        Find(role) is { } column ? new(column, [], Scale(names[column], metresPerUnit)) : null;

    /// <param name="role">What the column is called.</param>
    /// <param name="axis">Latitude or longitude.</param>
    public Field? FindAngle(Role role, Role axis)
    {
        if (Find(role) is not { } column)
        {
            return null;
        }

        var name = names[column];
        var notation = search.Settings.Angles switch
        {
            null => name.Notation,
            AngleStyle.Packed => Notation.Packed,
            _ => Notation.Decimal,
        };
        var parts = role == axis ? Parts(role, column) : [];
        return new(column, parts, name.DegreesPerUnit)
        {
            Notation = parts.Any(part => names[part].Part != Part.Hemisphere) ? Notation.Decimal : notation,
            Signs = name.CountsBackwards(axis) ? Signs.Reversed : Signs.Usual,
        };
    }

    /// <summary>A zone, with the column of its letter if that follows.</summary>
    public Field? FindZone() =>
        Find(Role.Zone) is { } column
            ? new(column, Continues(column + 1, Role.Zone, Part.Hemisphere, followsAPart: false) ? [column + 1] : [])
            : null;

    /// <summary>The standard deviation of the first of these roles that has one.</summary>
    public Field? FindSigma(params Role[] roles)
    {
        if (
            roles.Select(role => Candidates(role, isSigma: true)).FirstOrDefault(found => found.Count > 0)
            is not { } columns
        )
        {
            return null;
        }

        var column = OnOwnSide(columns);
        return new(column, [], Scale(names[column], metresPerUnit: 1));
    }

    /// <summary>The best of some columns that all have the role.</summary>
    public int Choose(IEnumerable<int> columns, Role role, bool mayTakeEither)
    {
        var best = Best([.. columns]);
        if (best.Count > 1 && Side == Side.Only && !mayTakeEither)
        {
            var word = role.ToString().ToLowerInvariant();
            var first = names[best[0]].Text;
            Ambiguity ??=
                $"both '{first}' and '{names[best[1]].Text}' could be the {word}. "
                + $"Pick one, as in --column \"{word}={first}\"";
        }

        return OnOwnSide(best);
    }

    /// <summary>Positive if the column names this side or system, and negative if it names the other side.</summary>
    public int Fit(int column)
    {
        var words = names[column].Words;
        var saysSource = words.Any(word => word == "1" || HeaderWords.Source.Contains(word));
        var saysTarget = words.Any(word => word == "2" || HeaderWords.Target.Contains(word));
        if (Side != Side.Only && saysSource != saysTarget)
        {
            return saysSource == (Side == Side.Source) ? 1 : -1;
        }

        var system = search.System;
        var ids = system.Horizontal.Id + (system.Horizontal as GridDefinition)?.Parent + system.Vertical?.Id;
        var namesSystem = words.Any(word =>
            word.Length > 2 && word != "zone" && ids.Contains(word, StringComparison.OrdinalIgnoreCase)
        );
        return namesSystem ? 1 : 0;
    }

    /// <summary>
    /// From the unit that a name has to the system's. A plain foot is the system's own, if it has one.
    /// </summary>
    public static double Scale(ColumnName name, double metresPerUnit)
    {
        var isOwnFoot = name.IsAnyFoot && Math.Abs(metresPerUnit - Feet.International) < 0.0001;
        return name.Metres > 0 && !isOwnFoot ? name.Metres / metresPerUnit : 1;
    }

    private int? Find(Role role)
    {
        var found = Candidates(role, isSigma: false);
        return found.Count == 0 ? null : Choose(found, role, mayTakeEither: role is Role.Zone or Role.Epoch);
    }

    // Of two unlabelled sets, the source is on the left.
    private int OnOwnSide(List<int> columns) => Side == Side.Target ? columns[^1] : columns[0];

    private List<int> Candidates(Role role, bool isSigma)
    {
        var mayLackPrefix = isSigma || role is Role.Zone or Role.Epoch;
        bool HasRole(ColumnName name) =>
            name.Subject == role
            && name.IsSigma == isSigma
            && (name.IsPicked || name.Prefix == prefix || (mayLackPrefix && name.Prefix.Length == 0))
            && IsWhole(name);

        return Best([.. Enumerable.Range(0, names.Length).Where(column => HasRole(names[column]) && Fit(column) >= 0)]);
    }

    private List<int> Best(List<int> columns)
    {
        // A lone letter gives way to a whole word: "n" beside "northing" is a count.
        (bool, bool, int, bool, bool) Rank(int column) =>
            (
                names[column].IsPicked,
                names[column].Prefix == prefix,
                Fit(column),
                names[column].Text.Count(c => c != '°' && c != 'º') > 1,
                !names[column].IsTranslated
            );

        if (columns.Count <= 1)
        {
            return columns;
        }

        var best = columns.Max(Rank);
        return columns.FindAll(column => Rank(column) == best);
    }

    /// <summary>In "Latitude (S)" the letter is a hemisphere, unless the minutes have a column before it.</summary>
    private bool IsWhole(ColumnName name)
    {
        if (name is { Part: Part.Seconds, Subject: Role.Latitude } && name.Words.Contains("s"))
        {
            return !Array.Exists(names, other => other is { Part: Part.Minutes, Subject: Role.Latitude });
        }

        return name.Part == Part.Whole;
    }

    /// <summary>The columns of an angle's minutes, seconds and hemisphere.</summary>
    private int[] Parts(Role role, int degrees)
    {
        // A heading that was merged over three cells leaves the other two blank.
        bool IsBlank(int column) => column < names.Length && names[column].Text.Length == 0;
        List<int> parts = IsBlank(degrees + 1) && IsBlank(degrees + 2) ? [degrees + 1, degrees + 2] : [];

        foreach (var part in new[] { Part.Minutes, Part.Seconds, Part.Hemisphere })
        {
            var next = (parts.Count == 0 ? degrees : parts[^1]) + 1;
            var named = Array.FindIndex(
                names,
                name =>
                    name.Subject == role
                    && name.Prefix == prefix
                    && name.Part == part
                    && !name.IsSigma
                    && !IsWhole(name)
            );
            if (Continues(next, role, part, followsAPart: parts.Count > 0))
            {
                parts.Add(next);
            }
            else if (named >= 0)
            {
                parts.Add(named);
            }
        }

        return [.. parts];
    }

    /// <summary>
    /// Whether a column is named for this part of the angle, or for the part alone. A lone "m" may mean metres.
    /// </summary>
    private bool Continues(int column, Role role, Part part, bool followsAPart)
    {
        if (column >= names.Length || names[column] is var name && name.Part != part)
        {
            return false;
        }

        var isBare = name is { Subject: Role.Other, Prefix: "" } && (followsAPart || name.Text.Length > 1);
        return isBare || (name.Subject == role && (name.Prefix == prefix || name.Prefix.Length == 0));
    }
}
