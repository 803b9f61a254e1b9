using System.Xml.Linq;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Kml;

/// <summary>Reads the placemarks of KML 2.2 (OGC 07-147r2) as one layer.</summary>
internal sealed class KmlReader(Job job, string name, Func<Stream> open)
{
    /// <summary>An altitude is metres above the sea.</summary>
    private static readonly SystemLabel Label = new("Wgs84", "KML's standard") { Heights = "level_m" };

    private static readonly string[] Texts = ["name", "description", "address", "phoneNumber", "snippet", "Snippet"];

    private readonly SortedSet<string> _leftOut = [];

    public static Layer ReadPlain(Job job)
    {
        var input = job.OpenInput(seekable: true);
        Stream FromStart()
        {
            input.Rewind();
            return input.Stream;
        }

        return new KmlReader(job, input.Name, FromStart).Read();
    }

    /// <summary>The main file of a KMZ is its first KML, and by custom is doc.kml.</summary>
    public static Layer ReadZipped(Job job)
    {
        using var archive = new Archive(job.OpenInput(seekable: true));
        var documents = archive.Entries.FindAll(entry => FileNames.ExtensionOf(entry.FullName) == ".kml");
        var main =
            archive.Find("doc.kml")
            ?? documents.FirstOrDefault()
            ?? throw new FileException($"{job.Request.Input} has no KML in it.");
        List<Stream> opened = [];
        Stream FromStart()
        {
            opened.Add(archive.Open(main));
            return opened[^1];
        }

        try
        {
            var reader = new KmlReader(job, $"{main.FullName} in {job.Request.Input}", FromStart);
            reader._leftOut.UnionWith(documents.Except([main]).Select(entry => entry.FullName));
            return reader.Read();
        }
        finally
        {
            opened.ForEach(stream => stream.Dispose());
        }
    }

    private Layer Read()
    {
        var layer = TaggedFeature.LayerOf(job, FileNames.StemOf(job.Request.Input), Label, Placemarks);
        if (_leftOut.Count > 0)
        {
            job.Note(
                FormatNotices.PartsLeftOut(
                    job.Request.Input,
                    _leftOut,
                    areData: _leftOut.Count > 1 || _leftOut.Min != "styles"
                )
            );
        }

        return layer;
    }

    private IEnumerable<TaggedFeature> Placemarks()
    {
        using var xml = new XmlInput(name, open(), "kml");
        List<(int Depth, string Name)> folders = [];
        while (xml.MoveToNextElement())
        {
            folders.RemoveAll(folder => folder.Depth >= xml.Depth);
            switch (xml.LocalName)
            {
                case "Folder":
                    folders.Add((xml.Depth, ""));
                    break;
                case "name" when folders is [.., var last] && last.Depth == xml.Depth - 1:
                    folders[^1] = last with { Name = xml.ReadElement().Value.Trim() };
                    break;
                case "Placemark":
                    yield return FeatureOf(
                        xml.Line,
                        xml.ReadElement(),
                        string.Join('/', folders.Select(folder => folder.Name))
                    );
                    break;
                case "Style" or "StyleMap":
                    _leftOut.Add("styles");
                    break;
                case "GroundOverlay" or "PhotoOverlay" or "ScreenOverlay" or "NetworkLink" or "Tour":
                    _leftOut.Add($"each {xml.ReadElement().Name}");
                    break;
            }
        }
    }

    private TaggedFeature FeatureOf(int line, XElement placemark, string folder)
    {
        var feature = new TaggedFeature { Number = line };
        var data = placemark
            .Elements("ExtendedData")
            .Descendants()
            .Where(each => each.Name == "Data" || each.Name == "SimpleData")
            .Select(each =>
                (
                    Name: (string?)each.Attribute("name") ?? "data",
                    Text: each.Name == "Data" ? each.Element("value")?.Value : each.Value
                )
            )
            .ToList();

        // Programs that write KML repeat a feature's name among its data.
        var texts = Texts
            .Select(each => (Name: each, Text: placemark.Element(each)?.Value))
            .Where(text => !data.Contains(text));
        var times = placemark
            .Elements()
            .Where(each => each.Name == "TimeStamp" || each.Name == "TimeSpan")
            .Elements()
            .Select(each => (Name: each.Name == "when" ? "time" : each.Name.LocalName, Text: (string?)each.Value));
        foreach (var (tag, text) in texts.Concat(data).Concat(times))
        {
            feature.Tag(tag, text);
        }

        feature.Tag("folder", folder);
        feature.Shape = new KmlShapes(feature, _leftOut).ShapesIn(placemark).FirstOrDefault();
        return feature;
    }
}
