using Datumsmith.Routing;
using static Datumsmith.Emitting.CSharp;

namespace Datumsmith.Emitting;

/// <summary>Writes a generated type's XML documentation: parameters, accuracy, area and source.</summary>
internal static class Documentation
{
    public static void Write(CodeWriter code, TypePlan plan, bool reversed = false)
    {
        var definition = plan.Definition;
        var direction = reversed ? "The exact inverse of " : "";
        var epsg = definition.Epsg > 0 ? $" (EPSG:{definition.Epsg})" : "";
        code.Summary(Xml($"{direction}{definition.Name ?? definition.Id}{epsg}."));

        var remarks = Remarks(plan).ToList();
        if (remarks.Count == 0)
        {
            return;
        }

        code.Line("/// <remarks>");
        foreach (var remark in remarks)
        {
            code.Line($"/// <para>{Xml(remark)}.</para>");
        }

        code.Line("/// </remarks>");
    }

    private static IEnumerable<string> Remarks(TypePlan plan)
    {
        var definition = plan.Definition;
        if (definition.Note is not null)
        {
            yield return definition.Note.TrimEnd('.');
        }

        if (definition is DatumDefinition { Ellipsoid: var shape })
        {
            yield return $"Ellipsoid: a = {Number(shape.SemiMajorAxis)} m, 1/f = {Number(shape.InverseFlattening)}";
        }

        foreach (var leg in plan.Operations)
        {
            var direction = leg.IsReversed ? "the inverse of " : "";
            yield return $"{leg.From} to {leg.To} by {direction}{string.Join(", then ", leg.Steps)}";
        }

        if (definition is TransformationDefinition or RouteDefinition)
        {
            yield return plan.Operations.Any(leg => leg.Accuracy is null)
                ? "Accuracy: unknown"
                : FormattableString.Invariant($"Accuracy: {plan.Operations.Sum(leg => leg.Accuracy):0.#####} m");
        }

        if (plan.Operations.Any(leg => leg.Steps.Any(Declarations.MotionMethods.Moves)))
        {
            yield return "Motion adds to that with the years and the place, "
                + "as Route.At(epoch).AccuracyAt(area) says. It is steady, and leaves out earthquakes";
        }

        foreach (var warning in plan.Warnings)
        {
            yield return $"Warning: {warning.TrimEnd('.')}";
        }

        foreach (var owner in plan.Operations.Select(leg => leg.Definition).DefaultIfEmpty(definition))
        {
            var whose = owner.Id == definition.Id ? "" : $" of {owner.Id}";
            if (owner.Area is not null)
            {
                yield return $"Area{whose}: {owner.Area}";
            }

            if (owner is TransformationDefinition { CheckNote: { } note })
            {
                yield return note.TrimEnd('.');
            }

            if (owner is TransformationDefinition { Heights: FittedHeights.Unfitted })
            {
                yield return $"{owner.Id} was fitted without heights, so do not use those that it gives";
            }

            if (owner.Source is not null)
            {
                yield return $"Source{whose}: {owner.Source.TrimEnd('.')}";
            }
        }
    }
}
