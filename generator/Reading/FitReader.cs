namespace Datumsmith.Reading;

/// <summary>Reads the keys that a fit adds to a transformation.</summary>
internal static class FitReader
{
    private static readonly QuantitySpec Scatter = new(Dimension.Length, 0, 10_000);
    private static readonly QuantitySpec Widening = new(Dimension.Number, 1, 10_000);
    private static readonly QuantitySpec RootValue = new(Dimension.Number, 1e9);

    public static FittedHeights Heights(Entry entry) =>
        entry.Choice("heights", Keys.Heights) switch
        {
            "ellipsoidal" => FittedHeights.Ellipsoidal,
            "levelled" => FittedHeights.Levelled,
            "unfitted" => FittedHeights.Unfitted,
            _ => FittedHeights.Unstated,
        };

    public static UncheckedPart Unchecked(Entry entry) =>
        entry.Choice("unchecked", Keys.Unchecked) switch
        {
            "true" => UncheckedPart.All,
            "heights" => UncheckedPart.Heights,
            _ => UncheckedPart.None,
        };

    public static FitCovariance? Covariance(Entry transformation, ValueList<MethodCall> steps)
    {
        // A mistake in a step would be reported again for each parameter of that step.
        var hasSoundSteps = !transformation.IsBroken;
        if (transformation.Nested("covariance") is not { } entry || !hasSoundSteps)
        {
            return null;
        }

        entry.Allow(Keys.Covariance);
        var groups = entry.Items("groups").Select(entry.Nested).OfType<Entry>().Select(group => Group(group, steps));
        return new(
            entry.RequiredNumber("scatter", Scatter),
            entry.Has("height-scatter") ? entry.Number("height-scatter", Scatter) : null,
            [.. groups]
        )
        {
            Widening = entry.Has("widening") ? entry.Number("widening", Widening) : 1,
            HeightWidening = entry.Has("height-widening") ? entry.Number("height-widening", Widening) : 1,
        };
    }

    private static ParameterGroup Group(Entry entry, ValueList<MethodCall> steps)
    {
        entry.Allow(Keys.ParameterGroup);
        entry.Require("parameters");
        var parameters = entry.Texts("parameters");
        foreach (var name in parameters.Where(name => ParameterAddress.Find(name, steps) is null))
        {
            entry.Report(
                Mistake.WrongValue,
                "parameters",
                $"The steps have no number '{name}'. Write STEP.KEY.NUMBER, such as 1.translation.2."
            );
        }

        var rows = entry.Items("root").Select(row => row is ListNode list ? list.Items : [row]).ToList();
        if (!rows.Select(row => row.Count).SequenceEqual(Enumerable.Range(1, parameters.Count)))
        {
            entry.Report(
                Mistake.WrongValue,
                "root",
                "'root' needs a row for each parameter, of one number, then two, and so on."
            );
        }

        return new(parameters, [.. rows.SelectMany(row => row).Select(value => entry.Number(value, RootValue))]);
    }
}
