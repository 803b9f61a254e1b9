using ParquetSharp;
using ParquetSharp.Schema;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>A field of the output.</summary>
internal interface IOutputField
{
    string Name { get; }

    Node CreateNode();

    /// <summary>Writes its leaves for one row group.</summary>
    void WriteTo(RowGroupWriter target, RowGroup? source);
}

/// <summary>A field of the input, perhaps under a new name if it is plain.</summary>
internal sealed record CopiedField(ParquetInput Input, List<Leaf> Leaves, string Name) : IOutputField
{
    public Node CreateNode()
    {
        var field = Input.FieldOf(Leaves[0]);
        try
        {
            return field is PrimitiveNode plain && plain.Name != Name
                ? new PrimitiveNode(
                    Name,
                    plain.Repetition,
                    plain.LogicalType,
                    plain.PhysicalType,
                    plain.TypeLength,
                    plain.FieldId
                )
                : field.DeepClone();
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new FileException(
                $"'{Name}' in {Input.Name} has a type that cannot be copied, such as VARIANT. Save it as JSON."
            );
        }
    }

    public void WriteTo(RowGroupWriter target, RowGroup? source) =>
        Leaves.ForEach(leaf => leaf.CopyTo(target, source!.Reader));
}
