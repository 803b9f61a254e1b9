using System.Buffers.Binary;
using System.Text;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>
/// Reads the crs of each column that has one of Parquet's own types of geometry, which the library cannot. The footer
/// is in Thrift's compact protocol, and the numbers of the fields are those of parquet.thrift.
/// </summary>
internal sealed class FooterSystems
{
    private const int MaxDepth = 16;

    private readonly byte[] _footer;
    private readonly Dictionary<string, string> _systems = [];
    private string _column = "";
    private int _position;

    private FooterSystems(byte[] footer) => _footer = footer;

    private enum Kind
    {
        End,
        True,
        False,
        Byte,
        Short,
        Int,
        Long,
        Double,
        Binary,
        List,
        Set,
        Map,
        Struct,
    }

    /// <summary>By the column's name. The library has read this footer, so it is sound.</summary>
    public static Dictionary<string, string> Read(string path)
    {
        // A file ends with its footer's length and four letters.
        using var file = InputFile.OpenFile(path);
        var tail = new byte[8];
        file.Position = file.Length - tail.Length;
        file.ReadExactly(tail);

        var footer = new FooterSystems(new byte[BinaryPrimitives.ReadInt32LittleEndian(tail)]);
        file.Position = file.Length - tail.Length - footer._footer.Length;
        file.ReadExactly(footer._footer);
        footer.ReadStruct([]);
        return footer._systems;
    }

    private void ReadStruct(int[] path)
    {
        var number = 0;
        while (_footer[_position++] is var header and not 0 && path.Length < MaxDepth)
        {
            number = header >> 4 == 0 ? (int)(ReadUnsigned() >> 1) : number + (header >> 4);

            // The schema is field 2, and nothing after it is wanted.
            if (path.Length == 0 && number > 2)
            {
                return;
            }

            if ((Kind)(header & 15) is var kind and not (Kind.True or Kind.False))
            {
                ReadValue(kind, [.. path, number]);
            }
        }
    }

    private void ReadValue(Kind kind, int[] path)
    {
        switch (kind)
        {
            case Kind.Short or Kind.Int or Kind.Long:
                ReadUnsigned();
                break;
            case Kind.Binary:
                var length = (int)ReadUnsigned();
                Take(Encoding.UTF8.GetString(_footer, _position, length), path);
                _position += length;
                break;
            case Kind.List or Kind.Set:
                var header = _footer[_position++];
                for (var left = header >> 4 == 15 ? ReadUnsigned() : header >> 4; left > 0; left--)
                {
                    ReadValue((Kind)(header & 15), path);
                }

                break;
            case Kind.Struct:
                ReadStruct(path);
                break;
            default:
                _position += kind == Kind.Double ? sizeof(double) : 1;
                break;
        }
    }

    /// <summary>
    /// An element's name is its field 4. Its logical type is 10, where a geometry is 17 and a geography 18.
    /// </summary>
    private void Take(string text, int[] path)
    {
        if (path is [2, 4])
        {
            _column = text;
        }
        else if (path is [2, 10, 17 or 18, 1] && text.Length > 0)
        {
            _systems[_column] = text;
        }
    }

    /// <summary>Seven bits a byte, the lowest first.</summary>
    private long ReadUnsigned()
    {
        long value = 0;
        for (var shift = 0; ; shift += 7)
        {
            var part = _footer[_position++];
            value |= (long)(part & 0x7F) << shift;
            if (part < 0x80)
            {
                return value;
            }
        }
    }
}
