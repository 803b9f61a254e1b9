using System.Numerics;
using System.Xml.Linq;
using Datumsmith.Tests.Drawings;

namespace Datumsmith.Tests.LandXml;

/// <summary>Converts a small LandXML file, and reads the result.</summary>
internal sealed class LandXmlRun : IDisposable
{
    public const string Precious = "an older output";
    public const string Metres = """<Units><Metric linearUnit="meter" directionUnit="decimal degrees"/></Units>""";

    public TempFolder Folder { get; } = new();

    public string Output => Folder["out.xml"];

    /// <summary>From a site to MGA94, on which all grows by 1.25 and turns 30 degrees to the left.</summary>
    public string OffSite =>
        $"--definitions {Folder.Write("site.datum.yaml", SmallDrawing.Site)} --from Site --to Mga94Zone56";

    /// <summary>The first element of the result that has a name.</summary>
    public XElement this[string name] => All(name)[0];

    public static string Document(string content, string units = Metres) =>
        $"""
            <?xml version="1.0"?>
            <LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
            {units}
            {content}
            </LandXML>
            """;

    /// <summary>Where a point of the site is on MGA94, as a northing and an easting.</summary>
    public static double[] OnMga(double northing, double easting)
    {
        var place =
            new Complex(334000, 6252000)
            + (new Complex(easting, northing) * Complex.FromPolarCoordinates(1.25, Math.PI / 6));
        return [place.Imaginary, place.Real];
    }

    public List<XElement> All(string name) => XDocument.Load(Output).Named(name);

    public Outcome Convert(string content, string options = null, string units = Metres) =>
        ConvertFile(Folder.Write("in.xml", Document(content, units)), options ?? OffSite);

    public Outcome ConvertFile(string path, string options)
    {
        File.WriteAllText(Output, Precious);
        return Tool.Run($"transform {options} {path} -o {Output}");
    }

    public void Dispose() => Folder.Dispose();
}

internal static class LandXmlValues
{
    public static List<XElement> Named(this XContainer container, string name) =>
        [.. container.Descendants().Where(element => element.Name.LocalName == name)];

    /// <summary>The numbers of some attributes, or with none, of the text.</summary>
    public static double[] Values(this XElement element, params string[] attributes) =>
        attributes.Length > 0
            ? Array.ConvertAll(attributes, name => (double)element.Attribute(name))
            : Array.ConvertAll(element.Value.Split((char[])null, StringSplitOptions.RemoveEmptyEntries), double.Parse);

    public static string Said(this XElement element, string attribute) => (string)element.Attribute(attribute);

    /// <summary>The easting plus i times the northing of a child.</summary>
    public static Complex Place(this XElement element, string child)
    {
        var numbers = element.Named(child)[0].Values();
        return new(numbers[1], numbers[0]);
    }
}
