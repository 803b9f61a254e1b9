using static Datumsmith.RaggedPolynomial;

namespace Datumsmith;

/// <summary>
/// Fits a <see cref="GridShortcut"/> to the exact steps. It runs in a route's first call, before any of its code is
/// optimised, so it goes a point at a time, in plain loops that compile quickly.
/// </summary>
internal static class ShortcutFit
{
    private const double LowestHeight = -500;
    private const double GreatestHeight = 4500;

    /// <summary>Covers the shift between two datums, since a route and its inverse share one area.</summary>
    private const double Margin = 2000;

    private const double Tolerance = 2.5e-7;

    /// <summary>Some tens of the terms that are left out are near this size, and the rest are far smaller.</summary>
    private const double SmallestTerm = 3e-8;

    /// <summary>Past this many for each step, the exact steps are as quick.</summary>
    private const int MostTermsPerStep = 110;

    /// <summary>Null unless the polynomials are short, and within 0.25 micrometres wherever they are checked.</summary>
    public static GridShortcut? TryFit(Step[] steps, Area area)
    {
        var exact = new Pipeline(steps);
        if (BoxAround(area, projection: steps[0].Reversed()) is not { } box)
        {
            return null;
        }

        var east = new double[Nodes];
        var north = new double[Nodes];
        var rise = new double[Nodes];
        for (var i = 0; i < Nodes; i++)
        {
            var (x, y, z) = Node(i);
            var node = box.PointAt(x, y, z);
            var result = node;
            if (exact.ApplySteps(ref result, double.NaN) != PointStatus.Ok)
            {
                return null;
            }

            east[i] = result.First.Value;
            north[i] = result.Second.Value;
            rise[i] = result.Third.Value - node.Third.Value;
        }

        Point<RaggedPolynomial> fitted = new(
            new(east, SmallestTerm),
            new(north, SmallestTerm),
            new(rise, SmallestTerm)
        );
        var shortcut = new GridShortcut(exact, box, fitted);
        var isShort = fitted.First.Terms + fitted.Second.Terms + fitted.Third.Terms <= MostTermsPerStep * steps.Length;
        return isShort && Holds(shortcut, exact, box) ? shortcut : null;
    }

    private static UnitBox? BoxAround(Area area, Step projection)
    {
        const int Side = 5;
        Point<double> least = new(double.MaxValue, double.MaxValue, LowestHeight);
        Point<double> most = new(double.MinValue, double.MinValue, GreatestHeight);
        for (var i = 0; i < Side * Side; i++)
        {
            Point<Scalar> point = new(
                area.South + ((area.North - area.South) * (i / Side) / (Side - 1)),
                area.West - area.Overlap + ((area.Width + (2 * area.Overlap)) * (i % Side) / (Side - 1)),
                0
            );
            if (projection.Apply(ref point, double.NaN) != PointStatus.Ok)
            {
                return null;
            }

            least.First = Math.Min(least.First, point.First.Value - Margin);
            least.Second = Math.Min(least.Second, point.Second.Value - Margin);
            most.First = Math.Max(most.First, point.First.Value + Margin);
            most.Second = Math.Max(most.Second, point.Second.Value + Margin);
        }

        return new(least, most);
    }

    /// <summary>
    /// Checks where the error of an interpolation peaks: half way between its nodes, and on the box's faces, edges and
    /// corners. The highest and lowest heights alternate, and the corners get both.
    /// </summary>
    private static bool Holds(GridShortcut shortcut, Pipeline exact, UnitBox box)
    {
        const double JustInside = 1 - 1e-12;
        const int Side = Across + 1;
        for (var i = 0; i < Side * Side; i++)
        {
            var x = Math.Cos(Math.PI * (i / Side) / Across) * JustInside;
            var y = Math.Cos(Math.PI * (i % Side) / Across) * JustInside;
            var z = i % 2 == 0 ? JustInside : -JustInside;
            var isCorner = i / Side % Across == 0 && i % Side % Across == 0;
            if (
                !Agree(shortcut, exact, box.PointAt(x, y, z))
                || (isCorner && !Agree(shortcut, exact, box.PointAt(x, y, -z)))
            )
            {
                return false;
            }
        }

        return true;
    }

    private static bool Agree(GridShortcut shortcut, Pipeline exact, Point<Scalar> point)
    {
        var quick = point;
        if (!shortcut.TryApply(ref quick) || exact.ApplySteps(ref point, double.NaN) != PointStatus.Ok)
        {
            return false;
        }

        var east = quick.First.Value - point.First.Value;
        var north = quick.Second.Value - point.Second.Value;
        return Math.Sqrt((east * east) + (north * north)) <= Tolerance
            && Math.Abs(quick.Third.Value - point.Third.Value) <= Tolerance;
    }
}
