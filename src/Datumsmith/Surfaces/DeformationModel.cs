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

    /// <summary>The epochs at which a component starts or ends, in order. They cut time into periods.</summary>
    private readonly double[] _changes;
    private readonly UInt128[] _activeInPeriod;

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

        var changes = _components.SelectMany(component => new[] { component.Factor.Start, component.Factor.End });
        _changes = [.. changes.Where(double.IsFinite).Distinct().Order()];
        _activeInPeriod = [.. _changes.Prepend(double.NegativeInfinity).Select(ActiveFrom)];
    }

    /// <summary>Whether east and north are metres. Otherwise they are degrees.</summary>
    public bool InMetres { get; }

    public IReadOnlyList<Component> Components => _components;

    public static DeformationModel Read(SurfaceSource source, Func<string, SurfaceFile> open) =>
        JsonFile.Read(source, "deformation_model_master_file", root => new DeformationModel(root, open));

    /// <summary>
    /// A bit for each component that may not be zero at some lane's epoch. Most earthquake patches are, most of the time.
    /// </summary>
    [MethodImpl(HotLoop)]
    public UInt128 ActiveAt<T>(in T epochs)
        where T : struct, ILane<T>
    {
        var earliest = double.PositiveInfinity;
        var latest = double.NegativeInfinity;
        for (var lane = 0; lane < T.Count; lane++)
        {
            var epoch = ValueIn(ref Unsafe.AsRef(in epochs), lane);
            earliest = Scalar.Lesser(epoch, earliest).Value;
            latest = Scalar.Greater(epoch, latest).Value;
        }

        var first = PeriodOf(earliest);
        var active = _activeInPeriod[first];
        for (var period = first; period < _changes.Length && _changes[period] <= latest; period++)
        {
            active |= _activeInPeriod[period + 1];
        }

        return active;
    }

    /// <summary>The displacement east, north and up.</summary>
    [MethodImpl(HotLoop)]
    public PointStatus Displace<T>(
        in T latitude,
        in T givenLongitude,
        in T epoch,
        UInt128 active,
        out Point<T> move,
        ref Guard<T> guard
    )
        where T : struct, ILane<T>
    {
        move = default;
        var turns = T.Round((givenLongitude - ((_extent.West + _extent.East) / 2)) * (1.0 / 360));
        var longitude = T.Fma(turns, -360, givenLongitude);
        if (!guard.Within(epoch - Clamp<T>(epoch, _firstEpoch, _lastEpoch), 0) || _firstEpoch > _lastEpoch)
        {
            return PointStatus.EpochOutOfRange;
        }

        if (!guard.Refuse(LanesOutside(_extent, latitude, longitude)))
        {
            return PointStatus.OffSurface;
        }

        // Each round takes the lowest bit that is left.
        for (; active != 0; active &= active - 1)
        {
            Add(
                _components[(int)UInt128.TrailingZeroCount(active)],
                latitude,
                longitude,
                epoch,
                guard.Accepted,
                ref move
            );
        }

        return guard.Within(move.First + move.Second + move.Third, double.MaxValue)
            ? PointStatus.Ok
            : PointStatus.NoData;
    }

    [MethodImpl(HotLoop)]
    private static void Add<T>(
        Component component,
        in T latitude,
        in T longitude,
        in T epoch,
        int lanes,
        ref Point<T> move
    )
        where T : struct, ILane<T>
    {
        // The format defines a component as zero outside its own extent and grids.
        lanes &= ~LanesOutside(component.Extent, latitude, longitude);
        if (lanes == 0)
        {
            return;
        }

        var factor = component.Factor.At(epoch);
        lanes &= T.Outside(factor, 0);
        if (lanes == 0)
        {
            return;
        }

        Point<T> values = default;
        Bilinear<T> bilinear = default;
        component.File.Open(component.Kind).Sample(ref bilinear, latitude, longitude, lanes, ref values);
        if (component.Kind == SurfaceKind.Heights)
        {
            values = new(0, 0, values.First);
        }

        move.First = T.Fma(values.First, factor, move.First);
        move.Second = T.Fma(values.Second, factor, move.Second);
        move.Third = T.Fma(values.Third, factor, move.Third);
    }

    /// <summary>How many changes have come by an epoch.</summary>
    [MethodImpl(Inline)]
    private int PeriodOf(double epoch)
    {
        // Most epochs are recent.
        var period = _changes.Length;
        while (period > 0 && _changes[period - 1] > epoch)
        {
            period--;
        }

        return period;
    }

    private UInt128 ActiveFrom(double epoch)
    {
        UInt128 active = 0;
        for (var i = 0; i < _components.Length; i++)
        {
            if (_components[i].Factor.Start <= epoch && epoch < _components[i].Factor.End)
            {
                active |= UInt128.One << i;
            }
        }

        return active;
    }

    [MethodImpl(Inline)]
    private static int LanesOutside<T>(Area box, T latitude, T longitude)
        where T : struct, ILane<T> =>
        T.Outside(
            T.Abs(latitude - Clamp<T>(latitude, box.South, box.North))
                + T.Abs(longitude - Clamp<T>(longitude, box.West, box.East)),
            0
        );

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
    internal sealed record Component(SurfaceFile File, string? Md5, SurfaceKind Kind, Area Extent, TimeFunction Factor);
}
