using Datumsmith.Reading;

namespace Datumsmith.Checking;

/// <summary>
/// Checks that an entry's methods lead, one after another, from the system at one end to that at the other.
/// </summary>
internal static class MethodFit
{
    private const string Datum = "a datum";
    private const string Grid = "a grid";
    private const string VerticalDatum = "a vertical datum";

    public static void CheckGrid(Candidate candidate, GridDefinition grid)
    {
        var draft = candidate.Draft;
        if (draft.Has("parent") || (draft.Has("datum") && draft.Has("base")))
        {
            candidate.Report(
                Mistake.WrongValue,
                draft.Has("parent") ? "parent" : "base",
                "A grid has one of 'datum', 'base' and 'parent'."
            );
        }
        else if (grid.Steps.Any(step => step.Spec.Signature == Signature.DatumShift))
        {
            candidate.Report(
                Mistake.MethodDoesNotFit,
                "method",
                "A grid cannot shift the datum. Declare a transformation for that."
            );
        }
        else if (grid.Steps.Any(step => step.Spec.Heights == HeightEffect.Converts))
        {
            candidate.Report(
                Mistake.MethodDoesNotFit,
                "method",
                "A grid cannot change heights. Declare a transformation for that."
            );
        }
    }

    /// <summary>The datum is that of either end, where one has any.</summary>
    public static void CheckEnds(
        Candidate candidate,
        ValueList<MethodCall> steps,
        SystemDefinition from,
        SystemDefinition to,
        DatumDefinition? datum
    )
    {
        if (candidate.IsBroken)
        {
            return;
        }

        var draft = candidate.Draft;
        if (FindMisfit(steps, from, to, datum) is { } cause)
        {
            candidate.Report(Mistake.MethodDoesNotFit, draft.Has("method") ? "method" : "steps", cause);
        }
        else if (from is VerticalDatumDefinition && !draft.Has("positions"))
        {
            candidate.Report(Mistake.MissingKey, "positions", "'positions' is missing.");
        }
        else if (from is not VerticalDatumDefinition && draft.Has("positions"))
        {
            candidate.Report(
                Mistake.MethodDoesNotFit,
                "positions",
                "'positions' belongs only between two vertical datums."
            );
        }
    }

    private static string? FindMisfit(
        ValueList<MethodCall> steps,
        SystemDefinition from,
        SystemDefinition to,
        DatumDefinition? datum
    )
    {
        var reached = KindOf(from);
        foreach (var step in steps)
        {
            var takes = step.Inverse ? Gives(step.Spec) : Takes(step.Spec);
            var gives = step.Inverse ? Takes(step.Spec) : Gives(step.Spec);

            // A geoid leaves latitude and longitude as they were, so a site calibration can go on to project them.
            var projectsLevels =
                reached == VerticalDatum
                && from is not VerticalDatumDefinition
                && step is { Inverse: false, Spec.Signature: Signature.Projection };
            if (takes != reached && !projectsLevels)
            {
                return $"{step.Method} leads from {takes} to {gives}, but here it starts from {reached}.";
            }

            if (FindMisfit(step, datum) is { } cause)
            {
                return cause;
            }

            reached = gives;
        }

        // Only a model of velocities leads from a datum to itself, at another epoch.
        var isModel = steps is [{ Inverse: false } only] && only.Spec == Declarations.MotionMethods.VelocitySurface;
        if (from.Id == to.Id && !isModel)
        {
            return $"It leads from {from.Id} to itself.";
        }

        return reached == KindOf(to) ? null : $"It leads to {reached}, but {to.Id} is {KindOf(to)}.";
    }

    private static string? FindMisfit(MethodCall step, DatumDefinition? datum)
    {
        var method = step.Spec;
        if (method.Ellipsoids != Ellipsoids.None && datum is null)
        {
            return $"{method.Name} needs an ellipsoid, and neither end has one.";
        }

        if (method.Signature == Signature.Geoid && step.Inverse)
        {
            return "A geoid is declared from the datum to the vertical datum. Its inverse comes with it.";
        }

        if (method.LeastInverseFlattening is { } least && datum?.Ellipsoid.Flattening > 1 / least)
        {
            return $"The series of {method.Name} needs a flattening under 1/{NumberText.Exact(least)}.";
        }

        return null;
    }

    private static string KindOf(SystemDefinition system) =>
        system switch
        {
            DatumDefinition => Datum,
            GridDefinition => Grid,
            _ => VerticalDatum,
        };

    private static string Takes(MethodSpec method) =>
        method.Signature switch
        {
            Signature.Plane => Grid,
            Signature.HeightShift => VerticalDatum,
            _ => Datum,
        };

    private static string Gives(MethodSpec method) =>
        method.Signature switch
        {
            Signature.DatumShift => Datum,
            Signature.Projection or Signature.Plane => Grid,
            _ => VerticalDatum,
        };
}
