using static Datumsmith.Files.Formats.Dxf.Follow;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>
/// Moves a dimension's defining points. What it draws is in a block, whose entities are moved as the model's are.
/// </summary>
internal static class DimensionMover
{
    private const int Rotated = 0;
    private const int Ordinate = 6;

    /// <summary>False for any other entity, and for a copy that shows another dimension's block at an offset.</summary>
    public static bool HasOwnBlock(DxfRecord entity) =>
        entity.Type is "DIMENSION" or "ARC_DIMENSION" or "LARGE_RADIAL_DIMENSION"
        && (entity.Point(12) ?? default).Plan == 0;

    public static void Move(DxfRecord dimension, EntityMove move)
    {
        var isArc = dimension.Type == "ARC_DIMENSION";
        var kind = (int)dimension.Number(70) & 0x0F;
        move.Apply(dimension, Point, 10, 13, 14, 15, 17)
            .Apply(dimension, OwnPoint, 11)
            .Apply(dimension, isArc ? Point : OwnPoint, 16);
        move.Apply(dimension, isArc ? Radians : Length, 40, 41);

        // The measurement of the two angular kinds is no length.
        if (isArc || kind is not (2 or 5 or Ordinate))
        {
            move.Apply(dimension, Length, 42);
        }

        // The angle belongs among the tags of the linear kinds, after their last point.
        if (
            kind == Rotated
            && dimension.IndexOf(50) < 0
            && move.Turn != 0
            && dimension.Tags.FindLastIndex(tag => tag.Code is 24 or 34) is >= 0 and var last
        )
        {
            dimension.Tags.Insert(last + 1, DxfTag.Of(50, 0));
        }

        move.Apply(dimension, Degrees, 50).TurnAngle(dimension, 51, sign: -1);
    }
}
