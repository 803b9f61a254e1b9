namespace Datumsmith;

/// <summary>What a method takes and gives.</summary>
internal enum Signature
{
    /// <summary>Latitude and longitude to the same.</summary>
    DatumShift,

    /// <summary>Latitude and longitude to a plane.</summary>
    Projection,

    /// <summary>One plane to another.</summary>
    Plane,

    /// <summary>An ellipsoidal height to a gravity-related one.</summary>
    Geoid,

    /// <summary>One gravity-related height to another.</summary>
    HeightShift,

    /// <summary>Routes add it themselves. YAML cannot name it.</summary>
    Implied,
}

/// <summary>Which ellipsoids a method's constructor takes before its keys.</summary>
internal enum Ellipsoids
{
    None,
    Source,
    SourceAndTarget,
}

/// <summary>What a method does to the third coordinate.</summary>
internal enum HeightEffect
{
    /// <summary>It comes out as it went in.</summary>
    Keeps,

    /// <summary>It is taken as an ellipsoidal height, and moves with the position.</summary>
    Shifts,

    /// <summary>It moves if the method's file has vertical values.</summary>
    DependsOnFile,

    /// <summary>It becomes another kind of height, or a geocentric Z.</summary>
    Converts,
}

/// <summary>A method's row in docs/methods.md. Numbers in brackets are the sources listed there.</summary>
internal sealed record ManualEntry(string Formula, string Range, string Accuracy);

/// <summary>
/// The declaration of a method: all that is known about it apart from its arithmetic. Reading, checking, emitting,
/// import, export, the schema and the manual's tables follow from it.
/// </summary>
/// <param name="Name">Its name in YAML.</param>
/// <param name="Struct">Its struct in Datumsmith.Methods, whose constructor takes the keys in camel case.</param>
/// <param name="Signature">What it takes and gives.</param>
internal sealed record MethodSpec(string Name, string Struct, Signature Signature)
{
    public Ellipsoids Ellipsoids { get; init; }

    public ParameterSpec[] Parameters { get; init; } = [];

    /// <summary>A last argument in C#, where two methods share a struct.</summary>
    public string? Variant { get; init; }

    public required HeightEffect Heights { get; init; }

    /// <summary>Whether it needs an epoch.</summary>
    public bool IsTimed { get; init; }

    /// <summary>Whether it only gives a datum's places other angles, so that both its ends are that datum.</summary>
    public bool IsConversion { get; init; }

    /// <summary>For a series in the flattening: the least 1/f for which it holds.</summary>
    public double? LeastInverseFlattening { get; init; }

    /// <summary>Whether its file lists further files, which a download must fetch too.</summary>
    public bool HasComponentFiles { get; init; }

    /// <summary>Whether seven Helmert parameters, as TOWGS84 has them, say all that it does.</summary>
    public bool IsHelmertSet { get; init; }

    /// <summary>Its forms in the EPSG dataset and in WKT 2. Export takes the first that fits.</summary>
    public ForeignForm[] Epsg { get; init; } = [];

    /// <summary>Its forms in WKT 1. Export takes the first that fits.</summary>
    public ForeignForm[] Esri { get; init; } = [];

    /// <summary>Its forms in PROJ strings. Export takes the first that fits.</summary>
    public ProjForm[] Proj { get; init; } = [];

    /// <summary>What an export warns of, where PROJ reads the method and computes it otherwise.</summary>
    public string? InProj { get; init; }

    /// <summary>What a route's user is told where it runs backwards, if its agency's inverse is not exact.</summary>
    public string? InReverse { get; init; }

    public required ManualEntry Manual { get; init; }

    /// <summary>A call whose numbers print with every digit.</summary>
    /// <param name="arguments">For each key in order, a word, a number or several numbers, in their base units.</param>
    public MethodCall Call(params object?[] arguments) =>
        new(Name, [.. Parameters.Select((spec, i) => ToParameter(spec, arguments.ElementAtOrDefault(i)))]);

    private static Parameter ToParameter(ParameterSpec spec, object? argument) =>
        argument switch
        {
            null => new(spec.Key, [], []),
            string word => new(spec.Key, [word], []),
            string[] words => new(spec.Key, [.. words], []),
            double number => ToParameter(spec, [number]),
            double[] numbers => ToParameter(spec, new ValueList<double>((double[])numbers.Clone())),
            IEnumerable<double> numbers => ToParameter(spec, [.. numbers]),
            _ => throw new ArgumentException(
                $"'{spec.Key}' cannot take a {argument.GetType().Name}.",
                nameof(argument)
            ),
        };

    private static Parameter ToParameter(ParameterSpec spec, ValueList<double> numbers)
    {
        var printed = new string[numbers.Count];
        for (var i = 0; i < printed.Length; i++)
        {
            printed[i] = NumberText.Exact(numbers[i], spec.QuantityAt(i).BaseUnit);
        }

        return new(spec.Key, new(printed), numbers);
    }
}
