using System.Collections.Concurrent;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>A table's column that names each row's datum or system, which is checked against the source.</summary>
internal sealed class SystemColumn(OtherColumn column, SystemChoice from, Catalog catalog)
{
    /// <summary>Verdicts on no more cells are kept, so that memory does not grow with the file.</summary>
    private const int MaxRemembered = 1000;

    private readonly ConcurrentDictionary<string, bool> _verdicts = new();

    public int Index => column.Index;

    public string Name => column.Name.Text;

    /// <summary>In German a "Datum" is a date, so some cell must name a system too.</summary>
    public static SystemColumn? Find(FileContents contents, SystemChoice from, Catalog catalog) =>
        contents
            .Others.Where(other =>
                other.Name.Words.Any(word =>
                    word is "datum" or "crs" or "srs" or "srid" or "epsg" or "system" or "projection" or "geodeticdatum"
                )
            )
            .Where(other =>
                !other.Name.Words.Any(word => HeaderWords.Source.Contains(word) || word is "original" or "verbatim")
            )
            .Select(other => new SystemColumn(other, from, catalog))
            .FirstOrDefault(found => found.Names.Any());

    /// <summary>The systems that its first cells name.</summary>
    public IEnumerable<SystemName> Names => column.Sample().Distinct().SelectMany(NamesIn);

    public bool NamesOther(string cell)
    {
        if (_verdicts.TryGetValue(cell, out var verdict) || _verdicts.Count >= MaxRemembered)
        {
            return verdict;
        }

        return _verdicts[cell] = NamesIn(cell).Exists(name => !name.Fits(from.Zones, catalog));
    }

    private List<SystemName> NamesIn(string cell) =>
        SystemNames.In(
            cell.Length is 4 or 5 && cell.All(char.IsAsciiDigit) && !column.Name.Words.Contains("datum")
                ? $"EPSG:{cell}"
                : cell,
            catalog
        );
}
