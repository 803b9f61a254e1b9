namespace Datumsmith;

/// <summary>Three doubles whose type names their reference system.</summary>
/// <typeparam name="TSelf">The coordinate type itself.</typeparam>
public interface ICoordinate<TSelf>
    : ISpanParsable<TSelf>,
        IUtf8SpanParsable<TSelf>,
        ISpanFormattable,
        IUtf8SpanFormattable
    where TSelf : struct, ICoordinate<TSelf>
{
    internal static abstract CoordinateForm Form { get; }

    internal static abstract GeometryForm GeometryForm { get; }

    internal Point<double> Values { get; }

    internal static abstract TSelf Create(double first, double second, double third);
}

/// <summary>A horizontal position, which a gravity-related height can accompany.</summary>
/// <typeparam name="TSelf">The coordinate type itself.</typeparam>
public interface IPosition<TSelf> : ICoordinate<TSelf>
    where TSelf : struct, IPosition<TSelf>;
