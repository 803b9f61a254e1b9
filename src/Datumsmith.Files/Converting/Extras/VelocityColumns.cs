using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>One component of the points' own velocities.</summary>
/// <param name="Index">Its place among the file's columns.</param>
/// <param name="Name">Its heading.</param>
/// <param name="Heading">What that says.</param>
internal sealed record VelocityColumn(int Index, string Name, VelocityHeading Heading) : ResultColumn(Index, Name)
{
    /// <summary>To a hundredth of a millimetre a year.</summary>
    public override object? Of(in FilePoint point, OutputStyle style)
    {
        if (point.Velocity is not { Value: var (first, second, third, _) } own || (Heading.Axis == 2 && !own.HasThird))
        {
            return null;
        }

        var value =
            (
                Heading.Axis switch
                {
                    0 => first,
                    1 => second,
                    _ => third,
                }
            ) / Heading.MetresPerYear;
        return style.FullPrecision
            ? value
            : Math.Round(value, 5 + (int)Math.Round(Math.Log10(Heading.MetresPerYear))) + 0.0;
    }
}

/// <summary>A table's columns of velocities: east, north and perhaps up; or X, Y and Z.</summary>
internal sealed class VelocityColumns
{
    private VelocityColumns(List<VelocityColumn> columns) => Columns = columns;

    public IReadOnlyList<VelocityColumn> Columns { get; }

    /// <summary>Null if the file has none that can be used. A notice then says why those that look so cannot.</summary>
    public static VelocityColumns? Find(FileContents contents, out Notice? doubt)
    {
        List<VelocityColumn> found =
        [
            .. from other in contents.Others
            let heading = VelocityHeading.Read(other.Name.Text)
            where heading is not null
            select new VelocityColumn(other.Index, other.Name.Text, heading),
        ];
        doubt = null;
        if (found.Count < 2)
        {
            return null;
        }

        // A table that has both kinds keeps its X, Y and Z as they are.
        var isGeocentric = found.TrueForAll(column => column.Heading.IsGeocentric);
        var columns = found.FindAll(column => column.Heading.IsGeocentric == isGeocentric);
        var axes = columns.Select(column => column.Heading.Axis).Order().ToList();
        var cause =
            !contents.HasColumns || contents.HasOnlyShapes ? "only a table of points can have its own"
            : axes is not [0, 1, 2] && (isGeocentric || axes is not [0, 1])
                ? "one is needed for each of east and north, or of X, Y and Z"
            : columns.Exists(column => column.Heading.MetresPerYear == 0)
                ? $"their headings have no unit. If they are the ground's, add one, as in '{columns[0].Name} (mm/yr)'"
            : null;
        var unused = cause is null ? found.Except(columns).ToList() : found;
        doubt =
            unused.Count == 0
                ? null
                : RunNotices.VelocitiesUnused(unused.Select(column => column.Name), cause ?? "others are");
        return cause is null ? new(columns) : null;
    }

    /// <summary>A row whose horizontal components are all missing has none. Returns the problem, or null.</summary>
    public string? Read(RowBlock block, int row, char mark, out PointVelocity? velocity)
    {
        velocity = null;
        double[] values = [double.NaN, double.NaN, double.NaN];
        foreach (var (index, name, heading) in Columns)
        {
            var cell = block.Text(row, index);
            var problem = NumberReader.Length(cell, mark, out var value);
            if (problem is null ? NumberReader.IsNoData(value) : NumberReader.IsMissing(cell))
            {
                continue;
            }

            values[heading.Axis] = value * heading.MetresPerYear;
            problem ??=
                Math.Abs(values[heading.Axis]) <= Velocity.MaxSpeed
                    ? null
                    : "is over a metre a year, which no ground moves at";
            if (problem is not null)
            {
                return RowReader.Describe(name, cell, problem);
            }
        }

        var isGeocentric = Columns[0].Heading.IsGeocentric;
        var hasThird = !double.IsNaN(values[2]);
        if (double.IsNaN(values[0] + values[1]) || (isGeocentric && !hasThird))
        {
            return Array.TrueForAll(values, double.IsNaN) ? null : "the velocity lacks a component";
        }

        velocity = new(new(values[0], values[1], hasThird ? values[2] : 0, isGeocentric), hasThird);
        return null;
    }
}
