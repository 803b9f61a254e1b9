using Datumsmith.Interchange;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.RegisterTool;

/// <summary>Writes the table of transformations, and the index of them by system.</summary>
internal sealed class TransformationTable(Source source, Tables tables, SystemTables systems, MethodChoice methods)
{
    private const string StepsQuery =
        "SELECT * FROM concatenated_operation_step WHERE operation_auth_name = $authority AND "
        + "operation_code = $code ORDER BY step_number";

    private readonly Dictionary<Key, Usable> _usable = [];
    private readonly HashSet<string> _linkedByEpsg = [];
    private readonly List<(string System, string Transformation)> _links = [];

    private readonly HashSet<(string Datum, string Grid)> _joinedGrids = [];

    public void Write()
    {
        var rows = DatabaseParameters.Tables.SelectMany(table =>
            source.Rows(table).Concat(source.OtherAuthoritiesRows(table)).Select(row => (Table: table, Row: row))
        );
        foreach (var (table, row) in rows.OrderBy(each => each.Row.Key.Epsg == 0))
        {
            Add(table, row, (from, to) => Single(row, from, to));
        }

        foreach (var row in source.Rows("concatenated_operation"))
        {
            Add("concatenated_operation", row, (from, to) => Concatenate(row, from.Key, to.Key));
        }

        AddNordic();
        foreach (var membership in Ensembles.Memberships(source, systems))
        {
            Add(membership);
        }

        foreach (var (datum, name, accuracy, area, steps) in FrozenLinks.In(tables.Snapshot()))
        {
            var key = RegisterKey.FrozenPrefix + datum;
            tables.Add(
                "transformations",
                key,
                name,
                RegisterKey.Itrf2014,
                datum,
                accuracy,
                area,
                StepText.Write(steps)
            );
            _links.AddRange((RegisterKey.Itrf2014, key), (datum, key));
        }

        var links = _links.ToLookup(link => link.System, link => link.Transformation);
        var grids = _joinedGrids.ToLookup(grid => grid.Datum, grid => grid.Grid);

        foreach (var system in links.Concat(grids).Select(each => each.Key).Distinct())
        {
            tables.Add("links", system, InOrder(links[system]), InOrder(grids[system]));
        }
    }

    private static string InOrder(IEnumerable<string> keys) =>
        string.Join(' ', keys.Order(Comparer<string>.Create(RegisterKey.Compare)));

    private void Add(string table, Row row, Func<End, End, Recipe> read)
    {
        var from = systems.EndOf(row.Link("source_crs"));
        var to = systems.EndOf(row.Link("target_crs"));
        var key = Source.KeyOf(row.Key);
        Recipe recipe;
        try
        {
            if (from is null || to is null)
            {
                throw new InterchangeException("One of its systems is an engineering grid, or is not supported.");
            }

            recipe =
                from.Key == to.Key && !TimedMethods.IsPointMotion(row)
                    ? throw new InterchangeException("It joins two forms of one system, which routes do unasked.")
                    : read(from, to);
            _usable[row.Key] = new(from.Key, to.Key, recipe.Positions);
            if (from.Key == to.Key)
            {
                tables.Add("motions", key, row.Name);
            }
            else if (ServesUnasked(row, from, to))
            {
                // A set that holds at one epoch serves its own datum, and is no way round between the world's frames.
                var isOwnDatumsOnly = TimedMethods.IsAtOneEpoch(row);
                _links.AddRange(
                    new[] { from, to }
                        .Where(end => !(isOwnDatumsOnly && IsWorldFrame(end)))
                        .Select(end => (end.Key, key))
                );
                _joinedGrids.UnionWith(
                    new[] { from, to }.Where(end => end.Datum is not null).Select(end => (end.Datum!, end.Key))
                );
            }

            if (row.Key.Epsg > 0 && !Source.IsDeprecated(row))
            {
                _linkedByEpsg.UnionWith([from.Key, to.Key]);
            }
        }
        catch (InterchangeException refusal)
        {
            recipe = new(RegisterRow.Unusable + refusal.Message, Parts: null, Positions: null);
        }

        // EPSG writes 999 for an accuracy that is not known.
        var accuracy = row.Number("accuracy") is { } metres and >= 0 and < 999 ? metres : (double?)null;
        var successors =
            recipe.HasOtherMeridian ? "meridian"
            : Source.IsDeprecated(row) ? null
            : source.Successors(table, row) is { Length: > 0 } later ? later
            : RepeatsPlainGeoid(row) ? "copy"
            : null;
        var epoch = MethodChoice.EpochOfCoincidence(row);

        // One moving frame that is aligned to another stays so at every epoch.
        var note =
            epoch is null || (from?.IsMoving == true && to?.IsMoving == true)
                ? null
                : $"{row.Key} ({row.Name}) holds only at the epoch {epoch}. "
                    + "The ground's motion since then is applied only if the coordinates' epoch is given.";
        tables.Add(
            "transformations",
            key,
            row.Name,
            from?.Key,
            to?.Key,
            epoch is null ? accuracy : null,
            source.Area(table, row.Key),
            recipe.Steps,
            recipe.Parts,
            recipe.Positions,
            successors,
            source.Replacement(table, row),
            note,
            table == "helmert_transformation" && TimedMethods.IsAtOneEpoch(row) ? "yes" : null,
            source.ModelNames(row.Key)
        );
    }

