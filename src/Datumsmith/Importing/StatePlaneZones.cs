namespace Datumsmith.Importing;

/// <summary>The zones of the United States' state plane systems, by their numbers.</summary>
internal static class StatePlaneZones
{
    /// <summary>The FIPS numbers of ArcInfo's own zones, which go from 3101 in steps of 25.</summary>
    private const string InArcInfoOrder = """
        101 102 201 202 203 301 302 401 402 403 404 405 406 407 501 502 503 600 700 903
        901 902 1001 1002 1101 1102 1103 1201 1202 1301 1302 1401 1402 1501 1502 1601 1602 1701 1702 1801
        1802 1900 2001 2002 2101 2102 2103 2201 2202 2203 2301 2302 2401 2402 2403 2501 2502 2503 2601 2602
        2701 2702 2703 2800 2900 3001 3002 3003 3101 3102 3103 3104 3200 3301 3302 3401 3402 3501 3502 3601
        3602 3701 3702 3800 3901 3902 4001 4002 4100 4201 4202 4203 4204 4205 4301 4302 4303 4400 4501 4502
        4601 4602 4701 4702 4801 4802 4803 4901 4902 4903 4904 5101 5102 5103 5104 5105
        """;

    /// <summary>Zero for a number that is none of ArcInfo's.</summary>
    public static int FipsOf(int zone)
    {
        var numbers = InArcInfoOrder.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return zone switch
        {
            _ when zone % 25 != 1 || zone < 3101 => 0,
            >= 6101 and <= 6326 => 5001 + ((zone - 6101) / 25),
            >= 6351 and <= 6401 => 2111 + ((zone - 6351) / 25),
            _ => int.Parse(
                numbers.ElementAtOrDefault((zone - 3101) / 25) ?? "0",
                System.Globalization.CultureInfo.InvariantCulture
            ),
        };
    }

    /// <summary>A zone's grid in any unit, by ESRI's name for it; or null.</summary>
    public static GridDefinition? Find(Catalog catalog, int datumCode, int fips)
    {
        var prefix =
            datumCode switch
            {
                4267 => "NAD_1927",
                4269 => "NAD_1983",
                4152 => "NAD_1983_HARN",
                4135 => "Old_Hawaiian",
                _ => "none",
            } + "_StatePlane_";
        var row = Catalog
            .Register.Grids.Rows.Where(each =>
                each.List("aliases", '|')
                    .Append(each.Name)
                    .Any(name =>
                        name.StartsWith(prefix, StringComparison.Ordinal)
                        && name.Contains($"_FIPS_{fips:0000}", StringComparison.Ordinal)
                    )
            )
            .OrderBy(each => each.IsDeprecated)
            .ThenBy(each => each["unit"].Length > 0)
            .FirstOrDefault();
        return row is null ? null : catalog.Registered.System(row.Key) as GridDefinition;
    }
}
