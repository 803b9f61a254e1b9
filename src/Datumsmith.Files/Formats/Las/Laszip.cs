using System.Runtime.InteropServices;
using System.Text;

namespace Datumsmith.Files.Formats.Las;

/// <summary>
/// One reader or writer of the LASzip library, which is loaded if it is installed. The functions and the places of the
/// fields are those of laszip_api.h in version 3, on a 64-bit system.
/// </summary>
internal sealed unsafe class Laszip : IDisposable
{
    public const string PathVariable = "DATUMSMITH_LASZIP";

    private static readonly string[] Names =
    [
        "liblaszip.so.8",
        "liblaszip.so",
        "liblaszip.8.dylib",
        "liblaszip.dylib",
        "laszip3.dll",
        "laszip.dll",
        "LASzip64.dll",
    ];

    private static nint _library;

    private readonly Func<string, Exception> _failure;
    private readonly delegate* unmanaged[Cdecl]<nint, int> _readPoint;
    private readonly delegate* unmanaged[Cdecl]<nint, int> _writePoint;
    private readonly nint _handle;
    private string? _closer;

    /// <param name="failure">Makes the exception for one of the library's messages.</param>
    public Laszip(Func<string, Exception> failure)
    {
        _failure = failure;
        _library = _library != 0 ? _library : Load();
        _readPoint = (delegate* unmanaged[Cdecl]<nint, int>)Function("laszip_read_point");
        _writePoint = (delegate* unmanaged[Cdecl]<nint, int>)Function("laszip_write_point");
        nint handle;
        Check(((delegate* unmanaged[Cdecl]<nint*, int>)Function("laszip_create"))(&handle));
        _handle = handle;
    }

    public static bool IsInstalled => _library != 0 || (_library = TryLoad()) != 0;

    /// <summary>The library's own laszip_header.</summary>
    public byte* Header => Pointer("laszip_get_header_pointer");

    /// <summary>The library's own laszip_point.</summary>
    public byte* Point => Pointer("laszip_get_point_pointer");

    public void OpenReader(string path)
    {
        int isCompressed;
        fixed (byte* name = Terminated(path))
        {
            Check(
                ((delegate* unmanaged[Cdecl]<nint, byte*, int*, int>)Function("laszip_open_reader"))(
                    _handle,
                    name,
                    &isCompressed
                )
            );
        }

        _closer = "laszip_close_reader";
    }

    public void OpenWriter(string path)
    {
        const int Compress = 1;
        fixed (byte* name = Terminated(path))
        {
            Check(
                ((delegate* unmanaged[Cdecl]<nint, byte*, int, int>)Function("laszip_open_writer"))(
                    _handle,
                    name,
                    Compress
                )
            );
        }

        _closer = "laszip_close_writer";
    }

    public void ReadPoint() => Check(_readPoint(_handle));

    public void WritePoint() => Check(_writePoint(_handle));

    public void Close() => Check(CloseQuietly());

    public void Dispose()
    {
        _ = CloseQuietly();
        _ = ((delegate* unmanaged[Cdecl]<nint, int>)Function("laszip_destroy"))(_handle);
    }

    private static nint TryLoad()
    {
        if (!Environment.Is64BitProcess)
        {
            return 0;
        }

        // A library that is named is the only one tried. Conda's and Homebrew's folders are not on the loader's path.
        var conda = Environment.GetEnvironmentVariable("CONDA_PREFIX");
        string[] folders =
        [
            "",
            AppContext.BaseDirectory,
            .. conda is null ? [] : new[] { $"{conda}/lib", $"{conda}/Library/bin" },
            "/opt/homebrew/lib",
            "/usr/local/lib",
        ];
        var paths = Environment.GetEnvironmentVariable(PathVariable) is { Length: > 0 } named
            ? [named]
            : folders.SelectMany(folder => Names.Select(name => Path.Combine(folder, name)));
        return paths
            .Select(path =>
                NativeLibrary.TryLoad(path, out var library)
                && NativeLibrary.TryGetExport(library, "laszip_create", out _)
                    ? library
                    : 0
            )
            .FirstOrDefault(library => library != 0);
    }

    private static nint Load() =>
        IsInstalled
            ? _library
            : throw new FileException(
                "LAZ needs the LASzip library, which is not installed. Get it with `apt install liblaszip8`, "
                    + "`conda install -c conda-forge laszip` or `brew install laszip`. "
                    + $"If it is in a folder of its own, give its path in {PathVariable}."
            );

    private static nint Function(string name) => NativeLibrary.GetExport(_library, name);

    private static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(Path.GetFullPath(path) + '\0');

    private int CloseQuietly() =>
        Interlocked.Exchange(ref _closer, null) is { } name
            ? ((delegate* unmanaged[Cdecl]<nint, int>)Function(name))(_handle)
            : 0;

    private byte* Pointer(string getter)
    {
        byte* pointer;
        Check(((delegate* unmanaged[Cdecl]<nint, byte**, int>)Function(getter))(_handle, &pointer));
        return pointer;
    }

    private void Check(int status)
    {
        if (status != 0)
        {
            Fail();
        }
    }

    private void Fail() => throw _failure(Marshal.PtrToStringUTF8((nint)Pointer("laszip_get_error")) ?? "");
}
