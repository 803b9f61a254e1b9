using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Excel;

/// <summary>Excel's workbooks.</summary>
internal static class ExcelFormat
{
    public static readonly FileFormat Workbook = new(
        "Excel",
        [".xlsx", ".xlsm"],
        Traits.HasColumns | Traits.HoldsLayers | Traits.HasSheets
    )
    {
        Rewrite = Rewrite,
        Read = Read,
        Write = Write,
    };

    private static void Rewrite(Job job)
    {
        RequireExtension(job, FileNames.ExtensionOf(job.Request.Input));
        using var file = new WorkbookFile(job);
        file.Rewrite();
    }

    private static IEnumerable<Layer> Read(Job job)
    {
        using var file = new WorkbookFile(job);
        foreach (var layer in file.ReadLayers())
        {
            yield return layer;
        }
    }

    private static void Write(Job job, List<Layer> layers)
    {
        RequireExtension(job, ".xlsx");
        WorkbookWriter.Write(job, layers);
    }

    /// <summary>Excel refuses a workbook whose name is not true of its macros.</summary>
    private static void RequireExtension(Job job, string extension)
    {
        if (FileNames.ExtensionOf(job.Request.Output) != extension)
        {
            throw new FileException($"Excel would not open {job.Request.Output}. End its name in {extension}.");
        }
    }
}
