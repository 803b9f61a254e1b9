using Datumsmith.Routing;

namespace Datumsmith.Registry;

/// <summary>
/// The register's rows as definitions, decoded when they are first asked for. Where a project or the catalog has an
/// entry with the same code, that one stands in. Safe to share between threads.
/// </summary>
internal sealed class RegisterEntries(Register register, IReadOnlyList<Definition> known)
{
    private readonly object _gate = new();
    private readonly Dictionary<string, SystemDefinition> _systems = [];
    private readonly Dictionary<string, TransformationDefinition> _transformations = [];
    private readonly Dictionary<string, Area?> _areas = [];
    private readonly Dictionary<string, Definition> _byId = new(StringComparer.OrdinalIgnoreCase);

    private Dictionary<string, List<Definition>>? _owners;
    private HashSet<string>? _takenIds;

    public Register Register => register;

    /// <summary>What a deprecated row has to say of itself, or null.</summary>
    public static string? DeprecationOf(RegisterRow row)
    {
        if (!row.IsDeprecated)
        {
            return null;
        }

        var successors = row.Replacements;
        var advice =
            successors.Count == 0 ? "Nothing replaces it." : $"It is replaced by {string.Join(" and ", successors)}.";
        return $"{RegisterKey.InFull(row.Key)} ({row.Name}) is deprecated. {advice}";
    }

    /// <summary>The datum, grid or vertical datum with a key, or null.</summary>
    /// <exception cref="RouteException">It cannot be computed.</exception>
    public SystemDefinition? System(string key)
    {
        lock (_gate)
        {
            if (!_systems.TryGetValue(key, out var system))
            {
                // Unknown keys are not remembered, since there is no end to them.
                system = FindSystem(key);
                if (system is not null)
                {
                    _systems[key] = system;
                }
            }

            return system;
        }
    }

    /// <exception cref="RouteException">It cannot be computed.</exception>
    public TransformationDefinition? Transformation(string key)
    {
        lock (_gate)
        {
            if (
                !_transformations.TryGetValue(key, out var transformation)
                && register.Transformations.Find(key) is { } row
            )
            {
                transformation = FindTransformation(row);
                _transformations[key] = transformation;
            }

            return transformation;
        }
    }

    /// <summary>In any letter case. An id that has not been met yet takes a search of every system.</summary>
    public Definition? WithId(string id)
    {
        lock (_gate)
        {
            if (_byId.TryGetValue(id, out var met))
            {
                return met;
            }
        }

        bool IsMeant(string other) => other.Equals(id, StringComparison.OrdinalIgnoreCase);

        if (RegisterKey.FromSuffix(id) is { } key)
        {
            // A code can be both a transformation's and a system's.
            if (
                register.Transformations.Find(key) is { Refusal: null }
                && Transformation(key) is { } shift
                && IsMeant(shift.Id)
            )
            {
                return shift;
            }

            if (register.Grids.Find(key)?.Refusal is null && System(key) is { } renamed && IsMeant(renamed.Id))
            {
                return renamed;
            }
        }

        var rows = register.Datums.Rows.Concat(register.Verticals.Rows).Concat(register.Grids.Rows);
        return rows.FirstOrDefault(row => IsMeant(row["id"])) is { } found ? System(found.Key) : null;
    }

    /// <summary>
    /// The transformations that can be computed and that start or end in a system. Those whose area fails the test are
    /// not even decoded.
    /// </summary>
    public List<TransformationDefinition> LinksOf(Definition system, Func<Area, bool>? holds = null)
    {
        List<TransformationDefinition> links = [];
        var keys = RegisterKey.Of(system) is { } own ? register.Links.Find(own)?.List("transformations") : null;
        foreach (var key in keys ?? [])
        {
            var isWanted = holds is null || AreaOf(register.Transformations.Find(key)!) is not { } area || holds(area);
            if (isWanted && Transformation(key) is { } link && (link.From == system.Id || link.To == system.Id))
            {
                links.Add(link);
            }
        }

        return links;
    }

