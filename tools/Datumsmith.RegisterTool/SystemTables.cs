using Datumsmith.Declarations;
using Datumsmith.Importing;
using Datumsmith.Interchange;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.RegisterTool;

/// <summary>What one of proj.db's systems is to a transformation.</summary>
/// <param name="Key">The datum, grid or vertical datum that stands for it.</param>
/// <param name="Definition">Its own numbers, without an id.</param>
internal sealed record End(string Key, SystemDefinition Definition)
{
    /// <summary>For a compound system, whose vertical part the rest describes: its horizontal part.</summary>
    public End? Horizontal { get; init; }

    /// <summary>Whether it is a datum in which the ground moves.</summary>
    public bool IsMoving { get; init; }

    /// <summary>For a grid: the key of its datum.</summary>
    public string? Datum { get; init; }
}

/// <summary>Writes the tables of datums, grids, vertical datums and compound systems.</summary>
internal sealed class SystemTables(Source source, Tables tables, IdList ids)
{
    private const int Grad = 9105;

    private readonly DatabaseSystems _reader = new(source.Database, Catalog.BuiltIn);
    private readonly GridUses _uses = new(source);
    private readonly Dictionary<Key, End> _ends = [];
    private readonly Dictionary<Key, Row> _mainSystems = [];
    private readonly HashSet<Key> _writtenEllipsoids = [];

    /// <summary>Null for a system that the register cannot compute, or leaves out.</summary>
    public End? EndOf(Key system) => _ends.GetValueOrDefault(system);

    /// <summary>The system whose code a datum or a vertical datum goes by.</summary>
    public Row? MainSystemOf(Key datum) => _mainSystems.GetValueOrDefault(datum);

    public void Write()
    {
        foreach (var datum in source.Rows("geodetic_crs").GroupBy(DatumOf))
        {
            WriteDatum([.. datum]);
        }

        foreach (var datum in source.Rows("vertical_crs").GroupBy(row => row.Link("datum")))
        {
            WriteVerticals([.. datum]);
        }

        source.Rows("projected_crs").ForEach(WriteGrid);
        source.Rows("compound_crs").ForEach(WriteCompound);
    }

    private static bool IsInCatalog(Row system) =>
        Catalog.BuiltIn.Find<SystemDefinition>(system.Key.ToString())?.Epsg == system.Key.Epsg;

    /// <summary>EPSG writes a date as 2012-06-12, and ESRI at times as March 2016.</summary>
    private static string? YearOf(Row datum) =>
        datum
            .Text("publication_date")
            ?.Split('-', ' ')
            .FirstOrDefault(word => word.Length == 4 && word.All(char.IsAsciiDigit));

    /// <summary>When EPSG gives one of ESRI's datums a code, ESRI deprecates its own. The two are one datum.</summary>
    private Key DatumOf(Row system)
    {
        if (
            system.Key.Epsg > 0
            || source.Replacement("geodetic_crs", system) is not { } code
            || source.Database.Find("geodetic_crs", new("EPSG", code)) is not { } successor
        )
        {
            return system.Link("datum");
        }

        var current = _reader.Datum(successor);
        return (
            CatalogMatch.IsAlike(_reader.Datum(system), current.Ellipsoid, current.PrimeMeridian) ? successor : system
        ).Link("datum");
    }

