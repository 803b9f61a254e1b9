using System.Reflection;

namespace Datumsmith.Tests;

/// <summary>Calls generated classes by name, so that one table of cases tests them and run-time routes alike.</summary>
internal static class TypedClasses
{
    private delegate BatchResult Columns(Span<double> first, Span<double> second, Span<double> third);

    private delegate BatchResult TimedColumns(
        Span<double> first,
        Span<double> second,
        Span<double> third,
        double epoch
    );

    /// <summary>By the route's own fused class if it has one, and otherwise by one class after another.</summary>
    public static void Transform(
        Route route,
        double[] first,
        double[] second,
        double[] third,
        double epoch = double.NaN,
        Assembly own = null
    )
    {
        var fused = route
            .Catalog.Definitions.OfType<RouteDefinition>()
            .Where(_ => route.Via.Count == 0)
            .FirstOrDefault(r =>
                new[] { r.From, r.To }
                    .Order()
                    .SequenceEqual(new[] { route.From.ToString(), route.To.ToString() }.Order())
            );
        foreach (
            var (definition, reversed) in fused is null
                ? route.Operations.Select(leg => (leg.Definition, leg.IsReversed))
                : [(fused, fused.From != route.From.ToString())]
        )
        {
            var names = Routing
                .ClassNames.Of(definition)
                .DefaultIfEmpty(new(Forward: definition.Id, Reverse: definition.Id))
                .First();
            var name = $"{definition.Namespace}.{(reversed ? names.Reverse : names.Forward)}";
            var verb =
                definition is not GridDefinition ? "Transform"
                : reversed ? "Unproject"
                : "Project";
            var method = (own?.GetType(name) ?? typeof(Catalog).Assembly.GetType(name, throwOnError: true))
                .GetMethods()
                .Where(m => m.Name == verb && !m.IsDefined(typeof(ObsoleteAttribute)))
                .Where(m => m.GetParameters()[0].ParameterType == typeof(Span<double>))
                .Single(m => m.GetParameters() is [_, _, _] || m.GetParameters()[3].ParameterType == typeof(double));
            _ =
                method.GetParameters().Length == 3
                    ? method.CreateDelegate<Columns>()(first, second, third)
                    : method.CreateDelegate<TimedColumns>()(first, second, third, epoch);
        }
    }
}