    /// <summary>The grids on a datum that have a transformation to another grid.</summary>
    public IEnumerable<GridDefinition> JoinedGridsOn(Definition datum)
    {
        var keys = RegisterKey.Of(datum) is { } own ? register.Links.Find(own)?.List("grids") : null;
        return (keys ?? []).Select(System).OfType<GridDefinition>();
    }

    /// <summary>The parts of a concatenated transformation. Any other has none.</summary>
    public List<Operation> PartsOf(Definition definition) =>
        definition is TransformationDefinition { IsRegistered: true }
        && RegisterKey.Of(definition) is { } key
        && register.Transformations.Find(key) is { } row
            ? Chain(row.List("parts"))
            : [];

    /// <summary>From keys with a sign each: +1173 runs forwards, and -1188 backwards.</summary>
    public List<Operation> Chain(IEnumerable<string> signedKeys) =>
        [
            .. signedKeys.Select(signed => new Operation(
                Transformation(signed.Substring(1))!,
                IsReversed: signed[0] == '-'
            )),
        ];

    /// <summary>
    /// Whether a datum has the ellipsoid and the prime meridian that the register gives for its code.
    /// </summary>
    public bool Agrees(DatumDefinition datum) =>
        RegisterKey.Of(datum) is { } key && register.Datums.Find(key) is { } row && Agrees(datum, row);

    private static void RefuseIfUnusable(RegisterRow row)
    {
        if (row.Refusal is { } cause)
        {
            throw new RouteException($"{RegisterKey.InFull(row.Key)} ({row.Name}) cannot be used. {cause}");
        }
    }

    private bool Agrees(DatumDefinition datum, RegisterRow row)
    {
        // Wide enough for a shape that was printed with few digits.
        var shape = register.EllipsoidOf(row);
        return Math.Abs(shape.SemiMajorAxis - datum.Ellipsoid.SemiMajorAxis) < 0.01
            && Math.Abs(shape.SemiMinorAxis - datum.Ellipsoid.SemiMinorAxis) < 0.01
            && Math.Abs((row.Number("prime-meridian") ?? 0) - datum.PrimeMeridian) < 1e-7;
    }

    /// <summary>The entries outside the register that have a key: a project's first, and then the catalog's.</summary>
    private IEnumerable<T> Owners<T>(string key)
        where T : Definition
    {
        if (_owners is null)
        {
            _owners = [];
            foreach (var other in known.Where(each => !each.IsBuiltIn).Concat(known.Where(each => each.IsBuiltIn)))
            {
                if (RegisterKey.Of(other) is { } code)
                {
                    _owners[code] = _owners.TryGetValue(code, out var earlier) ? [.. earlier, other] : [other];
                }
            }
        }

        return _owners.TryGetValue(key, out var owners) ? owners.OfType<T>() : [];
    }

    private Area? AreaOf(RegisterRow row)
    {
        lock (_gate)
        {
            if (!_areas.TryGetValue(row["area"], out var area))
            {
                area = register.AreaOf(row);
                _areas[row["area"]] = area;
            }

            return area;
        }
    }

    private SystemDefinition? FindSystem(string key)
    {
        if (register.Datums.Find(key) is { } datum)
        {
            return Owners<DatumDefinition>(key).FirstOrDefault(own => Agrees(own, datum)) ?? Named(Datum(datum), datum);
        }

        if (register.Grids.Find(key) is { } grid)
        {
            return Owners<GridDefinition>(key).FirstOrDefault() ?? Named(Grid(grid), grid);
        }

        if (register.Verticals.Find(key) is { } vertical)
        {
            return Owners<VerticalDatumDefinition>(key).FirstOrDefault() ?? Named(Vertical(vertical), vertical);
        }

        return register.Forms.Find(key) is { } form ? System(form["datum"]) : null;
    }

