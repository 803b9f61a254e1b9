using System.Globalization;
using System.Numerics;
using Datumsmith.Files.Tables;
using Datumsmith.Notation;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>
/// How a file counts its directions. The schema's run anticlockwise from north, but some programs start from east, and
/// others write bearings. To turn one, only the sense must be known, and the file's own coordinates show that.
/// </summary>
/// <param name="unit">The file's directionUnit.</param>
internal sealed class Directions(string unit)
{
    public const string Radians = "radians";
    private const string Packed = "decimal dd.mm.ss";
    private const double Quarter = Math.PI / 2;

    /// <summary>About three minutes, which the rounded ends of a line of a metre can still give.</summary>
    private const double AgreementRadians = 0.001;

    /// <summary>
    /// For each sense, how many directions agree with a start at each of the four points of the compass.
    /// </summary>
    private readonly long[] _anticlockwise = new long[4];
    private readonly long[] _clockwise = new long[4];

    /// <summary>False if no direction has agreed with its coordinates.</summary>
    public bool AreUnderstood => _anticlockwise.Max() + _clockwise.Max() > 0;

    /// <summary>Whether both senses fit as well, as they do if every line runs due north.</summary>
    public bool IsSenseOpen => _anticlockwise.Max() == _clockwise.Max();

    private double? Turn =>
        unit switch
        {
            Radians => Math.Tau,
            "grads" => 400,
            "decimal degrees" or Packed => 360,
            _ => null,
        };

    /// <summary>
    /// Learns from a direction of an element. Returns by how many radians it misses the nearest way to count.
    /// </summary>
    /// <param name="element">Has the direction.</param>
    /// <param name="attribute">Its name.</param>
    /// <param name="heading">A vector along it, by the coordinates.</param>
    public double Learn(LandElement element, string attribute, Complex heading)
    {
        if (Read(element, attribute) is not { } stated || heading == 0)
        {
            return 0;
        }

        double Vote(long[] votes, double start)
        {
            var quarters = Math.Round(start / Quarter);
            var miss = Math.Abs(start - (quarters * Quarter));
            votes[(long)quarters & 3] += miss < AgreementRadians ? 1 : 0;
            return miss;
        }

        var radians = stated * Math.Tau / Turn!.Value;
        return Math.Min(Vote(_anticlockwise, heading.Phase - radians), Vote(_clockwise, heading.Phase + radians));
    }

    /// <summary>Turns a direction, if the element has it, anticlockwise by some radians.</summary>
    public void Rotate(LandElement element, string attribute, double radians)
    {
        const double LeastRadians = 1e-10;
        if (Math.Abs(radians) < LeastRadians || Read(element, attribute) is not { } old)
        {
            return;
        }

        var turn = Turn!.Value;
        var sense = _clockwise.Max() > _anticlockwise.Max() ? -1 : 1;
        var direction = old + (sense * radians * turn / Math.Tau);
        direction = old < 0 ? Math.IEEERemainder(direction, turn) : direction - (turn * Math.Floor(direction / turn));
        element[attribute] = unit switch
        {
            Packed => AngleWriter.Bearing(direction, new(Angles: AngleStyle.Packed)),
            Radians => direction.ToString("F10", CultureInfo.InvariantCulture),
            _ => direction.ToString("F8", CultureInfo.InvariantCulture),
        };
    }

    private double? Read(LandElement element, string attribute)
    {
        if (element.Number(attribute) is not { } number)
        {
            return null;
        }

        if (Turn is null)
        {
            throw element.Error($"has a direction in {PointText.Quoted(unit)}, which is no unit of LandXML.");
        }

        if (unit != Packed)
        {
            return number;
        }

        // Some programs write 59.99996 seconds as 60, so that is not refused.
        var digits = (decimal)Math.Min(Math.Abs(number), 1e9);
        var (degrees, minutes, seconds) = (Math.Floor(digits), Math.Floor(digits * 100) % 100, digits * 10_000 % 100);
        return Math.Sign(number) * (double)(degrees + (minutes / 60) + (seconds / 3600));
    }
}
