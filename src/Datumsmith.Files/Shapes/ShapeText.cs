using System.Text;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Shapes;

/// <summary>
/// Writes the ordinates of shapes for the formats that hold them as text, and whole shapes as well-known text.
/// </summary>
internal sealed class ShapeText(OutputStyle style, bool isGeographic)
{
    public void AddXOrY(ByteBuffer output, double value) => Add(output, value, isGeographic);

    public void AddZ(ByteBuffer output, double value) => Add(output, value, isAngle: false);

    /// <summary>X and Y, and Z if there is one.</summary>
    public void AddVertex(ByteBuffer output, in Vertex vertex, char separator)
    {
        AddXOrY(output, vertex.X);
        output.Add((byte)separator);
        AddXOrY(output, vertex.Y);
        if (double.IsFinite(vertex.Z))
        {
            output.Add((byte)separator);
            AddZ(output, vertex.Z);
        }
    }

    public string Wkt(Shape shape)
    {
        var output = new ByteBuffer();
        AddTagged(output, shape);
        return Encoding.ASCII.GetString(output.Written);
    }

    private void Add(ByteBuffer output, double value, bool isAngle)
    {
        if (style.FullPrecision)
        {
            output.AddExact(value, '.');
        }
        else
        {
            output.AddShort(value, OutputStyle.Decimals(isAngle));
        }
    }

    private void AddTagged(ByteBuffer output, Shape shape)
    {
        var dimensions = (shape.HasZ ? "Z" : "") + (shape.HasM ? "M" : "");
        output.Add($"{shape.Kind} {dimensions}".ToUpperInvariant().TrimEnd() + " ");
        AddBody(output, shape, shape);
    }

    private void AddBody(ByteBuffer output, Shape shape, Shape tagged)
    {
        if (shape is { Vertices: [], Parts: [] })
        {
            output.Add("EMPTY"u8);
            return;
        }

        var separator = (byte)'(';
        foreach (var vertex in shape.Vertices)
        {
            output.Add(separator);
            separator = (byte)',';
            AddVertex(output, vertex, ' ');
            if (tagged.HasZ && !double.IsFinite(vertex.Z))
            {
                output.Add(" NaN"u8);
            }

            if (tagged.HasM)
            {
                output.Add((byte)' ');
                output.AddExact(vertex.M, '.');
            }
        }

        foreach (var part in shape.Parts)
        {
            output.Add(separator);
            separator = (byte)',';

            // In a curve or a surface, only the parts that are not straight have their names.
            var isNamed = shape.Kind == ShapeKind.GeometryCollection || (shape.PartKind is null && !part.IsSimple);
            if (isNamed)
            {
                AddTagged(output, part);
            }
            else
            {
                AddBody(output, part, tagged);
            }
        }

        output.Add((byte)')');
    }
}