    private DatumDefinition Datum(RegisterRow row) =>
        new(row["id"], register.EllipsoidOf(row))
        {
            Name = row["datum-name"],
            PrimeMeridian = row.Number("prime-meridian") ?? 0,
            Epsg3D = RegisterKey.Epsg(row["3d"]),
            EpsgGeocentric = RegisterKey.Epsg(row["geocentric"]),

            // ESRI's name, which a .prj is written with.
            Aliases =
            [
                .. row.List("datum-aliases", '|')
                    .Where(alias => alias.StartsWith("D_", StringComparison.Ordinal))
                    .Take(1),
            ],
            IsInGrads = row.List("traits").Contains("grads"),
            Note = row.List("traits").Contains("grads")
                ? $"EPSG states the angles of {row.Name} in grads. Here they are degrees, except in GIS files."
                : null,
        };

    private GridDefinition Grid(RegisterRow row)
    {
        RefuseIfUnusable(row);
        var axes = row.List("axes");
        return new(row["id"], [StepText.Read(row["steps"])])
        {
            Parent = System(row["datum"])!.Id,
            MetresPerUnit = row.Number("unit") ?? 1,
            Westing = axes.Contains("west"),
            Southing = axes.Contains("south"),
            NorthingFirst = axes[0] is "north" or "south",
        };
    }

    private VerticalDatumDefinition Vertical(RegisterRow row) =>
        new(row["id"])
        {
            Base = row["base"].Length == 0 ? null : System(row["base"])!.Id,
            MetresPerUnit = row.Number("unit") ?? 1,
            IsDepth = row["axis"] == "down",
        };

    private TransformationDefinition FindTransformation(RegisterRow row)
    {
        var owners = Owners<TransformationDefinition>(row.Key).ToList();
        if (owners.Find(own => own.IsBuiltIn || own.IsRegistered) is { } same)
        {
            return same;
        }

        // A project's copy stands in only between the same ends, or it would break the chains that name it.
        RefuseIfUnusable(row);
        var from = System(row["from"])!.Id;
        var to = System(row["to"])!.Id;
        if (owners.Find(own => own.From == from && own.To == to) is { } copy)
        {
            return copy;
        }

        var parts = Chain(row.List("parts"));
        ValueList<MethodCall> steps =
            parts.Count == 0 ? [.. StepText.ReadAll(row["steps"])] : [.. parts.SelectMany(part => part.StepsAsRun)];
        var id = ClassNames.Plain(from, to) + RegisterKey.AsSuffix(row.Key);
        var transformation = new TransformationDefinition(id, from, to, steps, row.Number("accuracy"))
        {
            Positions = row["positions"].Length == 0 ? null : System(row["positions"])!.Id,
            IsSuperseded = row["superseded"].Length > 0,
            IsTimeSpecific = row["time-specific"].Length > 0,
        };
        return Named(transformation, row);
    }

    /// <summary>Adds what every row has. An id that a project has taken gains the code.</summary>
    private T Named<T>(T decoded, RegisterRow row)
        where T : Definition
    {
        _takenIds ??= new(
            known.Where(other => other is not EllipsoidDefinition).Select(other => other.Id),
            StringComparer.OrdinalIgnoreCase
        );
        var named = (Definition)decoded with
        {
            Id = _takenIds.Contains(decoded.Id) ? decoded.Id + RegisterKey.AsSuffix(row.Key) : decoded.Id,
            Name = decoded.Name ?? row.Name,
            Key = row.Key,
            Epsg = RegisterKey.Epsg(row.Key),
            Esri = RegisterKey.Esri(row.Key),
            Area = AreaOf(row),
            Source = register.SourceOf(row.Key),
            Note = DeprecationOf(row) ?? decoded.Note ?? (row["note"].Length == 0 ? null : row["note"]),
            IsRegistered = true,
            IsDeprecated = row.IsDeprecated,
        };
        _byId[named.Id] = named;
        return (T)named;
    }
}
