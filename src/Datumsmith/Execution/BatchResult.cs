namespace Datumsmith;

/// <summary>What became of a batch.</summary>
/// <param name="Count">The number of points.</param>
/// <param name="Failed">How many of them could not be computed, and are now NaN.</param>
public readonly record struct BatchResult(int Count, int Failed);
