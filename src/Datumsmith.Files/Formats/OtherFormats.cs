namespace Datumsmith.Files.Formats;

/// <summary>Formats that people may hope for, and whose names a text table must not go by.</summary>
internal static class OtherFormats
{
    /// <summary>What an extension stands for, in words; or null.</summary>
    public static string? NameOf(string extension) =>
        extension switch
        {
            ".dbf" or ".shx" or ".prj" or ".cpg" or ".qix" or ".sbn" or ".sbx" => "one part of a shapefile",
            ".tab" or ".mif" or ".mid" => "a format of MapInfo",
            ".dwg" or ".dgn" or ".dwf" or ".ifc" or ".12da" or ".12daz" => "another format of drawings",
            ".lax" => "the spatial index of a point cloud",
            ".e57" or ".ply" or ".pcd" => "another format of point clouds",
            ".xls" or ".xlsb" or ".ods" or ".numbers" => "another format of spreadsheets",
            ".jxl" or ".gml" or ".osm" or ".svg" => "another format in XML",
            ".fgb" or ".gdb" or ".e00" or ".topojson" or ".pbf" or ".mvt" or ".mbtiles" or ".pmtiles" =>
                "another GIS format",
            ".sqlite" or ".db" or ".mdb" or ".accdb" or ".duckdb" => "a database",
            ".arrow" or ".feather" or ".orc" or ".avro" or ".nc" or ".h5" => "another binary format of tables",
            ".tif" or ".tiff" or ".jp2" or ".ecw" or ".png" or ".jpg" or ".jpeg" => "a format of images",
            ".pdf" or ".doc" or ".docx" or ".html" => "a format of documents",
            ".7z" or ".rar" or ".tar" or ".tgz" or ".bz2" or ".xz" or ".zst" => "another kind of archive",
            _ => null,
        };
}
