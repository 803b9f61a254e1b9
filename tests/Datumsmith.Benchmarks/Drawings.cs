namespace Datumsmith.Benchmarks;

/// <summary>The published command line's peak memory on drawings and on LandXML, at two sizes.</summary>
internal static class Drawings
{
    private const int MostMegabytes = 150;

    public static void Run(Report report)
    {
        if (!PublishedTool.CanBeTimed)
        {
            report.Note("- Drawings: skipped, as bash or GNU time is missing.");
            return;
        }

        using var tool = new PublishedTool();
        (string Name, string Extension, int Count, Func<int, IEnumerable<string>> Lines)[] kinds =
        [
            ("DXF, entities", "dxf", 200_000, Drawing),
            ("LandXML, points of a surface", "xml", 500_000, Surface),
            ("LandXML, parcels", "xml", 50_000, Parcels),
        ];
        foreach (var (name, extension, count, lines) in kinds)
        {
            double Peak(int size)
            {
                File.WriteAllLines(tool.Folder[$"in.{extension}"], lines(size));
                return tool.PeakMegabytes(
                    $"{PublishedTool.Transform} --from Mga94Zone56 --to Mga2020Zone56 in.{extension} -o out.{extension}"
                );
            }

            var peak = Peak(count);
            report.Within($"{name}: peak memory at {count:N0}", "MB", peak, "the limit", MostMegabytes, 1);
            report.Within("- at ten times as many", "MB", Peak(10 * count), $"{count:N0}", peak, 1.1);
            tool.RemoveOutputs();
        }
    }

    private static (int East, int North) Place(int index) =>
        (320_000 + (index % 2000 * 10), 6_240_000 + (index / 2000 * 10));

    private static string NorthEast(int index) => $"{Place(index).North}.125 {Place(index).East}.375";

    private static IEnumerable<string> Drawing(int count)
    {
        static string Entity(int index)
        {
            var (east, north) = Place(index);
            var start = $"8 0 10 {east}.375 20 {north}.125";
            return (index % 4) switch
            {
                0 => $"0 LINE {start} 11 {east + 7} 21 {north + 3}",
                1 => $"0 ARC {start} 40 4.5 50 10 51 130",
                2 => $"0 TEXT {start} 40 1.5 1 Lot{index}",
                _ => $"0 INSERT 2 PEG {start}",
            };
        }

        return Enumerable
            .Range(0, count)
            .Select(Entity)
            .Prepend(
                "0 SECTION 2 BLOCKS 0 BLOCK 2 PEG 10 0 20 0 0 CIRCLE 10 0 20 0 40 1 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES"
            )
            .Append("0 ENDSEC 0 EOF")
            .Select(tags => tags.Replace(' ', '\n'));
    }

    /// <summary>The points are there twice: as one long list, and one by one with two faces each.</summary>
    private static IEnumerable<string> Surface(int count)
    {
        var indexes = Enumerable.Range(1, count);
        return LandXml(
            ["<Surfaces><Surface name='ground'><SourceData><DataPoints><PntList3D>"],
            indexes.Select(i => $"{NorthEast(i)} 25.5"),
            ["</PntList3D></DataPoints></SourceData><Definition surfType='TIN' area2DSurf='1000000'><Pnts>"],
            indexes.Select(i => $"<P id='{i}'>{NorthEast(i)} 25.5</P>"),
            ["</Pnts><Faces>"],
            indexes.SkipLast(2001).Select(i => $"<F>{i} {i + 1} {i + 2000}</F><F>{i + 1} {i + 2001} {i + 2000}</F>"),
            ["</Faces></Definition></Surface></Surfaces>"]
        );
    }

    private static IEnumerable<string> Parcels(int count)
    {
        static string Side(int from, int to, int direction) =>
            $"<Line dir='{direction}' length='10'><Start>{NorthEast(from)}</Start><End>{NorthEast(to)}</End></Line>";

        static string Parcel(int i) =>
            $"<Parcel name='{i}' area='100'><CoordGeom>{Side(i, i + 1, 270)}{Side(i + 1, i + 2001, 0)}"
            + $"{Side(i + 2001, i + 2000, 90)}{Side(i + 2000, i, 180)}</CoordGeom></Parcel>";

        return LandXml(["<Parcels>"], Enumerable.Range(0, count).Select(i => Parcel(2 * i)), ["</Parcels>"]);
    }

    private static IEnumerable<string> LandXml(params IEnumerable<string>[] parts) =>
        parts
            .SelectMany(lines => lines)
            .Prepend("<LandXML><Units><Metric linearUnit='meter' directionUnit='decimal degrees'/></Units>")
            .Append("</LandXML>");
}
