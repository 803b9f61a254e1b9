using Datumsmith.Registry;

namespace Datumsmith.Importing;

/// <summary>
/// Recognises the register's entries in foreign definitions: by code, and then by name, ESRI's spellings included. The
/// numbers must agree too, so a definition that was edited under its old name is taken as it is written.
/// </summary>
internal sealed class RegisterMatch(Catalog catalog)
{
    private static Register Register => Catalog.Register;

    public DatumDefinition? Datum(ForeignDatum foreign)
    {
        var code = $"{foreign.Epsg}";
        var coded = Register.Datums.Find(Register.Forms.Find(code)?["datum"] ?? code);

        // A datum's name comes first. Only where it has none that is known does that of its geographic system count.
        IEnumerable<IEnumerable<RegisterRow>> Candidates()
        {
            yield return coded is null ? [] : [coded];

            // ESRI's own entry for a datum has the very name that is only an alias of EPSG's, which is the better
            // known.
            foreach (
                var rows in Register
                    .Datums.Rows.GroupBy(row => (row.IsDeprecated, IsEsris: RegisterKey.Esri(row.Key) > 0))
                    .OrderBy(rows => rows.Key)
            )
            {
                yield return WithName(rows, foreign.Name, row => [row["datum-name"]]);
                yield return WithName(rows, foreign.Name, row => [row.Name]);
                yield return WithName(
                    rows,
                    foreign.Name,
                    row =>
                        row.List("datum-aliases", '|').Where(alias => alias.StartsWith("D_", StringComparison.Ordinal))
                );
                yield return IfOnlyOne(
                    WithName(rows, foreign.Name, row => [.. row.List("datum-aliases", '|'), .. row.Aliases])
                );
            }

            yield return IfOnlyOne(WithName(Register.Datums.Rows, foreign.ShortName, NamesOf));
        }

        var found = Candidates()
            .SelectMany(rows => rows)
            .FirstOrDefault(row =>
                CatalogMatch.IsAlike(foreign, Register.EllipsoidOf(row), row.Number("prime-meridian") ?? 0)
            );
        return found is null ? null : (DatumDefinition?)catalog.Registered.System(found.Key);
    }

    /// <param name="foreign">The grid as the definition gives it.</param>
    /// <param name="foreignDatum">Its datum as the definition gives it.</param>
    /// <param name="datum">That datum, if it has been recognised.</param>
    /// <param name="tolerance">How nearly the numbers must agree, as a share.</param>
    public GridDefinition? Grid(
        GridDefinition foreign,
        ForeignDatum foreignDatum,
        DatumDefinition? datum,
        double tolerance
    )
    {
        var key = datum is null ? null : RegisterKey.Of(datum);
        IEnumerable<IEnumerable<RegisterRow>> Candidates()
        {
            yield return Register.Grids.Find($"{foreign.Epsg}") is { } coded ? [coded] : [];
            var rows = Register.Grids.Rows.Where(row => datum is null || row["datum"] == key).ToList();
            yield return WithName(rows, foreign.Name, NamesOf);

            // Without a known datum, the same numbers say nothing.
            yield return datum is null ? [] : InOrder(rows);
        }

        bool IsSame(RegisterRow row)
        {
            var hasMethod = row["steps"].StartsWith(foreign.Steps[0].Method + ";", StringComparison.Ordinal);
            if (
                !hasMethod
                || (datum is not null && row["datum"] != key)
                || catalog.Registered.System(row.Key) is not GridDefinition grid
            )
            {
                return false;
            }

            return catalog.Graph.DatumOf(grid.Id) is { } own
                && CatalogMatch.IsAlike(foreignDatum, own.Ellipsoid, own.PrimeMeridian)
                && CatalogMatch.Same(grid, foreign with { Parent = grid.Parent }, tolerance);
        }

        return Candidates().SelectMany(rows => rows).FirstOrDefault(IsSame) is { } found
            ? (GridDefinition?)catalog.Registered.System(found.Key)
            : null;
    }

    /// <summary>The grid that a definition says it is, by its code or its name, whatever its numbers are.</summary>
    public GridDefinition? Claimed(GridDefinition foreign)
    {
        var row =
            Register.Grids.Find($"{foreign.Epsg}")
            ?? WithName(Register.Grids.Rows, foreign.Name, NamesOf).FirstOrDefault();
        return row is { Refusal: null } ? catalog.Registered.System(row.Key) as GridDefinition : null;
    }

    /// <summary>
    /// Whether a definition is a known grid but for what WKT 1 cannot say. It has one name for a method's spherical and
    /// ellipsoidal forms, and GDAL leaves out axes that point south and west where it gives a code.
    /// </summary>
    public static bool IsRoughly(GridDefinition foreign, GridDefinition known)
    {
        if (
            known.Steps is not [var call]
            || call.Spec.Struct != foreign.Steps[0].Spec.Struct
            || !call.Spec.Parameters.SequenceEqual(foreign.Steps[0].Spec.Parameters)
        )
        {
            return false;
        }

        var lacksAxes = foreign is { Epsg: > 0, Westing: false, Southing: false };
        var restated = foreign with
        {
            Parent = known.Parent,
            Steps = [foreign.Steps[0] with { Method = call.Method }],
            Westing = lacksAxes ? known.Westing : foreign.Westing,
            Southing = lacksAxes ? known.Southing : foreign.Southing,
        };
        return CatalogMatch.Same(known, restated, CatalogMatch.AsPrinted);
    }

    /// <summary>The systems on the same vertical datum, in whichever unit and direction.</summary>
    public List<VerticalDatumDefinition> Verticals(ForeignVertical foreign)
    {
        var rows = Register.Verticals.Rows.ToList();
        var found =
            Register.Verticals.Find($"{foreign.Epsg}")
            ?? WithName(rows, foreign.Name, NamesOf).FirstOrDefault()
            ?? WithName(rows, foreign.Datum, row => [row["datum-name"], .. row.List("datum-aliases", '|')])
                .FirstOrDefault();
        static string Ground(RegisterRow row) => row["base"].Length > 0 ? row["base"] : row.Key;

        var family = found is null ? [] : InOrder(rows.Where(row => Ground(row) == Ground(found))).Prepend(found);
        return [.. family.Select(row => catalog.Registered.System(row.Key)).OfType<VerticalDatumDefinition>()];
    }

    /// <summary>An alias that several datums share names none of them.</summary>
    private static List<RegisterRow> IfOnlyOne(IEnumerable<RegisterRow> rows) =>
        rows.Where(row => !row.IsDeprecated).ToList() is [_] only ? only : [];

    private static IEnumerable<string> NamesOf(RegisterRow row) => row.Aliases.Prepend(row.Name);

    private static IOrderedEnumerable<RegisterRow> InOrder(IEnumerable<RegisterRow> rows) =>
        rows.OrderBy(row => row.IsDeprecated);

    private static IEnumerable<RegisterRow> WithName(
        IEnumerable<RegisterRow> rows,
        string? name,
        Func<RegisterRow, IEnumerable<string>> namesOf
    )
    {
        var bare = CatalogMatch.Bare(name ?? "");
        var isName = bare.Length > 0 && !bare.Contains("UNKNOWN", StringComparison.Ordinal);
        return isName ? InOrder(rows.Where(row => namesOf(row).Any(known => CatalogMatch.Bare(known) == bare))) : [];
    }
}
