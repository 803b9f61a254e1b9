using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Tables;

/// <summary>
/// Settles from a table's first rows what its header leaves open, and refuses what they cannot settle.
/// </summary>
internal sealed class LayoutReview(string name, ColumnSearch search)
{
    private readonly List<Notice> _notices = [];

    private ReferenceSystem System => search.System;

    public Layout Settle(Layout layout)
    {
        var settled = SettlePair(layout);
        if (layout.Map.FurtherPairs.Count == 0)
        {
            return settled;
        }

        ColumnMap Further(ColumnMap pair)
        {
            var map = SettlePair(layout.With(pair)).Map with { Shape = null };
            if (map.Third is null || AreAlike(map.ThirdHeights, settled.Map.ThirdHeights))
            {
                return map;
            }

            _notices.Add(HeightNotices.OthersStay([map.ThirdHeights!.Name]));
            return map with { Third = null };
        }

        // Offsets and a site's own coordinates are headed as positions too, and lie nowhere near the area of use.
        var area = new AreaOfUse(search);
        bool IsPosition(ColumnMap pair) =>
            Points(layout.With(pair)) is var points
            && (points.Count == 0 || points.Exists(area.Holds) || !Points(settled).Exists(area.Holds));

        List<ColumnMap> further = [.. layout.Map.FurtherPairs.Select(Further).Where(IsPosition)];
        if (further.Count == 0)
        {
            return settled.With(settled.Map with { FurtherPairs = [] });
        }

        _notices.Add(
            TableNotices.PairsConverted(further.Prepend(settled.Map).Select(pair => pair.Names[pair.First.Column].Text))
        );
        return settled.With(settled.Map with { FurtherPairs = further }) with { Notices = _notices };
    }

    /// <summary>One plan serves the heights of all pairs, so they must be of one kind and in one unit.</summary>
    private static bool AreAlike(FileHeights? one, FileHeights? other) =>
        (one?.Kind, one?.Unit, one?.Datum, one?.IsDepth) == (other?.Kind, other?.Unit, other?.Datum, other?.IsDepth);

    private Layout SettlePair(Layout layout)
    {
        var map = layout.Map;
        if (map.Ambiguity is { } ambiguity)
        {
            var all =
                search.Target is null || search.Settings.AllPairs
                    ? ""
                    : " --all-pairs converts every pair of coordinates.";
            throw new FileException($"In {name}, {ambiguity}, or name the columns in order with --columns.{all}");
        }

        if (map.IsShapeOnly)
        {
            return layout;
        }

        if (map.Lettering is { } lettering)
        {
            var references = layout.Sample.Select(row => layout.Reader.ReadReference(layout.Start, row));
            var side = references.Select(reference => reference.Side).DefaultIfEmpty().Max();
            return layout with { Notices = [TableNotices.ReferencesRead(lettering.Anchor, side)] };
        }

        if (
            map.IsByLetters
            && System.Horizontal is GridDefinition
            && new AxisLetters(name, search, _notices.Add).XIsNorthing(layout)
        )
        {
            layout = layout.With(map with { First = map.Second, Second = map.First });
        }

        if (System.IsGeographic)
        {
            layout = layout.With(
                map with
                {
                    First = SettleAngle(layout, map.First),
                    Second = SettleAngle(layout, map.Second),
                }
            );
            RefuseIfNotDegrees(Points(layout));
        }

        return layout.With(
            layout.Map with
            {
                Shape = search.Shapes is { } shapes ? FindShapes(layout, shapes) : null,
            }
        ) with
        {
            Notices = [.. layout.Notices, .. _notices],
        };
    }

    private static List<RowValues> Points(Layout layout) =>
        layout.SampleValues().FindAll(values => values.Kind == RowKind.Point);

    /// <summary>
    /// A column of well-known text is in the table's system if it lies where the coordinates beside it do.
    /// </summary>
    private int? FindShapes(Layout layout, IShapeCells shapes)
    {
        var nearby = System.IsGeographic ? 1 : 100_000;
        bool IsBesidePoint(int row, int column)
        {
            var values = layout.Reader.Read(layout.Start, row);

            return values.Kind == RowKind.Point
                && shapes
                    .PointsOf(layout.Start.Text(row, column), out _)
                    .Any(point => double.Hypot(point.First - values.First, point.Second - values.Second) < nearby);
        }

        int? found = null;
        for (var column = 0; column < layout.Reader.Header.Length; column++)
        {
            var firstFilled = layout
                .Sample.Select(row => layout.Start.Text(row, column))
                .FirstOrDefault(text => text.Length > 0);
            if (firstFilled is null || !shapes.Resembles(firstFilled) || layout.Map.CoordinateColumns.Contains(column))
            {
                continue;
            }

            if (found is null && layout.Sample.Any(row => IsBesidePoint(row, column)))
            {
                found = column;
            }
            else if (ColumnName.Read(layout.Reader.Header[column]).Role != Role.Shape)
            {
                _notices.Add(TableNotices.GeometriesStay(layout.Reader.Header[column]));
            }
        }

        return found;
    }

    private void RefuseIfNotDegrees(List<RowValues> points)
    {
        if (
            points.Count > 0
            && points.TrueForAll(point => Math.Abs(point.First) > 1000 || Math.Abs(point.Second) > 1000)
        )
        {
            throw new FileException(
                $"The coordinates in {name} are not degrees, as those of {System} are. "
                    + $"Name their grid, or {System.Horizontal.Id}Geocentric for X, Y and Z."
            );
        }
    }

    private Field SettleAngle(Layout layout, Field field)
    {
        var heading = layout.Map.Names[field.Column];
        var cells = layout.SampleOf(field.Column);
        if (field.Notation == Notation.Unsettled)
        {
            CheckNotPacked(
                heading.Heading,
                cells.FindAll(cell => AngleReader.IsOneNumber(cell) && cell.AsSpan().ContainsAny('.', ','))
            );
            field = field with { Notation = Notation.Decimal };
        }
        else if (
            search.Settings.Angles is not null
            && heading.Notation is not (Notation.Decimal or Notation.Unsettled)
            && heading.Notation != field.Notation
        )
        {
            _notices.Add(TableNotices.AnglesOverruled(heading.Heading));
        }

        if (field.Scale != 1)
        {
            _notices.Add(TableNotices.AngleUnit(heading.Heading, field.Scale));
        }

        // People head a column "Latitude (S)" whether or not they also write the minus.
        var signed = cells.FindAll(AngleReader.StartsWithMinus);
        if (field.Signs == Signs.Reversed && signed.Count > 0)
        {
            if (
                cells.Exists(cell =>
                    char.IsAsciiDigit(cell[0])
                    && !char.IsLetter(cell[^1])
                    && cell.Any(digit => digit is >= '1' and <= '9')
                )
            )
            {
                throw new FileException(
                    $"In {name}, '{heading.Heading}' names one hemisphere, but its values have both signs. "
                        + "Head it plainly, with south and west negative."
                );
            }

            _notices.Add(TableNotices.SignsRepeat(heading.Heading));
            return field with { Signs = Signs.AllNegative };
        }

        return field;
    }

    private void CheckNotPacked(string heading, List<string> numbers)
    {
        if (numbers.Count == 0)
        {
            return;
        }

        if (numbers.TrueForAll(number => AngleReader.Read(number, "NSEW", Notation.Packed, out _) is null))
        {
            throw new FileException(
                $"In {name}, {numbers[0]} under '{heading}' could be DDD.MMSS or decimal degrees. "
                    + "Say which with --angles packed or --angles degrees."
            );
        }

        _notices.Add(TableNotices.NotPacked(heading));
    }
}
