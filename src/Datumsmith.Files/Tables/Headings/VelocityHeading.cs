using System.Text.RegularExpressions;

namespace Datumsmith.Files.Tables;

/// <summary>What a heading such as "ve (mm/yr)", "vel_north_m_a" or "Z velocity [cm/year]" says.</summary>
/// <param name="Axis">East or X, north or Y, and up or Z, from zero.</param>
/// <param name="IsGeocentric">Whether it is along X, Y or Z.</param>
/// <param name="MetresPerYear">Its unit, or zero if it names none.</param>
internal sealed partial record VelocityHeading(int Axis, bool IsGeocentric, double MetresPerYear)
{
    private const string Axes = "e|n|u|h|x|y|z|east|north|up";

    /// <summary>Null for any other heading, such as a vehicle's velocity in metres a second.</summary>
    public static VelocityHeading? Read(string heading)
    {
        if (!heading.AsSpan().ContainsAny('v', 'V'))
        {
            return null;
        }

        var words = string.Concat(heading.ToLowerInvariant().Where(char.IsLetterOrDigit));
        if (Pattern().Match(words) is not { Success: true } match)
        {
            return null;
        }

        var letter = match.Groups["axis"].Value[0];
        var unit = match.Groups["unit"].Value switch
        {
            "mm" => 0.001,
            "cm" => 0.01,
            "m" => 1,
            _ => 0,
        };
        return new(
            letter switch
            {
                'e' or 'x' => 0,
                'n' or 'y' => 1,
                _ => 2,
            },
            letter is 'x' or 'y' or 'z',
            unit
        );
    }

    [GeneratedRegex(
        $"^(v(el(ocity)?)?(?<axis>{Axes})|(?<axis>{Axes})vel(ocity)?)((?<unit>mm|cm|m)(per|p)?(a|y|yr|year)1?)?$"
    )]
    private static partial Regex Pattern();
}
