using System.Reflection;

namespace Datumsmith.Surfaces;

/// <summary>
/// The streams and folders where surfaces' files are looked for, and the surfaces read from them so far. It never uses
/// the network.
/// </summary>
public sealed class SurfaceStore
{
    private readonly Dictionary<(string Use, SurfaceSource Source), object> _loaded = [];
    private readonly Lock _gate = new();
    private readonly bool _usualFolders;
    private volatile string[] _folders;

    /// <summary>The latest first. Each gives the source for a file's name, or null.</summary>
    private volatile Func<string, SurfaceSource?>[] _streams = [];

    /// <summary>A store that searches <paramref name="folders"/>, and then the usual ones unless told not to.</summary>
    public SurfaceStore(IEnumerable<string> folders, bool usualFolders = true)
    {
        _folders = [.. folders];
        _usualFolders = usualFolders;
    }

    /// <summary>The store that generated classes use.</summary>
    public static SurfaceStore Default { get; } = new([]);

    /// <summary>The user's own folder, where <c>datumsmith surfaces fetch</c> saves.</summary>
    public static string UserFolder => Path.Combine(UserData, "datumsmith", "surfaces");

    /// <summary>
    /// In search order: those given, DATUMSMITH_SURFACES, the app's folder, <see cref="UserFolder"/> and PROJ's.
    /// </summary>
    public IReadOnlyList<string> Folders =>
        _usualFolders
            ?
            [
                .. _folders
                    .Concat(FromVariable("DATUMSMITH_SURFACES"))
                    .Concat([AppContext.BaseDirectory, UserFolder])
                    .Concat(SearchesProjFolders ? ProjFolders : [])
                    .Distinct(),
            ]
            : [.. _folders];

    /// <summary>The tests turn this off, so that none passes only because PROJ's files are installed.</summary>
    internal static bool SearchesProjFolders { get; set; } = true;

    internal static IEnumerable<string> ProjFolders =>
        [
            .. FromVariable("PROJ_DATA"),
            .. FromVariable("PROJ_LIB"),
            Path.Combine(UserData, "proj"),
            .. OperatingSystem.IsWindows()
                ? [@"C:\OSGeo4W\share\proj"]
                : (string[])["/usr/local/share/proj", "/usr/share/proj", "/opt/homebrew/share/proj"],
        ];

    private static string UserData =>
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );

    /// <summary>Searches <paramref name="folder"/> before all others from now on.</summary>
    public void AddFolder(string folder)
    {
        lock (_gate)
        {
            _folders = [folder, .. _folders.Where(other => other != folder)];
        }
    }

    /// <summary>Takes a file from a stream from now on, before any folder.</summary>
    /// <param name="fileName">The file's name, as definitions give it.</param>
    /// <param name="open">
    /// Gives a new stream at each call, which the store disposes. One that cannot seek is read whole.
    /// </param>
    public void AddStream(string fileName, Func<Stream> open)
    {
        ArgumentException.ThrowIfNullOrEmpty(fileName);
        ArgumentNullException.ThrowIfNull(open);
        var source = new SurfaceSource(fileName, open);
        Add(name => name == fileName ? source : null);
    }

    /// <summary>
    /// Takes files from an assembly's embedded resources from now on, before any folder. A resource's name may have
    /// a namespace and folders before the file's, as the build gives it.
    /// </summary>
    public void AddResources(Assembly assembly)
    {
        ArgumentNullException.ThrowIfNull(assembly);
        var sources = Array.ConvertAll(
            assembly.GetManifestResourceNames(),
            resource => new SurfaceSource(resource, () => assembly.GetManifestResourceStream(resource)!)
        );
        Add(name =>
            Array.Find(sources, source => source.Name == name)
            ?? Array.FindAll(sources, source => source.Name.EndsWith("." + name, StringComparison.Ordinal)) switch
            {
                [] => null,
                [var only] => only,
                var several => throw new SurfaceException(
                    name,
                    $"The resources {several[0].Name} and {several[1].Name} could both be {name}. Give one that "
                        + "LogicalName."
                ),
            }
        );
    }

    internal SurfaceSource? Find(IReadOnlyList<string> names, string? home)
    {
        var streams = _streams.SelectMany(find => names.Select(find)).OfType<SurfaceSource>().ToList();
        return streams.Find(source => SurfaceFormats.CanRead(source.Name))
            ?? (Locate(names, home) is { } path ? new(path) : streams.FirstOrDefault());
    }

    internal string? Locate(IReadOnlyList<string> names, string? home)
    {
        IReadOnlyList<string> folders = home is null ? Folders : [home, .. Folders];
        var present = folders
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .Concat(names.Where(Path.IsPathRooted))
            .Where(File.Exists)
            .ToList();
        return present.Find(SurfaceFormats.CanRead) ?? present.FirstOrDefault();
    }

    internal SurfaceException Missing(IReadOnlyList<string> names) =>
        new(
            names[0],
            $"The surface {string.Join(" or ", names)} is missing. "
                + $"Get a published one with `datumsmith surfaces fetch {names[0]}`, "
                + "or name its folder with --surfaces or DATUMSMITH_SURFACES. "
                + "An app can also call SurfaceStore.AddResources or AddStream, or use a SurfaceDownloader. "
                + $"Looked in: {string.Join(", ", Folders)}."
        );

    internal T Load<T>(SurfaceSource source, string use, Func<SurfaceSource, T> read)
        where T : class
    {
        lock (_gate)
        {
            var key = (use, source);
            if (!_loaded.TryGetValue(key, out var loaded))
            {
                loaded = read(source);
                _loaded[key] = loaded;
            }

            return (T)loaded;
        }
    }

    internal void Add(Func<string, SurfaceSource?> find)
    {
        lock (_gate)
        {
            _streams = [find, .. _streams];
        }
    }

    private static string[] FromVariable(string name) =>
        Environment.GetEnvironmentVariable(name)?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        ?? [];
}
