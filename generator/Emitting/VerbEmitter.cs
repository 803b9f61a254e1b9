using Datumsmith.Routing;
using static Datumsmith.Emitting.CSharp;

namespace Datumsmith.Emitting;

/// <summary>Writes the overloads of one verb, such as Project. Each hands its points to a transform.</summary>
/// <param name="code">Where they go.</param>
/// <param name="verb">Their name.</param>
/// <param name="transform">The C# expression of the transform.</param>
/// <param name="from">The coordinates that go in.</param>
/// <param name="to">The coordinates that come out.</param>
internal sealed class VerbEmitter(
    CodeWriter code,
    string verb,
    string transform,
    CoordinateType from,
    CoordinateType to
)
{
    private const string Span = "global::System.Span";
    private const string ReadOnlySpan = "global::System.ReadOnlySpan";
    private const string BatchResult = Runtime + "BatchResult";

    private readonly string _input = Type(from);
    private readonly string _output = Type(to);

    public bool CarriesHeights { get; init; }

    /// <summary>The type of the epoch that each overload takes, if they take one.</summary>
    public string? EpochType { get; init; }

    /// <summary>An attribute for each overload.</summary>
    public string? Attribute { get; init; }

    private bool IsTimed => EpochType is not null;

    private string Epoch => IsTimed ? $", {EpochType} epoch" : "";

    public void Write()
    {
        Describe("Transforms one point, or throws a TransformException.");
        code.Line($"public static {_output} {verb}({_input} point{Epoch}) =>");
        code.Indented($"{transform}.Apply(point);");

        Describe("Transforms one point, or returns false.");
        code.Line($"public static bool Try{verb}({_input} point{Epoch}, out {_output} result) =>");
        code.Indented($"{transform}.TryApply(point, out result);");

        Describe("Transforms a batch. A point that fails becomes NaN and is counted.");
        code.Line(
            $"public static {BatchResult} {verb}({ReadOnlySpan}<{_input}> points, {Span}<{_output}> results{Epoch}) =>"
        );
        code.Indented($"{transform}.Apply(points, results);");

        WriteColumns();
        if (CarriesHeights)
        {
            WriteCompound();
        }
    }

    /// <summary>The batches that have a decimal year for each point.</summary>
    public void WriteForEpochs()
    {
        const string Epochs = $"{ReadOnlySpan}<double> epochs";
        Describe("Transforms a batch that has a decimal year for each point.");
        code.Line(
            $"public static {BatchResult} {verb}({ReadOnlySpan}<{_input}> points, {Span}<{_output}> results, "
                + $"{Epochs}) =>"
        );
        code.Indented($"{transform}.Apply(points, results, epochs);");

        var columns = Columns(from.Kind);
        Describe("Transforms columns in place, with a decimal year for each point.");
        code.Line($"public static {BatchResult} {verb}({ParametersFor(columns)}, {Epochs}) =>");
        code.Indented($"{transform}.Apply({Commas(columns)}, epochs);");
    }

    private static string ParametersFor(string[] columns) =>
        Commas(columns.Select(column => $"{Span}<double> {column}"));

    private static string[] Columns(CoordinateKind kind) =>
        kind switch
        {
            CoordinateKind.Geocentric => ["x", "y", "z"],
            CoordinateKind.Projected => ["eastings", "northings", "heights"],
            _ => ["latitudes", "longitudes", "heights"],
        };

    private void Describe(string summary)
    {
        code.Summary(summary);
        if (Attribute is not null)
        {
            code.Line(Attribute);
        }
    }

    private void WriteColumns()
    {
        var columns = Columns(from.Kind);
        var results = Columns(to.Kind);
        var into = from.Kind == to.Kind ? "" : $", into {results[0]}, {results[1]} and {results[2]}";
        var parameters = ParametersFor(columns);

        // Heights may be left out of a horizontal change, unless an epoch has to follow them.
        var ending = CarriesHeights && !IsTimed ? " = default" : Epoch;

        Describe($"Transforms columns in place{into}. Angles are in degrees.");
        code.Line($"public static {BatchResult} {verb}({parameters}{ending}) =>");
        code.Indented($"{transform}.Apply({Commas(columns)});");
    }

    private void WriteCompound()
    {
        var input = $"{Runtime}Compound<{_input}, TVertical>";
        var output = $"{Runtime}Compound<{_output}, TVertical>";
        var body = $"{Runtime}Compound.With({transform}, default(TVertical)).Apply(point)";

        Describe("Transforms one point, and leaves its gravity-related height unchanged.");
        code.Line($"public static {output} {verb}<TVertical>({input} point{Epoch})");
        code.Indented($"where TVertical : struct, {Runtime}IVerticalDatum => {body};");
    }
}
