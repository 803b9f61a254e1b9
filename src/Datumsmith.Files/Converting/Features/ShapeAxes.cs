using System.Runtime.CompilerServices;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Converting;

/// <summary>How a GIS file's x and y stand to a system's first and second coordinates.</summary>
/// <param name="system">The system.</param>
/// <param name="degreesPerUnit">The size of the file's unit of angle.</param>
/// <param name="areByCompass">Whether x is the easting or westing even where a GIS has that second.</param>
internal sealed class ShapeAxes(ReferenceSystem system, double degreesPerUnit, bool areByCompass = false)
{
    private const double DegreesPerGrad = 0.9;

    private readonly bool _swaps =
        system.IsGeographic || (!areByCompass && system.Horizontal is GridDefinition { KeepsAuthorityOrder: true });
    private readonly double _scale = system.IsGeographic ? degreesPerUnit : 1;

    public bool IsGeographic { get; } = system.IsGeographic;

    /// <summary>360 degrees in the file's unit.</summary>
    public double Turn => 360 / _scale;

    /// <summary>The unit that a GIS file with this system's code has.</summary>
    public static double DegreesPerUnitOf(ReferenceSystem system) => SystemCodes.IsInGrads(system) ? DegreesPerGrad : 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(in Vertex vertex, ref FilePoint point)
    {
        point.First = (_swaps ? vertex.Y : vertex.X) * _scale;
        point.Second = (_swaps ? vertex.X : vertex.Y) * _scale;
        point.Third = vertex.Z;
        point.HasHeight = Math.Abs(vertex.Z) < float.MaxValue / 2 && !NumberReader.IsNoData(vertex.Z);
    }

    /// <summary>The position alone. What becomes of Z is the caller's to say.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(in FilePoint point, ref Vertex vertex)
    {
        vertex.X = _swaps ? point.Second : point.First;
        vertex.Y = _swaps ? point.First : point.Second;
        if (_scale != 1)
        {
            vertex.X /= _scale;
            vertex.Y /= _scale;
        }
    }
}
