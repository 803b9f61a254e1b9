using Datumsmith.GeoTiff;
using Datumsmith.RouteTimes;
using Datumsmith.Surfaces;

// Prints a line for each route: its name, and then the times of Race.Best, between tabs.
if (args is not [var surfaces, var rounds])
{
    Console.Error.WriteLine("Give the folder of the agencies' files, and the number of rounds.");
    return 2;
}

GeoTiffSurfaces.Register();
SurfaceStore.Default.AddFolder(surfaces);

// PROJ looks for grids by name, in the working folder too.
Environment.CurrentDirectory = surfaces;

// Routes take turns, since a busy neighbour on the machine can slow a program for seconds on end.
var routes = RealRoute.All();
var races = Array.ConvertAll(routes, route => new Race(route));
for (var round = int.Parse(rounds); round > 0; round--)
{
    Array.ForEach(races, race => race.TakeTurn());
}

foreach (var (route, race) in routes.Zip(races))
{
    Console.WriteLine($"{route.Name}\t{string.Join('\t', race.Best.Select(time => $"{time:0.00}"))}");
    race.Dispose();
}

return 0;
