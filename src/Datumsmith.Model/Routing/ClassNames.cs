namespace Datumsmith.Routing;

/// <summary>The names of the two generated classes that run a transformation each way.</summary>
internal sealed record ClassPair(string Forward, string Reverse);

/// <summary>
/// The names of a transformation's generated classes. Programs depend on them, so these rules are fixed.
/// </summary>
internal static class ClassNames
{
    /// <summary>Its id and the reverse of that; for a default with another id, the pair's plain names too.</summary>
    public static IEnumerable<ClassPair> Of(Definition definition)
    {
        if (definition is RouteDefinition route)
        {
            yield return Pair(route.Id, route.From, route.To);
        }

        if (definition is TransformationDefinition transformation)
        {
            yield return Pair(transformation.Id, transformation.From, transformation.To);

            var plain = Plain(transformation.From, transformation.To);
            if (transformation.IsDefault && transformation.Id != plain)
            {
                yield return Pair(plain, transformation.From, transformation.To);
            }
        }
    }

    public static string Plain(string from, string to) => $"{Renaming.BareId(from)}To{Renaming.BareId(to)}";

    /// <summary>Every type that a definition has.</summary>
    public static IEnumerable<string> All(Definition definition) =>
        definition is SystemDefinition
            ? [definition.Id]
            : Of(definition).SelectMany(pair => new[] { pair.Forward, pair.Reverse });

    /// <summary>The reverse of AToBSuffix is BToASuffix. Any other id gains Inverse.</summary>
    private static ClassPair Pair(string id, string from, string to)
    {
        var plain = Plain(from, to);
        var startsPlainly = from != to && id.StartsWith(plain, StringComparison.Ordinal);
        return new(id, startsPlainly ? $"{Plain(to, from)}{id.Substring(plain.Length)}" : id + "Inverse");
    }
}
