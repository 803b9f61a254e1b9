using System.Diagnostics;
using Datumsmith.Surfaces;

namespace Datumsmith.Methods;

/// <summary>A formula with its constants, which runs on any lane width.</summary>
public interface IMethod
{
    // A lane's result must not depend on the others. Lanes that fail are refused through the guard, and any status but
    // Ok fails them all.
    //
    // Each direction is written whole, or as a Begin and a Finish. A processor looks only so far ahead, and in a long
    // formula it finds nothing to do but wait for results. A batch runs each half in a loop of its own, where several
    // points are under way at once.

    internal static virtual Traits Traits => Traits.None;

    internal PointStatus Forward<T>(ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T> => throw new UnreachableException();

    internal PointStatus BeginForward<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
        where T : struct, ILane<T> => throw new UnreachableException();

    internal PointStatus FinishForward<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
        where T : struct, ILane<T> => throw new UnreachableException();

    internal PointStatus Inverse<T>(ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T> => throw new UnreachableException();

    internal PointStatus BeginInverse<T>(in Point<T> point, ref Halfway<T> halfway, ref Guard<T> guard)
        where T : struct, ILane<T> => throw new UnreachableException();

    internal PointStatus FinishInverse<T>(ref Point<T> point, in Halfway<T> halfway, ref Guard<T> guard)
        where T : struct, ILane<T> => throw new UnreachableException();

    /// <summary>The second try for a point that the short formula refused.</summary>
    internal PointStatus ForwardFar<T>(ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T> => throw new UnreachableException();

    internal PointStatus InverseFar<T>(ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T> => throw new UnreachableException();

    /// <summary>The one that it has windows of.</summary>
    internal Surface Surface => throw new UnreachableException();

    /// <summary>Transforms a block that lies mostly in a window. Returns the number of points that are NaN afterwards.</summary>
    internal int ApplyIn<TPath>(in SurfaceWindow window, in Block block, LaneWidth width)
        where TPath : struct => throw new UnreachableException();

    /// <summary>Applies the method that this one stands for.</summary>
    internal void FallBack<TPath>(in Block block, LaneWidth width)
        where TPath : struct => throw new UnreachableException();
}

/// <summary>A method from latitude and longitude to a grid, which has no creases.</summary>
internal interface IProjection;

/// <summary>A method whose constants depend on the epoch.</summary>
/// <typeparam name="TMethod">The method at one epoch.</typeparam>
public interface ITimedMethod<TMethod>
    where TMethod : struct, IMethod
{
    /// <summary>Its formula in the published direction.</summary>
    internal Step AsStep();
}

/// <summary>A method between fixed epochs, which is a timed formula held at the first.</summary>
internal interface IHeldMethod
{
    Step AsStep();
}

/// <summary>A formula that takes each lane's epoch. The rules of <see cref="IMethod"/> hold for it too.</summary>
internal interface ITimedFormula
{
    /// <summary>Without one, it spends its time on look-ups, whose overhead two registers share better.</summary>
    static abstract bool HasShortPath { get; }

    /// <summary>
    /// Writes the results of the points that a run was given, in as many loops as suit it. Returns a bit for each point
    /// that needs the whole formula.
    /// </summary>
    ulong TryShortPath<TDirection, T>(in Run run, in BlockEpochs epochs)
        where TDirection : struct
        where T : struct, ILane<T> => throw new UnreachableException();

    PointStatus Apply<TDirection, T>(ref Point<T> point, in T epoch, ref Guard<T> guard)
        where TDirection : struct
        where T : struct, ILane<T>;
}
