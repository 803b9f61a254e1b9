using System.Text.Json;

namespace Datumsmith.Surfaces;

/// <summary>
/// A deformation model's master file. A component's grid is read when a point and an epoch first need it.
/// </summary>
internal sealed class DeformationModel
{
    private const int MostComponents = 128;
    private readonly Component[] _components;
    private readonly Area _extent;
    private readonly double _firstEpoch;
    private readonly double _lastEpoch;

    private DeformationModel(JsonElement root, Func<string, SurfaceFile> open)
    {
        _extent = Extent(root);
        _firstEpoch = TimeFunction.Epoch(root.Member("time_extent"), "first");
        _lastEpoch = TimeFunction.Epoch(root.Member("time_extent"), "last");
        InMetres = Expect(root, "horizontal_offset_unit", "metre", "degree") == "metre";
        Expect(root, "vertical_offset_unit", "metre");
        Expect(root, "horizontal_offset_method", "addition");

        var moving = root.Items("components").Where(item => item.Text("displacement_type") != "none");
        _components = [.. moving.Select(item => ReadComponent(item, open))];
        if (_components.Length is 0 or > MostComponents)
        {
            throw new FormatException(
                $"it has {_components.Length} components; from 1 to {MostComponents} are supported."
            );
        }
    }

    /// <summary>Whether east and north are metres. Otherwise they are degrees.</summary>
    public bool InMetres { get; }

    public IReadOnlyList<Component> Components => _components;

    public static DeformationModel Read(SurfaceSource source, Func<string, SurfaceFile> open) =>
        JsonFile.Read(source, "deformation_model_master_file", root => new DeformationModel(root, open));

    /// <summary>
    /// A bit for each component that is not zero at the epoch. Most earthquake patches are, most of the time.
    /// </summary>
    public UInt128 ActiveAt(double epoch)
    {
        UInt128 active = 0;
        for (var i = 0; i < _components.Length; i++)
        {
            if (_components[i].Factor(epoch) != 0)
            {
                active |= UInt128.One << i;
            }
        }

        return active;
    }

    /// <summary>The displacement east, north and up.</summary>
    [MethodImpl(Inline)]
    public PointStatus Displace(double latitude, double longitude, double epoch, UInt128 active, out Point<double> move)
    {
        move = default;
        longitude -= 360 * Math.Round((longitude - ((_extent.West + _extent.East) / 2)) * (1.0 / 360));
        if (!(epoch >= _firstEpoch && epoch <= _lastEpoch))
        {
            return PointStatus.EpochOutOfRange;
        }

        // Each round takes the lowest bit that is left.
        var status = Holds(_extent, latitude, longitude) ? PointStatus.Ok : PointStatus.OffSurface;
        for (; active != 0 && status == PointStatus.Ok; active &= active - 1)
        {
            // The format defines a component as zero outside its own extent and grids.
            var component = _components[(int)UInt128.TrailingZeroCount(active)];
            if (!Holds(component.Extent, latitude, longitude))
            {
                continue;
            }

            var lattice = component.File.Open(component.Kind).Find(latitude, longitude, out var row, out var column);
            if (lattice is null)
            {
                continue;
            }

            var factor = component.Factor(epoch);
            if (component.Kind != SurfaceKind.Heights)
            {
                status = lattice.Interpolate(row, column, 0, out var horizontal);
                move.First += factor * horizontal[0];
                move.Second += factor * horizontal[1];
            }

            if (component.Kind != SurfaceKind.HorizontalMoves && status == PointStatus.Ok)
            {
                var band = component.Kind == SurfaceKind.Moves ? 2 : 0;
                status = lattice.Interpolate(row, column, band, out var vertical);
                move.Third += factor * vertical[0];
            }
        }

        return status;
    }

    [MethodImpl(Inline)]
    private static bool Holds(Area box, double latitude, double longitude) =>
        latitude >= box.South && latitude <= box.North && longitude >= box.West && longitude <= box.East;

    private static Component ReadComponent(JsonElement item, Func<string, SurfaceFile> open)
    {
        var model = item.Member("spatial_model");
        Expect(model, "interpolation_method", "bilinear");
        var kind = Expect(item, "displacement_type", "horizontal", "vertical", "3d") switch
        {
            "horizontal" => SurfaceKind.HorizontalMoves,
            "vertical" => SurfaceKind.Heights,
            _ => SurfaceKind.Moves,
        };

        var name = model.Text("filename");
        if (!SurfaceFile.IsPlainName(name))
        {
            throw new FormatException($"'{name}' is not a plain file name.");
        }

        return new(
            open(name),
            model.OptionalText("md5_checksum"),
            kind,
            Extent(item),
            TimeFunction.Read(item.Member("time_function"))
        );
    }

    /// <summary>A member that is left out has the first of the allowed values.</summary>
    private static string Expect(JsonElement element, string name, params string[] allowed)
    {
        var value = element.OptionalText(name) ?? allowed[0];
        if (!allowed.Contains(value))
        {
            throw new FormatException($"{name} '{value}' is not supported.");
        }

        return value;
    }

    private static Area Extent(JsonElement element)
    {
        var box = element.Member("extent").Member("parameters").Items("bbox");
        var sides = box.Select(side => side.Number(() => "a side of a bbox")).ToArray();
        if (sides is not [var west, var south, var east, var north])
        {
            throw new FormatException("a bbox does not have four numbers.");
        }

        return new(south, north, west, east);
    }

    /// <summary>A surface, and the factor that it is multiplied by at each epoch.</summary>
    internal sealed record Component(
        SurfaceFile File,
        string? Md5,
        SurfaceKind Kind,
        Area Extent,
        Func<double, double> Factor
    );
}
