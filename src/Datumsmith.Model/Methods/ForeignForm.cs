namespace Datumsmith;

/// <summary>One number of a method as EPSG, ESRI or PROJ knows it.</summary>
/// <param name="Name">Their name for it.</param>
/// <param name="Code">Its EPSG code, or zero.</param>
/// <param name="Ours">The key that holds it here.</param>
/// <param name="Index">Which of that key's numbers it is.</param>
internal sealed record ForeignParameter(string Name, int Code, ParameterSpec Ours, int Index)
{
    /// <summary>Other names that import accepts.</summary>
    public string[] OtherNames { get; init; } = [];

    /// <summary>How many of their units make one of ours.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>The value that our method has built in. Export writes it, and import refuses any other.</summary>
    public double? Fixed { get; init; }

    /// <summary>Export leaves the parameter out of a call that fails this test.</summary>
    public Func<MethodCall, bool>? OnlyIf { get; init; }

    public QuantitySpec Quantity => Ours.QuantityAt(Index);

    public IEnumerable<string> Names => OtherNames.Prepend(Name);

    public double ValueIn(MethodCall call) => Fixed ?? call.Number(Ours, Index) * Factor;
}

/// <summary>A method as EPSG, ESRI or PROJ knows it. One of our methods can have several forms.</summary>
/// <param name="Name">Their name for it.</param>
/// <param name="Parameters">Its parameters, in the order that export writes them.</param>
internal record ForeignForm(string Name, ForeignParameter[] Parameters)
{
    /// <summary>Its EPSG codes. Export writes the first; the others are its twins in other dimensions.</summary>
    public int[] Codes { get; init; } = [];

    /// <summary>Other names that import accepts.</summary>
    public string[] OtherNames { get; init; } = [];

    /// <summary>The sign of its rotations, which EPSG makes part of the method.</summary>
    public string? Convention { get; init; }

    /// <summary>Export passes over this form for a call that fails this test.</summary>
    public Func<MethodCall, bool>? OnlyIf { get; init; }

    public bool IsExported { get; init; } = true;

    public bool IsImported { get; init; } = true;

    /// <summary>
    /// Why it is used only on a sphere, if it is: on an ellipsoid it means something else, or two things.
    /// </summary>
    public string? OnlyOnSphere { get; init; }

    /// <summary>What an import on an ellipsoid says, where other programs compute something else from the same words.</summary>
    public string? Remark { get; init; }

    /// <summary>The version of PROJ that first computes it as we do, if that is a recent one.</summary>
    public string? Since { get; init; }

    /// <summary>Whether we read its file as the agency publishes it, and not only PROJ's copy.</summary>
    public bool ReadsAgencyFile { get; init; }

    /// <summary>Runs on import, after the parameters are read: supplies what the form implies.</summary>
    public Action<ForeignValues>? Complete { get; init; }

    public IEnumerable<string> Names => OtherNames.Prepend(Name);

    /// <summary>Whether export can write a call in this form.</summary>
    public bool Fits(MethodCall call) =>
        IsExported
        && (Convention is null || Convention == call.Word(ParameterSpec.Convention))
        && (OnlyIf is null || OnlyIf(call));

    public bool Suits(Ellipsoid ellipsoid) => OnlyOnSphere is null || ellipsoid.Flattening == 0;

    public IEnumerable<ForeignParameter> ParametersOf(MethodCall call) =>
        Parameters.Where(parameter => parameter.OnlyIf is null || parameter.OnlyIf(call));
}
