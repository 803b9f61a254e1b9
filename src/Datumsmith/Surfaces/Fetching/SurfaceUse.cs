namespace Datumsmith.Surfaces;

/// <summary>A file, and a transformation that needs it.</summary>
/// <param name="Transformation">The transformation.</param>
/// <param name="File">The file, which says where it is if it is present.</param>
public sealed record SurfaceUse(TransformationDefinition Transformation, SurfaceFile File);
