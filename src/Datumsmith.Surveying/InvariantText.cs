using System.Globalization;

namespace Datumsmith.Surveying;

/// <summary>Reports are in English, so their numbers have decimal points in an app of any culture.</summary>
internal static class InvariantText
{
    public static void Run(Action write) =>
        Run(() =>
        {
            write();
            return true;
        });

    public static T Run<T>(Func<T> write)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return write();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
