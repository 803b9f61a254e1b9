using Datumsmith.Declarations;

namespace Datumsmith.Routing;

/// <summary>
/// One method with all that its constructor needs. The generator writes it as C#; the runtime builds it.
/// </summary>
internal sealed record StepPlan(
    MethodCall Call,
    Ellipsoid Source = default,
    Ellipsoid Target = default,
    string? Folder = null
)
{
    /// <summary>The decimal year that a time-dependent method is held at, or null.</summary>
    public double? Epoch { get; init; }

    public StepPlan Reversed => this with { Call = Call with { Inverse = !Call.Inverse } };
}

/// <summary>
/// Turns a route's operations into methods, adding the changes of unit and prime meridian between them.
/// </summary>
internal static class StepPlanner
{
    public static ValueList<StepPlan> Plan(DatumGraph graph, IEnumerable<Operation> operations)
    {
        List<StepPlan> steps = [];
        foreach (var operation in operations)
        {
            var parts = graph.Registered?.PartsOf(operation.Definition) ?? [];
            IEnumerable<StepPlan> published =
                parts.Count > 0 ? Plan(graph, parts) : AsPublished(graph, operation with { IsReversed = false });
            var held = published.Select(step => step.Call.Spec.IsTimed ? step with { Epoch = operation.Epoch } : step);
            steps.AddRange(operation.IsReversed ? Reverse(held) : held);
        }

        return [.. steps];
    }

    public static IEnumerable<StepPlan> Reverse(IEnumerable<StepPlan> steps) =>
        steps.Reverse().Select(step => step.Reversed);

    public static IEnumerable<StepPlan> ToGeocentric(DatumDefinition datum) =>
        [.. ToGreenwich(datum), new(GeocentricShifts.Conversion.Call(), datum.Ellipsoid)];

    /// <summary>
    /// A step that changes nothing but still refuses bad points, for a route from a system to itself.
    /// </summary>
    public static StepPlan Nothing(bool geographic) => geographic ? new(GeographicShifts.Identity.Call()) : Scale(1, 1);

    public static IEnumerable<StepPlan> ChangeOfUnit(Definition from, Definition to) =>
        from.Id == to.Id ? [] : [.. Reverse(FromMetres(from)), .. FromMetres(to)];

    /// <summary>From metres east, north and up to the system's own unit and directions.</summary>
    public static IEnumerable<StepPlan> FromMetres(Definition system)
    {
        if (system is VerticalDatumDefinition vertical and not { MetresPerUnit: 1, IsDepth: false })
        {
            return [new(HeightMethods.Scale.Call((vertical.IsDepth ? -1 : 1) / vertical.MetresPerUnit))];
        }

        if (system is not GridDefinition grid || grid is { MetresPerUnit: 1, Westing: false, Southing: false })
        {
            return [];
        }

        var east = grid.Westing ? -1 : 1;
        var north = grid.Southing ? -1 : 1;
        return [Scale(east / grid.MetresPerUnit, north / grid.MetresPerUnit)];
    }

    private static List<StepPlan> AsPublished(DatumGraph graph, Operation operation)
    {
        // A local grid has no datum, so the one at the other end serves for both.
        var positions = (operation.Definition as TransformationDefinition)?.Positions;
        var current = graph.DatumOf(positions ?? operation.From);
        var target = graph.DatumOf(operation.To) ?? current;
        current ??= target;

        List<StepPlan> steps = [.. Reverse(FromMetres(graph[operation.From]))];
        foreach (var call in operation.Steps)
        {
            // The first datum shift is where the datum changes.
            var next = call.Spec.Signature == Signature.DatumShift ? target : current;
            var before = current?.Ellipsoid ?? default;
            var after = next?.Ellipsoid ?? default;
            var folder = operation.Definition.Folder;
            StepPlan step = call.Inverse ? new(call, after, before, folder) : new(call, before, after, folder);

            // Projections count longitude from the datum's own meridian, and the other methods from Greenwich.
            if (call.Spec.Signature is Signature.Projection or Signature.Plane)
            {
                steps.Add(step);
            }
            else
            {
                steps.AddRange([.. ToGreenwich(current), step, .. Reverse(ToGreenwich(next))]);
            }

            current = next;
        }

        steps.AddRange(FromMetres(graph[operation.To]));

        return steps;
    }

    private static IEnumerable<StepPlan> ToGreenwich(DatumDefinition? datum)
    {
        if (datum is null || datum.PrimeMeridian == 0)
        {
            return [];
        }

        return [new(GeographicShifts.Offset.Call(0.0, datum.PrimeMeridian))];
    }

    private static StepPlan Scale(double east, double north)
    {
        double[] matrix = [east, 0, 0, north];
        double[] translation = [0, 0];
        return new(PlaneMethods.Affine.Call(matrix, translation));
    }
}
