using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>The families of names that other programs give to methods.</summary>
internal enum Dialect
{
    /// <summary>WKT 2, PROJJSON and the EPSG dataset.</summary>
    Epsg,

    /// <summary>WKT 1, as ESRI and GDAL write it.</summary>
    Wkt1,
    Proj,
}

/// <summary>A parameter that a definition gives.</summary>
/// <param name="Name">Its name there.</param>
/// <param name="As">Its value in our base unit, once its kind is known.</param>
internal sealed record GivenValue(string Name, Func<QuantitySpec, double> As);

/// <summary>
/// A projection as a foreign definition gives it. Every parameter is used, or has no effect, or is refused by name.
/// </summary>
internal sealed class ForeignProjection(
    string name,
    Dialect dialect,
    IReadOnlyList<GivenValue> given,
    Ellipsoid ellipsoid
)
{
    private static readonly QuantitySpec AnyAngle = new(Dimension.Angle, 360);

    /// <summary>What is to be said of the form that <see cref="ToGrid"/> took.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>A grid with no id or datum yet.</summary>
    public GridDefinition ToGrid(double metresPerUnit, PlaneAxes axes)
    {
        // Several of our methods can answer to one name. The first that takes all the parameters is meant.
        string? refusal = null;
        foreach (var (method, form) in Candidates())
        {
            var values = new ForeignValues { Ellipsoid = ellipsoid };
            if ((Gather(method, form, values) ?? Finish(method, form, values)) is { } cause)
            {
                refusal ??= cause;
                continue;
            }

            if (form.Remark is { } remark && ellipsoid.Flattening > 0)
            {
                Notes.Add(remark);
            }

            return new("", [values.ToCall(method)])
            {
                MetresPerUnit = Feet.Unrounded(metresPerUnit),
                Westing = values.IsWesting || axes.Westing,
                Southing = values.IsSouthing || axes.Southing,
                NorthingFirst = values.IsNorthingFirst || axes.NorthingFirst,
            };
        }

        throw new InterchangeException(refusal ?? $"The projection '{name}' is not supported.");
    }

    private static ForeignParameter[] ParametersOf(IEnumerable<ForeignForm> forms) =>
        [.. forms.SelectMany(form => form.Parameters)];

    private IEnumerable<ForeignForm> FormsOf(MethodSpec method) =>
        dialect == Dialect.Proj ? method.Proj : method.Epsg.Concat(method.Esri);

    private bool IsSame(string known, string text) =>
        dialect == Dialect.Proj ? known == text : Spelling.Plain(known) == Spelling.Plain(text);

    /// <summary>
    /// Programs mix the two dialects of WKT, so a name is looked for in its own first, then in the other.
    /// </summary>
    private List<Candidate> Candidates()
    {
        var named = (
            from method in MethodTable.Projections
            from form in FormsOf(method)
            where form.IsImported && form.Names.Any(known => IsSame(known, name))
            where form is not ProjForm { Marker: { } marker } || given.Any(value => value.Name == marker)
            select new Candidate(method, form)
        ).ToList();
        var own = named.FindAll(each => each.Method.Epsg.Contains(each.Form) == (dialect == Dialect.Epsg));
        return own.Count > 0 ? own : named;
    }

    /// <summary>Returns why the form cannot take the parameters, or null.</summary>
    private string? Gather(MethodSpec method, ForeignForm form, ForeignValues values)
    {
        var proj = form as ProjForm;
        foreach (var value in given.Where(value => value.Name != proj?.Marker))
        {
            if (proj?.Switches.Contains(value.Name) == true)
            {
                values.Switches[value.Name] = value.As(AnyAngle);
                continue;
            }

            bool IsNamed(ForeignParameter parameter) => parameter.Names.Any(known => IsSame(known, value.Name));
            var parameter =
                Array.Find(form.Parameters, IsNamed)
                ?? Array.Find(ParametersOf(FormsOf(method)), IsNamed)
                ?? Array.Find(ParametersOf(MethodTable.Projections.SelectMany(FormsOf)), IsNamed);
            if (parameter is null)
            {
                return Unsupported(value);
            }

            // PROJ ignores a key that its method lacks, where WKT's readers take the key's meaning.
            var number = value.As(parameter.Quantity) / parameter.Factor;
            var isUsed =
                form.Parameters.Any(own => own.Ours.Key == parameter.Ours.Key)
                || (proj is null && method.Parameters.Any(own => own.Key == parameter.Ours.Key));
            if (!isUsed)
            {
                if (number != new ForeignValues()[parameter.Ours, parameter.Index])
                {
                    return Unsupported(value);
                }
            }
            else if (values.Find(parameter.Ours, parameter.Index) is { } earlier && earlier != number)
            {
                return $"The projection '{name}' gives '{value.Name}' a second, different value.";
            }
            else
            {
                values[parameter.Ours, parameter.Index] = number;
            }
        }

        return null;
    }

    private string Unsupported(GivenValue value) =>
        dialect == Dialect.Proj
            ? $"+{value.Name} is not supported with +proj={name}."
            : $"The projection '{name}' with the parameter '{value.Name}' is not supported.";

    /// <summary>Supplies what the form implies. Returns why the result cannot be used, or null.</summary>
    private string? Finish(MethodSpec method, ForeignForm form, ForeignValues values)
    {
        if (!form.Suits(ellipsoid))
        {
            return $"The projection '{name}' is supported only on a sphere: {form.OnlyOnSphere}.";
        }

        form.Complete?.Invoke(values);
        if (values.Refusal is not null)
        {
            return values.Refusal;
        }

        foreach (var parameter in form.Parameters)
        {
            if (parameter.Fixed is { } only && values[parameter.Ours, parameter.Index] != only)
            {
                var expected = NumberText.Exact(only, parameter.Quantity.BaseUnit);
                return $"The projection '{name}' is not supported unless '{parameter.Name}' is {expected}.";
            }
        }

        var call = values.ToCall(method);
        return method
            .Parameters.Select(spec => spec.Check?.Invoke(call.Numbers(spec)))
            .FirstOrDefault(cause => cause is not null);
    }

    private sealed record Candidate(MethodSpec Method, ForeignForm Form);
}
