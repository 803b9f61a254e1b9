using Datumsmith.Files.Converting;

namespace Datumsmith.Files;

/// <summary>
/// Converts a file of any format. Nothing is written until the route and all that it needs are settled.
/// </summary>
public static class Conversion
{
    public static ConversionResult Run(ConversionRequest request, ITerminal terminal)
    {
        var format = FileFormats.Of(request.Input, request.Output);
        using var file = format.Open(request, terminal);

        // 1. The systems.
        var source = SourceSystem.Settle(request, format, file.Label, terminal);
        var (catalog, targetName) = GivenSystem.Read(source.Catalog, request.To, terminal);
        var target = source.KeepLabelledHeights(
            SystemChoice.Of(catalog, targetName, allowsFamily: format.HasColumns),
            terminal
        );

        // 2. The coordinates, whose headings may say what the heights are on.
        var contents = file.Find(source.System, target, catalog);
        var heights = new HeightPlan(source.System, target, contents, request.Heights);

        // 3. The route, and what it needs.
        var plan = new RoutePlan(
            catalog,
            heights.From,
            heights.To,
            [.. request.Via.Select(catalog.FindTransformation)],
            request.Area
        );
        var zones = new SourceZones(plan, contents, request.Table.ZoneLetters);
        plan.Choose(request.WantsBest ? AreaSurvey.Of(file.Scan(), plan, zones).Holds : null);

        var epochs = new SourceEpochs(plan.Typical, request.Epoch, format, contents);
        foreach (var surface in plan.Typical.Files)
        {
            surface.Require();
        }

        foreach (
            var note in contents
                .Notes.Concat(epochs.Notes)
                .Concat(heights.Notes)
                .Concat(new HeadingDoubts(contents, plan, heights).Notes())
        )
        {
            terminal.Note(note);
        }

        // 4. The points.
        var ledger = new Ledger(contents.Name, format.Records, terminal);
        file.Save(new Converter(plan, zones, epochs, heights, ledger));
        return ledger.Close(plan, zones, heights);
    }
}