    /// <summary>
    /// Between systems that EPSG has transformations for, ESRI's are used only when they are named. So are NRCan's,
    /// which are each for one epoch.
    /// </summary>
    private bool ServesUnasked(Row row, End from, End to) =>
        row.Key.Authority is "EPSG" or "PROJ"
        || (row.Key.Authority == "ESRI" && !(_linkedByEpsg.Contains(from.Key) && _linkedByEpsg.Contains(to.Key)));

    /// <summary>
    /// EPSG lists most geoids twice, once with a compound system as the target. The plain code is the known one.
    /// </summary>
    private static bool RepeatsPlainGeoid(Row row) =>
        row.Text("method_name")?.StartsWith("Geog3D to Geog2D+", StringComparison.Ordinal) == true;

    private bool IsWorldFrame(End end) =>
        source.Database.Get("geodetic_crs", ToKey(end.Key)).Name is var name
        && (name.StartsWith("ITRF", StringComparison.Ordinal) || name.StartsWith("WGS 84", StringComparison.Ordinal));

    private Recipe Single(Row row, End from, End to)
    {
        var positions = systems.EndOf(row.Link("interpolation_crs"));
        var calls = methods.Of(row, from, to, positions);
        return new(StepText.Write(calls), Parts: null, PositionsOf(row, from, positions))
        {
            HasOtherMeridian = MethodChoice.HasOtherMeridian(row, calls[0]),
        };
    }

    private static string? PositionsOf(Row row, End from, End? positions)
    {
        if (from.Definition is not VerticalDatumDefinition || MethodChoice.TakesAnyPositions(row))
        {
            return null;
        }

        return positions?.Definition is DatumDefinition
            ? positions.Key
            : positions?.Datum ?? throw new InterchangeException("It does not say which datum its positions are on.");
    }

    private Recipe Concatenate(Row row, string from, string to)
    {
        // EPSG's conversions between heights and depths, and between their units, are implied by the systems.
        int[] implied = [7812, 7813];
        List<string> parts = [];
        HashSet<string?> positions = [];
        var at = from;
        foreach (
            var step in source
                .Database.Query(StepsQuery, row.Key)
                .Where(step => !implied.Contains(step.Link("step").Epsg))
        )
        {
            var key = step.Link("step");
            if (!_usable.TryGetValue(key, out var part))
            {
                throw new InterchangeException($"Its step {key} is a projection, or cannot be used.");
            }

            var isReversed = step.Text("step_direction") is { } direction
                ? direction == "reverse"
                : part.From != at && (part.To == at || part.From == to);
            parts.Add((isReversed ? "-" : "+") + Source.KeyOf(key));
            positions.Add(part.Positions);
            at = isReversed ? part.From : part.To;
        }

        // All the steps of one transformation work on the same positions.
        bool ChangesHeights(string part) => IsVertical(_usable[ToKey(part[1..])].To);
        var isMixed =
            parts.Exists(ChangesHeights)
            && !(IsVertical(from) && parts.TrueForAll(part => IsVertical(_usable[ToKey(part[1..])].From)));
        if (isMixed || positions.Count(each => each is not null) > 1)
        {
            throw new InterchangeException(
                "It changes heights by way of another datum. Name its steps with --via instead: "
                    + string.Join(", ", parts.Select(part => RegisterKey.InFull(part[1..])))
                    + "."
            );
        }

        return new(Steps: null, string.Join(' ', parts), positions.FirstOrDefault(each => each is not null));
    }

    private static Key ToKey(string key) =>
        RegisterKey.InFull(key).Split(':') is [var authority, var code] ? new(authority, code) : default;

    private bool IsVertical(string key) => systems.EndOf(ToKey(key))?.Definition is VerticalDatumDefinition;

    /// <summary>
    /// EPSG has the Nordic commission's transformations to every country's datum but Latvia's older one.
    /// </summary>
    private void AddNordic()
    {
        const string CommonFrame = "10807";
        const double CommonEpoch = 2000;
        var row = source.Database.Get("concatenated_operation", new("NKG", "ETRF14_TO_LV"));
        var steps = source.Database.Query(StepsQuery, row.Key);
        var calls = methods.OfNordic(
            source.Database.Get("helmert_transformation", steps[0].Link("step")),
            source.Database.Get("other_transformation", steps[1].Link("step")),
            CommonEpoch
        );

        var key = Source.KeyOf(row.Key);
        var to = systems.EndOf(row.Link("target_crs"))!.Key;
        tables.Add(
            "transformations",
            key,
            row.Name,
            CommonFrame,
            to,
            row.Number("accuracy"),
            source.Area("concatenated_operation", row.Key),
            StepText.Write(calls)
        );
        _links.AddRange((CommonFrame, key), (to, key));
    }

    private void Add(Membership membership)
    {
        var (ensemble, member, accuracy, table, shift) = membership;
        var key = RegisterKey.MemberPrefix + member.Key.Code;
        tables.Add(
            "transformations",
            key,
            $"{ensemble.Name} to its member {member.Name}",
            ensemble.Key.Code,
            member.Key.Code,
            accuracy,
            source.Area(table, member.Key),
            StepText.Write(shift)
        );
        _links.AddRange((ensemble.Key.Code, key), (member.Key.Code, key));
    }

    private sealed record Recipe(string? Steps, string? Parts, string? Positions)
    {
        public bool HasOtherMeridian { get; init; }
    }

    private sealed record Usable(string From, string To, string? Positions);
}
