using System.Runtime.CompilerServices;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>The columns of a converted table. The results take the places of the old coordinates.</summary>
internal sealed class OutputLayout
{
    private readonly Layout _input;
    private readonly ReferenceSystem _from;
    private readonly ReferenceSystem _to;
    private readonly bool _keepsHeights;
    private readonly OutputHeadings _headings;
    private readonly Dictionary<int, int> _extras = [];
    private readonly bool _writesZones;
    private readonly GridLettering? _lettering;

    /// <summary>Whether the input's zone column gives way to the zones of the results, or to nothing.</summary>
    private readonly bool _replacesZones;

    /// <summary>Whether the input's zone column names the one source zone, and the target is another system.</summary>
    private readonly bool _hasStaleZones;

    public OutputLayout(Layout input, Converter converter, bool keepsLayout)
    {
        _input = input;
        _from = converter.From.Zones[0];
        _to = converter.To.Zones[0];
        _keepsHeights = converter.KeepsHeights;
        _headings = new(input, converter, keepsLayout);
        for (var i = 0; i < converter.Extras.Count; i++)
        {
            _extras[converter.Extras[i].Index] = i;
        }

        _writesZones = converter.To.Family is not null;
        _lettering = converter.Lettering;
        KeepsLayout = keepsLayout;
        TargetZone = _writesZones ? null : ZoneLabel.Of(_to);

        var namesOwnZone = Map.Zone is { } zone && SourceZones.NamesOwnZone(_from, input.SampleOf(zone.Column));
        _replacesZones = converter.From.Family is not null || (keepsLayout && _writesZones && namesOwnZone);
        _hasStaleZones = namesOwnZone && !_writesZones && ZoneLabel.Of(_from) != TargetZone;

        if (
            Map.FurtherPairs.Count > 0
            && (_writesZones || _lettering is not null || (_to.IsGeocentric && !_from.IsGeocentric))
        )
        {
            throw new FileException("--all-pairs needs one grid, or latitude and longitude, as the target.");
        }

        InputWidth = Math.Max(input.Reader.Header.Length, Map.CoordinateColumns.Max() + 1);
        List<OutputColumn> columns = [];
        for (var column = 0; column < InputWidth; column++)
        {
            columns.AddRange(InPlaceOf(column));
        }

        if (keepsLayout)
        {
            columns.AddRange(Additions());
        }

        if (converter.AddsUncertainty)
        {
            AddDeviations(columns);
        }

        if (converter.Factors is not null)
        {
            AddFactors(columns);
        }

        Columns = [.. columns];
        Headings = _headings.Of(Columns, Notices);
    }

    /// <summary>Whether each result stands in the column of the coordinate that points the same way.</summary>
    public bool KeepsLayout { get; }

    /// <summary>How many of the input's columns are accounted for. A row's further cells follow as they are.</summary>
    public int InputWidth { get; }

    public OutputColumn[] Columns { get; }

    /// <summary>The new heading of each column, or null where it keeps its own.</summary>
    public string?[] Headings { get; }

    /// <summary>The label of the target, if it is one zone.</summary>
    public string? TargetZone { get; }

    /// <summary>What a height is multiplied by, to be in the unit that its heading says.</summary>
    public double HeightScale => _headings.HeightScale;

    public List<Notice> Notices { get; } = [];

    private ColumnMap Map => _input.Map;

    /// <summary>A heading, whether it is new or the input's.</summary>
    public string NameOf(int column) =>
        Headings[column] ?? _input.Reader.Header.ElementAtOrDefault(Columns[column].Source) ?? "";

    /// <summary>
    /// Whether a cell in a column of results stays as it is: a missing height, or a zone of some other kind.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool LeavesCell(OutputColumn column, RowBlock block, int row, in FilePoint point) =>
        column.Pair > 0 && point.Problem is FurtherPair.Empty ? true
        : column.Content == Content.Third ? !point.HasHeight && point.Problem is null
        : column.Content == Content.NewZone
            && (point.Problem is not null || !NamesOldZone(block.Text(row, column.Source)));

    private bool NamesOldZone(string cell) => _replacesZones || SourceZones.NamesOwnZone(_from, [cell]);

    private OutputColumn[] InPlaceOfFurther(int column, int pair)
    {
        var map = Map.Pair(pair);
        if (column == map.First.Column || column == map.Second.Column)
        {
            return Array.ConvertAll(InPlaceOfPosition(column, map), each => each with { Pair = pair });
        }

        if (column == map.Third?.Column)
        {
            return [_keepsHeights ? new(Content.Copy, column) : new(Content.Third, column) { Pair = pair }];
        }

        return [];
    }

