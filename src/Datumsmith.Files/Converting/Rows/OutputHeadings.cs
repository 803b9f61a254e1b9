using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Names the columns of a converted table, so that each heading is true of its numbers and none comes twice.
/// </summary>
internal sealed class OutputHeadings(Layout input, Converter converter, bool keepsLayout)
{
    private readonly ReferenceSystem _from = converter.From.Zones[0];
    private readonly ReferenceSystem _to = converter.To.Zones[0];
    private readonly HeightHeading _height = new(converter, input, keepsLayout);

    /// <summary>What a height is multiplied by, to be in the unit that its heading says.</summary>
    public double HeightScale => _height.Scale.ToFile;

    private ColumnMap Map => input.Map;

    /// <summary>The new heading of each column, or null where it keeps its own.</summary>
    /// <param name="columns">Those of the output.</param>
    /// <param name="notices">Gains one for each column that gives up its name.</param>
    public string?[] Of(OutputColumn[] columns, List<Notice> notices)
    {
        var results = Array.ConvertAll(
            columns,
            column => column.Content == Content.Copy ? null : ResultHeading(column)
        );
        var taken = results
            .Where((_, i) => columns[i].Content != Content.Extra)
            .OfType<string>()
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. results.Select(
                (result, i) =>
                    columns[i].Content is Content.Copy or Content.Extra
                        ? KeptApart(columns[i], result, columns, taken, notices)
                        : result
            ),
        ];
    }

    public string StandardName(Content result, int pair = 0)
    {
        if (result == Content.Reference)
        {
            return converter.Lettering!.Heading;
        }

        if (result == Content.Zone)
        {
            return "zone";
        }

        if (result is >= Content.EastDeviation and <= Content.UpDeviation)
        {
            return $"sd_{"enh"[result - Content.EastDeviation]}";
        }

        // No code says the unit of a site's own grid.
        var isOnSite =
            _to.Horizontal is GridDefinition
            {
                IsProjects: true,
                Steps: not [{ Spec.Signature: Signature.Projection }]
            };
        var name =
            result == Content.Third
                ? _height.StandardName
                : LengthUnits.Named(
                    CoordinateNames.Of(_to)[(int)result],
                    isOnSite ? LengthUnits.OfPositions(_to) : 1,
                    _to
                );
        return Map.Pair(pair).Prefix switch
        {
            "" => name,
            var number when number.All(char.IsAsciiDigit) => $"{name}_{number}",
            var prefix => $"{prefix}_{name}",
        };
    }

    private string? ResultHeading(OutputColumn column)
    {
        if (column.IsFactor)
        {
            return FactorPlan.Headings[column.Content - Content.ScaleFactor];
        }

        if (column.Content == Content.Extra)
        {
            return converter.Extras[column.Extra] is LevelColumn level
                ? _height.Restated(level.Name, level.Scale.Unit)
                : null;
        }

        if (column is { Content: Content.Third, Source: not OutputColumn.Added } && _height.TryRestate(out var heading))
        {
            return heading is null || column.Pair == 0
                ? heading
                : _height.Restated(Map.Names[column.Source].Heading, _height.Scale.Unit);
        }

        var staysTrue = column switch
        {
            { Source: OutputColumn.Added } or { Content: >= Content.EastDeviation and <= Content.UpDeviation } => false,
            { Content: Content.NewZone or Content.Shape } => true,
            { Content: Content.Third } => false,
            { Content: Content.Zone } => keepsLayout,
            _ => keepsLayout
                && _from.IsGeographic == _to.IsGeographic
                && _from.IsGeocentric == _to.IsGeocentric
                && IsTrueOfTarget(Map.Names[column.Source]),
        };
        return staysTrue ? null : StandardName(column.Content, column.Pair);
    }

    /// <summary>Whether a position's heading says nothing but what it is, and perhaps the target's unit.</summary>
    private bool IsTrueOfTarget(ColumnName name)
    {
        var unit = (_to.Horizontal as GridDefinition)?.MetresPerUnit ?? 1;
        var own = name.Own ?? name;
        var isPlain = own.Words.All(word =>
            word is "deg" or "degrees"
            || (!_to.IsGeographic && HeaderWords.MetresIn(word) > 0)
            || own.Prefix.Contains(word, StringComparison.Ordinal)
        );

        // Which way x points differs from grid to grid.
        var isOpen = Map.IsByLetters && (Map.Names[Map.First.Column].Subject == Role.Y);
        return isPlain && !isOpen && own.Subject == name.Subject && ColumnFinder.Scale(own, unit) == 1;
    }

    /// <summary>
    /// A column of the input gives way to a result of the same name, and a restated level to any other.
    /// </summary>
    private string? KeptApart(
        OutputColumn column,
        string? newName,
        OutputColumn[] columns,
        HashSet<string> taken,
        List<Notice> notices
    )
    {
        var name = newName ?? input.Reader.Header.ElementAtOrDefault(column.Source) ?? "";
        if (column.Content == Content.Extra && (newName is not null || taken.Contains(name)))
        {
            var free = name;
            for (var number = 2; taken.Contains(free) || IsKeptHeading(free, columns); number++)
            {
                free = $"{name}_{number}";
            }

            taken.Add(free);
            return free;
        }

        if (!taken.Contains(name))
        {
            return newName;
        }

        notices.Add(TableNotices.ColumnRenamed(name));
        return "input_" + name;
    }

    private bool IsKeptHeading(string name, OutputColumn[] columns) =>
        Array.Exists(
            columns,
            column =>
                name.Equals(input.Reader.Header.ElementAtOrDefault(column.Source), StringComparison.OrdinalIgnoreCase)
                && (column.Content == Content.Copy || ResultHeading(column) is null)
        );
}
