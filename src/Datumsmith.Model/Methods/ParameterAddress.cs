using System.Globalization;

namespace Datumsmith;

/// <summary>One number among a transformation's steps. Its text counts from one, and its fields from zero.</summary>
internal sealed record ParameterAddress(int Step, string Key, int Index)
{
    public static IEnumerable<ParameterAddress> AllIn(ValueList<MethodCall> steps) =>
        steps.SelectMany(
            (call, step) =>
                call.Parameters.SelectMany(parameter =>
                    parameter.Values.Select((_, index) => new ParameterAddress(step, parameter.Key, index))
                )
        );

    /// <summary>Null unless the steps have that number.</summary>
    public static ParameterAddress? Find(string text, ValueList<MethodCall> steps)
    {
        static int FromOne(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number - 1 : -1;

        if (text.Split('.') is not [var stepText, var key, var indexText])
        {
            return null;
        }

        var step = FromOne(stepText);
        var index = FromOne(indexText);
        var isThere =
            step >= 0
            && step < steps.Count
            && index >= 0
            && steps[step].Parameters.Any(parameter => parameter.Key == key && index < parameter.Values.Count);
        return isThere ? new(step, key, index) : null;
    }

    public double ValueIn(ValueList<MethodCall> steps) => steps[Step][Key].Values[Index];

    /// <summary>The steps with this number changed. Its printed text stays, so they are only for computing.</summary>
    public ValueList<MethodCall> Moved(ValueList<MethodCall> steps, double by)
    {
        Parameter Move(Parameter parameter) =>
            parameter.Key == Key
                ? parameter with
                {
                    Values = [.. parameter.Values.Select((value, i) => i == Index ? value + by : value)],
                }
                : parameter;

        return
        [
            .. steps.Select(
                (call, i) => i == Step ? call with { Parameters = [.. call.Parameters.Select(Move)] } : call
            ),
        ];
    }

    public override string ToString() => FormattableString.Invariant($"{Step + 1}.{Key}.{Index + 1}");
}