    private OutputColumn[] InPlaceOf(int column)
    {
        for (var pair = 1; pair <= Map.FurtherPairs.Count; pair++)
        {
            if (Map.Pair(pair).CoordinateColumns.Contains(column))
            {
                return InPlaceOfFurther(column, pair);
            }
        }

        // A reference says less than coordinates do, and names its own system. So each is added beside the other.
        var isStart = column == Math.Min(Map.First.Column, Map.Second.Column);
        var isReference = Map.Lettering is not null && isStart;
        if (_lettering is not null || isReference)
        {
            return isStart && !KeepsLayout ? [.. Beside(), new(Content.Copy, column)] : [new(Content.Copy, column)];
        }

        if (column == Map.Shape)
        {
            return [new(Content.Shape, column)];
        }

        if (column == Map.First.Column || column == Map.Second.Column)
        {
            return InPlaceOfPosition(column, Map);
        }

        if (column == Map.Third?.Column)
        {
            return [new(_keepsHeights ? Content.Copy : Content.Third, column)];
        }

        if (_extras.TryGetValue(column, out var extra))
        {
            return [new(Content.Extra, column) { Extra = extra }];
        }

        if (Map.Zone is { } zone && zone.Columns.Contains(column) && (_replacesZones || _hasStaleZones))
        {
            return InPlaceOfZone(column, isLetter: column != zone.Column);
        }

        // An angle's minutes, seconds and hemisphere go with its degrees.
        return Map.CoordinateColumns.Contains(column) ? [] : [new(Content.Copy, column)];
    }

    /// <summary>The results that are added where the input or the output has grid references.</summary>
    private List<OutputColumn> Beside()
    {
        if (_lettering is not null)
        {
            return [new(Content.Reference)];
        }

        List<OutputColumn> added = [new(Content.First), new(Content.Second)];
        if (_writesZones)
        {
            added.Insert(0, new(Content.Zone));
        }

        if (_to.IsGeocentric && Map.Third is null)
        {
            added.Add(new(Content.Third));
        }

        return added;
    }

    private OutputColumn[] InPlaceOfPosition(int column, ColumnMap map)
    {
        if (KeepsLayout)
        {
            // Latitude comes first, but points the way of the northing.
            var turns = _from.IsGeographic != _to.IsGeographic && !_from.IsGeocentric && !_to.IsGeocentric;
            return [new((column == map.First.Column) != turns ? Content.First : Content.Second, column)];
        }

        // The results stand in the order that they are named, whichever came first in the input.
        if (column == Math.Min(map.First.Column, map.Second.Column))
        {
            return _writesZones && !_replacesZones
                ? [new(Content.Zone), new(Content.First, column)]
                : [new(Content.First, column)];
        }

        return _to.IsGeocentric && Map.Third is null
            ? [new(Content.Second, column), new(Content.Third)]
            : [new(Content.Second, column)];
    }

    private OutputColumn[] InPlaceOfZone(int column, bool isLetter)
    {
        if (_writesZones)
        {
            return isLetter ? [] : [new(Content.Zone, column)];
        }

        if (TargetZone is not null && (KeepsLayout || !_replacesZones))
        {
            return [new(isLetter ? Content.Copy : Content.NewZone, column)];
        }

        if (_replacesZones && !KeepsLayout)
        {
            return [];
        }

        Notices.Add(TableNotices.ZoneStays(Map.Names[column].Heading, _to));
        return [new(Content.Copy, column)];
    }

    /// <summary>Where the layout is kept, a result that has no column gets one at the end.</summary>
    private List<OutputColumn> Additions()
    {
        var added = _lettering is null && Map.Lettering is null ? Missing() : Beside();

        if (added.Count > 0 && !_input.HasHeader)
        {
            throw new FileException(
                "The layout cannot be kept: it has no column for the "
                    + $"{_headings.StandardName(added[0].Content)} of the "
                    + "result. Name a target that needs none."
            );
        }

        return added;
    }

    /// <summary>
    /// Each takes the place of the input's own for that direction, which would be stale. The others go last.
    /// </summary>
    private void AddDeviations(List<OutputColumn> columns)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            var own =
                Map.SigmaAlong(axis) is { } field && Map.Names[field.Column].Subject != Role.Other
                    ? field.Column
                    : OutputColumn.Added;
            var place = columns.IndexOf(new(Content.Copy, own));
            if (place >= 0)
            {
                columns[place] = new(Content.EastDeviation + axis, own);
            }
            else if (KeepsLayout && !_input.HasHeader)
            {
                throw new FileException("The layout cannot be kept: it has no columns for --uncertainty.");
            }
            else
            {
                columns.Add(new(Content.EastDeviation + axis));
            }
        }
    }

    /// <summary>Each takes the place of a column of its name, which would be stale. The others go last.</summary>
    private void AddFactors(List<OutputColumn> columns)
    {
        if (KeepsLayout && !_input.HasHeader)
        {
            throw new FileException(
                "The layout cannot be kept: it has no columns for --factors. Name its columns in words, "
                    + "as in --columns point,northing,easting,level, and leave out any --keep-layout."
            );
        }

        foreach (var (i, heading) in FactorPlan.Headings.Index())
        {
            var own = Array.IndexOf(_input.Reader.Header, heading);
            if (columns.IndexOf(new(Content.Copy, own)) is var place and >= 0)
            {
                columns[place] = new(Content.ScaleFactor + i, own);
            }
            else
            {
                columns.Add(new(Content.ScaleFactor + i));
            }
        }
    }

    private List<OutputColumn> Missing()
    {
        List<OutputColumn> missing = [];
        if (_to.IsGeocentric && Map is { Third: null, IsShapeOnly: false })
        {
            missing.Add(new(Content.Third));
        }

        if (_writesZones && !_replacesZones)
        {
            missing.Add(new(Content.Zone));
        }

        return missing;
    }
}
