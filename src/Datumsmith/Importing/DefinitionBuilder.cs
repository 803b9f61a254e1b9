using Datumsmith.Declarations;
using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>Makes the definitions that a foreign system needs beyond those in the catalog and the register.</summary>
internal sealed class DefinitionBuilder(Catalog catalog, ForeignSystem system, DefinitionList list)
{
    private const double NearlyAll = 0.9;

    /// <summary>
    /// Returns the system's id. With <paramref name="id"/> given, a grid is written even if its like is known.
    /// </summary>
    public string Build(string? id)
    {
        list.AddDoubts(system.Notes);
        var baseId = system.Derived is null ? id : null;
        var known = CatalogMatch.Datum(catalog, system.Datum);
        var twin = system.Grid is null ? null : Twin(system.Grid, known);
        var grid = system.Grid;
        if (
            grid is not null
            && !system.IsFromDatabase
            && (twin is null || (grid.Epsg > 0 && twin.Epsg != grid.Epsg))
            && Claimed(grid, known) is { } meant
        )
        {
            twin = meant;
            grid = grid with
            {
                Steps = meant.Steps,
                Westing = meant.Westing,
                Southing = meant.Southing,
                NorthingFirst = meant.NorthingFirst,
            };
        }

        known ??= twin is null ? null : catalog.Graph.DatumOf(twin.Id);

        var isAsKnown = known is not null && !HasOwnShift((SystemDefinition?)twin ?? known, known);
        var datum = isAsKnown ? known!.Id : AddDatum(system is { Grid: null, Conversion: null } ? id : null, id, known);
        if (isAsKnown && (twin is null || baseId is not null))
        {
            list.Notes.Add($"The datum is {Where(known!)}, whose transformations apply.");
        }

        if (system.Conversion is { } conversion)
        {
            return AddConverted(id, datum, conversion);
        }

        var horizontal = grid is null
            ? datum
            : Grid(grid with { Parent = datum, Source = system.Source }, baseId, isAsKnown ? twin : null);
        if (system.Derived is not { } site)
        {
            return horizontal;
        }

        return list.Add(
            site with
            {
                Id = id ?? list.NewId(site.Name ?? "Site grid", IdMaker.LongestForGrid),
                Parent = horizontal,
                Source = system.Source,
            }
        );
    }

    private static string Where(Definition known) =>
        $"{known.Id} in the {(known.IsRegistered ? "register" : "catalog")}";

    /// <summary>The known grid with the same numbers: the one with its code or name, if there is one.</summary>
    private GridDefinition? Twin(GridDefinition grid, DatumDefinition? datum)
    {
        var own = datum is null ? null : CatalogMatch.Grid(catalog, grid with { Parent = datum.Id });
        var tolerance = system.IsFromDatabase ? CatalogMatch.Exactly : CatalogMatch.AsPrinted;
        var isOtherCode = grid.Epsg > 0 && own?.Epsg != grid.Epsg;
        return own is null || isOtherCode
            ? new RegisterMatch(catalog).Grid(grid, system.Datum, datum, tolerance) ?? own
            : own;
    }

    /// <summary>
    /// The grid whose code or name a definition has, if it can be meant although the two are not the same.
    /// </summary>
    private GridDefinition? Claimed(GridDefinition grid, DatumDefinition? datum)
    {
        if (new RegisterMatch(catalog).Claimed(grid) is not { } claimed)
        {
            return null;
        }

        if (system.IsWkt1 && datum is not null && claimed.Parent == datum.Id && RegisterMatch.IsRoughly(grid, claimed))
        {
            if (!CatalogMatch.Same(claimed, grid with { Parent = datum.Id }, CatalogMatch.AsPrinted))
            {
                list.Notes.Add(
                    $"WKT 1 does not say all of {claimed.Id}, so its method and its axes are the register's."
                );
            }

            return claimed;
        }

        if (!CatalogMatch.Same(claimed, grid with { Parent = claimed.Parent }, CatalogMatch.AsPrinted))
        {
            list.AddDoubts(
                $"It has the code or the name of {claimed.Id}, but other numbers or axes. It is taken as it is written."
            );
        }

        return null;
    }

    private string Grid(GridDefinition grid, string? id, GridDefinition? twin)
    {
        if (id is null && twin is not null)
        {
            list.Notes.Add($"The grid is {Where(twin)}.");
            return twin.Id;
        }

        // A copy keeps the register's code, and so its default. Under that code, other numbers would shadow the real
        // ones.
        var isMislabelled =
            twin is null && Catalog.Register.Grids.Find($"{grid.Epsg}") is not null && !system.IsFromDatabase;
        var code = isMislabelled ? 0 : twin?.Epsg ?? grid.Epsg;
        return list.Add(
            grid with
            {
                Id = id ?? list.NewId(grid.Name ?? "Imported grid", IdMaker.LongestForGrid),
                Epsg = list.FreeCode<SystemDefinition>(code),
                Area = grid.Area ?? twin?.Area,
            }
        );
    }

    /// <summary>Whether the definition brings a shift that is not the known one. It then means its own.</summary>
    private bool HasOwnShift(SystemDefinition usualFor, DatumDefinition known)
    {
        if (system.IsFromDatabase || system.Datum.Shifts is not [var shift] || shift.CatalogDatum == known.Id)
        {
            return false;
        }

        return shift.CatalogDatum != "Wgs84"
            || CatalogMatch.DefaultShift(catalog, usualFor) is not { } usual
            || !CatalogMatch.Same(usual, shift.Call, CatalogMatch.AsRounded);
    }

