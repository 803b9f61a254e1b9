using System.CommandLine;
using Datumsmith.Files.Notices;

namespace Datumsmith.Cli.Commands;

internal sealed class ListCommand : Verb
{
    private readonly Argument<string[]> _words;
    private readonly Option<string> _at;

    public ListCommand(Terminal terminal)
        : base(terminal, "list", "Searches the catalog and the register of EPSG's and ESRI's codes.")
    {
        _words = Operand<string[]>("TEXT", "Words in an id, a name or an area; or a code.", ArgumentArity.ZeroOrMore);
        _at = One("--at", "LAT,LON", "Only the grids in use at a place, with those in general use first.");
    }

    public override string[] Examples => ["list mga94 zone 5", "list EPSG:1280", "list --at 46.95,7.44"];

    protected override int Run()
    {
        var text = string.Join(' ', Get(_words) ?? []);
        var found = Get(_at) is { } place ? At(place, text) : Matching(text);
        if (found.Count == 0)
        {
            Terminal.Note(
                Get(_at) is null
                    ? $"Nothing matches '{text}'.{Spelling.DidYouMean(Catalog.Suggest(text))}"
                    : $"No such grid is in use at {Get(_at)}."
            );
            return App.Done;
        }

        var width = found.Max(entry => entry.Id?.Length ?? 0);
        foreach (var entry in found)
        {
            Terminal.Text.WriteLine(
                $"{(entry.Id ?? "").PadRight(width)}  {entry.Kind, -14}  {entry.Code, -10}  {entry.Name}".TrimEnd()
            );
        }

        if (text.Length == 0 && Get(_at) is null)
        {
            Terminal.Note("note: this is the catalog. Give words or a code to search the whole register too.");
        }

        return App.Done;
    }

    private static RegisterEntry Describe(Definition definition)
    {
        return new(
            definition.Code ?? "",
            definition.Id,
            Kind(definition),
            $"{definition.Name?.ReplaceLineEndings(" ")} {Ends(definition)}".Trim(),
            definition.Area
        );
    }

    private static RegisterEntry WithFacts(RegisterEntry entry)
    {
        string?[] facts =
        [
            entry.Kind == "transformation" ? NoticeText.Accuracy(entry.Accuracy) : null,
            entry.Area?.Name,
            entry.Note,
        ];
        return entry with { Name = $"{entry.Name} ({string.Join("; ", facts.OfType<string>())})" };
    }

    private static string Kind(Definition definition) =>
        definition switch
        {
            TransformationDefinition => "transformation",
            RouteDefinition => "route",
            GridDefinition => "grid",
            DatumDefinition => "datum",
            VerticalDatumDefinition => "vertical datum",
            _ => "ellipsoid",
        };

    private static string Ends(Definition definition)
    {
        if (definition is TransformationDefinition shift)
        {
            var mark = shift.IsDefault ? ", default" : "";
            return $"({shift.From} to {shift.To}, {NoticeText.Accuracy(shift.Accuracy)}{mark})";
        }

        return definition is RouteDefinition route ? $"({route.From} to {route.To})" : "";
    }

    private List<RegisterEntry> Matching(string text) =>
        Merge(Catalog.Search(text), text.Length == 0 ? [] : Catalog.SearchRegister(text));

    private List<RegisterEntry> At(string place, string text)
    {
        var (latitude, longitude) = AreaText.ReadPlace(place, "--at");
        var own = Catalog
            .Search(text)
            .Where(each => each is GridDefinition && each.Area?.Contains(latitude, longitude) == true);
        var registered = Catalog.GridsAt(latitude, longitude);
        if (text.Length > 0)
        {
            registered = registered.Intersect(Catalog.SearchRegister(text));
        }

        // A user's own grids have no rank in the register, and come first.
        var ranks = registered.Index().ToDictionary(each => each.Item.Code, each => each.Index);
        return [.. Merge(own, registered).OrderBy(entry => ranks.GetValueOrDefault(entry.Code, -1))];
    }

    /// <summary>The catalog's entry is shown in place of the register's with the same code.</summary>
    private static List<RegisterEntry> Merge(IEnumerable<Definition> own, IEnumerable<RegisterEntry> registered)
    {
        List<RegisterEntry> entries = [.. own.Select(Describe)];
        var shown = entries.Select(entry => (entry.Code, entry.Kind)).ToHashSet();
        entries.AddRange(registered.Where(entry => !shown.Contains((entry.Code, entry.Kind))).Select(WithFacts));
        return entries;
    }
}
