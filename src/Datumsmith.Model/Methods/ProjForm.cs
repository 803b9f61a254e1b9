namespace Datumsmith;

/// <summary>The coordinates that a PROJ step works on, where they differ from its neighbours' in a pipeline.</summary>
internal enum ProjSpace
{
    /// <summary>Radians, or metres on a plane.</summary>
    Usual,
    Geocentric,
    Degrees,
}

/// <summary>How to make PROJ run a step backwards with the results that we give.</summary>
internal enum ProjInverse
{
    /// <summary>With +inv.</summary>
    Native,

    /// <summary>
    /// PROJ inverts a Helmert set by transposing, which is millimetres off. It inverts an affine step exactly.
    /// </summary>
    AsAffine,

    /// <summary>It cannot.</summary>
    None,
}

/// <summary>One +key=value of a PROJ string.</summary>
internal readonly record struct ProjValue(string Key, double Value);

/// <summary>
/// A method as a step of PROJ. Export adds the file, the convention and the ellipsoid where it has them.
/// </summary>
/// <param name="Name">What follows +proj=.</param>
/// <param name="Parameters">Its keys.</param>
internal sealed record ProjForm(string Name, ForeignParameter[] Parameters) : ForeignForm(Name, Parameters)
{
    public ProjSpace Space { get; init; }

    public ProjInverse Inverse { get; init; }

    /// <summary>Whether PROJ's forward direction is our inverse.</summary>
    public bool IsOtherWay { get; init; }

    /// <summary>The keys that PROJ needs and we work out, from a call and its source and target ellipsoids.</summary>
    public Func<MethodCall, Ellipsoid, Ellipsoid, ProjValue[]>? Derived { get; init; }

    /// <summary>The key that names the method's file.</summary>
    public string? FileKey { get; init; }

    /// <summary>A key without a value, which tells this form from another of the same name.</summary>
    public string? Marker { get; init; }

    /// <summary>Words that end the step, whatever its parameters.</summary>
    public string? Ending { get; init; }

    /// <summary>
    /// Keys that stand for no parameter of ours. Import hands them to <see cref="ForeignForm.Complete"/>.
    /// </summary>
    public string[] Switches { get; init; } = [];
}
