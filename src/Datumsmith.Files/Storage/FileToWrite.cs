using System.Text;

namespace Datumsmith.Files.Storage;

/// <summary>A path, and what fills the file there.</summary>
internal sealed record FileToWrite(string Path, Action<Stream> Write)
{
    public static FileToWrite Text(string path, string text) =>
        new(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}