    /// <summary>
    /// EPSG has a code for each form of a datum's coordinates. One stands for the datum, and the rest lead to it.
    /// </summary>
    private void WriteDatum(List<Row> systems)
    {
        Row? Form(string type) =>
            systems
                .Where(row => row.Text("type") == type)
                .OrderBy(row => !IsInCatalog(row))
                .ThenBy(Source.IsDeprecated)
                .ThenBy(row => row.Name.Contains("lon-lat", StringComparison.Ordinal))
                .FirstOrDefault();
        string? CodeOf(string type) => Form(type)?.Key is { Epsg: > 0 } key ? key.Code : null;

        var main = Form("geographic 2D") ?? systems[0];
        var key = Source.KeyOf(main.Key);
        var datum = source.Database.Get("geodetic_datum", main.Link("datum"));
        var foreign = _reader.Datum(main);
        _mainSystems[datum.Key] = main;
        if (_writtenEllipsoids.Add(datum.Link("ellipsoid")))
        {
            tables.Add(
                "ellipsoids",
                Source.KeyOf(datum.Link("ellipsoid")),
                foreign.EllipsoidName,
                foreign.Ellipsoid.SemiMajorAxis,
                foreign.Ellipsoid.InverseFlattening,
                foreign.Body
            );
        }

        var isDynamic = datum.Number("frame_reference_epoch") is not null;
        var isEnsemble =
            datum.Number("ensemble_accuracy") is not null
            || source.Judged(Judgement.Member).Any(judgement => judgement.Values[0] == key);
        var frozen = source.Judged(Judgement.Frozen).FirstOrDefault(judgement => judgement.Key == key);
        var isInGrads = _reader.AxesOf(main)[0].Link("uom").Epsg == Grad;
        tables.Add(
            "datums",
            key,
            ids.For(main, main.Name, IdMaker.LongestForDatum),
            main.Name,
            datum.Name,
            Source.KeyOf(datum.Link("ellipsoid")),
            foreign.PrimeMeridian == 0 ? null : foreign.PrimeMeridian,
            CodeOf("geographic 3D"),
            CodeOf("geocentric"),
            source.Area("geodetic_crs", main.Key),
            $"{(isDynamic ? "dynamic" : "")} {(isEnsemble ? "ensemble" : "")} {(isInGrads ? "grads" : "")}",
            source.Replacement("geodetic_crs", main),
            source.Aliases("geodetic_crs", main.Key, main.Name),
            source.Aliases("geodetic_datum", datum.Key, datum.Name),
            YearOf(datum),
            frozen?.Number(1) ?? datum.Number("anchor_epoch") ?? datum.Number("frame_reference_epoch"),
            frozen?.Values[0]
        );

        foreach (var system in systems)
        {
            _ends[system.Key] = new(
                key,
                new DatumDefinition("", foreign.Ellipsoid) { PrimeMeridian = foreign.PrimeMeridian }
            )
            {
                IsMoving = isDynamic,
            };
            if (system != main)
            {
                tables.Add(
                    "forms",
                    Source.KeyOf(system.Key),
                    system.Name,
                    system.Text("type"),
                    key,
                    source.Replacement("geodetic_crs", system),
                    _reader.AxesOf(system)[0] switch
                    {
                        var first when first.Link("uom").Epsg == Grad => "grads",
                        var first when first.Text("orientation") == "east" => "lon-lat",
                        _ => null,
                    }
                );
            }
        }
    }

    /// <summary>Of the systems on one datum, that with heights in metres is the base of the others.</summary>
    private void WriteVerticals(List<Row> systems)
    {
        // ESRI also lists ellipsoidal heights as vertical systems. Here those are what a datum has without one.
        if (systems[0].Link("datum").Code.StartsWith("from_geogdatum", StringComparison.Ordinal))
        {
            return;
        }

        var datum = source.Database.Get("vertical_datum", systems[0].Link("datum"));
        var main = systems
            .OrderBy(row => !IsInCatalog(row))
            .ThenBy(Source.IsDeprecated)
            .ThenBy(row => Axis(row) is not { MetresPerUnit: 1, IsDepth: false })
            .First();
        _mainSystems[datum.Key] = main;
        foreach (var system in systems)
        {
            var axis = Axis(system);
            _ends[system.Key] = new(Source.KeyOf(main.Key), axis);
            tables.Add(
                "verticals",
                Source.KeyOf(system.Key),
                ids.For(system, system.Name, IdMaker.LongestForDatum),
                system.Name,
                datum.Name,
                system == main ? null : Source.KeyOf(main.Key),
                axis.MetresPerUnit == 1 ? null : axis.MetresPerUnit,
                axis.IsDepth ? "down" : "up",
                source.Area("vertical_crs", system.Key),
                source.Replacement("vertical_crs", system),
                source.Aliases("vertical_crs", system.Key, system.Name),
                source.Aliases("vertical_datum", datum.Key, datum.Name)
            );
        }
    }

    private VerticalDatumDefinition Axis(Row system)
    {
        var axis = _reader.AxesOf(system)[0];
        return new("")
        {
            MetresPerUnit = source.Database.Measure(1, axis.Link("uom")),
            IsDepth = axis.Text("orientation") == "down",
        };
    }

