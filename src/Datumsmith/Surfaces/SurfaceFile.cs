namespace Datumsmith.Surfaces;

/// <summary>
/// A surface's file, found and read when first used. A failure is not remembered, so the file can be supplied later.
/// </summary>
public sealed class SurfaceFile
{
    private readonly SurfaceStore _store;
    private readonly string? _home;
    private Surface? _surface;
    private Surface? _heightShifts;
    private Triangulation? _triangulation;
    private DeformationModel? _deformation;

    /// <summary>A file in <see cref="SurfaceStore.Default"/> that goes by any of these names.</summary>
    public SurfaceFile(params string[] names)
        : this(SurfaceStore.Default, null, names) { }

    /// <summary>The <paramref name="home"/> folder, that of the file which names this one, is searched first.</summary>
    internal SurfaceFile(SurfaceStore store, string? home, IReadOnlyList<string> names)
    {
        _store = store;
        _home = home;
        Names = [.. names];
    }

    /// <summary>The names that it goes by: PROJ's first, then the agency's.</summary>
    public IReadOnlyList<string> Names { get; }

    internal Surface Shifts => Open(SurfaceKind.Shifts);

    internal Surface Heights => Open(SurfaceKind.Heights);

    internal Surface PlaneShifts => Open(SurfaceKind.PlaneShifts);

    internal Surface HeightShifts => _heightShifts ??= Load(SurfaceKind.HeightShifts);

    internal Triangulation Triangulation => _triangulation ??= _store.Load(Require(), "triangles", Triangulation.Read);

    internal DeformationModel Deformation =>
        _deformation ??= _store.Load(
            Require(),
            "deformation",
            source => DeformationModel.Read(source, name => new(_store, FolderOf(source), [name]))
        );

    /// <summary>The file's path, or null if it is in none of the folders. A stream has no path.</summary>
    public string? Locate() => _store.Locate(Names, _home);

    internal static bool IsPlainName(string name) =>
        name is not ("" or "." or "..") && name.AsSpan().IndexOfAny("/\\:\0") < 0;

    [MethodImpl(Inline)]
    internal Surface Open(SurfaceKind kind) => _surface ??= Load(kind);

    internal SurfaceSource Require() => _store.Find(Names, _home) ?? throw _store.Missing(Names);

    private static string? FolderOf(SurfaceSource source) =>
        source.OpenStream is null ? Path.GetDirectoryName(source.Name) : null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal Surface Load(SurfaceKind kind) =>
        _store.Load(Require(), kind.ToString(), source => SurfaceFormats.Read(source, kind));
}
