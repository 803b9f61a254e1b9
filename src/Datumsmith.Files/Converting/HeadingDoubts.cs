using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Reports what a file's headings say that the conversion does not use, or that contradicts the user.
/// </summary>
internal sealed class HeadingDoubts(FileContents contents, ZoneRoutes plan, HeightPlan heights)
{
    private ReferenceSystem From => plan.Typical.From;

    private ReferenceSystem To => plan.Typical.To;

    private DatumDefinition? Datum => plan.Catalog.DatumOf(From.Horizontal);

    private bool ChangesDatum => Datum?.Id != plan.Catalog.DatumOf(To.Horizontal)?.Id;

    public IEnumerable<string> Notes() =>
        contents.Positions.SelectMany(OfPosition).Concat(OfHeights()).Concat(OfOthers()).Distinct();

    private static string Listed(IEnumerable<string> names) => string.Join(" and ", names);

    private IEnumerable<string> OfPosition(ColumnName name)
    {
        var words = name.AllWords.ToList();
        foreach (var (first, number) in words.Zip(words.Skip(1)))
        {
            var isOtherZone =
                first == "zone"
                && plan.From.Family is null
                && ZoneLabel.Of(From) is not null
                && char.IsAsciiDigit(number[0])
                && !SourceZones.NamesOwnZone(From, [number]);
            var isOtherCode =
                first == "epsg" && int.TryParse(number, out var code) && !Catalog.Codes(From.Horizontal).Contains(code);
            if (isOtherZone || isOtherCode)
            {
                yield return $"warning: the header '{name.Heading}' names {first} {number}, but --from is {From}.";
            }
        }

        var grid = From.Horizontal as GridDefinition;
        if ((name.Main == "westing" && grid?.Westing != true) || (name.Main == "southing" && grid?.Southing != true))
        {
            yield return $"warning: '{name.Heading}' is read as {From} counts, which is not westwards or southwards.";
        }

        var ownWords = $"{name.Prefix} {name.Own?.Prefix} {From.Horizontal.Id} {From.Horizontal.Name} {Datum?.Id}";
        foreach (
            var word in name.UnknownWords.Where(word => !ownWords.Contains(word, StringComparison.OrdinalIgnoreCase))
        )
        {
            var named = DatumNamed(word);
            if (named is null)
            {
                yield return $"note: '{word}' in the header '{name.Heading}' is not understood, and is not used.";
            }
            else if (named.Id != Datum?.Id)
            {
                yield return $"warning: the header '{name.Heading}' names {named.Id}, but --from is {From}.";
            }
        }
    }

    /// <summary>Only a word like gda94 is taken for a datum's name. Others match aliases by chance.</summary>
    private DatumDefinition? DatumNamed(string word) =>
        char.IsLetter(word[0]) && char.IsDigit(word[^1])
            ? plan.Catalog.Find<DatumDefinition>(word) ?? plan.Catalog.Registered.WithId(word) as DatumDefinition
            : null;

    private IEnumerable<string> OfHeights()
    {
        if (contents.Heights is { Heading: { } heading, Datum: null } && !heights.Keeps)
        {
            var name = ColumnName.Read(heading);
            foreach (
                var word in name.UnknownWords.Where(word =>
                    !name.Prefix.Contains(word, StringComparison.Ordinal)
                    && (Datum is null || DatumNamed(word)?.Id != Datum.Id)
                )
            )
            {
                yield return $"note: '{word}' in the header '{heading}' is not used.";
            }
        }

        bool IsStale(FileHeights other) =>
            other.Kind == HeightKind.Levelled || (other.Kind == HeightKind.Unlabelled && From.Vertical is not null)
                ? heights.ChangesVertical && From.Vertical is not null
                : ChangesDatum && (other.Kind == HeightKind.Ellipsoidal || !heights.Keeps);

        var stale = contents.OtherHeights.Where(IsStale).ToList();
        if (stale.Count > 0)
        {
            yield return $"note: {Listed(stale.Select(other => other.Name))} stayed on the old datum: "
                + "one column of heights is converted, and --column height=NAME picks it.";
        }
    }

    private IEnumerable<string> OfOthers()
    {
        var changesGrid = From.Horizontal.Id != To.Horizontal.Id || From.IsGeocentric != To.IsGeocentric;
        var stale = contents
            .OtherPositions.Where(name =>
                name.Subject is Role.Latitude or Role.Longitude
                    ? ChangesDatum || (From.IsGeographic && changesGrid)
                    : changesGrid
            )
            .ToList();
        if (stale.Count > 0)
        {
            var system = ChangesDatum ? "on the old datum" : "in the old system";
            var cure = contents.Positions.Count > 0 ? " --column ROLE=NAME picks other columns." : "";
            yield return $"note: {Listed(stale.Select(name => $"'{name.Text}'"))} stayed unconverted, {system}.{cure}";
        }
    }
}
