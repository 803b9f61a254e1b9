namespace Datumsmith;

/// <summary>
/// The numbers that a foreign definition gives for a method, gathered under our keys and in our units.
/// </summary>
internal sealed class ForeignValues
{
    private readonly Dictionary<(string Key, int Index), double> _numbers = [];

    /// <summary>The <see cref="ProjForm.Switches"/> that were given. One without a number is NaN.</summary>
    public Dictionary<string, double> Switches { get; } = [];

    /// <summary>That of the definition's datum.</summary>
    public Ellipsoid Ellipsoid { get; init; }

    /// <summary>Whether the method itself makes the grid's first axis point west.</summary>
    public bool IsWesting { get; set; }

    /// <summary>Whether the method itself makes the grid's second axis point south.</summary>
    public bool IsSouthing { get; set; }

    /// <summary>Whether the method itself puts the northing or southing first.</summary>
    public bool IsNorthingFirst { get; set; }

    /// <summary>Why the definition cannot be used, or null.</summary>
    public string? Refusal { get; set; }

    /// <summary>A number that is not given reads as one if it is a factor, and otherwise as zero.</summary>
    public double this[ParameterSpec spec, int index = 0]
    {
        get => Find(spec, index) ?? (spec.QuantityAt(index).Dimension == Dimension.Number ? 1 : 0);
        set => _numbers[(spec.Key, index)] = value;
    }

    public double? Find(ParameterSpec spec, int index = 0) =>
        _numbers.TryGetValue((spec.Key, index), out var number) ? number : null;

    /// <summary>Sets a number unless it is given.</summary>
    public void Assume(ParameterSpec spec, double value, int index = 0) =>
        this[spec, index] = Find(spec, index) ?? value;

    /// <summary>Notes that a false origin was given along westward and southward axes, which ours is not.</summary>
    public void TurnRound()
    {
        IsWesting = true;
        IsSouthing = true;
        this[Declarations.ProjectionKeys.FalseEasting] *= -1;
        this[Declarations.ProjectionKeys.FalseNorthing] *= -1;
    }

    public MethodCall ToCall(MethodSpec method, string? convention = null) =>
        method.Call([
            .. method.Parameters.Select(spec =>
                spec.Shape == ParameterShape.Convention ? convention : (object)Numbers(spec)
            ),
        ]);

    private double[] Numbers(ParameterSpec spec)
    {
        if (spec.Shape != ParameterShape.OneOrTwo)
        {
            return [.. spec.Columns.Select((_, i) => this[spec, i])];
        }

        var first = this[spec];
        var second = Find(spec, 1) ?? first;
        return second == first ? [first] : [first, second];
    }
}