    private void WriteGrid(Row system)
    {
        var key = Source.KeyOf(system.Key);
        var datum = EndOf(system.Link("geodetic_crs"));
        GridDefinition? grid = null;
        string steps;
        string? note = null;
        try
        {
            grid = datum is null
                ? throw new InterchangeException("Its datum has no code.")
                : _reader.Grid(Corrected(system));
            steps = StepText.Write(AsTheAgencyHasIt(grid.Steps[0]));
            if (steps != StepText.Write(grid.Steps[0]))
            {
                note =
                    $"The cone of {system.Name} has the Czech agency's colatitude here, "
                    + "and not EPSG's rounded one, which is 3.4 mm away.";
            }

            if (system.Key.Epsg == 0 && datum.Definition is DatumDefinition { Ellipsoid.Flattening: > 0 })
            {
                note ??= grid.Steps[0].Spec.Esri.FirstOrDefault()?.Remark;
            }

            _ends[system.Key] = new(key, grid) { Datum = datum.Key };
        }
        catch (InterchangeException refusal)
        {
            steps = RegisterRow.Unusable + refusal.Message;
        }

        tables.Add(
            "grids",
            key,
            ids.For(system, FullName(system), IdMaker.LongestForGrid),
            system.Name,
            datum?.Key,
            steps,
            grid?.MetresPerUnit == 1 ? null : grid?.MetresPerUnit,
            grid is null ? null : Axes(grid, _reader.AxesOf(system)),
            source.Area("projected_crs", system.Key),
            source.Replacement("projected_crs", system),
            source.Aliases("projected_crs", system.Key, system.Name),
            note,
            _uses.Of(system, datum?.Definition as DatumDefinition)
        );
    }

    private Row Corrected(Row grid) =>
        source.Judged(Judgement.Misprinted).FirstOrDefault(judgement => judgement.Key == Source.KeyOf(grid.Key))
            is { } slip
            ? source.Database.Get("projected_crs", new("EPSG", slip.Values[0]))
            : grid;

    /// <summary>
    /// For the modified Krovak grids, EPSG rounds the colatitude of the cone's axis to 30°17'17.303", which moves them
    /// by 3.4 mm. The Czech definition, EPSG's plain Krovak grids and PROJ all have 30°17'17.30311".
    /// </summary>
    private static MethodCall AsTheAgencyHasIt(MethodCall call)
    {
        const double Rounded = 109037.303 / 3600;
        const double Exact = 109037.30311 / 3600;
        if (call.Spec != KrovakProjections.Modified)
        {
            return call;
        }

        return call.Spec.Call([
            .. call.Parameters.Select(parameter =>
                (object)(Math.Abs(parameter.Values[0] - Rounded) < 1e-12 ? Exact : parameter.Values[0])
            ),
        ]);
    }

    /// <summary>"yx" marks a grid whose easting comes first, and is called Y.</summary>
    private static string Axes(GridDefinition grid, List<Row> axes)
    {
        var letters = axes is [var first, ..] && first.Text("abbrev") is "Y" or "y" ? " yx" : "";
        var east = grid.Westing ? "west" : "east";
        var north = grid.Southing ? "south" : "north";
        var up = axes.Count == 3 ? " up" : "";
        return grid.NorthingFirst ? $"{north} {east}{up}" : $"{east} {north}{up}{letters}";
    }

    /// <summary>
    /// EPSG has shortened some names, as "Amersfoort / RD New" to "RD". An id is clearer with its datum.
    /// </summary>
    private string FullName(Row grid)
    {
        const int Short = 6;
        var start = $"{source.Database.Find("geodetic_crs", grid.Link("geodetic_crs"))?.Name} / ";
        var aliases = source.Aliases("projected_crs", grid.Key, grid.Name).Split('|');
        var isShortened = grid.Key.Epsg > 0 && grid.Name.Length <= Short;
        return (isShortened ? Array.Find(aliases, alias => alias.StartsWith(start, StringComparison.Ordinal)) : null)
            ?? grid.Name;
    }

    private void WriteCompound(Row system)
    {
        var horizontal = system.Link("horiz_crs");
        var vertical = system.Link("vertical_crs");
        if (EndOf(vertical) is not { } heights || source.Database.Find("engineering_crs", horizontal) is not null)
        {
            return;
        }

        if (EndOf(horizontal) is { } positions)
        {
            _ends[system.Key] = heights with { Horizontal = positions };
        }

        tables.Add(
            "compounds",
            Source.KeyOf(system.Key),
            system.Name,
            Source.KeyOf(horizontal),
            Source.KeyOf(vertical),
            source.Area("compound_crs", system.Key),
            source.Replacement("compound_crs", system),
            source.Aliases("compound_crs", system.Key, system.Name)
        );
    }
}