    /// <param name="id">Its id, if that is given.</param>
    /// <param name="gridId">An id that it must leave free.</param>
    /// <param name="namesake">The known datum that it is in all but its shift.</param>
    private string AddDatum(string? id, string? gridId, DatumDefinition? namesake)
    {
        var foreign = system.Datum;
        id ??= list.NewId(
            namesake is null ? DatumName(gridId) : $"{namesake.Id} Imported",
            IdMaker.LongestForDatum,
            reserved: gridId
        );
        var ellipsoid = list.FindOrAdd(
            new("", foreign.Ellipsoid) { Name = foreign.EllipsoidName, Body = foreign.Body },
            id
        );
        var usual = foreign
            .Shifts.Where(shift => !system.IsFromDatabase || (!shift.Call.HasFile && Covers(shift)))
            .OrderBy(shift => shift.IsSuperseded)
            .ThenBy(shift => shift.Accuracy ?? double.MaxValue)
            .ThenBy(shift => shift.CatalogDatum != "Wgs84")
            .FirstOrDefault();
        var isCodeFree = namesake is null && Catalog.Register.Datums.Find($"{foreign.Epsg}") is null;
        list.Add(
            new DatumDefinition(id, ellipsoid)
            {
                Name = namesake is null ? foreign.Name : null,
                Epsg = isCodeFree ? list.FreeCode<SystemDefinition>(foreign.Epsg) : 0,
                PrimeMeridian = foreign.PrimeMeridian,
                Area = foreign.Area,
                Parent = usual?.CatalogDatum,
                Source = system.Source,
            }
        );
        foreach (var shift in foreign.Shifts.OrderBy(shift => !ReferenceEquals(shift, usual)))
        {
            AddShift(id, ellipsoid, shift, isDefault: ReferenceEquals(shift, usual), namesake);
        }

        if (namesake is null)
        {
            list.Notes.Add(DescribeDefault(id, usual));
            return id;
        }

        list.Add(
            new TransformationDefinition(
                list.Free($"{id}To{namesake.Id}"),
                id,
                namesake.Id,
                [GeographicShifts.Identity.Call()],
                Accuracy: 0
            )
            {
                IsDefault = true,
                Name = "The same datum",
            }
        );
        list.AddDoubts(
            $"The datum is {Where(namesake)}, but the definition has a shift of its own, which is used. "
                + $"It is {id} here."
        );
        return id;
    }

    /// <summary>A system with other angles than its datum's is a datum of its own, tied to that one exactly.</summary>
    private string AddConverted(string? id, string datum, MethodCall conversion)
    {
        if (system.Datum.PrimeMeridian != 0)
        {
            throw new InterchangeException($"'{conversion.Method}' is supported only from the meridian of Greenwich.");
        }

        var how = conversion.Spec == AngleConversions.RotatedPole ? "rotated" : "wrapped";
        var ground = list.Definitions.Find(each => each is DatumDefinition && each.Id == datum) ?? catalog.Graph[datum];
        id ??= list.NewId($"{datum} {how}", IdMaker.LongestForDatum);
        var ellipsoid = list.FindOrAdd(new("", ((DatumDefinition)ground).Ellipsoid), id);
        list.Add(new DatumDefinition(id, ellipsoid) { Parent = datum, Source = system.Source });
        list.Add(
            new TransformationDefinition(list.Free($"{datum}To{id}"), datum, id, [conversion], Accuracy: 0)
            {
                IsDefault = true,
            }
        );
        return id;
    }

    private string DatumName(string? gridId)
    {
        static bool IsName(string? text) =>
            !string.IsNullOrEmpty(text) && !text.Contains("unknown", StringComparison.OrdinalIgnoreCase);

        return Array.Find([system.Datum.ShortName, system.Datum.Name], IsName) ?? $"{gridId ?? "Imported"} datum";
    }

    private string DescribeDefault(string id, ForeignShift? usual)
    {
        if (usual is null)
        {
            return system.Datum.Shifts.Count > 0
                ? $"No transformation of {id} covers its area without a file, so it has no default. "
                    + "Choose one with --area or --via."
                : DefinitionList.NoWayOut(id);
        }

        var where = usual.Area is null ? "" : $", for {usual.Area}";
        return $"The default transformation of {id} is {usual.Name ?? "the one in the definition"}{where}.";
    }

    private bool Covers(ForeignShift shift) =>
        system.Datum.Area is not { } whole || shift.Area is null || whole.ShareIn(shift.Area) >= NearlyAll;

    private void AddShift(
        string datum,
        Ellipsoid ellipsoid,
        ForeignShift shift,
        bool isDefault,
        DatumDefinition? namesake
    )
    {
        var from = shift.FromCatalog ? shift.CatalogDatum : datum;
        var to = shift.FromCatalog ? datum : shift.CatalogDatum;
        var id = (namesake, isDefault) switch
        {
            (not null, _) => $"{namesake.Id}To{to}Imported",
            (_, true) => $"{from}To{to}",
            _ => $"{from}To{to}{(shift.Epsg > 0 ? $"Epsg{shift.Epsg}" : "Imported")}",
        };
        var call = HelmertSets.Between(ellipsoid, catalog.Graph.DatumOf(shift.CatalogDatum)!.Ellipsoid, shift.Call);
        list.Add(
            new TransformationDefinition(list.Free(id), from, to, [call], shift.Accuracy)
            {
                Name = shift.Name,
                Epsg = list.FreeCode<TransformationDefinition>(shift.Epsg),
                IsDefault = isDefault,
                Area = shift.Area,
                Source = shift.Epsg > 0 ? "EPSG Geodetic Parameter Dataset" : system.Source,
            }
        );
    }
}
