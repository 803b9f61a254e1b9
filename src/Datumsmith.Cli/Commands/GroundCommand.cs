using System.CommandLine;
using System.Globalization;
using Datumsmith.Definitions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Storage;

namespace Datumsmith.Cli.Commands;

internal sealed class GroundCommand : Verb
{
    private readonly Option<string> _system;
    private readonly Option<string> _at;
    private readonly Option<string> _height;
    private readonly Option<string> _combined;
    private readonly Option<string> _scale;
    private readonly Option<string> _origin;
    private readonly Option<string> _id;
    private readonly Option<string> _namespace;
    private readonly Option<string> _output;

    public GroundCommand(Terminal terminal)
        : base(terminal, "ground", "Defines a ground grid: a map grid, scaled about a point to give ground distances.")
    {
        _system = One("--system", "GRID", "The map grid to scale.", required: true);
        _at = One("--at", "EASTING,NORTHING", "The point to scale about, on that grid.", required: true);
        _height = One("--height", "METRES", "The site's height above the ellipsoid, which gives the scale.");
        _combined = One("--combined-factor", "FACTOR", "In place of --height: grid distance over ground distance.");
        _scale = One("--scale", "FACTOR", "In place of --height: ground distance over grid distance.");
        _origin = One("--origin", "EASTING,NORTHING", "New coordinates for the point. By default it keeps its own.");
        _id = One("--id", "ID", "The new grid's name.", required: true);
        _namespace = One("--namespace", "NAME", "The C# namespace in the YAML.");
        _output = One("--output", "FILE", "A .datum.yaml file. The default is standard output.", aliases: "-o");
    }

    public override string[] Examples =>
        [
            "ground --system Mga2020Zone56 --at 334000,6250000 --height 62 --origin 1000,5000 --id Depot -o "
                + "depot.datum.yaml",
            "ground --system EPSG:2232 --at 0,0 --combined-factor 0.99970 --id Highway -o highway.datum.yaml",
        ];

    protected override int Run()
    {
        OutputFile.CheckApart([Get(_output)], [Get(_system), .. DefinitionFiles]);
        var grid = Define(Base()) with { Origin = Get(_origin) is null ? null : Pair(_origin) };
        grid = grid with { Namespace = Get(_namespace) ?? grid.Namespace };
        try
        {
            OutputFile.WriteText(Get(_output), Terminal, grid.ToYaml(Catalog));
        }
        catch (ArgumentException error)
        {
            throw new UsageException(error.Message);
        }

        Terminal.Note(
            $"{grid.Id} is {grid.Base.Id} scaled by {grid.Scale:F10}, a combined factor of {1 / grid.Scale:F10}."
        );
        if (grid.Origin is null)
        {
            Terminal.Note(
                $"note: its coordinates look like those of {grid.Base.Id}, and are not. "
                    + "--origin makes them unmistakable."
            );
        }

        return App.Done;
    }

    private GridDefinition Base()
    {
        // The YAML names its base, so that must be known without the definition that describes it.
        var given = GivenSystem.Read(Catalog, Get(_system)!, Terminal.Note);
        var system = given.Catalog.FindSystem(given.Name);
        if (system.Vertical is { } vertical)
        {
            Terminal.Note(RunNotices.OptionUnused(vertical.Id, "since --height is above the ellipsoid"));
        }

        return system.Horizontal switch
        {
            GridDefinition grid when grid.IsRegistered || Catalog.FindDefinition(grid.Id) is not null => grid,
            GridDefinition => throw new UsageException(
                $"{given.Name} is not a known system. Save it with `datumsmith import`, "
                    + "and give that file with --definitions."
            ),
            _ => throw new UsageException(
                $"{system} is no map grid. `datumsmith list --at LATITUDE,LONGITUDE` shows those of a place."
            ),
        };
    }

    private GroundGrid Define(GridDefinition grid)
    {
        var (easting, northing) = Pair(_at);
        var id = Get(_id)!;
        switch (Number(_height), Number(_combined), Number(_scale))
        {
            case ({ } height, null, null):
                CheckPlace(grid, easting, northing);
                return GroundGrid.At(Catalog, id, grid, easting, northing, height);
            case (null, { } combined, null):
                return new(id, grid, easting, northing, 1 / combined);
            case (null, null, { } scale):
                return new(id, grid, easting, northing, scale);
            default:
                throw new UsageException("Give one of --height, --combined-factor and --scale.");
        }
    }

    /// <summary>A point with its coordinates swapped would give a scale that looks as good as any.</summary>
    private void CheckPlace(GridDefinition grid, double easting, double northing)
    {
        if (
            Locator.Of(Catalog, new(grid))?.Place(easting, northing, 0) is { } place
            && grid.Area?.Contains(place.Latitude, place.Longitude) == false
        )
        {
            Terminal.Note(
                $"warning: --at {Get(_at)} is outside the area of use of {grid.Id}, "
                    + "and the scale is that of this point. The easting comes first."
            );
        }
    }

    private (double Easting, double Northing) Pair(Option<string> option)
    {
        static double Parsed(string text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number
                : double.NaN;

        var parts = Get(option)!.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(parts, Parsed) is [var easting, var northing] && double.IsFinite(easting + northing)
            ? (easting, northing)
            : throw new UsageException($"{option.Name} {Get(option)} is not EASTING,NORTHING, such as 334000,6250000.");
    }
}
