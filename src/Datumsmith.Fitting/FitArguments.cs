using System.Globalization;
using Datumsmith.Declarations;
using Datumsmith.Reading;

namespace Datumsmith.Fitting;

/// <summary>Reads and checks the parts of a <see cref="FitRequest"/> that a user types.</summary>
public static class FitArguments
{
    /// <summary>The value of a key of <see cref="FitRequest.Fixed"/>. A bare number is in degrees or metres, and anything else is read as in YAML.</summary>
    /// <exception cref="FitException">The text is no plausible value of that key.</exception>
    public static double ReadFixed(string key, string text)
    {
        // The fit itself refuses a key that it does not have, and names those that it has.
        ParameterSpec[] holdable = [PlaneMethods.Rotation, .. CylindricalProjections.TransverseMercator.Parameters];
        var spec = Array.Find(holdable, parameter => parameter.Key == key)?.Columns[0] ?? new(Dimension.Number, 1e9);
        var quantity = double.TryParse(text, CultureInfo.InvariantCulture, out _) ? $"{text} {spec.BaseUnit}" : text;
        return Quantity.Parse(quantity, spec, out var number) is { } fault
            ? throw new FitException(fault.Message)
            : number;
    }

    /// <summary>Why a text cannot be the id of a transformation or a grid, as the end of a sentence about it; or null.</summary>
    public static string? FindIdProblem(string id) => CSharpNames.Refuse(id);
}
