using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Tables;

/// <summary>
/// Reads a row's standard deviations. A table without any is exact; in one with some, what is missing is unknown.
/// </summary>
internal static class DeviationReader
{
    /// <summary>Returns the problem, or null.</summary>
    public static string? Read(RowReader reader, RowBlock block, int row, out Deviations deviations)
    {
        deviations = Deviations.Exact;
        if (Array.TrueForAll(reader.Map.Sigmas, sigma => sigma is null))
        {
            return null;
        }

        Span<double> metres = [double.NaN, double.NaN, double.NaN];
        for (var axis = 0; axis < metres.Length; axis++)
        {
            if (reader.Map.SigmaAlong(axis) is not { } field || NumberReader.IsMissing(block.Text(row, field.Column)))
            {
                continue;
            }

            if (reader.Number(block, row, field, "standard deviation", out metres[axis]) is { } problem)
            {
                return problem;
            }

            if (metres[axis] < 0)
            {
                return "a standard deviation is negative";
            }
        }

        // Without their correlations, those of X, Y and Z cannot be turned to east, north and up.
        var largest = Math.Max(metres[0], Math.Max(metres[1], metres[2]));
        deviations = reader.System.IsGeocentric ? new(largest, largest, largest) : new(metres[0], metres[1], metres[2]);
        return null;
    }
}
