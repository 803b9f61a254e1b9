using System.Diagnostics.CodeAnalysis;

namespace Datumsmith;

/// <summary>Passes untyped points through steps. Typed classes and run-time routes both end up here.</summary>
internal sealed class Pipeline(Step[] steps, Area? area = null)
{
    private readonly Step[] _steps = steps;
    private Pipeline? _keepingHeight;
    private GridShortcut? _shortcut;
    private volatile bool _triedShortcut;

    public Pipeline KeepingHeight => _keepingHeight ??= new([new PartialStep(_steps, keepsHeight: true)]);

    /// <summary>Where its first grid is used.</summary>
    public Area? Area => area;

    public bool IsTimed { get; } = Array.Exists(steps, step => step.IsTimed);

    public Step[] ReversedSteps() => [.. Enumerable.Reverse(_steps).Select(step => step.Reversed())];

    public Step[] At(double epoch) => Array.ConvertAll(_steps, step => step.At(epoch));

    [MethodImpl(Inline)]
    public PointStatus ApplySteps(ref Point<Scalar> point, double epoch)
    {
        foreach (var step in _steps)
        {
            var status = step.Apply(ref point, epoch);
            if (status != PointStatus.Ok)
            {
                return status;
            }
        }

        return PointStatus.Ok;
    }

    public int ApplySteps(Block block, double epoch)
    {
        // A failed point fails every later step too, so the last count is the total.
        var failed = 0;
        foreach (var step in _steps)
        {
            failed = step.Apply(block, epoch);
            block = block.Results;
        }

        return failed;
    }

    [MethodImpl(Inline)]
    public PointStatus Apply(ref Point<Scalar> point, double epoch) =>
        double.IsFinite(point.First.Value + point.Second.Value + point.Third.Value)
            ? ApplySteps(ref point, epoch)
            : PointStatus.NotFinite;

    public BatchResult Apply(Span<double> first, Span<double> second, Span<double> third, double epoch)
    {
        CheckColumns(first, second, third);
        Span<double> zeros = stackalloc double[third.IsEmpty ? Block.Capacity : 0];
        var failed = 0;
        for (var start = 0; start < first.Length; start += Block.Capacity)
        {
            zeros.Clear();
            ref var heights = ref third.IsEmpty ? ref zeros[0] : ref third[start];
            failed += Apply(
                new Block(
                    ref first[start],
                    ref second[start],
                    ref heights,
                    Math.Min(Block.Capacity, first.Length - start)
                ),
                epoch
            );
        }

        return new(first.Length, failed);
    }

    public BatchResult Apply(ReadOnlySpan<Point<double>> points, Span<Point<double>> results, double epoch)
    {
        CheckPoints(points, results);
        var failed = 0;
        for (var start = 0; start < points.Length; start += Block.Capacity)
        {
            ref var source = ref Unsafe.AsRef(in points[start]).First;
            failed += Apply(
                new Block(ref source, ref results[start].First, Math.Min(Block.Capacity, points.Length - start)),
                epoch
            );
        }

        return new(points.Length, failed);
    }

    public static void CheckLengths(ReadOnlySpan<double> first, ReadOnlySpan<double> second, ReadOnlySpan<double> third)
    {
        if (second.Length != first.Length || (!third.IsEmpty && third.Length != first.Length))
        {
            throw new ArgumentException(
                $"The columns differ in length: {first.Length}, {second.Length} and {third.Length}."
            );
        }
    }

    public static void CheckColumns(ReadOnlySpan<double> first, ReadOnlySpan<double> second, ReadOnlySpan<double> third)
    {
        CheckLengths(first, second, third);
        if (first.Overlaps(second) || first.Overlaps(third) || second.Overlaps(third))
        {
            throw new ArgumentException("The columns share memory.");
        }
    }

    public static void CheckPoints(ReadOnlySpan<Point<double>> points, ReadOnlySpan<Point<double>> results)
    {
        if (results.Length < points.Length)
        {
            throw new ArgumentException(
                $"There is room for {results.Length} results, but there are {points.Length} points.",
                nameof(results)
            );
        }

        if (points.Overlaps(results[..points.Length], out var offset) && offset != 0)
        {
            throw new ArgumentException("The results must be the points' own memory or clear of it.", nameof(results));
        }
    }

    /// <summary>Returns the number of points that are NaN afterwards.</summary>
    public int Apply(Block block, double epoch)
    {
        // The short cut is fitted at the steps' own epochs.
        if (IsTimed && !double.IsNaN(epoch))
        {
            return ApplySteps(block, epoch);
        }

        // Two threads may both fit the short cut. They get the same one.
        if (!_triedShortcut)
        {
            _shortcut = area is null ? null : GridShortcut.TryFit(_steps, area);
            _triedShortcut = true;
        }

        return _shortcut?.Apply(block) ?? ApplySteps(block, epoch);
    }

    [DoesNotReturn]
    public static Pipeline ThrowForDefault() =>
        throw new InvalidOperationException(
            "This Transform is the default value, which has no steps. Take one from a generated class, as in "
                + "Agd84ToGda94.Instance. A static field has that value until its initializer has run."
        );

    [DoesNotReturn]
    public static void Throw(PointStatus status, double first, double second, double third) =>
        throw new TransformException(
            status,
            FormattableString.Invariant(
                $"Cannot transform ({first}, {second}, {third}): {TransformException.Describe(status)}."
            )
        );
}
