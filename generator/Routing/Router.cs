using Datumsmith.Checking;
using Datumsmith.Reading;

namespace Datumsmith.Routing;

/// <summary>A finished definition, with the operations that its generated classes run. A datum has none.</summary>
internal sealed record RoutedEntry(Definition Definition, ValueList<Operation> Operations);

internal sealed record RoutedFile(string Path, ValueList<RoutedEntry> Entries);

/// <summary>The finished definitions, and every stage's mistakes in the order of their places.</summary>
internal sealed record RouteResult(ValueList<RoutedFile> Files, ValueList<Problem> Problems)
{
    public IEnumerable<Definition> Definitions =>
        Files.SelectMany(file => file.Entries).Select(entry => entry.Definition);
}

/// <summary>
/// The third stage. It settles parents and defaults, and finds the operations of each declared route.
/// </summary>
internal static class Router
{
    public static RouteResult Route(Surroundings known, CheckResult input)
    {
        List<Problem> problems = [.. input.Problems];
        var entries = input.Files.SelectMany(file => file.Entries).ToList();
        var imported = entries.FindAll(entry => entry.Definition.IsRegistered);
        var own = entries.FindAll(entry => !entry.Definition.IsRegistered);

        // An imported system has its parent and its defaults already, as a catalog system has.
        var beneath = Shadowing.Beneath(known.Definitions, entries.ConvertAll(entry => entry.Definition));
        beneath.AddRange(imported.Select(entry => entry.Definition));
        var parentage = new Parentage(beneath, own, problems);
        var defaults = new Defaults(beneath, own, parentage, problems);
        CheckedEntry Settle(CheckedEntry entry) => entry.Definition.IsRegistered ? entry : defaults.Settle(entry);

        var settled = input.Files.Select(file => file with { Entries = [.. file.Entries.Select(Settle)] }).ToList();

        // After an earlier mistake, a route may be missing only because an entry was left out.
        var reportsMissingRoutes = problems.Count == 0;
        var graph = new DatumGraph(
            known.With([.. settled.SelectMany(file => file.Entries).Select(entry => entry.Definition)]),
            known.Register
        );
        List<CheckedEntry> sound = [];
        List<RoutedFile> files = [];
        foreach (var file in settled)
        {
            List<RoutedEntry> routed = [];
            foreach (var entry in file.Entries.Concat(ImportedShifts.Of(file, graph)))
            {
                if (OperationsOf(entry, graph, problems, reportsMissingRoutes) is { } operations)
                {
                    sound.Add(entry);
                    routed.Add(new(entry.Definition, operations));
                }
            }

            files.Add(new(file.Path, [.. routed]));
        }

        // Other entries may lean on one whose class collides, so nothing is generated until that is mended.
        var collisions = ClassCollisions.Find(known.Definitions, sound);
        return new(collisions.Count > 0 ? [] : [.. files], InOrder(problems.Concat(collisions)));
    }

    /// <summary>Null for a declared route that cannot be made.</summary>
    private static ValueList<Operation>? OperationsOf(
        CheckedEntry entry,
        DatumGraph graph,
        List<Problem> problems,
        bool reportsMissingRoutes
    )
    {
        if (entry.Definition is not RouteDefinition route)
        {
            var isOperation = entry.Definition is TransformationDefinition or GridDefinition { Steps.Count: > 0 };
            return isOperation ? [new(entry.Definition, IsReversed: false)] : [];
        }

        void Report(string message) => problems.Add(new(Mistake.NoRoute, entry.Draft.PlaceOf("to"), message));
        const string NotARoute = "A route joins two different datums or grids. Chain a change of height on with Then.";
        if (graph[route.From] is VerticalDatumDefinition || graph[route.To] is VerticalDatumDefinition)
        {
            Report(NotARoute);
            return null;
        }

        try
        {
            List<Operation> operations = [.. DeclaredRoute.PlannerOf(route, graph).Plan().Operations];
            if (
                operations.Find(leg => leg.TakesLevels) is { } site
                && operations.Exists(leg => leg != site && !leg.KeepsHeights)
            )
            {
                Report(
                    $"{site.Definition.Id} takes levels, which a datum shift would move. Use a route at run time, "
                        + "which keeps them."
                );
                return null;
            }

            if (operations.Count > 0)
            {
                return [.. operations];
            }

            Report(NotARoute);
        }
        catch (RouteException error)
        {
            if (reportsMissingRoutes)
            {
                Report(error.Notice.Describe(DeclaredRoute.InYaml));
            }
        }

        return null;
    }

    private static ValueList<Problem> InOrder(IEnumerable<Problem> problems) =>
        [
            .. problems
                .Distinct()
                .OrderBy(problem => problem.Place.Path, StringComparer.Ordinal)
                .ThenBy(problem => problem.Place.Line)
                .ThenBy(problem => problem.Place.Column),
        ];
}
