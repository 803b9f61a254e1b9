using System.Xml.Linq;
using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>An element that knows its place in the file, and what the schema says of it.</summary>
/// <param name="name">Its name, with the namespace.</param>
/// <param name="file">What messages call the file.</param>
/// <param name="line">The line that it starts on.</param>
internal sealed class LandElement(XName name, string file, int line) : XElement(name)
{
    public int Line => line;

    /// <summary>Its name in LandXML's schema. That of a program's own extension is empty.</summary>
    public required string Kind { get; init; }

    public string Prefix { get; init; } = "";

    public bool IsSelfClosing { get; init; }

    /// <summary>
    /// For a point that gives a segment its shape, the segment's own move, which places it instead of the route.
    /// </summary>
    public Similarity? MovesWith { get; set; }

    public LandElement? Owner => (LandElement?)Parent;

    public IEnumerable<LandElement> Children => Elements().Cast<LandElement>();

    /// <summary>
    /// Whether its text is a northing, an easting and perhaps a level, unless it names a point that has them.
    /// </summary>
    public bool IsPoint =>
        Kind
            is "P"
                or "CgPoint"
                or "Start"
                or "End"
                or "Center"
                or "PI"
                or "Location"
                or "MapPoint"
                or "AddressPoint"
                or "TargetPoint"
                or "InstrumentPoint"
                or "BacksightPoint"
                or "RetWallPnt"
                or "Outlet";

    public bool IsList => Kind is "PntList2D" or "PntList3D";

    /// <summary>A list in a section has stations or offsets, with levels.</summary>
    public bool IsListInPlan => Kind == "PntList3D" || (IsList && Owner?.Kind is not ("ProfSurf" or "CrossSectSurf"));

    /// <summary>How many numbers each point of a list has.</summary>
    public int NumbersPerPoint => Kind == "PntList3D" ? 3 : 2;

    /// <summary>Whether it is one stretch of an alignment, a boundary or another line.</summary>
    public bool IsSegment => Kind is "Line" or "Curve" or "Spiral" or "IrregularLine" or "Chain";

    /// <summary>Its own text, without that of its children.</summary>
    public string Text
    {
        get =>
            FirstNode is XText only && only.NextNode is null
                ? only.Value
                : string.Concat(Texts().Select(each => each.Value));
        set
        {
            var texts = Texts().ToList();
            texts.Skip(1).Remove();
            texts[0].Value = value;
        }
    }

    /// <summary>An attribute. Null removes it.</summary>
    public string? this[string attribute]
    {
        get => Attribute(attribute)?.Value;
        set => SetAttributeValue(attribute, value);
    }

    public LandElement? Child(string kind) => Children.FirstOrDefault(child => child.Kind == kind);

    /// <summary>The nearest element of some kind that it is in.</summary>
    public LandElement? Within(string kind) => Owner is null || Owner.Kind == kind ? Owner : Owner.Within(kind);

    /// <summary>Null if the attribute is missing or blank, or is infinite, as the radius of a straight is.</summary>
    public double? Number(string attribute)
    {
        if (string.IsNullOrWhiteSpace(this[attribute]))
        {
            return null;
        }

        var number = NumberText.Parse(this[attribute].AsSpan().Trim(), this, attribute);
        return double.IsFinite(number) ? number : null;
    }

    public FileException Error(string cause) => new($"{file}, line {line}: <{Name.LocalName}> {cause}");

    private IEnumerable<XText> Texts() => Nodes().OfType<XText>();
}
