using Datumsmith.Methods;

namespace Datumsmith;

/// <summary>
/// One method with its constants, in one direction. Generated code and run-time routes are lists of these.
/// </summary>
public abstract class Step
{
    private protected Step() { }

    /// <summary>The method in its published direction.</summary>
    public static Step Forward<TMethod>(TMethod method)
        where TMethod : struct, IMethod =>
        method is IHeldMethod held ? held.AsStep() : new Fixed<TMethod, Forwards>(method);

    /// <summary>The method's exact inverse.</summary>
    public static Step Inverse<TMethod>(TMethod method)
        where TMethod : struct, IMethod =>
        method is IHeldMethod held ? held.AsStep().Reversed() : new Fixed<TMethod, Backwards>(method);

    /// <summary>A time-dependent method in its published direction.</summary>
    public static Step Forward<TMethod>(ITimedMethod<TMethod> method)
        where TMethod : struct, IMethod => method.AsStep();

    /// <summary>A time-dependent method's exact inverse.</summary>
    public static Step Inverse<TMethod>(ITimedMethod<TMethod> method)
        where TMethod : struct, IMethod => method.AsStep().Reversed();

    /// <summary>
    /// The step at one decimal year, whatever epoch a call gives. It is for a step that follows motion.
    /// </summary>
    public Step HeldAt(double epoch) => new Held(At(Epochs.Check(epoch)));

    /// <summary>Whether an epoch changes its results.</summary>
    internal virtual bool IsTimed => false;

    internal virtual StepKind Kind => StepKind.Other;

    /// <summary>Its method's constants, if it is one method that needs no epoch.</summary>
    internal virtual IMethod? Method => null;

    /// <summary>An epoch of NaN stands for the step's own, if it has been given one.</summary>
    internal abstract PointStatus Apply(ref Point<Scalar> point, double epoch);

    /// <summary>
    /// The block holds whole groups of that width. Returns the number of points that are NaN afterwards.
    /// </summary>
    internal abstract int Apply(in Block block, LaneWidth width, in BlockEpochs epochs);

    internal abstract Step Reversed();

    /// <summary>The step with an epoch of its own, for calls that give none. NaN leaves it as it is.</summary>
    internal virtual Step At(double epoch) => this;

    private sealed class Fixed<TMethod, TDirection>(TMethod method) : Step
        where TMethod : struct, IMethod
        where TDirection : struct
    {
        private TMethod _method = method;

        internal override IMethod Method => _method;

        internal override StepKind Kind =>
            _method switch
            {
                IProjection => typeof(TDirection) == typeof(Forwards) ? StepKind.Projection : StepKind.Unprojection,
                Helmert or GeographicOffset or Molodensky => StepKind.SmoothShift,
                _ => StepKind.Other,
            };

        internal override PointStatus Apply(ref Point<Scalar> point, double epoch) =>
            Kernel<TMethod, TDirection>.Apply(ref _method, ref point);

        internal override int Apply(in Block block, LaneWidth width, in BlockEpochs epochs) =>
            (TMethod.Traits & Traits.HasWindow) != 0
                ? WindowBatch<TMethod, TDirection>.Apply(ref _method, block, width)
                : Kernel<TMethod, TDirection>.Apply(ref _method, block, width);

        internal override Step Reversed() =>
            typeof(TDirection) == typeof(Forwards) ? Inverse(_method) : Forward(_method);
    }

    private sealed class Held(Step dated) : Step
    {
        internal override PointStatus Apply(ref Point<Scalar> point, double epoch) =>
            dated.Apply(ref point, double.NaN);

        internal override int Apply(in Block block, LaneWidth width, in BlockEpochs epochs) =>
            dated.Apply(block, width, double.NaN);

        internal override Step Reversed() => new Held(dated.Reversed());
    }
}
