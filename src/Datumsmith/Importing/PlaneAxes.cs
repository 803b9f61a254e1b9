using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>An axis as a definition names it.</summary>
internal sealed record ForeignAxis(string Name, string Direction);

/// <summary>The directions and the order of a grid's two axes. The default is east, then north.</summary>
internal readonly record struct PlaneAxes(bool Westing, bool Southing, bool NorthingFirst)
{
    public static PlaneAxes Of(IReadOnlyList<ForeignAxis> axes)
    {
        var directions = axes.Select(axis => axis.Direction.ToUpperInvariant()).ToList();
        if (directions is [])
        {
            return default;
        }

        // At a pole both axes point north or south, along two meridians, and only their names tell them apart.
        if (
            directions is [var first, var second, ..]
            && IsAlongMeridian(first)
            && first.Split(' ')[0] == second.Split(' ')[0]
        )
        {
            return new(
                false,
                false,
                NorthingFirst: axes[0].Name.TrimStart('(').StartsWith("N", StringComparison.OrdinalIgnoreCase)
            );
        }

        var isLevel =
            directions is ["EAST" or "WEST", "NORTH" or "SOUTH", ..] or ["NORTH" or "SOUTH", "EAST" or "WEST", ..];
        if (!isLevel || directions is not ([_, _] or [_, _, "UP"]))
        {
            throw new InterchangeException(
                $"Axes that point {string.Join(" and ", axes.Select(axis => axis.Direction))} are not supported."
            );
        }

        return new(directions.Contains("WEST"), directions.Contains("SOUTH"), IsAlongMeridian(directions[0]));
    }

    private static bool IsAlongMeridian(string direction) => direction.Split(' ')[0] is "NORTH" or "SOUTH";
}
