using Datumsmith.Files.Converting;
using static Datumsmith.Files.Formats.Dxf.Follow;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Moves a multileader, whose codes mean other things at each depth of its braces.</summary>
internal static class MultiLeaderMover
{
    private const int MatrixCode = 47;
    private const int MatrixSize = 16;

    private enum Depth
    {
        Outside,
        Context,
        Leader,
        Line,
    }

    public static void Move(DxfRecord leader, EntityMove move)
    {
        var depth = Depth.Outside;
        for (var i = 0; i < leader.Tags.Count; i++)
        {
            var tag = leader.Tags[i];
            depth = (tag.Code, tag.Text) switch
            {
                (300, "CONTEXT_DATA{") or (303, "}") => Depth.Context,
                (302, "LEADER{") or (305, "}") => Depth.Leader,
                (304, "LEADER_LINE{") when depth == Depth.Leader => Depth.Line,
                (301, "}") => Depth.Outside,
                _ => depth,
            };
            if ((depth, tag.Code) is (Depth.Context, 16) or (Depth.Outside, 10))
            {
                // The scale of a block that it shows.
                leader.SetPointAt(i, leader.PointAt(i) * move.Similarity.Scale);
            }
            else if (MeaningOf(depth, tag.Code) is { } follow)
            {
                move.ApplyAt(leader, i, follow);
            }
        }

        if (leader.Tags.FindAll(tag => tag.Code == MatrixCode) is { Count: MatrixSize } matrix)
        {
            MoveMatrix(matrix, move);
        }

        // Its cached picture would show it in the old place. A program draws it anew without one.
        var data = leader.Tags.FindIndex(tag => tag is { Code: 100, Text: "AcDbMLeader" });
        var picture = leader.Tags.Take(data).Where(tag => tag.Code is 92 or 160 or 310).ToHashSet();
        leader.Tags.RemoveAll(picture.Contains);
    }

    private static Follow? MeaningOf(Depth depth, int code) =>
        (depth, code) switch
        {
            (Depth.Context, 10 or 12 or 15 or 110) or (Depth.Leader, 10 or 12 or 13) or (Depth.Line, 10 or 11 or 12) =>
                Point,
            (Depth.Context, 11 or 13 or 14 or 111 or 112) or (Depth.Leader, 11) => Direction,


            (Depth.Context, 40 or 41 or 43 or 44 or 140 or 142 or 143 or 144 or 145)
            or
            (Depth.Leader, 40)
            or (Depth.Outside, 45) => Length,
            (Depth.Context, 42 or 46) or (Depth.Outside, 43) => Radians,
            _ => null,
        };

    /// <summary>
    /// The matrix places that block. It is written by rows, and its columns are three axes and an origin.
    /// </summary>
    private static void MoveMatrix(List<DxfTag> matrix, EntityMove move)
    {
        for (var column = 0; column < 4; column++)
        {
            var (x, y, z) = (matrix[column], matrix[4 + column], matrix[8 + column]);
            (x.Number, y.Number, z.Number) = move.Moved(
                new(x.Number, y.Number, z.Number),
                column == 3 ? Point : Vector
            );
        }
    }
}
