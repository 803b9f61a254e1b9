namespace Datumsmith.Methods;

/// <summary>Which of <see cref="IMethod"/>'s members a method has, and how a batch should run them.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    ForwardInHalves = 1,
    InverseInHalves = 2,
    InHalves = ForwardInHalves | InverseInHalves,
    FarForward = 4,
    FarInverse = 8,
    FarPaths = FarForward | FarInverse,

    /// <summary>It spends its time on look-ups, whose overhead a group of two registers shares better.</summary>
    LooksUp = 16,

    /// <summary>It is a search, which lanes cannot share.</summary>
    OneByOne = 32,

    /// <summary>A block may go quicker through a window of its surface.</summary>
    HasWindow = 64,

    /// <summary>It stands for another method in a block, and hands that the points which it refuses.</summary>
    FallsBack = 128,
}
