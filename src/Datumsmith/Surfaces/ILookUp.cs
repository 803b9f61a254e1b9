namespace Datumsmith.Surfaces;

/// <summary>A rule for the values between a lattice's nodes.</summary>
internal interface ILookUp<T>
    where T : struct, ILane<T>
{
    /// <summary>Sets the values of some lanes, which are inside the lattice, with NaN for no data.</summary>
    void Sample(Lattice lattice, in T row, in T column, int lanes, ref Point<T> values);
}
