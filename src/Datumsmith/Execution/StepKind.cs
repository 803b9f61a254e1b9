namespace Datumsmith;

/// <summary>What <see cref="Shortcuts"/> needs to know of a step.</summary>
internal enum StepKind
{
    /// <summary>It may have creases, as a surface has, or depend on the epoch.</summary>
    Other,

    /// <summary>From a grid to latitude and longitude.</summary>
    Unprojection,

    /// <summary>A change of datum by one formula.</summary>
    SmoothShift,

    /// <summary>From latitude and longitude to a grid.</summary>
    Projection,
}
