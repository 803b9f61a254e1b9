using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>Encodes a layer's new shapes, and keeps its extent and any spatial index in step with them.</summary>
internal sealed class ShapeStore(Database database, string table, string column, int system)
{
    private readonly ByteBuffer _blob = new();
    private readonly TreePacker? _index = database.HasTable(SpatialIndex.NameOf(table, column))
        ? new(database, SpatialIndex.NameOf(table, column))
        : null;
    private Extent _extent = new();

    public bool HasZ => !_extent.Z.IsEmpty;

    /// <summary>Runs SQL whose first two parameters are a feature's id and its geometry.</summary>
    public void Put(Statement statement, long id, Shape? shape)
    {
        statement.BindInteger(0, id);
        if (shape is null)
        {
            statement.BindValue(1, null);
        }
        else
        {
            var extent = Extent.Of(shape);
            _extent.Add(extent);
            _index?.Add(id, extent);
            GeometryBlob.Write(_blob, shape, extent, system);
            statement.BindBytes(1, _blob.Written);
        }

        statement.Step();
    }

    public void Finish()
    {
        _index?.Finish();
        CoreTables.Describe(database, table, system, _extent);
    }
}
