namespace Datumsmith.Files.Converting;

/// <summary>What goes in a cell of the output.</summary>
internal enum Content
{
    First,
    Second,
    Third,

    /// <summary>The zone that the converter chose for the point.</summary>
    Zone,

    /// <summary>The target's one zone, in a cell that named the source's.</summary>
    NewZone,

    /// <summary>The result as a grid reference.</summary>
    Reference,

    /// <summary>The result's standard deviations.</summary>
    EastDeviation,
    NorthDeviation,
    UpDeviation,

    /// <summary>How the grid stands to the ground at the point.</summary>
    ScaleFactor,
    HeightFactor,
    CombinedFactor,
    Convergence,

    /// <summary>A further level, or a bearing.</summary>
    Extra,

    /// <summary>Well-known text.</summary>
    Shape,

    /// <summary>A cell of the input, as it was.</summary>
    Copy,
}

/// <summary>A column of the output.</summary>
/// <param name="Content">What it holds.</param>
/// <param name="Source">The input's column that it copies or replaces, or <see cref="Added"/>.</param>
internal readonly record struct OutputColumn(Content Content, int Source = OutputColumn.Added)
{
    public const int Added = -1;

    /// <summary>Which of the converter's extras it is, if it is one.</summary>
    public int Extra { get; init; }

    /// <summary>Which pair of coordinates it belongs to, where the table's first is 0.</summary>
    public int Pair { get; init; }

    public bool IsFactor => Content is >= Content.ScaleFactor and <= Content.Convergence;
}
