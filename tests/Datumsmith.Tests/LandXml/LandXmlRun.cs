using System.Numerics;
using System.Xml.Linq;
using Datumsmith.Tests.Drawings;

namespace Datumsmith.Tests.LandXml;

/// <summary>Converts a small LandXML file, and reads the result.</summary>
internal sealed class LandXmlRun : IDisposable
{
    public const string Precious = "an older output";
    public const string Metres = """<Units><Metric linearUnit="meter" directionUnit="decimal degrees"/></Units>""";

    /// <summary>200 m east, a quarter circle to the left, and 100 m north.</summary>
    public const string Road = """
        <Alignments><Alignment name="Main Street" length="457.079633" staStart="1000">
          <StaEquation staInternal="1100" staBack="1100" staAhead="2000"/>
          <StaEquation staInternal="1300" staBack="2200" staAhead="3000"/>
          <CoordGeom>
            <Line dir="0" length="200" staStart="1000"><Start>0 0</Start><End>0 200</End></Line>
            <Curve rot="ccw" radius="100" length="157.079633" staStart="1200" delta="90" chord="141.421356" tangent="100" dirStart="0" dirEnd="90">
              <Start>0 200</Start><Center>100 200</Center><End>100 300</End><PI>0 300</PI>
            </Curve>
            <Line staStart="1357.079633"><Start>100 300</Start><End>200 300</End></Line>
          </CoordGeom>
          <Cant><CantStation station="1200" appliedCant="50"/></Cant>
          <Profile>
            <ProfSurf name="ground"><PntList2D>1000 10 1400 14</PntList2D></ProfSurf>
            <ProfAlign name="design"><PVI>1000 11</PVI><CircCurve length="40" radius="-1600">1200 15</CircCurve><PVI>1500 13</PVI></ProfAlign>
          </Profile>
          <CrossSects><CrossSect sta="1040"><CrossSectSurf name="ground"><PntList2D>-8 9.5 8 10.5</PntList2D></CrossSectSurf></CrossSect></CrossSects>
          <Superelevation staStart="1160" staEnd="1400"><BeginRunoutSta>1160</BeginRunoutSta><FullSuperelev>6</FullSuperelev></Superelevation>
        </Alignment></Alignments>
        """;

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
