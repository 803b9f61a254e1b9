namespace Datumsmith.GridReferences;

/// <summary>A grid reference names a square. This is the point that is taken to stand for it.</summary>
public enum SquarePoint
{
    /// <summary>The middle, which is nearest to wherever in the square the place was.</summary>
    Centre,

    /// <summary>The corner whose coordinates are the reference's own digits.</summary>
    SouthWest,
}
