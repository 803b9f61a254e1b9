namespace Datumsmith;

/// <summary>The queries that came after .NET 8.</summary>
internal static class MissingQueries
{
    public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> items) =>
        items.Select((item, index) => (index, item));
}
