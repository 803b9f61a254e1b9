using System.CommandLine;
using Datumsmith.Cli.Reports;
using Datumsmith.Files.Notices;

namespace Datumsmith.Cli.Commands;

internal sealed class ExplainCommand : Verb
{
    private readonly RouteOptions _route;
    private readonly Option<bool> _json;

    public ExplainCommand(Terminal terminal)
        : base(
            terminal,
            "explain",
            "Shows a route's operations, their accuracy, area and source, and the alternatives."
        )
    {
        _route = new(this, withArea: true);
        _json = Flag("--json", "Print the route, its notices and its alternatives as JSON.");
    }

    public override string[] Examples =>
        [
            "explain --from Nzmg --to Nztm2000",
            "explain --from NAD27 --to Wgs84 --area -100,29,-96,31",
            "explain --from Agd84 --to Wgs84 --via EPSG:1236",
            "explain --from EPSG:9989 --to EPSG:6424+6360 --via best --area -119,33,-118,35 --epoch 2026.9 --json",
        ];

    protected override int Run()
    {
        try
        {
            var (catalog, request) = _route.Read(Catalog, Terminal, allowsFamily: true);
            var route = catalog.FindRoute(request);

            // What was named is one choice among the others, so they are found without it.
            var unnamed = request with
            {
                Via = [],
            };
            var alternatives = catalog.FindAlternatives(unnamed).Where(other => other != route).ToList();
            if (Get(_json))
            {
                Terminal.Text.WriteLine(RouteJson.Of(route, alternatives));
                return App.Done;
            }

            catalog.TryFindRoute(unnamed with { Area = null, Best = false }, out var usual);
            WriteRoute(route);
            WriteAlternatives(alternatives, usual);
            return App.Done;
        }
        catch (RouteException error) when (Get(_json))
        {
            Terminal.Text.WriteLine(RouteJson.Of(error));
            Terminal.Flush();
            throw;
        }
    }

    private void WriteRoute(Route route)
    {
        Terminal.Text.WriteLine(NoticeText.Summary(route));
        foreach (var notice in route.Notices)
        {
            Terminal.Text.WriteLine(NoticeText.Line(notice, Terminal.Wording));
        }

        WriteFact("Area", route.Area);
        WriteFact("Epoch", route.NeedsEpoch ? "required" : null);
        foreach (var (index, operation) in route.Operations.Index())
        {
            WriteOperation(index + 1, operation);
            WriteFact("Height", route.From.Vertical == route.To.Vertical ? null : HeightIn(route.States[index + 1]));
        }

        foreach (var file in route.Files)
        {
            WriteFact("File", file.Locate() ?? $"missing: run `datumsmith surfaces fetch {file.Names[0]}`");
        }
    }

    private static string? HeightIn(RouteState state) =>
        state.HeightFrom is null ? null
        : state.IsLevel ? $"now a level on {state.HeightFrom}"
        : $"now above the ellipsoid of {state.HeightFrom}";

    /// <summary>How to ask for a route, then its code, its area and its files.</summary>
    private static string Describe(Route alternative, bool isDefault)
    {
        var chosen = isDefault ? null : alternative.Via.MinBy(link => link.Area?.Size ?? double.MaxValue);
        string?[] facts =
        [
            chosen is { Epsg: > 0, IsRegistered: false } ? $"EPSG:{chosen.Epsg}" : null,
            chosen?.Area?.ToString(),
            .. alternative.Files.Select(file => $"needs {file.Names[0]}").Distinct(),
        ];
        var options = isDefault ? "the default" : Terminal.Flags.Via(alternative.ViaNames);
        return $"{options}  {string.Join("; ", facts.OfType<string>())}".TrimEnd();
    }

    private void WriteFact(string label, object? value)
    {
        if (value is not null)
        {
            Terminal.Text.WriteLine($"   {label, -9} {value}");
        }
    }

    private void WriteOperation(int number, Operation operation)
    {
        Terminal.Text.WriteLine();
        Terminal.Text.WriteLine($"{number}. {operation.From} to {operation.To}: {operation}");
        WriteFact("Name", operation.Definition.Name);
        foreach (var step in operation.Steps)
        {
            WriteFact("Method", step);
        }

        WriteFact(
            "Accuracy",
            operation.Definition is GridDefinition
                ? "exact"
                : NoticeText.Accuracy(operation.Accuracy)
                    + (operation.UsesMotionModel ? ", and the years times the velocity's deviation" : "")
        );
        WriteFact("Area", operation.Definition.Area);
        WriteFact("Source", operation.Definition.Source);
    }

    private void WriteAlternatives(List<Route> alternatives, Route? usual)
    {
        Terminal.Text.WriteLine();
        Terminal.Text.WriteLine(alternatives.Count == 0 ? "There are no alternatives." : "Alternatives:");
        foreach (var other in alternatives)
        {
            WriteFact(NoticeText.Accuracy(other.Accuracy), Describe(other, isDefault: other == usual));
        }
    }
}
