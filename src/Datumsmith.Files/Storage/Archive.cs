using System.IO.Compression;

namespace Datumsmith.Files.Storage;

/// <summary>A zip file whose names and sizes have been checked. No entry is ever unpacked under its own name.</summary>
internal sealed class Archive : IDisposable
{
    private readonly string _name;
    private readonly ZipArchive _zip;

    public Archive(InputFile input)
    {
        _name = input.Name;
        try
        {
            _zip = new(input.Stream, ZipArchiveMode.Read, leaveOpen: true);
            Entries = [.. _zip.Entries];
        }
        catch (InvalidDataException)
        {
            throw new FileException($"{_name} is damaged or cut short, or is no zip archive.");
        }

        if (Entries.Find(entry => LeadsOutside(entry.FullName)) is { } stray)
        {
            throw new FileException($"{_name} names a path outside itself, {stray.FullName}, and is not opened.");
        }

        if (Entries.Sum(entry => (double)(ulong)entry.Length) > UnpackedStream.LimitFor(input.Stream.Length))
        {
            throw UnpackedStream.TooLarge(_name);
        }
    }

    public List<ZipArchiveEntry> Entries { get; }

    public ZipArchiveEntry? Find(string path) =>
        Entries.Find(entry => entry.FullName.Equals(path, StringComparison.OrdinalIgnoreCase));

    public Stream Open(ZipArchiveEntry entry)
    {
        var name = $"{entry.FullName} in {_name}";
        try
        {
            return entry.IsEncrypted
                ? throw new FileException($"{name} has a password.")
                : UnpackedStream.OfEntry(name, entry);
        }
        catch (InvalidDataException)
        {
            throw new FileException($"{name} cannot be unpacked: it is damaged, or packed by an unusual method.");
        }
    }

    public void CopyTo(ZipArchive output, ZipArchiveEntry entry)
    {
        var copy = output.CreateEntry(entry.FullName);
        copy.LastWriteTime = entry.LastWriteTime;
        using var source = Open(entry);
        using var target = copy.Open();
        source.CopyTo(target);
    }

    public void Dispose() => _zip.Dispose();

    private static bool LeadsOutside(string path) =>
        path is ['/' or '\\', ..] or [_, ':', ..] || path.Split('/', '\\').Contains("..");
}
