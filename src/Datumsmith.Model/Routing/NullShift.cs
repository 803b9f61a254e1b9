using Datumsmith.Declarations;

namespace Datumsmith.Routing;

/// <summary>The transformation that takes two datums, or two vertical datums, as the same. It is used only by name.</summary>
internal static class NullShift
{
    public const string Id = "NullShift";

    /// <summary>What the name stands for, until a route gives it two ends.</summary>
    public static TransformationDefinition Unbound { get; } =
        new(Id, From: "", To: "", [GeographicShifts.Identity.Call()], Accuracy: null)
        {
            Name = "Two datums taken as the same",
            IsBuiltIn = true,
        };

    /// <summary>A project's own transformation may have the same id.</summary>
    public static bool Is(Definition definition) => definition is { Id: Id, IsBuiltIn: true };

    /// <summary>The legs through a null shift between two systems' datums. Null if they have one datum, or none.</summary>
    public static List<Operation>? BetweenDatums(DatumGraph graph, string from, string to)
    {
        if (graph.NearestDatum(from) is not { } start || graph.NearestDatum(to) is not { } end || start.Id == end.Id)
        {
            return null;
        }

        // No two bodies that have datums are this alike in size.
        var isSameBody = Math.Abs((start.Ellipsoid.SemiMajorAxis / end.Ellipsoid.SemiMajorAxis) - 1) < 0.02;
        var shift = new Operation(Unbound with { From = start.Id, To = end.Id }, IsReversed: false);
        return isSameBody ? [.. graph.Declared(from, start.Id)!, shift, .. graph.Declared(end.Id, to)!] : null;
    }

    public static Operation BetweenLevels(string from, string to) =>
        new(Unbound with { From = from, To = to, Steps = [HeightMethods.Offset.Call(0.0)] }, IsReversed: false);
}
