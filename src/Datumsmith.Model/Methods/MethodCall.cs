namespace Datumsmith;

/// <summary>A method with its parameters.</summary>
/// <param name="Method">The method's name in YAML.</param>
/// <param name="Parameters">Every parameter, defaults included.</param>
/// <param name="Inverse">Whether it runs backwards.</param>
public sealed record MethodCall(string Method, ValueList<Parameter> Parameters, bool Inverse = false)
{
    internal MethodSpec Spec =>
        MethodTable.Find(Method) ?? throw new InvalidOperationException($"There is no method '{Method}'.");

    internal bool HasFile => Has(ParameterSpec.File);

    /// <summary>Whether it is a shift by nothing. Zeros between two ellipsoids still change the coordinates.</summary>
    internal bool IsNull =>
        Spec is { Signature: Signature.DatumShift or Signature.HeightShift, Ellipsoids: Ellipsoids.None }
        && !HasFile
        && Parameters.All(parameter => parameter.Values.All(value => value == 0));

    /// <summary>The names that its file is published under.</summary>
    internal ValueList<string> FileNames => this[ParameterSpec.File.Key].Printed;

    /// <summary>The parameter with this YAML key.</summary>
    public Parameter this[string key] =>
        Array.Find(Parameters.Items, parameter => parameter.Key == key)
        ?? throw new KeyNotFoundException($"{Method} has no {key}.");

    /// <inheritdoc/>
    public override string ToString()
    {
        var name = Inverse ? $"inverse {Method}" : Method;
        if (Parameters.Count == 0)
        {
            return name;
        }

        var shown = Parameters.Where(parameter =>
            parameter.Printed.Count > 0 && parameter.Key != ParameterSpec.Checksum.Key
        );
        return $"{name}: {string.Join("; ", shown.Select(InWords))}";
    }

    internal bool Has(ParameterSpec spec) => Array.Exists(Parameters.Items, parameter => parameter.Key == spec.Key);

    internal string Word(ParameterSpec spec) => this[spec.Key].Printed[0];

    internal ValueList<double> Numbers(ParameterSpec spec) => this[spec.Key].Values;

    /// <summary>One number of a key. Where one or two may be given, a single one stands for both.</summary>
    internal double Number(ParameterSpec spec, int index = 0)
    {
        var numbers = Numbers(spec);
        return numbers[spec.Shape == ParameterShape.OneOrTwo && numbers.Count == 1 ? 0 : index];
    }

    private static string InWords(Parameter parameter)
    {
        // A regression's or a regional set's table is too long for a sentence.
        const int MostShown = 4;
        return parameter.Printed.Count > MostShown
            ? $"{parameter.Key} ({parameter.Printed.Count} values)"
            : $"{parameter.Key} {parameter.Printed}";
    }
}

/// <summary>One parameter of a method.</summary>
/// <param name="Key">Its key in YAML.</param>
/// <param name="Printed">Each value as the definition prints it.</param>
/// <param name="Values">
/// Each number in metres, degrees, arc-seconds or parts per million, as the method takes it.
/// </param>
public sealed record Parameter(string Key, ValueList<string> Printed, ValueList<double> Values)
{
    /// <summary>A parameter with one number.</summary>
    public Parameter(string key, string printed, double value)
        : this(key, [printed], [value]) { }
}
