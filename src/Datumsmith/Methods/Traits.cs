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
}
