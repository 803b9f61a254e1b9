using Datumsmith.Routing;
using static Datumsmith.Emitting.CSharp;

namespace Datumsmith.Emitting;

/// <summary>Writes the construction of a method from its declaration. No mathematics is ever emitted.</summary>
internal static class StepEmitter
{
    /// <summary>With its constants in place, for a generated class.</summary>
    public static string Literal(StepPlan step)
    {
        var direction = step.Call.Inverse ? "Inverse" : "Forward";
        var method = Construct(step.Call.Spec, Of(step.Source), Of(step.Target), spec => Constant(step.Call, spec));
        var held = step.Epoch is { } epoch ? $".HeldAt({Number(epoch)})" : "";
        return $"{Runtime}Step.{direction}({method}){held}";
    }

    /// <summary>
    /// The runtime's way from a plan to a step, which builds the same structs as <see cref="Literal"/> does.
    /// </summary>
    public static string Factory()
    {
        var code = new CodeWriter("Datumsmith");
        code.Gap().Open("internal sealed partial class StepFactory");

        code.Line("private partial Step Published() => Plan.Call.Method switch").Line("{");
        foreach (var method in MethodTable.All)
        {
            code.Indented($"{Text(method.Name)} => {BuilderName(method)}(),");
        }

        code.Indented("_ => throw new global::System.InvalidOperationException(Plan.Call.Method),").Line("};");

        // One builder each, so that a route compiles and loads only what it uses.
        foreach (var method in MethodTable.All)
        {
            var construction = Construct(method, "Plan.Source", "Plan.Target", LookUp);
            code.Gap().Line($"private Step {BuilderName(method)}() => Step.Forward({construction});");
        }

        code.Close();
        return code.ToString();
    }

    private static string BuilderName(MethodSpec method) => CamelCase("Build-" + method.Name);

    private static string Constant(MethodCall call, ParameterSpec spec) =>
        spec.Shape switch
        {
            ParameterShape.Single => Number(call.Number(spec)),
            ParameterShape.Convention => $"{Runtime}Methods.RotationConvention.{ConventionMember(call.Word(spec))}",
            ParameterShape.Files => $"new({string.Join(", ", call.FileNames.Select(Text))})",
            _ => List(call.Numbers(spec)),
        };

    private static string ConventionMember(string word) =>
        word == Conventions.PositionVector ? "PositionVector" : "CoordinateFrame";

    /// <summary>A call of one of the hand-written members of StepFactory.</summary>
    private static string LookUp(ParameterSpec spec) =>
        spec.Shape switch
        {
            ParameterShape.Single => $"Number({Text(spec.Key)})",
            ParameterShape.Convention => "Convention()",
            ParameterShape.Files => "File()",
            _ => $"Numbers({Text(spec.Key)})",
        };

    private static string Construct(MethodSpec method, string source, string target, Func<ParameterSpec, string> value)
    {
        List<string> arguments = method.Ellipsoids switch
        {
            Ellipsoids.Source => [$"ellipsoid: {source}"],
            Ellipsoids.SourceAndTarget => [$"source: {source}", $"target: {target}"],
            _ => [],
        };
        foreach (var spec in method.Parameters.Where(spec => spec.Shape != ParameterShape.Checksum))
        {
            arguments.Add($"{CamelCase(spec.Key)}: {value(spec)}");
        }

        if (method.Variant is not null)
        {
            arguments.Add(method.Variant);
        }

        return $"new {Runtime}Methods.{method.Struct}({string.Join(", ", arguments)})";
    }
}
