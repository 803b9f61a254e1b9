using System.Globalization;
using System.Text.RegularExpressions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;
using Datumsmith.Notation;

namespace Datumsmith.Files.Formats.Typed;

/// <summary>
/// One point as a person types it. It becomes a table of one row, so that every rule of tables holds for it.
/// </summary>
internal sealed partial class TypedPoint(Job job) : CellTable(job)
{
    private static readonly NumberFormatInfo DecimalComma = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
    };

    private readonly List<string> _headings = [];
    private readonly List<object?> _cells = [];

    /// <summary>The request's input is the text.</summary>
    public static FileFormat Format { get; } =
        new("typed point", [], Traits.None) { Read = job => [new TypedPoint(job).ReadLayer(() => "point")] };

    protected override string Name => PointText.Quoted(Text);

    protected override string Record => "";

    protected override char Mark => '.';

    private string Text => Job.Request.Input.Trim();

    protected override IEnumerable<CellRow> Rows() => [new(0, [.. _headings]), new(1, [.. _cells])];

    protected override Layout FindLayout(ColumnSearch search)
    {
        var lettering = GridLettering.Of(search.System);
        if (lettering is not null && (search.WantsReferences || lettering.Read(Text).Problem is null))
        {
            Add(lettering.Heading, Text);
        }
        else
        {
            AddCoordinates(WithoutZone(search), search);
        }

        // The row has plain numbers by now.
        return base.FindLayout(search with { Settings = new() });
    }

    private static CoordinateForm FormOf(ReferenceSystem system)
    {
        var axes =
            system.IsGeocentric ? CoordinateAxes.Geocentric
            : system.IsGeographic ? CoordinateAxes.Geographic
            : CoordinateAxes.Projected;
        return new(axes, system.Horizontal.Id, Epsg: 0) { MetresPerUnit = LengthUnits.OfPositions(system) };
    }

    [GeneratedRegex(@"^(zone\s*)?(?<zone>\d{1,2}[a-z]?)[\s,;]+(?<rest>([en]\s*)?\d{4}.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex ZoneFirst();

    /// <summary>A number such as 988,000.5, whose decimal point shows that its commas are no separators.</summary>
    [GeneratedRegex(@"(?<![\d.,])\d{1,3}(,\d{3})+\.\d+(?=\s|,\s|[a-zA-Z;]|$)")]
    private static partial Regex Grouped();

    private void Add(string heading, object cell)
    {
        _headings.Add(heading);
        _cells.Add(cell);
    }

    private string WithoutZone(ColumnSearch search)
    {
        if (ZoneLabel.Of(search.System) is not null && ZoneFirst().Match(Text) is { Success: true, Groups: var parts })
        {
            Add("zone", parts["zone"].Value);
            return parts["rest"].Value;
        }

        return search.Zones.Count == 1
            ? Text
            : throw new FileException(
                $"{Name} has no zone. Put that first, as in \"{ZoneLabel.Of(search.System)} {Text}\", "
                    + $"or name one with --from, such as {search.System}."
            );
    }

    private void AddCoordinates(string text, ColumnSearch search)
    {
        var system = search.System;
        var point = Read(text, system);
        var names = CoordinateNames.Of(system);
        var values = point.Values;

        // Letters settle the order. Without them it is the usual one, unless only the other fits the area.
        var maySwap = !point.HasLetters && !system.IsGeocentric && search.Zones.Count == 1;
        var wasRead = point.Problem is null || Math.Abs(values.First) > 90;
        RowValues[] orders =
        [
            new() { First = values.First, Second = values.Second },
            new() { First = values.Second, Second = values.First },
        ];
        if (maySwap && wasRead && new AreaOfUse(search).Fitting([0, 1], order => [orders[order]]) is [1])
        {
            values = values with { First = values.Second, Second = values.First };
            Job.Note(TableNotices.OrderTaken([names[1], names[0]]));
        }
        else if (point.Problem is not null)
        {
            throw new FileException($"{Name} is not a point in {system}: {$"{point.Subject} {point.Problem}".Trim()}.");
        }

        Add(names[0], values.First);
        Add(names[1], values.Second);
        if (point.HasThird)
        {
            var hasOtherUnit = system.Vertical is { MetresPerUnit: not 1 } || Job.Request.HeightUnit is not null;
            Add(hasOtherUnit && text.EndsWith('m') ? "height_m" : names[2], values.Third);
        }
        else if (system.Vertical?.Id != search.Target?.Vertical?.Id)
        {
            throw new FileException($"{Name} has no height for {system} to {search.Target} to change. Add one.");
        }
    }

    /// <summary>The first reading that works, or else the first.</summary>
    private WrittenPoint Read(string text, ReferenceSystem system)
    {
        var table = Job.Request.Table;
        NumberFormatInfo[] marks = table.DecimalMark switch
        {
            ',' => [DecimalComma],
            '.' => [NumberFormatInfo.InvariantInfo],
            _ => [NumberFormatInfo.InvariantInfo, DecimalComma],
        };
        var style = table.Angles == AngleStyle.Packed && system.IsGeographic ? PointStyle.Packed : PointStyle.General;
        var form = FormOf(system);
        text =
            table.DecimalMark == ',' || system.IsGeographic
                ? text
                : Grouped().Replace(text, number => number.Value.Replace(",", "", StringComparison.Ordinal));
        CoordinateForm[] forms = [form, form with { VerticalId = system.Vertical?.Id }];
        var readings = marks
            .SelectMany(mark => forms.Select(each => new PointReader(each, style).Read(text, mark)))
            .ToList();
        return readings.FirstOrDefault(reading => reading.Problem is null, readings[0]);
    }
}
