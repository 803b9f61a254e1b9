namespace Datumsmith;

/// <summary>Finds the steps that lead from one grid to another, and puts a quicker one in their place where it holds.</summary>
internal static class Shortcuts
{
    public static Step[] Shorten(Step[] steps, Area area)
    {
        List<Step> shortened = [];
        for (var start = 0; start < steps.Length; start++)
        {
            var last = start + 1;
            while (last < steps.Length && steps[last].Kind is StepKind.SmoothShift or StepKind.Other)
            {
                last++;
            }

            var joinsGrids =
                steps[start].Kind == StepKind.Unprojection
                && last < steps.Length
                && steps[last].Kind == StepKind.Projection;
            if (joinsGrids && ShortcutFor(steps[start..(last + 1)], area) is { } shortcut)
            {
                shortened.Add(shortcut);
                start = last;
            }
            else
            {
                shortened.Add(steps[start]);
            }
        }

        return [.. shortened];
    }

    private static Step? ShortcutFor(Step[] steps, Area area) =>
        Array.Exists(steps, step => step.Kind == StepKind.Other)
            ? ShiftOnGrid.TryMake(steps)
            : ShortcutFit.TryFit(steps, area);
}
