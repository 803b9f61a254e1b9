using System.Buffers.Binary;
using System.Text;

namespace Datumsmith.Files.Formats.Las;

/// <summary>A variable length record, before the points or after them.</summary>
/// <param name="Head">Its header, as the file has it.</param>
/// <param name="Start">Where its body is in the input.</param>
internal sealed record LasRecord(byte[] Head, long Start)
{
    public const int HeadSize = 54;
    public const int ExtendedHeadSize = 60;
    public const string ProjectionUser = "LASF_Projection";
    public const int WktId = 2112;

    /// <summary>
    /// Null for a record after the points that is not a label. Such a one may be gigabytes of waveforms.
    /// </summary>
    public byte[]? Body { get; init; }

    public string User => Encoding.ASCII.GetString(Head, 2, 16).Split('\0')[0].TrimEnd();

    public int Id => BinaryPrimitives.ReadUInt16LittleEndian(Head.AsSpan(18));

    public ulong Length =>
        Head.Length == HeadSize
            ? BinaryPrimitives.ReadUInt16LittleEndian(Head.AsSpan(20))
            : BinaryPrimitives.ReadUInt64LittleEndian(Head.AsSpan(20));

    /// <summary>libLAS and PDAL keep copies of the system under their own names.</summary>
    public bool IsLabel => (User, Id) is (ProjectionUser, _) or ("liblas", WktId) or ("PDAL", 4225);

    public bool IsCompression => (User, Id) is ("laszip encoded", 22204);

    /// <summary>
    /// Whether it says where points are, or in what order: COPC's tree, and LAStools' tiling and index.
    /// </summary>
    public bool IsSpatial => (User, Id) is ("copc", _) or ("LAStools", 10 or 20 or 30);

    public static LasRecord Label(int id, string description, byte[] body, LasHeader header)
    {
        // Version 1.0 starts each record with a signature.
        var head = new byte[HeadSize];
        BinaryPrimitives.WriteUInt16LittleEndian(head, (ushort)(header.MinorVersion == 0 ? 0xAABB : 0));
        Encoding.ASCII.GetBytes(ProjectionUser, head.AsSpan(2));
        BinaryPrimitives.WriteUInt16LittleEndian(head.AsSpan(18), (ushort)id);
        BinaryPrimitives.WriteUInt16LittleEndian(head.AsSpan(20), checked((ushort)body.Length));
        Encoding.ASCII.GetBytes(description, head.AsSpan(22));
        return new(head, Start: 0) { Body = body };
    }
}
