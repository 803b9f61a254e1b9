using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Datumsmith.Files.Storage;

/// <summary>
/// A file that is in no folder until it is given a name, so that even a killed process leaves no part of it. Only Linux
/// has these: see O_TMPFILE in open(2).
/// </summary>
internal sealed class UnnamedFile : IDisposable
{
    private const int ReadWrite = 0x2;
    private const int CloseOnExec = 0x80000;
    private const int Temporary = 0x400000;
    private const int AnyoneMayWrite = 0x1B6;
    private const int CurrentFolder = -100;
    private const int FollowLink = 0x400;

    private readonly SafeFileHandle _handle;

    private UnnamedFile(int descriptor) => _handle = new(descriptor, ownsHandle: true);

    /// <summary>O_DIRECTORY is the one flag here that differs between processors.</summary>
    private static int? FolderFlag =>
        RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => 0x10000,
            Architecture.Arm64 => 0x4000,
            _ => null,
        };

    private string OwnPath => $"/proc/self/fd/{_handle.DangerousGetHandle()}";

    /// <summary>Null where the system or the folder's file system has none.</summary>
    public static UnnamedFile? TryCreate(string folder)
    {
        if (!OperatingSystem.IsLinux() || FolderFlag is not { } isFolder || !Directory.Exists("/proc/self/fd"))
        {
            return null;
        }

        // The user's umask takes its share of the permissions, as for any new file.
        var descriptor = Open(Terminated(folder), Temporary | isFolder | ReadWrite | CloseOnExec, AnyoneMayWrite);
        return descriptor < 0 ? null : new(descriptor);
    }

    /// <summary>The file outlives the stream.</summary>
    public FileStream OpenStream() =>
        new(new SafeFileHandle(_handle.DangerousGetHandle(), ownsHandle: false), FileAccess.ReadWrite, bufferSize: 0);

    public void Name(string path)
    {
        RandomAccess.FlushToDisk(_handle);
        if (Link(CurrentFolder, Terminated(OwnPath), CurrentFolder, Terminated(path), FollowLink) != 0)
        {
            // Some file systems and sandboxes make the file, and then refuse the link.
            using var copy = new FileStream(path, FileMode.CreateNew);
            using var contents = OpenStream();
            contents.Position = 0;
            contents.CopyTo(copy);
            copy.Flush(flushToDisk: true);
        }
    }

    public void Dispose() => _handle.Dispose();

    private static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + '\0');

    [DllImport("libc", EntryPoint = "open")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Open(byte[] path, int flags, int mode);

    [DllImport("libc", EntryPoint = "linkat")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Link(int fromFolder, byte[] from, int toFolder, byte[] to, int flags);
}
