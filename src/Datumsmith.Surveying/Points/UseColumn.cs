using Datumsmith.Files.Formats.Text;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Points;

/// <summary>A column headed "use", which says what each common point counts for.</summary>
internal static class UseColumn
{
    public const string Choices = "both, position, height or none";

    /// <summary>Its index, or -1. A column of something else, such as land use, is none.</summary>
    public static int Find(PointTable table)
    {
        var column = Array.FindIndex(
            table.Reader.Header,
            name => name.Trim().Equals("use", StringComparison.OrdinalIgnoreCase)
        );
        return
            column >= 0
            && table
                .Layout.SampleOf(column)
                .Exists(cell => cell.Length > 0 && (Read(cell) is not null || cell is "h" or "H"))
            ? column
            : -1;
    }

    /// <summary>Null for any other word. A lone H could be horizontal or height.</summary>
    public static PointUse? Read(string cell) =>
        string.Concat(cell.Where(char.IsLetterOrDigit)).ToLowerInvariant() switch
        {
            "" or "both" or "hv" or "3d" or "yes" => PointUse.Both,
            "position" or "horizontal" or "hz" or "2d" => PointUse.Position,
            "height" or "vertical" or "level" or "v" or "1d" => PointUse.Height,
            "none" or "no" or "off" or "check" => PointUse.None,
            _ => null,
        };

    /// <summary>What both files allow.</summary>
    public static PointUse Shared(PointUse a, PointUse b) =>
        (a, b) switch
        {
            (PointUse.Both, _) => b,
            (_, PointUse.Both) => a,
            _ => a == b ? a : PointUse.None,
        };
}
